import PostalMime, { type Address, type Attachment, addressParser, type Email } from 'postal-mime';
import { type Day, dayOf } from '../../lib/dates.ts';
import { asBuffer, plainLines } from '../../lib/encoding.ts';
import { tooIntricate, XML_LIMITS } from '../../lib/xml.ts';
import { nameWords } from '../../vendors/name.ts';
import type { FileContent, InnerFile } from '../format.ts';
import { readHtml } from './html.ts';
import { damagedFile, PACKING_LIMITS, tooLargeUnpacked, tooManyFiles } from './refusals.ts';
import { MAX_CHARACTERS } from './text.ts';

const PARSING = { forceRfc822Attachments: true, maxNestingDepth: 20, maxPartCount: 3 * PACKING_LIMITS.files };
/** The largest mail that Arsip takes has fewer, if its attachments are encoded as usual. */
const MAX_LINES = 1_000_000;
const NEWLINE = 10;
const HAS_AMOUNT = /\d[.,]\d\d/;
/** The most that someone writes above a message that they pass on. */
const MAX_NOTE_CHARACTERS = 4000;
/** Signatures, invitations, visiting cards and a saved page's styles. They stay in the mail, and are no documents. */
const TRIMMINGS = /pkcs7-signature|pgp-(signature|keys)|^text\/(calendar|(x-)?vcard|css)$|^application\/ics$|^font\//;
/** The lines that a mail program puts above a message that it passes on: a sender, and at least two more. */
const FORWARDED = /^[ *]*\p{L}{2,6} ?:\** +(.{0,200}@.{1,200})\n(?:[ *]*[\p{L} -]{1,16}:.*\n){2,6}/mu;

function innerFile(attachment: Attachment, position: number, html: string): InnerFile {
  const { filename, mimeType, contentId, related, content } = attachment;
  const bytes = new Uint8Array(content as ArrayBuffer);
  const isShown = related || (contentId !== undefined && html.includes(`cid:${contentId.replace(/[<>]/g, '')}`));
  const ending = mimeType === 'message/rfc822' ? 'eml' : mimeType.replace(/.*\W/s, '');
  return {
    name: filename ?? `${position + 1}.${ending}`,
    size: bytes.length,
    isIllustration: isShown && mimeType.startsWith('image/'),
    unpack: async () => bytes,
  };
}

/** The words of a sender's name that its own domain bears out: "Pine Cabs Receipts" at pinecabs.example is Pine Cabs. */
function firmOf(sender: Address | undefined): string | undefined {
  const domain = sender?.address?.toLowerCase().replace(/.*@/s, '').replaceAll('-', '').split('.') ?? [];
  // The ending may be a part of the name, as in pine.coffee.
  const labels = [...domain.slice(0, -1), domain.slice(-2).join('')];
  const words = sender?.name.split(/\s+/, 8) ?? [];
  const names = words.map((_, index) => words.slice(0, words.length - index).join(' '));
  return names.find((name) => labels.includes(nameWords(name).join('')))?.replace(/\.com$/, '');
}

/** The day on the sender's own clock, which a time in UTC would lose. */
function dayWritten({ headers }: Email): Day | undefined {
  const written = /\d\d? \w{3} \d{4}/.exec(headers.find(({ key }) => key === 'date')?.value ?? '')?.[0];
  const date = new Date(`${written} UTC`);
  return (written && dayOf(date.getUTCFullYear(), date.getUTCMonth() + 1, date.getUTCDate())) || undefined;
}

/** Old programs end lines with a lone CR. A mail with a raw binary attachment is left as it is. */
function mended(bytes: Uint8Array): Uint8Array {
  const buffer = asBuffer(bytes);
  const isOdd = /\r(?!\n|$)/.test(buffer.toString('latin1', 0, 2048)) || buffer.includes('\x1b[');
  return isOdd && !buffer.includes(0) ? Buffer.from(plainLines(buffer.toString('latin1')), 'latin1') : bytes;
}

async function parse(bytes: Uint8Array): Promise<Email> {
  let lines = 0;
  for (let at = bytes.indexOf(NEWLINE); at >= 0; at = bytes.indexOf(NEWLINE, at + 1))
    if (++lines > MAX_LINES) throw tooIntricate();
  const hasByteOrderMark = bytes[0] === 0xef;
  const mail = await PostalMime.parse(bytes.subarray(hasByteOrderMark ? 3 : 0), PARSING).catch(({ code }) => {
    throw code === 'EMAXPARTCOUNT' || code === 'EMAXNESTINGDEPTH' ? tooManyFiles() : damagedFile();
  });
  const limit = XML_LIMITS.bytes;
  if ((mail.html ?? '').length > limit) throw tooLargeUnpacked(limit);
  if (!mail.html && (mail.text ?? '').length > MAX_CHARACTERS) throw tooIntricate();
  return mail;
}

/** The page is what people see, unless it is a picture or a stub and only the plain text has the figures. */
function bodyOf({ html = '', text = '' }: Email): string {
  const shown = readHtml(html).text;
  const plain = plainLines(text.slice(0, MAX_CHARACTERS))
    .replaceAll('\r', '')
    .replace(/^(> ?)+/gm, '');
  return shown && (/\d/.test(shown) || !HAS_AMOUNT.test(plain)) ? shown : plain;
}

export async function readMail(bytes: Uint8Array): Promise<FileContent> {
  const mail = await parse(mended(bytes));
  const { from, subject, html = '' } = mail;
  const body = `${bodyOf(mail)}\n`;
  const forwarded = FORWARDED.exec(body.slice(0, MAX_NOTE_CHARACTERS));
  const passedOn = forwarded && body.slice(forwarded.index + forwarded[0].length).trim();
  // In a reply, the same lines stand above the message that is answered, and the news is on top.
  const isForward =
    passedOn && !/^(re|aw|bls|sv|antw):/i.test(subject ?? '') && !HAS_AMOUNT.test(body.slice(0, forwarded.index));
  const day = dayWritten(mail);
  const heading = [from && `${from.name} <${from.address ?? ''}>`.trim(), day, subject].filter(Boolean);
  if (isForward) heading.push('', body.slice(0, forwarded.index + forwarded[0].length).trim());
  const files = mail.attachments
    .filter(({ mimeType }) => !TRIMMINGS.test(mimeType))
    .map((attachment, position) => innerFile(attachment, position, html));
  return {
    heading: heading.join('\n'),
    text: isForward ? passedOn : body.trim(),
    // With attachments, the subject speaks of them.
    subject: files.some(({ isIllustration }) => !isIllustration) ? undefined : subject,
    hints: isForward ? { vendor: firmOf(addressParser(forwarded[1] ?? '')[0]) } : { vendor: firmOf(from), date: day },
    files,
  };
}
