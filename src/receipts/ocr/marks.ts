import { type Grey, inkLevels } from './grey.ts';

/** A connected patch of ink: a letter, a word whose letters touch, or dirt. */
export interface Mark {
  left: number;
  top: number;
  width: number;
  height: number;
}

/** The patches of ink on evenly lit paper. */
export function findMarks(image: Grey): Mark[] {
  const { width, height, pixels } = image;
  const threshold = Math.min(inkLevels(image).threshold, 225);
  const unseen = new Uint8Array(pixels.length);
  for (let index = 0; index < pixels.length; index++) unseen[index] = (pixels[index] ?? 255) <= threshold ? 1 : 0;

  function flood(start: number): Mark {
    let [left, right, top, bottom] = [width, 0, height, 0];
    const open: number[] = [];
    const visit = (index: number): void => {
      if (!unseen[index]) return;
      unseen[index] = 0;
      open.push(index);
    };
    visit(start);
    for (let index = open.pop(); index !== undefined; index = open.pop()) {
      const x = index % width;
      const y = (index - x) / width;
      left = Math.min(left, x);
      right = Math.max(right, x);
      top = Math.min(top, y);
      bottom = Math.max(bottom, y);
      if (x > 0) visit(index - 1);
      if (x < width - 1) visit(index + 1);
      if (y > 0) visit(index - width);
      if (y < height - 1) visit(index + width);
    }
    return { left, top, width: right - left + 1, height: bottom - top + 1 };
  }

  const marks: Mark[] = [];
  for (let index = unseen.indexOf(1); index >= 0; index = unseen.indexOf(1, index)) marks.push(flood(index));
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
