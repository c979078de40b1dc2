/** Reads one file with no model, and hands back the files inside it. Runs in a worker process. */
import { ArsipError } from '../lib/errors.ts';
import { LIMITS } from '../lib/limits.ts';
import { empty, PACKING_LIMITS, tooLargeFile, tooLargeUnpacked, tooManyFiles } from './files/refusals.ts';
import { type FileContent, type InnerFile, withContent } from './format.ts';
import type { Weights } from './ocr/weights.ts';
import { type PageReading, readPages, seePages } from './page-reader.ts';
import { type Reading, type ReadingDefaults, withDoubts } from './reading.ts';
import { interpret, type ReadingContext } from './rules/interpret.ts';
import { findPapers, type PageRange } from './split.ts';
import { statedReading } from './stated.ts';
import { readText } from './text-reader.ts';

/** A smaller picture is an icon. */
const MIN_ILLUSTRATION_BYTES = 8 * 1024;
const MAX_ILLUSTRATIONS = 10;

/** How much may still be unpacked from one upload. */
export interface UnpackingRoom {
  files: number;
  bytes: number;
}

export interface ReadRequest {
  bytes: Uint8Array;
  sender: ReadingDefaults;
  weights: Weights | null;
  room: UnpackingRoom;
  /** Its pages are known to be one paper. */
  isOnePaper: boolean;
}

export type UnpackedFile = Pick<InnerFile, 'name' | 'isIllustration'> &
  ({ bytes: Uint8Array } | { error: Pick<ArsipError, 'kind' | 'code' | 'phrase'> });

export interface FileFindings {
  /** What the file itself says. An archive has none, and neither has a file that was cut into papers. */
  reading?: Reading;
  /** The reading was stated as data. */
  isExact?: boolean;
  files?: UnpackedFile[];
  papers?: (PageRange & { bytes: Uint8Array })[];
}

/** The stated sizes are checked before a byte is unpacked. A file that fails is named, and the others go on. */
async function unpackAll(all: InnerFile[], room: UnpackingRoom, hasTotal: boolean): Promise<UnpackedFile[]> {
  const pictures = all.filter(
    ({ isIllustration, size }) => isIllustration && !hasTotal && size > MIN_ILLUSTRATION_BYTES,
  );
  const files = [...all.filter(({ isIllustration }) => !isIllustration), ...pictures.slice(0, MAX_ILLUSTRATIONS)];
  const fits = ({ size }: InnerFile): boolean => size <= LIMITS.documentBytes;
  if (files.length > room.files) throw tooManyFiles();
  if (files.filter(fits).reduce((sum, { size }) => sum + size, 0) > room.bytes)
    throw tooLargeUnpacked(PACKING_LIMITS.bytes);
  const unpacked: UnpackedFile[] = [];
  for (const file of files) {
    const { name, isIllustration } = file;
    try {
      if (!fits(file)) throw tooLargeFile();
      unpacked.push({ name, isIllustration, bytes: await file.unpack() });
    } catch (error) {
      if (!(error instanceof ArsipError)) throw error;
      unpacked.push({ name, isIllustration, error: { kind: error.kind, code: error.code, phrase: error.phrase } });
    }
  }
  return unpacked;
}

export async function readLocally(
  { bytes, sender, weights, room, isOnePaper }: ReadRequest,
  knowledge: ReadingContext,
  report: (stage: string) => void,
): Promise<FileFindings> {
  const context: PageReading = { weights, report, interpret: (looks) => interpret(looks, sender, knowledge) };

  /** What the pages of an e-invoice show. Their logo is not worth OCR, since the XML names the seller. */
  async function readShown({ pages = [] }: FileContent): Promise<Reading | null> {
    if (!pages.length) return null;
    const rows = (await Promise.all(pages.map((page) => page.rows()))).flat();
    return rows.length ? context.interpret([rows]).reading : readPages(pages, await seePages(pages, context), context);
  }

  async function readOwn(content: FileContent): Promise<FileFindings> {
    const { fields, text, pages, cut } = content;
    if (fields) return { reading: statedReading(fields, await readShown(content), knowledge.catalog), isExact: true };
    if (text !== undefined) return { reading: readText(content, context, knowledge.lexicon) };
    if (!pages) return {};
    const seen = await seePages(pages, context);
    const read = (some: number[]): Reading =>
      context.interpret([some.flatMap((page) => seen[page]?.rows ?? [])]).reading;
    const { ranges, mayHoldMore } = findPapers(isOnePaper ? 1 : pages.length, read);
    if (!cut || ranges.length < 2)
      return { reading: withDoubts(await readPages(pages, seen, context), { total: mayHoldMore }) };
    const papers = [];
    for (const range of ranges) papers.push({ ...range, bytes: await cut(range.first, range.last) });
    return { papers };
  }

  return withContent(bytes, sender, async (content) => {
    const own = await readOwn(content);
    const files = await unpackAll(content.files ?? [], room, own.reading?.total != null);
    if (!own.reading && !own.papers && !files.length) throw empty();
    return { ...own, files };
  });
}
