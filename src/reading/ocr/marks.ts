import { type Grey, inkLevels, retone } from './grey.ts';

/** A connected patch of ink: a letter, a word whose letters touch, or dirt. */
export interface Mark {
  left: number;
  top: number;
  width: number;
  height: number;
}

/** Calls `take` with the positions of each connected patch of set pixels, and clears the mask. */
export function forEachPatch(mask: Grey, take: (xs: number[], ys: number[]) => void): void {
  const { pixels, width, height } = mask;
  for (let start = pixels.indexOf(1); start >= 0; start = pixels.indexOf(1, start)) {
    const xs: number[] = [];
    const ys: number[] = [];
    const visit = (x: number, y: number): void => {
      if (x < 0 || x >= width || y < 0 || y >= height || !pixels[y * width + x]) return;
      pixels[y * width + x] = 0;
      xs.push(x);
      ys.push(y);
    };
    visit(start % width, Math.floor(start / width));
    for (let next = 0; next < xs.length; next++) {
      const x = xs[next] ?? 0;
      const y = ys[next] ?? 0;
      visit(x - 1, y);
      visit(x + 1, y);
      visit(x, y - 1);
      visit(x, y + 1);
    }
    take(xs, ys);
  }
}

export function extent(values: number[]): [start: number, length: number] {
  const start = values.reduce((least, value) => Math.min(least, value));
  return [start, values.reduce((most, value) => Math.max(most, value)) - start + 1];
}

/** The patches of ink on evenly lit paper. */
export function findMarks(image: Grey): Mark[] {
  const threshold = Math.max(180, Math.min(inkLevels(image).threshold, 225));
  const marks: Mark[] = [];
  forEachPatch(
    retone(image, (level) => (level <= threshold ? 1 : 0)),
    (xs, ys) => {
      if (xs.length < 6) return;
      const [[left, width], [top, height]] = [extent(xs), extent(ys)];
      // Seen from the side, the bars of a barcode would pass for words.
      const isBar = Math.max(width / height, height / width) > 7 && xs.length > 0.5 * width * height;
      if (!isBar) marks.push({ left, top, width, height });
    },
  );
  return marks;
}

export const transpose = ({ left, top, width, height }: Mark): Mark => ({
  left: top,
  top: left,
  width: height,
  height: width,
});

/** The marks that stand side by side with others of their height, three or more in a run, as letters do. */
export function lettersAmong(marks: Mark[]): Mark[] {
  const sized = marks
    .filter(({ width, height }) => height >= 6 && height <= 120 && width >= 0.15 * height && width <= 12 * height)
    .sort((a, b) => a.left - b.left);
  const runOf = new Map<Mark, Mark[]>();
  for (const [index, mark] of sized.entries()) {
    const run = runOf.get(mark) ?? [mark];
    runOf.set(mark, run);
    const reach = mark.left + mark.width + 0.6 * mark.height;
    for (let next = index + 1; next < sized.length; next++) {
      const other = sized[next];
      if (!other || other.left > reach) break;
      const shared = Math.min(mark.top + mark.height, other.top + other.height) - Math.max(mark.top, other.top);
      if (runOf.has(other) || shared < 0.65 * Math.max(mark.height, other.height)) continue;
      run.push(other);
      runOf.set(other, run);
      break;
    }
  }
  const isLine = (run: Mark[]): boolean =>
    run.length >= 3 || run.reduce((length, { width, height }) => length + width / height, 0) >= 3.5;
  return [...new Set(runOf.values())].filter(isLine).flat();
}
