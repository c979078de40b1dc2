import { rowsOf, type TextBox } from '../page.ts';
import type { Engine } from './engine.ts';
import { evenLight, factorForArea, filtered, type Grey, inkLevels, retone, scale, turn } from './grey.ts';
import { heightOf, lengthOf, type Quad, typicalLines } from './quad.ts';
import { findRidges } from './ridges.ts';
import type { StripPlacement } from './sheet.ts';
import { type Survey, surveys } from './survey.ts';
import { openRecogniser } from './tesseract-lines.ts';

const MAX_PIXELS = 9_000_000;
const LETTER_PIXELS = 26;
const PLAIN: StripPlacement = { letterPixels: 28, stretch: 1 };
const WIDE: StripPlacement = { letterPixels: 24, stretch: 1.3 };

/** A picture the right way up, with the few lines that showed it so and those still to be read. */
interface Upright {
  image: Grey;
  quads: Quad[];
  read: TextBox[];
  unread: Quad[];
}

/** Evenly lit, at full contrast and level, with letters of the size that Tesseract reads best. */
async function prepare({ print, letterPixels, skewDegrees }: Survey): Promise<Grey> {
  const factor = Math.min(LETTER_PIXELS / letterPixels, factorForArea(print, MAX_PIXELS));
  const even = await evenLight(await scale(print, factor), 0.7 * LETTER_PIXELS, 0.3);
  const { ink, threshold } = inkLevels(even);
  const black = Math.max(0, ink - (threshold - ink) * 0.7);
  const toned = retone(even, (level) => (255 * (level - black)) / (255 - black));
  return turn(toned, Math.abs(skewDegrees) < 0.5 ? 0 : skewDegrees);
}

/** How many letters stand in words and amounts that the engine believes in. */
function legibleLetters(boxes: TextBox[]): number {
  const believed = boxes.filter(({ confidence }) => confidence > 0.7).flatMap(({ text }) => text.split(' '));
  return believed.filter((word) => /[a-z]{3}|\d[.,]\d\d/i.test(word)).join('').length;
}

/** Deals lines into two piles that take about as long to read. */
function dealInTwo(quads: Quad[]): [Quad[], Quad[]] {
  const piles: [Quad[], Quad[]] = [[], []];
  let lead = 0;
  for (const quad of quads) {
    const letters = 1 + lengthOf(quad) / heightOf(quad);
    piles[lead > 0 ? 1 : 0].push(quad);
    lead += lead > 0 ? -letters : letters;
  }
  return piles;
}

export async function openTesseract(): Promise<Engine> {
  // Two threads share each picture, since the person who sent it is waiting.
  const [first, second] = await Promise.all([openRecogniser(), openRecogniser()]);

  async function readLines(image: Grey, quads: Quad[], setting: StripPlacement): Promise<TextBox[]> {
    const [some, others] = dealInTwo(quads);
    return (
      await Promise.all([first.readLines(image, some, setting), second.readLines(image, others, setting)])
    ).flat();
  }

  async function tryTurn(picture: Grey, degrees: number): Promise<Upright> {
    const image = await turn(picture, degrees);
    const quads = await findRidges(image, LETTER_PIXELS);
    const sample = typicalLines(quads, 8);
    const read = await readLines(image, sample, PLAIN);
    return { image, quads, read, unread: quads.filter((quad) => !sample.includes(quad)) };
  }

  /** Reads a few lines at the likeliest turn, and at the others only while they are gibberish. */
  async function standUp(picture: Grey): Promise<Upright> {
    let best: Upright = { image: picture, quads: [], read: [], unread: [] };
    for await (const found of surveys(picture)) {
      const prepared = await prepare(found);
      for (const degrees of found.sideways ? [90, 270] : [0, 180]) {
        const tried = await tryTurn(prepared, degrees);
        if (!best.quads.length || legibleLetters(tried.read) > legibleLetters(best.read) + 4) best = tried;
        if (legibleLetters(best.read) >= 20) return best;
      }
    }
    return best;
  }

  return {
    async *looks(picture) {
      const { image, quads, read, unread } = await standUp(picture);
      yield rowsOf([...read, ...(await readLines(image, unread, PLAIN))]);
      yield await first.readPage(image);
      // A blur melts the dots of needle printers and worn thermal heads into strokes.
      yield rowsOf(await readLines(await filtered(image, (print) => print.blur(1.1)), quads, WIDE));
    },
  };
}
