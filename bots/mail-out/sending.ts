import { phrase } from '../../src/lib/localizer.ts';
import { letterPosted } from '../../src/mail/outbox/outbox.ts';
import { mailServerOf, ownAddress } from '../../src/platform/mail-server.ts';
import { publicUrl } from '../../src/platform/settings.ts';
import type { ChannelHost, Connector } from '../channel.ts';
import { createBell, stayConnected } from '../mail-connection.ts';
import { mailLogin } from '../mail-login.ts';
import { createSmtp } from './smtp.ts';

/** For mail that was put off, and in case an event was lost. */
const LOOK_EVERY_MS = 5000;

export function openMailOut(host: ChannelHost): Connector {
  const { settings, events, mailOutbox, reportProblem } = host;
  const server = mailServerOf(settings.SMTP_URL ?? '');

  async function session(signal: AbortSignal, working: () => Promise<void>): Promise<void> {
    const login = await mailLogin(server, host, signal);
    const { verify, send } = createSmtp(settings, login);
    await verify();
    const bell = createBell(signal);
    const unsubscribe = events.subscribe(letterPosted, bell.ring);
    try {
      do {
        const hasSent = await mailOutbox.sendNext({ send, reportProblem });
        await working();
        if (!hasSent) await bell.wait(LOOK_EVERY_MS);
      } while (!signal.aborted && Date.now() < login.renewAtMs);
    } finally {
      unsubscribe();
    }
  }

  return {
    listen(signal) {
      const detail = phrase(settings.PUBLIC_URL ? 'mail.out.sending' : 'mail.out.localLinks', {
        url: publicUrl(settings),
      });
      const shown = { server: server.host, account: ownAddress(settings)?.address ?? '', detail };
      return stayConnected(host, shown, signal, (working) => session(signal, working));
    },
  };
}
