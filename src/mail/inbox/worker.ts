/** Opens strangers' mail in a child process, where a huge or crafted one holds up nothing else. */
import { asBuffer } from '../../lib/encoding.ts';
import { nullIfRefused } from '../../lib/errors.ts';
import { sha256 } from '../../lib/ids.ts';
import { serveInPool } from '../../lib/pool.ts';
import { shorten } from '../../lib/text.ts';
import type { IncomingFile } from '../../platform/files/incoming.ts';
import { readMail } from '../../reading/files/mail.ts';
import { bodyStart, type MailHeaders, readHeaders } from './headers.ts';

const EXCERPT_CHARACTERS = 600;
/** A picture in the text that is smaller than this is a logo. */
const LEAST_PHOTO_BYTES = 50_000;

export interface OpenedMail {
  headers: MailHeaders;
  /** Of the body alone: each server that a mail passes adds headers. */
  digest: string;
  /** Null when the body cannot be opened. */
  body: { excerpt: string; attachments: IncomingFile[]; signInSecrets: string[] } | null;
}

async function bodyOf(bytes: Buffer): Promise<OpenedMail['body']> {
  const { heading, text = '', files = [] } = await readMail(bytes);
  const enclosed = files.filter(({ isIllustration, size }) => !isIllustration || size >= LEAST_PHOTO_BYTES);
  const everything = [heading, text, bytes.toString('latin1').replace(/=\r?\n/g, '')].join('\n');
  return {
    excerpt: shorten(text.slice(0, 10 * EXCERPT_CHARACTERS).replace(/\n\s*\n/g, '\n'), EXCERPT_CHARACTERS),
    attachments: await Promise.all(enclosed.map(async ({ name, unpack }) => ({ name, bytes: await unpack() }))),
    signInSecrets: [...new Set(everything.match(/(?<=\/sign-in#)[\w-]{43}/g))].slice(0, 100),
  };
}

serveInPool<Uint8Array, OpenedMail>(async (given) => {
  const bytes = asBuffer(given);
  return {
    headers: await readHeaders(bytes),
    digest: sha256(bytes.toString('latin1', bodyStart(bytes)).replaceAll('\r', '').trimEnd()),
    body: await bodyOf(bytes).catch(nullIfRefused),
  };
});
