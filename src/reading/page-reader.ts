/** Reads pages by their text layer or by OCR, and looks again for as long as the checks fail. */
import { lazy } from '../lib/async.ts';
import { MAX_SCANNED_PAGES } from './files/refusals.ts';
import type { FilePage } from './format.ts';
import type { Engine } from './ocr/engine.ts';
import type { Weights } from './ocr/weights.ts';
import { withoutOverlap } from './overlap.ts';
import { cellsOf, onPage, type PageRow } from './page.ts';
import { type Reading, withDoubts } from './reading.ts';
import type { Interpretation } from './rules/interpret.ts';

const MIN_LAYER_ROWS = 3;

export interface PageReading {
  weights: Weights | null;
  interpret(looks: PageRow[][]): Interpretation;
  report(stage: string): void;
}

/** A page after one look. */
export interface SeenPage {
  rows: PageRow[];
  /** On a scan, the looks that are left. */
  looks?: AsyncGenerator<PageRow[]>;
  /** A scan beyond the limit, which nothing looked at. */
  isSkipped?: boolean;
}

const tesseract = lazy(async () => (await import('./ocr/tesseract.ts')).openTesseract());
let paddle: (() => Promise<Engine>) | undefined;

function engineFor(weights: Weights | null): Promise<Engine> {
  if (!weights) return tesseract();
  paddle ??= lazy(async () => (await import('./ocr/paddle.ts')).openPaddle(weights));
  return paddle();
}

async function* looksAt(page: FilePage, weights: Weights | null): AsyncGenerator<PageRow[]> {
  const image = await page.grey();
  yield* (await engineFor(weights)).looks(image);
}

export async function seePages(pages: FilePage[], { weights }: PageReading): Promise<SeenPage[]> {
  const seen: SeenPage[] = [];
  const scans: [SeenPage, FilePage][] = [];
  for (const page of pages) {
    const layer = { rows: await page.rows() };
    seen.push(layer);
    if (layer.rows.length < MIN_LAYER_ROWS || (await page.isScan())) scans.push([layer, page]);
  }
  for (const [index, [scan, page]] of scans.entries()) {
    scan.isSkipped = index >= MAX_SCANNED_PAGES - 1 && index < scans.length - 1;
    if (scan.isSkipped) continue;
    scan.looks = looksAt(page, weights);
    const look: PageRow[] = (await scan.looks.next()).value ?? [];
    if (look.length) scan.rows = look;
  }
  return seen;
}

/** A letterhead is often a picture, which the text layer knows nothing of. */
async function withLogo(
  reading: Reading,
  page: FilePage | undefined,
  { weights, interpret }: PageReading,
): Promise<Reading> {
  if (!page || !reading.doubts.includes('vendor') || !(await page.hasPicture())) return reading;
  const seen = interpret([(await looksAt(page, weights).next()).value ?? []]).reading;
  if (!seen.vendor || seen.doubts.includes('vendor')) return reading;
  const doubts = reading.doubts.filter((field) => field !== 'vendor');
  return { ...reading, vendor: seen.vendor, doubts, spots: { ...reading.spots, vendor: seen.spots?.vendor } };
}

const rowsAcross = (seen: SeenPage[]): PageRow[] =>
  seen.reduce<PageRow[]>(
    (above, { rows, looks }, at) => above.concat(onPage(looks ? withoutOverlap(above, rows) : rows, at + 1)),
    [],
  );

/** Three cells in four were read with confidence. */
function isCrisp(rows: PageRow[]): boolean {
  const cells = cellsOf(rows);
  return cells.filter(({ confidence }) => confidence >= 0.8).length >= 0.75 * cells.length;
}

/** The total is on the last page that is not blank, so that is the one to look at again. */
export async function readPages(pages: FilePage[], seen: SeenPage[], context: PageReading): Promise<Reading> {
  const looks = [rowsAcross(seen)];
  let { reading, unclear } = context.interpret(looks);
  const scans = seen.filter((page) => page.looks);
  const last = scans.findLast(({ rows }) => rows.length >= MIN_LAYER_ROWS) ?? scans.at(-1);
  if (!last?.looks) return withLogo(reading, pages[0], context);

  // A date that PaddleOCR does not find on a crisp page is not printed there. Tesseract overlooks whole lines.
  const looksAgain = unclear === 'no date' && context.weights ? !isCrisp(last.rows) : unclear !== null;
  if (looksAgain) context.report('checking');
  for await (const rows of looksAgain ? last.looks : []) {
    looks.push(rowsAcross(seen.map((page) => (page === last && rows.length ? { ...last, rows } : page))));
    ({ reading, unclear } = context.interpret(looks));
    // Many slips have no date or name at all, so a missing one is worth only one more look.
    if (unclear !== 'total') break;
  }
  return withDoubts(reading, { total: seen.some(({ isSkipped }) => isSkipped) });
}
