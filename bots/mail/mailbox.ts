import { ImapFlow, type ImapFlowError, type MailboxObject } from 'imapflow';
import { MINUTE_MS } from '../../src/lib/dates.ts';
import { ArsipError } from '../../src/lib/errors.ts';
import { type MailServer, mailServerOf } from '../../src/platform/mail-server.ts';
import type { Settings } from '../../src/platform/settings.ts';
import { type MailLogin, passwordLogin, usesOAuth } from '../mail-login.ts';

function explained(error: ImapFlowError, { host, folder }: MailServer): Error {
  const reason = error.responseText ?? error.message;
  // A server whose own list of users is down refuses the sign-in too.
  if (error.authenticationFailed && error.serverResponseCode !== 'UNAVAILABLE')
    return ArsipError.of('forbidden', 'mail.refused', { server: host, setting: 'IMAP_URL', reason });
  return error.mailboxMissing ? ArsipError.of('missing', 'mail.no_folder', { folder }) : new Error(reason);
}

/** The folder is opened read-only, so that nothing in it can be deleted, moved or marked as read. */
export async function withMailbox<Result>(
  server: MailServer,
  { user, pass, accessToken }: MailLogin,
  signal: AbortSignal,
  use: (client: ImapFlow, mailbox: MailboxObject) => Promise<Result>,
): Promise<Result> {
  signal.throwIfAborted();
  const client = new ImapFlow({
    host: server.host,
    port: server.port,
    secure: server.tls === 'implicit',
    doSTARTTLS: server.tls === 'starttls',
    auth: { user, pass, accessToken },
    logger: false,
    autoIdleDelay: 200,
    connectionTimeout: MINUTE_MS / 2,
  });
  // The command that it breaks fails too, and that is the failure which gets reported.
  client.on('error', () => {});
  const close = (): void => client.close();
  signal.addEventListener('abort', close);
  try {
    await client.connect();
    return await use(client, await client.mailboxOpen(server.folder, { readOnly: true }));
  } catch (error) {
    throw error instanceof ArsipError ? error : explained(error as ImapFlowError, server);
  } finally {
    signal.removeEventListener('abort', close);
    close();
  }
}

/** Null with OAuth, whose newest token only the running channel has. */
export async function checkMailbox(settings: Settings, signal: AbortSignal): Promise<string | null> {
  const server = mailServerOf(settings.IMAP_URL ?? '');
  if (usesOAuth(server, settings)) return null;
  const advice = settings.IMAP_AUTHSERV_ID.length ? '' : '. Without IMAP_AUTHSERV_ID, all mail waits for a manager';
  return withMailbox(
    server,
    passwordLogin(server),
    signal,
    async (_, { path, exists }) => `${server.user}, ${exists} in ${path}${advice}`,
  );
}
