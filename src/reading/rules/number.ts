import { fold } from '../../lib/text.ts';
import { cellUnder, type PageRow, textOf } from '../page.ts';
import type { Vocabulary } from './lexicon.ts';
import { literal } from './origin.ts';

const VALUE = /^[\s:#.°=]*((?:[A-Z]{1,6}[-/.]?){0,3}\d[A-Z\d]*(?:[-/._][A-Z\d]+)*)(?![\w%:]|[.,]\d)/i;
const IS_DATE_OR_AMOUNT = /^\d{1,2}([-/.])\d{1,2}\1\d{2,4}$|^\d{4}-\d\d-\d\d$|^(?:R[pM]\.?)?\d+(\.\d\w\w?)+$/;

const anyOf = (phrases: string[]): string =>
  phrases
    .toSorted((a, b) => b.length - a.length)
    .map((phrase) => literal(fold(phrase)).replaceAll(' ', ' ?'))
    .join('|') || '(?!)';

function valueAt(text: string): string | null {
  const value = VALUE.exec(text)?.[1];
  return value && value.length <= 40 && !IS_DATE_OR_AMOUNT.test(value) ? value : null;
}

/** The value after a label, or in the cell beneath it when nothing follows. */
function findLabelled(rows: PageRow[], label: RegExp, fewest: number): string | null {
  for (const [index, row] of rows.entries()) {
    for (const [at, cell] of row.cells.entries()) {
      const text = textOf({ ...row, cells: row.cells.slice(at) })
        .normalize('NFKD')
        .replace(/\p{M}/gu, '');
      const found = label.exec(text);
      if (!found || found.index >= cell.text.length) continue;
      const end = found.index + found[0].length;
      const endsCell = !/\w/.test(cell.text.slice(end));
      const below = cellUnder(cell, rows[index + 1]);
      const standsAlone = below && endsCell && !below.text.includes(' ');
      const value = valueAt(text.slice(end)) ?? (standsAlone ? valueAt(below.text) : null);
      if (value && value.length >= fewest) return value;
    }
  }
  return null;
}

/** The document's own number. One labelled with its topic's name comes before those that it merely refers to. */
export function findNumber(rows: PageRow[], languages: Vocabulary[], topicNames: string[]): string | null {
  const number = `(?:${anyOf(languages.flatMap((language) => language.number))}|n°|#)`;
  const documents = languages.flatMap((language) => language.document);
  const named = (names: string): string =>
    `(?<![a-z])(?:(?:${names})[ .-]{0,2}${number}|${number}[ .]{0,2}(?:de |di )?(?:${names}))`;
  const bare = (names: string): string => `(?<![a-z])(?:${names})(?=[ :]|$)`;
  const labels = [
    named(anyOf(topicNames)),
    bare(anyOf(topicNames)),
    `^(?:${number})(?=.? *:)`,
    ...documents.map((name) => named(anyOf([name]))),
    bare(anyOf(documents.filter((name) => name.length > 2))),
    '^#(?!#)',
  ];
  for (const [rank, label] of labels.entries()) {
    // Under a vaguer label, a short figure is a table, a till or a house.
    const value = findLabelled(rows, new RegExp(label, 'i'), rank < 2 ? 1 : 3);
    if (value) return value;
  }
  return null;
}
