import { createTransport, type NodemailerError } from 'nodemailer';
import { MINUTE_MS } from '../../src/lib/dates.ts';
import { ArsipError } from '../../src/lib/errors.ts';
import type { MailCarrier } from '../../src/mail/outbox/outbox.ts';
import { mailServerOf, ownAddress } from '../../src/platform/mail-server.ts';
import type { Settings } from '../../src/platform/settings.ts';
import { type MailLogin, passwordLogin, usesOAuth } from '../mail-login.ts';

const PERMANENT = 500;
const NEEDS_SIGN_IN = 530;
/** A refusal of any other command would meet every mail alike. */
const ABOUT_ONE_MAIL = ['RCPT TO', 'DATA'];

export interface Smtp extends Pick<MailCarrier, 'send'> {
  /** Connects and signs in, or throws. */
  verify(): Promise<unknown>;
}

export function createSmtp(settings: Settings, { user, pass, accessToken }: MailLogin): Smtp {
  const { host, port, tls } = mailServerOf(settings.SMTP_URL ?? '');
  const from = ownAddress(settings);
  if (!from) throw ArsipError.of('invalid', 'mail.no_from');
  const transport = createTransport({
    host,
    port,
    secure: tls === 'implicit',
    requireTLS: tls === 'starttls',
    ignoreTLS: tls === 'off',
    auth: accessToken ? { type: 'OAuth2', user, accessToken } : user ? { user, pass } : undefined,
    connectionTimeout: MINUTE_MS / 4,
    greetingTimeout: MINUTE_MS / 4,
    socketTimeout: MINUTE_MS,
  });

  function fail(error: NodemailerError): never {
    if ((error.responseCode ?? 0) < PERMANENT) throw error;
    const setting = error.command === 'MAIL FROM' && error.responseCode !== NEEDS_SIGN_IN ? 'MAIL_FROM' : 'SMTP_URL';
    throw ArsipError.of('forbidden', 'mail.refused', { server: host, setting, reason: error.response ?? '' });
  }

  return {
    verify: () => transport.verify().catch(fail),
    send: (mail) =>
      transport.sendMail({ ...mail, from }).then(
        () => null,
        (error: NodemailerError) => {
          const { command = '', responseCode, response = '' } = error;
          if (!responseCode || responseCode === NEEDS_SIGN_IN || !ABOUT_ONE_MAIL.includes(command)) return fail(error);
          return { isFinal: responseCode >= PERMANENT, reason: response };
        },
      ),
  };
}

/** Null with OAuth, whose newest token only the running channel has. */
export async function checkSmtp(settings: Settings): Promise<string | null> {
  const server = mailServerOf(settings.SMTP_URL ?? '');
  if (usesOAuth(server, settings)) return null;
  await createSmtp(settings, passwordLogin(server)).verify();
  return `${ownAddress(settings)?.address}, through ${server.host}`;
}
