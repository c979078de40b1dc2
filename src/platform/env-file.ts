/** Reads a `.env` file. Node's own parser passes over what it cannot read, and the next setting with it. */
import { wideEncodingOf } from '../lib/encoding.ts';

/** A name and its value: quoted, perhaps over several lines, or bare up to a comment. Failing that, any one line. */
const LINE =
  /[^\S\n]*(?:export[^\S\n]+)?([\w.-]+)[^\S\n]*=[^\S\n]*(?:(["'`])((?:(?!\2)[\s\S])*)\2[^\S\n]*|(?![^\S\n]|["'`])([^#\n]*))(#.*)?$|.+/gm;

export interface EnvEntry {
  name: string;
  value: string;
  line: number;
  /** A `#` with no space before it ended the value, as in a password. */
  isCut: boolean;
}

export interface EnvFile {
  entries: EnvEntry[];
  unreadable: { line: number; text: string }[];
}

export function parseEnvFile(bytes: Buffer): EnvFile {
  const encoding = wideEncodingOf(bytes);
  const text = new TextDecoder(encoding?.startsWith('utf-16') ? encoding : 'utf-8')
    .decode(bytes)
    .replace(/\r\n?/g, '\n');
  const file: EnvFile = { entries: [], unreadable: [] };
  for (const match of text.matchAll(LINE)) {
    const [whole, name, quote, quoted = '', bare = '', comment] = match;
    const line = text.slice(0, match.index).split('\n').length;
    const value = quote === '"' ? quoted.replaceAll('\\n', '\n') : quoted || bare.trim();
    if (name) file.entries.push({ name, value, line, isCut: comment !== undefined && /\S$/.test(bare) });
    else if (!/^\s*(#|$)/.test(whole)) file.unreadable.push({ line, text: whole });
  }
  return file;
}
