import { createReadStream } from 'node:fs';
import iconv from 'iconv-lite';
import { wideEncodingOf } from '../../../lib/encoding.ts';
import { ArsipError } from '../../../lib/errors.ts';
import type { ReadingHints } from '../workbook.ts';

/** The code page that Windows saves in, by language. Western where none is listed. */
const CODE_PAGES: [string, RegExp][] = [
  ['windows-1250', /^(cs|sk|pl|hu|sl|hr|ro|bs|sq)\b/],
  ['windows-1251', /^(ru|uk|bg|be|mk|sr|kk)\b/],
  ['windows-1253', /^el\b/],
  ['windows-1254', /^(tr|az)\b/],
  ['windows-1255', /^he\b/],
  ['windows-1256', /^(ar|fa|ur)\b/],
  ['windows-1257', /^(lt|lv|et)\b/],
  ['windows-874', /^th\b/],
  ['shift_jis', /^ja\b/],
  ['big5', /^zh-(TW|HK|Hant)/],
  ['gb18030', /^zh\b/],
  ['euc-kr', /^ko\b/],
];
const LIKELY_ANYWHERE = ['windows-1252', 'macintosh', 'cp850', 'windows-1250', 'windows-1251', 'shift_jis', 'gb18030'];

/** What text decoded with the wrong code page is full of, and real text is not. */
const GARBLED = [
  /[\ufffd\u0080-\u009f\u2500-\u259f\uff61-\uff9f¤¦¨¬¯¸¶†‡ˆ‰‹›˜ƒ‚˘˛˝˙ˇ]/gu,
  /(?![a-z][A-Z])\p{Ll}\p{Lu}/gu,
  /\p{L}[^\0-\x7f\p{L}\p{M}\s’´–—·…、。・]\p{L}|\p{L}[‘¡¿£¥](?![\d ])/gu,
  /[À-ɏ]{4}|[^\0-\x7f\p{L}\p{M}\s]{2}/gu,
  /[a-z][\p{sc=Cyrillic}\p{sc=Han}]|[\p{sc=Cyrillic}\p{sc=Han}][a-z]/gu,
];

/** `guessed` when only the look of the text speaks for it. */
export async function detectEncoding(
  path: string,
  { encoding, locale }: ReadingHints,
): Promise<{ encoding: string; guessed: boolean }> {
  if (encoding && !iconv.encodingExists(encoding)) {
    throw ArsipError.of('invalid', 'sheet.encoding', { encoding });
  }
  const known = encoding ?? (await unicodeOrSample(path));
  if (typeof known === 'string') return { encoding: known, guessed: false };

  const local = CODE_PAGES.filter(([, languages]) => languages.test(locale ?? '')).map(([name]) => name);
  const scored = [...local, ...LIKELY_ANYWHERE].map((name) => ({
    name,
    oddities: odditiesIn(iconv.decode(known, name)),
  }));
  return { encoding: scored.reduce((best, next) => (next.oddities < best.oddities ? next : best)).name, guessed: true };
}

const odditiesIn = (text: string): number => GARBLED.reduce((sum, sign) => sum + (text.match(sign)?.length ?? 0), 0);

/** The Unicode encoding that the whole file is in, or else the first stretch of it that is not UTF-8. */
async function unicodeOrSample(path: string): Promise<string | Buffer> {
  const decoder = new TextDecoder('utf-8', { fatal: true });
  let isFirst = true;
  let hasUtf8Letters = false;
  for await (const chunk of createReadStream(path) as AsyncIterable<Buffer>) {
    const wide = isFirst && wideEncodingOf(chunk);
    if (wide) return wide;
    isFirst = false;
    try {
      hasUtf8Letters = decoder.decode(chunk, { stream: true }).length < chunk.length || hasUtf8Letters;
    } catch {
      if (hasUtf8Letters || isMostlyUtf8(chunk)) throw mixedEncodings(chunk);
      return chunk;
    }
  }
  return 'utf-8';
}

function isMostlyUtf8(bytes: Buffer): boolean {
  const beyondAscii = bytes.toString().match(/[^\0-\x7f]/gu) ?? [];
  return beyondAscii.filter((character) => character === '\ufffd').length <= beyondAscii.length / 2;
}

function mixedEncodings(bytes: Buffer): ArsipError {
  const place = /.{0,20}\ufffd.{0,20}/.exec(bytes.toString())?.[0];
  return ArsipError.of('invalid', 'sheet.encoding:mixed', { place: String(place) });
}
