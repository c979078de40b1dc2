/** Guesses the columns of a sheet of expenses whose headings are not the schema's own. */
import { type HeadingRole, rolesOf } from '../../language/columns/columns.ts';
import { isCurrency } from '../../lib/money.ts';
import type { Row } from '../reading/workbook.ts';
import { createDateReader } from '../values/dates.ts';
import { readNumber } from '../values/numbers.ts';
import { textOf } from '../values/text.ts';

const SAMPLE_ROWS = 20;

interface Guess {
  is: HeadingRole[];
  isNot: HeadingRole[];
  fits?(text: string): boolean;
}

const readDate = createDateReader();
const isDate = (text: string): boolean => readDate(text).some(Boolean);
const isAmount = (text: string): boolean => readNumber(text).some(Boolean);
const isWords = (text: string): boolean => /\p{L}{2}/u.test(text);

/** By the key of the document's field, in the order in which they choose. */
const GUESSES: Record<string, Guess> = {
  due: { is: ['due'], isNot: ['amount'], fits: isDate },
  date: { is: ['date'], isNot: ['otherDate'], fits: isDate },
  tax: { is: ['tax'], isNot: ['figure', 'amount'], fits: isAmount },
  total: { is: ['amount', 'debit'], isNot: ['foreign', 'tax', 'figure', 'balance', 'date', 'credit'], fits: isAmount },
  currency: { is: ['currency'], isNot: ['foreign'], fits: (text) => isCurrency(text.toUpperCase()) },
  category: { is: ['category'], isNot: ['figure'], fits: isWords },
  number: { is: ['number'], isNot: [] },
  vendor: { is: ['counterparty'], isNot: ['figure', 'account', 'category'], fits: isWords },
  title: { is: ['description'], isNot: ['figure'], fits: isWords },
};

export const textsUnder = (rows: Row[], position: number): string[] =>
  rows.flatMap(({ cells }) => textOf(cells[position] ?? '').trim() || []);

/** The position of each wanted field, among the free columns. Two amounts are left for a person to choose between. */
export function guessColumns(headings: string[], below: Row[], free: number[], wanted: string[]): Map<string, number> {
  const guessed = new Map<string, number>();
  const roles = headings.map(rolesOf);
  const sample = below.slice(0, SAMPLE_ROWS);
  for (const [key, { is, isNot, fits = () => true }] of Object.entries(GUESSES)) {
    if (!wanted.includes(key)) continue;
    const fitting = free.filter((at) => {
      const has = (role: HeadingRole): boolean => Boolean(roles[at]?.has(role));
      if (!is.some(has) || isNot.some(has) || headings[at]?.includes('%') || [...guessed.values()].includes(at))
        return false;
      const texts = textsUnder(sample, at);
      return texts.length > 0 && texts.filter(fits).length * 2 >= texts.length;
    });
    const named = fitting.filter((at) => /total/i.test(headings[at] ?? ''));
    const [first, rival] = named.length ? named : fitting;
    if (first !== undefined && !(rival && key === 'total')) guessed.set(key, first);
  }
  return guessed;
}
