/** The documents that one file holds: itself, its attachments, the entries of an archive, or its pages in groups. */
import { parse } from 'node:path';
import { ArsipError, isRefusal } from '../lib/errors.ts';
import type { IncomingFile } from '../platform/files/incoming.ts';
import { nestedTooDeep, PACKING_LIMITS, tooLargeUnpacked, tooManyFiles, unsupported } from './files/refusals.ts';
import type { FileFindings, ReadRequest, UnpackedFile } from './local-reader.ts';
import { printsNumber } from './printed.ts';
import type { Reading } from './reading.ts';

/** A sheet of expenses is imported, after a preview. Read as one paper, it would be filed with some row's amount. */
const LIST_NAME = /\.[ct]sv$/i;
/** An upload takes its turn with the others, however many files it holds. */
const FILES_AT_ONCE = 2;

export interface FilePart {
  /** One that could not be unpacked has no bytes. */
  file: IncomingFile;
  /** What it was taken from, outermost first: a mail, or a PDF of several. A ZIP is only wrapping, and is not among them. */
  sources: IncomingFile[];
  /** Which pages of its last source it is, such as `2-3`. */
  pages?: string;
  /** Either this or `error`. */
  reading?: Reading;
  error?: ArsipError;
  isExact?: boolean;
}

export type ExamineFile = (
  bytes: Uint8Array,
  request: Pick<ReadRequest, 'room' | 'isOnePaper'>,
) => Promise<FileFindings>;

const totalsOf = (parts: FilePart[]): number[] =>
  parts.flatMap(({ reading }) => (reading?.total ? Number(reading.total) : []));

/** A mail's own words are a document when it brings no other, or when they are the receipt of something else. */
function standsAlone(own: Reading, enclosed: FilePart[]): boolean {
  const totals = totalsOf(enclosed);
  if (own.total === null) return enclosed.every(({ error }) => error && error.code !== 'file.unsupported');
  const sum = totals.reduce((all, total) => all + total, 0);
  if ([...totals, sum].some((total) => Math.abs(total - Number(own.total)) < 0.005)) return false;
  const bills = enclosed.flatMap(({ reading }) =>
    reading?.total && ['invoice', 'receipt', 'credit_note'].includes(reading.kind) ? reading : [],
  );
  const { number } = own;
  return (
    !bills.length ||
    (number !== null && !own.doubts.includes('total') && !bills.some(({ text }) => printsNumber(text, number)))
  );
}

/** An e-invoice often comes with a PDF of itself. They are one document: the PDF to look at, with the XML's fields. */
function withTwinsJoined(parts: FilePart[]): FilePart[] {
  const joined = [...parts];
  for (const data of parts.filter(({ isExact }) => isExact)) {
    const { number, total } = data.reading ?? {};
    const isTwin = ({ reading, isExact }: FilePart): boolean =>
      Boolean(!isExact && number && reading && reading.total === total && printsNumber(reading.text, number));
    const twin = joined.find(isTwin);
    if (!twin) continue;
    joined[joined.indexOf(twin)] = { ...data, file: twin.file, sources: [...twin.sources, data.file] };
    joined.splice(joined.indexOf(data), 1);
  }
  return joined;
}

async function inTurns<Item>(items: Item[], partsIn: (item: Item) => Promise<FilePart[]>): Promise<FilePart[]> {
  const parts: FilePart[] = [];
  for (let start = 0; start < items.length; start += FILES_AT_ONCE)
    parts.push(...(await Promise.all(items.slice(start, start + FILES_AT_ONCE).map(partsIn))).flat());
  return parts;
}

/** A file that is at fault is a part with an `error`, and does not stop the others. */
export function findParts(outermost: IncomingFile, examine: ExamineFile, isOnePaper: boolean): Promise<FilePart[]> {
  const room = { files: PACKING_LIMITS.files, bytes: PACKING_LIMITS.bytes };

  function take(files: UnpackedFile[], depth: number): void {
    const bytes = files.reduce((sum, file) => sum + ('bytes' in file ? file.bytes.length : 0), 0);
    if (files.length && depth >= PACKING_LIMITS.depth) throw nestedTooDeep();
    if (files.length > room.files) throw tooManyFiles();
    if (bytes > room.bytes) throw tooLargeUnpacked(PACKING_LIMITS.bytes);
    room.files -= files.length;
    room.bytes -= bytes;
  }

  async function partsOfInner(inner: UnpackedFile, sources: IncomingFile[], depth: number): Promise<FilePart[]> {
    const { name } = inner;
    if ('error' in inner) {
      const { kind, code, phrase } = inner.error;
      return [{ file: { name, bytes: new Uint8Array() }, sources, error: new ArsipError(kind, code, phrase) }];
    }
    const file = { name, bytes: inner.bytes };
    return LIST_NAME.test(name) ? [{ file, sources, error: unsupported() }] : partsOf(file, sources, depth, false);
  }

  async function partsOf(
    file: IncomingFile,
    sources: IncomingFile[],
    depth: number,
    isOne: boolean,
  ): Promise<FilePart[]> {
    let found: FileFindings;
    try {
      found = await examine(file.bytes, { room: { ...room }, isOnePaper: isOne });
      take(found.files ?? [], depth);
    } catch (error) {
      if (isRefusal(error)) return [{ file, sources, error }];
      throw error;
    }
    const { reading, isExact, files = [], papers } = found;
    const within = reading || papers ? [...sources, file] : sources;
    if (papers)
      return inTurns(papers, async ({ first, last, bytes }) => {
        const pages = `${first + 1}${last > first ? `-${last + 1}` : ''}`;
        const cut = await partsOf({ name: `${parse(file.name).name} (${pages}).pdf`, bytes }, within, depth, false);
        return cut.map((part) => ({ pages, ...part }));
      });

    const read = (wanted: boolean): Promise<FilePart[]> =>
      inTurns(
        files.filter(({ isIllustration = false }) => isIllustration === wanted),
        (inner) => partsOfInner(inner, within, depth + 1),
      );
    const enclosed = withTwinsJoined(await read(false));
    if (!totalsOf(enclosed).length) enclosed.push(...(await read(true)).filter((part) => totalsOf([part]).length));
    return reading && standsAlone(reading, enclosed) ? [{ file, sources, reading, isExact }, ...enclosed] : enclosed;
  }

  return partsOf(outermost, [], 0, isOnePaper);
}
