/** `IMAP_URL` and `SMTP_URL`. They are not read as URLs, since people paste an address and a password in as they are. */

const SERVER =
  /^(imap|smtp)(s?):\/\/(?:([^:]*)(?::(.*))?@)?([\w.-]+|\[[\da-f:]+\])(?::(\d{1,5}))?(?:\/([^@?]*))?(\?tls=off)?$/i;
const LOOPBACK = /^(localhost|127(\.\d+){3}|::1)$/i;
const PORTS: Record<string, number> = { imap: 143, imaps: 993, smtp: 587, smtps: 465 };

export interface MailServer {
  host: string;
  port: number;
  /** A password never crosses a network in the clear, unless the address says `?tls=off`. */
  tls: 'implicit' | 'starttls' | 'off';
  user: string;
  password: string;
  folder: string;
}

export function percentDecoded(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

export const isMailServer = (protocol: 'imap' | 'smtp', url: string): boolean =>
  SERVER.exec(url)?.[1]?.toLowerCase() === protocol;

export function mailServerOf(url: string): MailServer {
  const [, protocol = '', secure = '', user = '', password = '', name = '', port, folder, isPlain] =
    SERVER.exec(url) ?? [];
  const host = name.replace(/^\[|\]$/g, '');
  return {
    host,
    port: Number(port ?? PORTS[(protocol + secure).toLowerCase()]),
    tls: secure ? 'implicit' : isPlain || LOOPBACK.test(host) ? 'off' : 'starttls',
    user: percentDecoded(user),
    password: percentDecoded(password),
    folder: percentDecoded(folder || 'INBOX'),
  };
}

/** Whom Arsip's mail is from: `MAIL_FROM`, or else the SMTP user. Null when neither holds an address. */
export function ownAddress(settings: {
  MAIL_FROM?: string;
  SMTP_URL?: string;
}): { name: string; address: string } | null {
  const written = settings.MAIL_FROM ?? mailServerOf(settings.SMTP_URL ?? '').user;
  const [, name, address] = /^(?:"?(.*?)"?\s*<)?([^\s<>@]+@[^\s<>@]+)>?$/.exec(written.trim()) ?? [];
  return address ? { name: name || 'Arsip', address: address.toLowerCase() } : null;
}
