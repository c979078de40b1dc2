import { areaAround, type PageArea, type TextBox } from '../page.ts';
import { type Grey, type Point, traceOf } from './grey.ts';

/** The corners of a line of text, clockwise from where it starts. */
export type Quad = [Point, Point, Point, Point];

const distance = (a: Point, b: Point): number => Math.hypot(a.x - b.x, a.y - b.y);
export const lengthOf = ([a, b]: Quad): number => distance(a, b);
export const heightOf = ([a, , , d]: Quad): number => distance(a, d);

export function place(quad: Quad): Omit<TextBox, 'text' | 'confidence'> {
  const [a, b, c, d] = quad;
  const slope = (b.y - a.y) / Math.max(1, b.x - a.x);
  return { left: (a.x + d.x) / 2, right: (b.x + c.x) / 2, middle: (a.y + c.y) / 2, height: heightOf(quad), slope };
}

/** Where some points of a prepared picture lie on the original. */
export const areaOf = (image: Grey, points: Point[]): PageArea => areaAround(points.map(traceOf(image)));

/** Lifts a line out of the picture, level and at the given size. */
export function lift({ pixels, width, height }: Grey, [a, b, , d]: Quad, columns: number, rows: number): Grey {
  const line = new Uint8Array(columns * rows);
  for (let row = 0; row < rows; row++) {
    const down = (row + 0.5) / rows;
    for (let column = 0; column < columns; column++) {
      const along = (column + 0.5) / columns;
      const x = Math.max(0, Math.min(width - 1.001, a.x + (b.x - a.x) * along + (d.x - a.x) * down - 0.5));
      const y = Math.max(0, Math.min(height - 1.001, a.y + (b.y - a.y) * along + (d.y - a.y) * down - 0.5));
      const at = Math.floor(y) * width + Math.floor(x);
      const [across, below] = [x - Math.floor(x), y - Math.floor(y)];
      const upper = (pixels[at] ?? 0) * (1 - across) + (pixels[at + 1] ?? 0) * across;
      const lower = (pixels[at + width] ?? 0) * (1 - across) + (pixels[at + width + 1] ?? 0) * across;
      line[row * columns + column] = upper + (lower - upper) * below + 0.5;
    }
  }
  return { pixels: line, width: columns, height: rows };
}

/** A few lines of a word or three: enough to tell which way up a page is, and quick to read. */
export function typicalLines(quads: Quad[], count: number): Quad[] {
  const misfit = (quad: Quad): number => Math.abs(lengthOf(quad) / heightOf(quad) - 6);
  return quads.toSorted((a, b) => misfit(a) - misfit(b)).slice(0, count);
}
