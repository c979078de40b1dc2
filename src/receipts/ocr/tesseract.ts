import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import Tesseract from 'tesseract.js';
import { joinWords, median, type Row } from '../page.ts';
import type { Engine } from './engine.ts';
import { edit, evenLight, factorForArea, type Grey, inkLevels, scale, toGrey, turn } from './grey.ts';
import { type Survey, survey } from './survey.ts';

const MAX_PIXELS = 9_000_000;

interface Preparation {
  letterPixels: number;
  /** Melts the dots of needle printers and worn thermal heads into strokes. */
  blur?: number;
  sharpen?: number;
  /** Below 1 faint ink darkens; above 1 strokes get thinner. */
  weight: number;
}

const FIRST: Preparation = { letterPixels: 26, weight: 1 };
const LATER: Preparation[] = [
  { letterPixels: 34, sharpen: 3, weight: 1.2 },
  { letterPixels: 22, blur: 0.9, weight: 0.6 },
];

export async function openBareTesseract(): Promise<Tesseract.Worker> {
  const data = dirname(createRequire(import.meta.url).resolve('@tesseract.js-data/eng'));
  // With any other path or cache method it would fetch its language from a CDN.
  const options = { langPath: join(data, '4.0.0_best_int'), cacheMethod: 'none', errorHandler: () => {} };
  return Tesseract.createWorker('eng', Tesseract.OEM.LSTM_ONLY, options);
}

export async function prepare(found: Survey, { letterPixels, blur, sharpen, weight }: Preparation): Promise<Grey> {
  const factor = Math.min(letterPixels / found.letterPixels, factorForArea(found.print, MAX_PIXELS));
  let image = await scale(found.print, factor);
  if (blur) image = await toGrey(edit(image).blur(blur));
  if (sharpen) image = await toGrey(edit(image).sharpen({ sigma: sharpen }));
  image = await evenLight(image, letterPixels * 0.7, 0.45);
  const { ink, threshold } = inkLevels(image);
  const black = Math.max(0, ink - (threshold - ink) * 0.7);
  const tones = Uint8Array.from(
    { length: 256 },
    (_, level) => 255 * (Math.max(0, level - black) / (255 - black)) ** (1 / weight),
  );
  const toned = { ...image, pixels: image.pixels.map((level) => tones[level] ?? level) };
  return turn(toned, Math.abs(found.skewDegrees) < 0.5 ? 0 : found.skewDegrees);
}

/** How many letters stand in words that the engine believes in, and their share of all. */
function legibility(rows: Row[]): { letters: number; share: number } {
  const words = rows.flatMap(({ cells }) => cells).filter(({ text }) => /[a-z]{3}|\d[.,]\d\d/i.test(text));
  const count = (cells: typeof words): number => cells.reduce((sum, { text }) => sum + text.length, 0);
  const letters = count(words.filter(({ confidence }) => confidence > 0.75));
  return { letters, share: letters / (count(words) || 1) };
}

export async function openTesseract(): Promise<Engine> {
  const worker = await openBareTesseract();
  await worker.setParameters({
    tessedit_pageseg_mode: Tesseract.PSM.SINGLE_BLOCK,
    tessedit_do_invert: '0',
    user_defined_dpi: '300',
    debug_file: '/dev/null',
  });

  async function readWords({ pixels, width, height }: Grey): Promise<Row[]> {
    if (Math.min(width, height) < 16) return [];
    const portableGreymap = Buffer.concat([Buffer.from(`P5\n${width} ${height}\n255\n`), pixels]);
    const { data } = await worker.recognize(portableGreymap, {}, { text: false, blocks: true });
    const lines = (data.blocks ?? []).flatMap((block) => block.paragraphs).flatMap((paragraph) => paragraph.lines);
    return lines.map(({ words }) => ({
      cells: words.map(({ text, bbox, confidence }) => ({
        text,
        left: bbox.x0,
        right: bbox.x1,
        confidence: confidence / 100,
      })),
      height: median(words.map(({ bbox }) => bbox.y1 - bbox.y0)),
    }));
  }

  /** Tries the likeliest turn first, and the others only while the result is gibberish. */
  async function readUpright(image: Grey, sideways: boolean): Promise<{ rows: Row[]; degrees: number }> {
    let best = { rows: [] as Row[], degrees: 0, letters: -1 };
    for (const degrees of sideways ? [90, 270, 0, 180] : [0, 180, 90, 270]) {
      const rows = await readWords(await turn(image, degrees));
      const { letters, share } = legibility(rows);
      if (letters > best.letters) best = { rows, degrees, letters };
      if (share > 0.3 && letters >= 25) break;
    }
    return best;
  }

  return {
    async *looks(image) {
      const found = await survey(image);
      const { rows, degrees } = await readUpright(await prepare(found, FIRST), found.sideways);
      yield rows.map(joinWords);
      for (const preparation of LATER)
        yield (await readWords(await turn(await prepare(found, preparation), degrees))).map(joinWords);
    },
  };
}
