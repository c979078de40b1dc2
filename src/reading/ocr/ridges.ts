/** Finds lines of text with no model: smeared sideways, the ink of each line forms a ridge. */
import { edit, type Grey, retone, scale, toGrey } from './grey.ts';
import { extent, forEachPatch } from './marks.ts';
import type { Quad } from './quad.ts';

/** The height of a letter in the small copy where ridges are sought. */
const LETTER = 10;
/** Lighter than this is the paper's grain. */
const PAPER = 205;
const CUT_SLOPES = [0, -0.02, 0.02, -0.05, 0.05];

/** How many times higher than its ridge a line's quad is. */
export const LINE_HEADROOM = 2;

/** Rules and the paper's edges would join lines to each other. */
function eraseEdges(ink: Grey): Grey {
  const clean = { ...ink, pixels: ink.pixels.slice() };
  forEachPatch(
    retone(ink, (level) => (level > 110 ? 1 : 0)),
    (xs, ys) => {
      if (extent(ys)[1] < 4.5 * LETTER) return;
      const isThin = xs.length < 0.6 * LETTER * (extent(xs)[1] + extent(ys)[1]);
      if (isThin) for (const [at, x] of xs.entries()) clean.pixels[(ys[at] ?? 0) * ink.width + x] = 0;
    },
  );
  return clean;
}

/** Each pixel becomes the mean of those within `reach` of it in its row. */
function smear({ pixels, width, height }: Grey, reach: number): Grey {
  const result = new Uint8Array(pixels.length);
  for (let row = 0; row < pixels.length; row += width) {
    let sum = 0;
    for (let x = -reach; x < width; x++) {
      if (x + reach < width) sum += pixels[row + x + reach] ?? 0;
      if (x > reach) sum -= pixels[row + x - reach - 1] ?? 0;
      if (x >= 0) result[row + x] = sum / (2 * reach + 1);
    }
  }
  return { pixels: result, width, height };
}

/** Where the ink is dense, both in itself and beside the densest spot just above or below. */
function ridgeMask({ pixels, width, height }: Grey): Grey {
  const mask = new Uint8Array(pixels.length);
  for (let index = 0; index < pixels.length; index++) {
    const density = pixels[index] ?? 0;
    if (density < 14) continue;
    let peak = density;
    for (let rows = -LETTER / 2; rows <= LETTER / 2; rows++) peak = Math.max(peak, pixels[index + rows * width] ?? 0);
    mask[index] = density > 0.42 * peak ? 1 : 0;
  }
  return { pixels: mask, width, height };
}

/** The emptiest straight cut along a ridge, and how much ink it meets beside the lines on either side of it. */
function emptiestCut(ink: Grey, xs: number[], ys: number[]): { share: number; isAbove: boolean[] } {
  let best = { share: 1, isAbove: [] as boolean[] };
  for (const slope of CUT_SLOPES) {
    const levels = xs.map((x, at) => Math.round((ys[at] ?? 0) - slope * x));
    const [top, height] = extent(levels);
    const profile = new Array<number>(height).fill(0);
    for (const [at, level] of levels.entries())
      profile[level - top] = (profile[level - top] ?? 0) + (ink.pixels[(ys[at] ?? 0) * ink.width + (xs[at] ?? 0)] ?? 0);
    for (let cut = 0.6 * LETTER; cut < height - 0.6 * LETTER; cut++) {
      const share = (profile[cut] ?? 0) / Math.min(Math.max(...profile.slice(0, cut)), Math.max(...profile.slice(cut)));
      if (share < best.share) best = { share, isAbove: levels.map((level) => level - top < cut) };
    }
  }
  return best;
}

/** Lines that are set tightly, or crossed by a stamp, run together. Unlike large print, they have a gap to cut along. */
function splitRidge(ink: Grey, xs: number[], ys: number[]): [xs: number[], ys: number[]][] {
  const thickness = xs.length / extent(xs)[1] / LETTER;
  const cut = thickness > 1.3 ? emptiestCut(ink, xs, ys) : null;
  if (!cut || cut.share > (thickness > 2.6 ? 0.6 : 0.3)) return [[xs, ys]];
  return [true, false].flatMap((side) => {
    const isOnSide = (_: number, at: number): boolean => cut.isAbove[at] === side;
    return splitRidge(ink, xs.filter(isOnSide), ys.filter(isOnSide));
  });
}

/** The straight band that fits a ridge best. Null for one too small, too thin or too thick to be print. */
function quadAround(xs: number[], ys: number[], factor: number): Quad | null {
  const [left, length] = extent(xs);
  const thickness = xs.length / length;
  if (thickness < 0.45 * LETTER || thickness > 4 * LETTER || length < 1.3 * thickness) return null;
  const mean = (values: number[]): number => values.reduce((sum, value) => sum + value) / values.length;
  const [centreX, centreY] = [mean(xs), mean(ys)];
  const lean =
    mean(xs.map((x, at) => (x - centreX) * ((ys[at] ?? 0) - centreY))) / mean(xs.map((x) => (x - centreX) ** 2));
  const slope = length > 3 * thickness ? Math.max(-0.3, Math.min(0.3, lean)) : 0;
  const corner = (x: number, side: number) => ({
    x: x / factor,
    y: (centreY + 0.5 + slope * (x - centreX) + (side * thickness * LINE_HEADROOM) / 2) / factor,
  });
  const [start, end] = [left - 0.2 * LETTER, left + length + 0.2 * LETTER];
  return [corner(start, -1), corner(end, -1), corner(end, 1), corner(start, 1)];
}

/** `image` is evenly lit and about level, with letters `letterPixels` high. */
export async function findRidges(image: Grey, letterPixels: number): Promise<Quad[]> {
  const factor = LETTER / letterPixels;
  const ink = await scale(
    retone(image, (level) => (PAPER - level) * 3),
    factor,
  );
  const print = eraseEdges(ink);
  const density = await toGrey(edit(smear(print, 0.9 * LETTER)).blur(0.8));
  const quads: Quad[] = [];
  forEachPatch(ridgeMask(density), (xs, ys) => {
    quads.push(
      ...splitRidge(print, xs, ys)
        .map((line) => quadAround(...line, factor))
        .filter((quad) => quad !== null),
    );
  });
  return quads;
}
