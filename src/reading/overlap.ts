import { distance } from 'fastest-levenshtein';
import { type PageRow, textOf } from './page.ts';

const MAX_SHARED_ROWS = 40;
/** A photo's edge cuts through a line or two, which are then misread. */
const MAX_CUT_ROWS = 2;

const lettersOf = (row: PageRow): string =>
  textOf(row)
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, '');
const isSameLine = (one: string, other = ''): boolean => distance(one, other) <= one.length / 8;

/**
 * Photos of one long receipt overlap. These are the rows of the next photo without those that the last one ended in.
 * One equal row is no proof, since people do buy the same thing twice.
 */
export function withoutOverlap(above: PageRow[], rows: PageRow[]): PageRow[] {
  const [end = [], start = []] = [above.slice(-MAX_SHARED_ROWS), rows.slice(0, MAX_SHARED_ROWS)].map((some) =>
    some.map(lettersOf),
  );
  for (let count = Math.min(end.length, start.length); count > 1; count--)
    for (let cutBelow = 0; cutBelow <= MAX_CUT_ROWS; cutBelow++)
      for (let cutAbove = 0; cutAbove <= MAX_CUT_ROWS; cutAbove++) {
        const shared = end.slice(0, end.length - cutBelow).slice(-count);
        const isRepeated =
          shared.length === count && shared.every((line, at) => isSameLine(line, start[cutAbove + at]));
        if (isRepeated && new Set(shared).size > 1) return rows.slice(cutAbove + count);
      }
  return rows;
}
