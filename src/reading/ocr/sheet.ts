/**
 * Sets the lines of a picture one below the other on a clean sheet: level, of one height and at full contrast.
 * Tesseract reads such a sheet far better than a curled, shaded receipt with print of several sizes.
 */
import { brightnessAt, type Grey, retone } from './grey.ts';
import { heightOf, lengthOf, lift, type Quad } from './quad.ts';
import { LINE_HEADROOM } from './ridges.ts';

const MARGIN = 20;
const MAX_SIDE = 30_000;

export interface StripPlacement {
  letterPixels: number;
  /** Above 1 widens the letters, which helps with condensed print. */
  stretch: number;
}

export interface StripSheet {
  image: Grey;
  /** Line `n` fills the rows from `n * linePixels` on. */
  linePixels: number;
}

/** Whitens what lies beyond the emptiest rows above and below the line: the feet and heads of its neighbours. */
function trimNeighbours({ pixels, width, height }: Grey): void {
  const lightOf = (row: number): number =>
    pixels.subarray(row * width, (row + 1) * width).reduce((sum, level) => sum + level, 0);
  const reach = Math.round((height * (1 - 0.8 / LINE_HEADROOM)) / 2);
  const gapAmong = (rows: number[]): number => {
    const lights = rows.map(lightOf);
    return rows[lights.indexOf(Math.max(...lights))] ?? 0;
  };
  const outwards = Array.from({ length: reach }, (_, step) => reach - 1 - step);
  pixels.fill(255, 0, gapAmong(outwards) * width);
  pixels.fill(255, (gapAmong(outwards.map((row) => height - 1 - row)) + 1) * width);
}

function cleanLine(image: Grey, quad: Quad, rows: number, stretch: number): Grey {
  const columns = Math.min(4000, Math.ceil((stretch * rows * lengthOf(quad)) / heightOf(quad)));
  const line = lift(image, quad, columns, rows);
  const [black, white] = [brightnessAt(line, 0.015), brightnessAt(line, 0.55)];
  const clean = retone(line, (level) => (255 * (level - black)) / Math.max(30, white - black));
  trimNeighbours(clean);
  return clean;
}

export function setLines(image: Grey, quads: Quad[], { letterPixels, stretch }: StripPlacement): StripSheet {
  const linePixels = letterPixels * LINE_HEADROOM;
  const lines = quads.slice(0, MAX_SIDE / linePixels).map((quad) => cleanLine(image, quad, linePixels, stretch));
  const width = Math.max(0, ...lines.map((line) => line.width)) + 2 * MARGIN;
  const height = lines.length * linePixels;
  const pixels = new Uint8Array(width * height).fill(255);
  for (const [index, line] of lines.entries())
    for (let row = 0; row < linePixels; row++)
      pixels.set(
        line.pixels.subarray(row * line.width, (row + 1) * line.width),
        (index * linePixels + row) * width + MARGIN,
      );
  return { image: { pixels, width, height }, linePixels };
}
