import { MINUTE_MS } from '../../src/lib/dates.ts';
import { phrase } from '../../src/lib/localizer.ts';
import { mailServerOf } from '../../src/platform/mail-server.ts';
import type { ChannelHost, Connector } from '../channel.ts';
import { createBell, stayConnected } from '../mail-connection.ts';
import { mailLogin } from '../mail-login.ts';
import { createFetching } from './fetching.ts';
import { withMailbox } from './mailbox.ts';

/** Servers drop an IDLE without a word, and some have none. */
const POLL_MS = MINUTE_MS;

export function openMail(host: ChannelHost): Connector {
  const server = mailServerOf(host.settings.IMAP_URL ?? '');
  const { user: account, folder } = server;
  const detail = phrase(host.settings.IMAP_AUTHSERV_ID.length ? 'mail.in.reading' : 'mail.in.unverifying', { folder });

  async function session(signal: AbortSignal, working: () => Promise<void>): Promise<void> {
    const login = await mailLogin(server, host, signal);
    await withMailbox(server, login, signal, async (client, mailbox) => {
      const bell = createBell(signal);
      client.on('exists', bell.ring).on('close', bell.ring);
      const fetchNew = await createFetching(host, server, client, mailbox);
      do {
        await fetchNew();
        await working();
        await bell.wait(Math.max(0, Math.min(POLL_MS, login.renewAtMs - Date.now())));
      } while (!signal.aborted && Date.now() < login.renewAtMs);
    });
  }

  return {
    listen: (signal) =>
      stayConnected(host, { server: server.host, account, detail }, signal, (working) => session(signal, working)),
  };
}
