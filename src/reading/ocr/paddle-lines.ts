import ort from 'onnxruntime-node';
import type { Grey } from './grey.ts';
import { heightOf, lengthOf, lift, type Quad } from './quad.ts';

const LINE_PIXELS = 48;
const MAX_LINE_PIXELS = 3200;
const WIDE = 1.7;

export type ReadLine = (image: Grey, quad: Quad, stretch: number) => Promise<{ text: string; confidence: number }>;

/** The model takes brightness from -1 to 1, in three channels. */
function tensorOf({ pixels, width, height }: Grey): ort.Tensor {
  const values = new Float32Array(3 * pixels.length);
  for (let index = 0; index < pixels.length; index++) values[index] = (pixels[index] ?? 0) / 127.5 - 1;
  values.copyWithin(pixels.length, 0, pixels.length).copyWithin(2 * pixels.length, 0, pixels.length);
  return new ort.Tensor('float32', values, [1, 3, height, width]);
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

/** Weights trained on Chinese seldom write a space, so the wider the gap, the fainter the vote that is enough. */
function spell(letters: Letter[]): string {
  const spelt = letters.map(({ text, step, space }, index) => {
    const gap = step - (letters[index - 1]?.step ?? step);
    return space > (gap < 4 ? 0.5 : gap === 4 ? 0.2 : 0.015) ? ` ${text}` : text;
  });
  return spelt.join('').normalize('NFKC').trim();
}

/** Unlike the library's own recogniser, this pads no line to the longest one, which more than halves the work. */
export function createLineReader(session: ort.InferenceSession, alphabet: string[]): ReadLine {
  const readLine: ReadLine = async (image, quad, stretch) => {
    const length = (stretch * LINE_PIXELS * lengthOf(quad)) / heightOf(quad);
    const columns = Math.min(MAX_LINE_PIXELS, Math.max(16, Math.round(length / 8) * 8));
    const line = tensorOf(lift(image, quad, columns, LINE_PIXELS));
    const [output] = Object.values(await session.run({ [String(session.inputNames[0])]: line }));
    if (!(output?.data instanceof Float32Array)) throw new Error('The recognition model gave no scores.');
    const letters = lettersOf(output.data, output.dims[2] ?? 1, alphabet);
    // Condensed print leaves the model too few steps for each letter.
    if (stretch < WIDE && letters.length > 0.45 * (output.dims[1] ?? 0)) return readLine(image, quad, WIDE);
    const confidences = letters.map(({ confidence }) => confidence);
    const mean = confidences.reduce((sum, value) => sum + value, 0) / letters.length;
    return {
      text: spell(letters),
      confidence: letters.length ? Math.min(0.99, (mean + Math.min(...confidences)) / 2) : 0,
    };
  };
  return readLine;
}
