/** Tesseract as a reader of lines that were found for it, or of a whole page. */
import { createRequire } from 'node:module';
import { devNull } from 'node:os';
import { dirname, join } from 'node:path';
import Tesseract from 'tesseract.js';
import { joinWords, median, type PageRow, type TextBox } from '../page.ts';
import type { Grey } from './grey.ts';
import { areaOf, heightOf, place, type Quad } from './quad.ts';
import { type StripPlacement, setLines } from './sheet.ts';

export interface Recogniser {
  readLines(image: Grey, quads: Quad[], setting: StripPlacement): Promise<TextBox[]>;
  readPage(image: Grey): Promise<PageRow[]>;
}

export async function openBareTesseract(): Promise<Tesseract.Worker> {
  const data = dirname(createRequire(import.meta.url).resolve('@tesseract.js-data/eng'));
  // With any other path or cache method it would fetch its language from a CDN.
  const options = { langPath: join(data, '4.0.0_best_int'), cacheMethod: 'none', errorHandler: () => {} };
  return Tesseract.createWorker('eng', Tesseract.OEM.LSTM_ONLY, options);
}

/** A line is as sure as its weakest figure, or else as its words are on average. */
function confidenceOf(words: Tesseract.Word[]): number {
  const figures = words.filter(({ text }) => /\d[.,/-]\d/.test(text)).map(({ confidence }) => confidence);
  const letters = words.reduce((sum, { text }) => sum + text.length, 0);
  const mean = words.reduce((sum, { text, confidence }) => sum + confidence * text.length, 0) / letters;
  return Math.min(99, figures.length ? Math.min(...figures) : mean) / 100;
}

function boxOf(image: Grey, quad: Quad, words: Tesseract.Word[]): TextBox | null {
  const text = words
    .toSorted((a, b) => a.bbox.x0 - b.bbox.x0)
    .map((word) => word.text)
    .join(' ');
  const confidence = confidenceOf(words);
  const isNoise = !/[a-z\d]/i.test(text) || (confidence < 0.4 && !/\d.*\d|[a-z]{4}/i.test(text));
  return isNoise ? null : { ...place(quad), height: 0.7 * heightOf(quad), text, confidence, area: areaOf(image, quad) };
}

function rowOf(image: Grey, { words }: Tesseract.Line): PageRow {
  return joinWords({
    cells: words.map(({ text, bbox, confidence }) => ({
      text,
      left: bbox.x0,
      right: bbox.x1,
      confidence: confidence / 100,
      area: areaOf(
        image,
        [bbox.x0, bbox.x1].flatMap((x) => [bbox.y0, bbox.y1].map((y) => ({ x, y }))),
      ),
    })),
    height: median(words.map(({ bbox }) => bbox.y1 - bbox.y0)),
  });
}

/** Each recogniser works on a thread of its own. */
export async function openRecogniser(): Promise<Recogniser> {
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

  return {
    async readLines(image, quads, setting) {
      const sheet = setLines(image, quads, setting);
      const words = (await recognise(sheet.image)).flatMap((line) => line.words);
      const lineOf = ({ bbox }: Tesseract.Word): number => Math.floor((bbox.y0 + bbox.y1) / 2 / sheet.linePixels);
      const wordsOn = (line: number): Tesseract.Word[] => words.filter((word) => lineOf(word) === line);
      return quads.flatMap((quad, line) => boxOf(image, quad, wordsOn(line)) ?? []);
    },
    readPage: async (image) => (await recognise(image)).map((line) => rowOf(image, line)),
  };
}
