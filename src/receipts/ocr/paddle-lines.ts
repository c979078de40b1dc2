import ort from 'onnxruntime-node';
import { median } from '../page.ts';
import type { Grey } from './grey.ts';

const LINE_PIXELS = 48;
const MAX_LINE_PIXELS = 3200;

interface Point {
  x: number;
  y: number;
}

/** The corners of a line of text, clockwise from where it starts. */
export type Quad = [Point, Point, Point, Point];
export type ReadLine = (image: Grey, quad: Quad, stretch: number) => Promise<{ text: string; confidence: number }>;

export const distance = (a: Point, b: Point): number => Math.hypot(a.x - b.x, a.y - b.y);

/** Lifts a line out of the picture, level and at the model's height, with brightness from -1 to 1 in three channels. */
function lift({ pixels, width, height }: Grey, [a, b, , d]: Quad, columns: number): Float32Array {
  const plane = LINE_PIXELS * columns;
  const values = new Float32Array(3 * plane);
  for (let row = 0; row < LINE_PIXELS; row++) {
    const down = (row + 0.5) / LINE_PIXELS;
    for (let column = 0; column < columns; column++) {
      const along = (column + 0.5) / columns;
      const x = Math.max(0, Math.min(width - 1.001, a.x + (b.x - a.x) * along + (d.x - a.x) * down - 0.5));
      const y = Math.max(0, Math.min(height - 1.001, a.y + (b.y - a.y) * along + (d.y - a.y) * down - 0.5));
      const at = Math.floor(y) * width + Math.floor(x);
      const across = x % 1;
      const upper = (pixels[at] ?? 0) * (1 - across) + (pixels[at + 1] ?? 0) * across;
      const lower = (pixels[at + width] ?? 0) * (1 - across) + (pixels[at + width + 1] ?? 0) * across;
      values[row * columns + column] = (upper + (lower - upper) * (y % 1)) / 127.5 - 1;
    }
  }
  return values.copyWithin(plane, 0, plane).copyWithin(2 * plane, 0, plane);
}

interface Letter {
  text: string;
  step: number;
  confidence: number;
  /** The best chance of a space since the letter before. */
  space: number;
}

/** Greedy CTC decoding. Class 0 is the blank, and the last class the space. */
function lettersOf(scores: Float32Array, classes: number, alphabet: string[]): Letter[] {
  const letters: Letter[] = [];
  let previous = 0;
  let space = 0;
  for (let step = 0; step * classes < scores.length; step++) {
    const chances = scores.subarray(step * classes, (step + 1) * classes);
    let best = 0;
    let confidence = chances[0] ?? 0;
    for (let index = 1; index < classes && confidence < 0.5; index++) {
      if ((chances[index] ?? 0) <= confidence) continue;
      best = index;
      confidence = chances[index] ?? 0;
    }
    const last = letters.at(-1);
    if (best === 0 || best === classes - 1) space = Math.max(space, chances[classes - 1] ?? 0);
    else if (best === previous && last) last.confidence = Math.max(last.confidence, confidence);
    else {
      letters.push({ text: alphabet[best - 1] ?? '', step, confidence, space });
      space = 0;
    }
    previous = best;
  }
  return letters;
}

/** Weights trained on Chinese seldom write a space, so a faint vote for one, or a wide gap, is enough. */
function spell(letters: Letter[]): string {
  const gaps = letters.map(({ step }, index) => step - (letters[index - 1]?.step ?? step));
  const pitch = median(gaps.slice(1));
  const spelt = letters.map(({ text, space }, index) => {
    const gap = (gaps[index] ?? 0) / pitch;
    return space > 0.3 || (space > 0.02 && gap > 1.3) || gap > 2.1 ? ` ${text}` : text;
  });
  return spelt.join('').normalize('NFKC').trim();
}

/** Unlike the library's own recogniser, this pads no line to the longest one, which more than halves the work. */
export function createLineReader(session: ort.InferenceSession, alphabet: string[]): ReadLine {
  return async (image, quad, stretch) => {
    const length = (stretch * LINE_PIXELS * distance(quad[0], quad[1])) / distance(quad[0], quad[3]);
    const columns = Math.min(MAX_LINE_PIXELS, Math.max(16, Math.round(length / 8) * 8));
    const line = new ort.Tensor('float32', lift(image, quad, columns), [1, 3, LINE_PIXELS, columns]);
    const [output] = Object.values(await session.run({ [String(session.inputNames[0])]: line }));
    if (!(output?.data instanceof Float32Array)) throw new Error('The recognition model gave no scores.');
    const letters = lettersOf(output.data, output.dims[2] ?? 1, alphabet);
    const confidences = letters.map(({ confidence }) => confidence);
    const mean = confidences.reduce((sum, value) => sum + value, 0) / letters.length;
    return { text: spell(letters), confidence: letters.length ? (mean + Math.min(...confidences)) / 2 : 0 };
  };
}
