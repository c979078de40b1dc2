import { createRequire } from 'node:module';
import { devNull } from 'node:os';
import { dirname, join } from 'node:path';
import Tesseract from 'tesseract.js';
import { joinWords, median, type Row, rowsOf, type TextBox } from '../page.ts';
import type { Engine } from './engine.ts';
import { edit, evenLight, factorForArea, type Grey, inkLevels, retone, scale, toGrey, turn } from './grey.ts';
import { heightOf, place, type Quad, typicalLines } from './quad.ts';
import { findRidges } from './ridges.ts';
import { type Setting, setLines } from './sheet.ts';
import { type Survey, survey } from './survey.ts';

const MAX_PIXELS = 9_000_000;
const LETTER_PIXELS = 26;
const PLAIN: Setting = { letterPixels: 28, stretch: 1 };
const WIDE: Setting = { letterPixels: 24, stretch: 1.3 };

export async function openBareTesseract(): Promise<Tesseract.Worker> {
  const data = dirname(createRequire(import.meta.url).resolve('@tesseract.js-data/eng'));
  // With any other path or cache method it would fetch its language from a CDN.
  const options = { langPath: join(data, '4.0.0_best_int'), cacheMethod: 'none', errorHandler: () => {} };
  return Tesseract.createWorker('eng', Tesseract.OEM.LSTM_ONLY, options);
}

/** Evenly lit, at full contrast and level, with letters of the size that Tesseract reads best. */
export async function prepare({ print, letterPixels, skewDegrees }: Survey): Promise<Grey> {
  const factor = Math.min(LETTER_PIXELS / letterPixels, factorForArea(print, MAX_PIXELS));
  const even = await evenLight(await scale(print, factor), 0.7 * LETTER_PIXELS, 0.3);
  const { ink, threshold } = inkLevels(even);
  const black = Math.max(0, ink - (threshold - ink) * 0.7);
  const toned = retone(even, (level) => (255 * (level - black)) / (255 - black));
  return turn(toned, Math.abs(skewDegrees) < 0.5 ? 0 : skewDegrees);
}

/** How many letters stand in words that the engine believes in. */
function legibleLetters(lines: Tesseract.Line[]): number {
  const words = lines.flatMap((line) => line.words);
  const believed = words.filter(({ text, confidence }) => confidence > 70 && /[a-z]{3}|\d[.,]\d\d/i.test(text));
  return believed.reduce((sum, { text }) => sum + text.length, 0);
}

/** A line is as sure as its weakest figure, or else as its words are on average. */
function confidenceOf(words: Tesseract.Word[]): number {
  const figures = words.filter(({ text }) => /\d[.,/-]\d/.test(text)).map(({ confidence }) => confidence);
  const letters = words.reduce((sum, { text }) => sum + text.length, 0);
  const mean = words.reduce((sum, { text, confidence }) => sum + confidence * text.length, 0) / letters;
  return Math.min(99, figures.length ? Math.min(...figures) : mean) / 100;
}

export async function openTesseract(): Promise<Engine> {
  const worker = await openBareTesseract();
  await worker.setParameters({
    tessedit_pageseg_mode: Tesseract.PSM.SINGLE_BLOCK,
    tessedit_do_invert: '0',
    user_defined_dpi: '300',
    debug_file: devNull,
  });

  async function recognise({ pixels, width, height }: Grey): Promise<Tesseract.Line[]> {
    if (Math.min(width, height) < 16) return [];
    const portableGreymap = Buffer.concat([Buffer.from(`P5\n${width} ${height}\n255\n`), pixels]);
    const { data } = await worker.recognize(portableGreymap, {}, { text: false, blocks: true });
    return (data.blocks ?? []).flatMap((block) => block.paragraphs).flatMap((paragraph) => paragraph.lines);
  }

  async function readByLines(image: Grey, quads: Quad[], setting: Setting): Promise<Row[]> {
    const sheet = setLines(image, quads, setting);
    const words = (await recognise(sheet.image)).flatMap((line) => line.words);
    const boxes = quads.flatMap((quad, index): TextBox[] => {
      const own = words.filter(({ bbox }) => Math.floor((bbox.y0 + bbox.y1) / 2 / sheet.linePixels) === index);
      const text = own
        .sort((a, b) => a.bbox.x0 - b.bbox.x0)
        .map((word) => word.text)
        .join(' ');
      const confidence = confidenceOf(own);
      const isNoise = confidence < 0.4 && !/\d.*\d|[a-z]{4}/i.test(text);
      return /[a-z\d]/i.test(text) && !isNoise
        ? [{ ...place(quad), height: 0.7 * heightOf(quad), text, confidence }]
        : [];
    });
    return rowsOf(boxes);
  }

  async function readWhole(image: Grey): Promise<Row[]> {
    return (await recognise(image)).map(({ words }) =>
      joinWords({
        cells: words.map(({ text, bbox, confidence }) => ({
          text,
          left: bbox.x0,
          right: bbox.x1,
          confidence: confidence / 100,
        })),
        height: median(words.map(({ bbox }) => bbox.y1 - bbox.y0)),
      }),
    );
  }

  /** Reads a few lines at the likeliest turn, and at the others only while they are gibberish. */
  async function standUp(picture: Grey, sideways: boolean): Promise<{ image: Grey; quads: Quad[] }> {
    let best = { image: picture, quads: [] as Quad[], letters: -Infinity };
    for (const degrees of sideways ? [90, 270, 0, 180] : [0, 180, 90, 270]) {
      const image = await turn(picture, degrees);
      const quads = await findRidges(image, LETTER_PIXELS);
      const letters = legibleLetters(await recognise(setLines(image, typicalLines(quads, 6), PLAIN).image));
      if (letters > best.letters + 4) best = { image, quads, letters };
      if (letters >= 18) break;
    }
    return best;
  }

  return {
    async *looks(picture) {
      const found = await survey(picture);
      const { image, quads } = await standUp(await prepare(found), found.sideways);
      yield await readByLines(image, quads, PLAIN);
      yield await readWhole(image);
      // A blur melts the dots of needle printers and worn thermal heads into strokes.
      yield await readByLines(await toGrey(edit(image).blur(1.1)), quads, WIDE);
    },
  };
}
