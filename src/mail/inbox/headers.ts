import PostalMime, { addressParser } from 'postal-mime';
import { shorten } from '../../lib/text.ts';
import { kindsAnswered } from '../outbox/letter.ts';

const MAX_HEADER_BYTES = 512 * 1024;
const MAX_VERDICT_CHARACTERS = 8000;
const ADDRESS = /^[^\s<>@]{1,64}@[^\s<>@]{1,255}$/;

/** What a mail's own headers say. Those of a mail inside it are never looked at. */
export interface MailHeaders {
  /** Empty unless there is one From line, with one address. */
  from: string;
  name: string;
  subject: string;
  date: string;
  messageId: string | null;
  /** The topmost `Authentication-Results`. */
  verdict: string;
  /** A program sent it, so it is never answered (RFC 3834). */
  isAutomatic: boolean;
  isAutoReply: boolean;
  /** It tells how another mail fared. */
  isReport: boolean;
  /** The kinds of Arsip's own mail that it replies to. */
  answers: string[];
}

const tidy = (text = ''): string => shorten(text.replace(/[\p{Cc}\p{Cf}\s]+/gu, ' ').trim(), 200);

/** Where the headers end and the body begins. */
export function bodyStart(bytes: Buffer): number {
  const blankLine = /\r?\n\r?\n/.exec(bytes.toString('latin1', 0, MAX_HEADER_BYTES));
  return blankLine ? blankLine.index + blankLine[0].length : Math.min(bytes.length, MAX_HEADER_BYTES);
}

export async function readHeaders(bytes: Buffer): Promise<MailHeaders> {
  const parsed = await PostalMime.parse(bytes.subarray(0, bodyStart(bytes))).catch(() => null);
  const all = (name: string): string[] =>
    (parsed?.headers ?? []).flatMap(({ key, value }) => (key === name ? value : []));
  const first = (name: string): string => all(name)[0]?.trim() ?? '';
  const [sender, another] = all('from').length === 1 ? addressParser(first('from')) : [];
  const from = !another && ADDRESS.test(sender?.address ?? '') ? (sender?.address ?? '').toLowerCase() : '';
  const submitted = first('auto-submitted').toLowerCase();
  const isAutoReply = submitted.startsWith('auto-replied') || Boolean(first('x-autoreply') || first('x-autorespond'));
  const isReport = /^multipart\/report/i.test(first('content-type')) || from.startsWith('mailer-daemon@');
  const isBulk = Boolean(first('list-id')) || /bulk|junk|list|auto_reply/i.test(first('precedence'));
  const hasNoReturn = all('return-path').some((path) => !path.includes('@'));
  return {
    from,
    name: tidy(sender?.name),
    subject: tidy(parsed?.subject),
    date: first('date'),
    messageId: /^<[!-;=?-~]{1,250}>$/.exec(first('message-id'))?.[0] ?? null,
    verdict: first('authentication-results').length > MAX_VERDICT_CHARACTERS ? '' : first('authentication-results'),
    isAutomatic: isAutoReply || isReport || isBulk || hasNoReturn || !/^(no\b|$)/.test(submitted),
    isAutoReply,
    isReport,
    answers: kindsAnswered(`${first('in-reply-to')} ${first('references')}`),
  };
}
