/** Reads a file with no model: its text layer or OCR, then the rules. Runs in a worker process. */
import { lazy } from '../lib/async.ts';
import { rowsOfText } from './files/text.ts';
import { type FilePage, withContent } from './format.ts';
import type { Engine } from './ocr/engine.ts';
import type { Grey } from './ocr/grey.ts';
import type { Weights } from './ocr/weights.ts';
import type { PageRow } from './page.ts';
import type { Reading, ReadingDefaults } from './reading.ts';
import { interpret, type ReadingContext } from './rules/interpret.ts';

/** Of a longer scan, the first pages and the last are read. */
const MAX_SCANNED_PAGES = 12;
const MIN_LAYER_ROWS = 3;

export interface ReadRequest {
  bytes: Uint8Array;
  sender: ReadingDefaults;
  weights: Weights | null;
}

const tesseract = lazy(async () => (await import('./ocr/tesseract.ts')).openTesseract());
let paddle: (() => Promise<Engine>) | undefined;

function engineFor(weights: Weights | null): Promise<Engine> {
  if (!weights) return tesseract();
  paddle ??= lazy(async () => (await import('./ocr/paddle.ts')).openPaddle(weights));
  return paddle();
}

async function* looksAt(image: Grey, weights: Weights | null): AsyncGenerator<PageRow[]> {
  yield* (await engineFor(weights)).looks(image);
}

export async function readLocally(
  { bytes, sender, weights }: ReadRequest,
  knowledge: ReadingContext,
  report: (stage: string) => void,
): Promise<Reading> {
  /** Looks again for as long as the checks fail. `around` sets the picture's rows among those of other pages. */
  async function readPicture(image: Grey, around = (rows: PageRow[]): PageRow[] => rows): Promise<Reading> {
    const looks: PageRow[][] = [];
    for await (const rows of looksAt(image, weights)) {
      looks.push(around(rows));
      const { reading, unclear } = interpret(looks, sender, knowledge);
      // Many slips have no date or name at all, so a missing one is worth only one more look.
      if (!unclear || (unclear === 'details' && looks.length > 1)) return reading;
      if (looks.length === 1) report('checking');
    }
    return interpret(looks, sender, knowledge).reading;
  }

  /** A letterhead is often a picture, which the text layer knows nothing of. */
  async function withLogo(reading: Reading, page: FilePage | undefined): Promise<Reading> {
    if (!page || !reading.doubts.includes('vendor') || !(await page.hasPicture())) return reading;
    const look = await looksAt(await page.grey(), weights).next();
    const seen = interpret([look.value ?? []], sender, knowledge).reading;
    if (!seen.vendor || seen.doubts.includes('vendor')) return reading;
    return { ...reading, vendor: seen.vendor, doubts: reading.doubts.filter((field) => field !== 'vendor') };
  }

  async function readPages(pages: FilePage[]): Promise<Reading> {
    const rows: PageRow[][] = [];
    const scans: number[] = [];
    for (const [index, page] of pages.entries()) {
      const layer = await page.rows();
      rows.push(layer);
      if (layer.length < MIN_LAYER_ROWS || (await page.isScan())) scans.push(index);
    }
    if (!scans.length) return withLogo(interpret([rows.flat()], sender, knowledge).reading, pages[0]);

    const [last = 0, ...others] = [...new Set([...scans.slice(-1), ...scans.slice(0, MAX_SCANNED_PAGES - 1)])];
    for (const index of others) {
      const look = await looksAt(await (pages[index] as FilePage).grey(), weights).next();
      rows[index] = look.value ?? [];
    }
    const reading = await readPicture(await (pages[last] as FilePage).grey(), (look) =>
      rows.with(last, look.length ? look : (rows[last] ?? [])).flat(),
    );
    return scans.length > MAX_SCANNED_PAGES
      ? { ...reading, doubts: [...new Set([...reading.doubts, 'total'])] }
      : reading;
  }

  const readText = (text: string): Reading => ({ ...interpret([rowsOfText(text)], sender, knowledge).reading, text });

  return withContent(bytes, async ({ text, pages = [], fields }) => ({
    ...(text === undefined ? await readPages(pages) : readText(text)),
    ...fields,
  }));
}
