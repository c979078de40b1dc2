/** How one column writes its numbers or dates: decided by its own values, then by the person's locale. */
import { decimalMarkOf } from '../../language/amounts/decimal-mark.ts';
import { writesDayFirst } from '../../lib/dates.ts';
import { type Phrase, phrase } from '../../lib/localizer.ts';
import type { Readings } from './numbers.ts';

type Side = 0 | 1;

export interface ConventionKind {
  /** In the order of the readings. */
  sides: [{ name: string; says: Phrase }, { name: string; says: Phrase }];
  sideOf(locale: string): Side;
  /** How to write a value that nobody can misread. */
  advice: Phrase;
}

export const NUMBER_CONVENTIONS: ConventionKind = {
  sides: [
    { name: 'decimal point', says: phrase('sheets.decimalPoint') },
    { name: 'decimal comma', says: phrase('sheets.decimalComma') },
  ],
  sideOf: (locale) => (decimalMarkOf(locale) === ',' ? 1 : 0),
  advice: phrase('sheets.storeAsNumber'),
};

export const DATE_CONVENTIONS: ConventionKind = {
  sides: [
    { name: 'day first', says: phrase('sheets.dayFirst') },
    { name: 'month first', says: phrase('sheets.monthFirst') },
  ],
  sideOf: (locale) => (writesDayFirst(locale) ? 0 : 1),
  advice: phrase('sheets.writeAsIso'),
};

export interface Decision {
  convention: string;
  by: 'values' | 'locale';
  says: Phrase;
}

/** Why a cell has no value. */
export class Unreadable {
  constructor(readonly says: Phrase) {}
}

export interface Convention {
  /** Takes note of what a value proves. */
  observe(readings: Readings<unknown>, text: string, row: number): void;
  /** The reading that holds in this column. Null when there is none under either convention. */
  choose<T>(readings: Readings<T>, text: string, row: number): T | Unreadable | null;
  /** A value could be read both ways, so the choice is only sound once all of the column has been observed. */
  hasDoubt(): boolean;
  decision(): Decision | null;
}

export function createConvention(kind: ConventionKind, locale?: string | null): Convention {
  const [one, other] = kind.sides;
  const byLocale = locale ? kind.sideOf(locale) : null;
  /** The first value that proves each side, the earlier of the two first. */
  const proofs: { side: Side; text: string; row: number }[] = [];
  let hasDoubt = false;

  const observe: Convention['observe'] = ([first, second], text, row) => {
    if ((first === null) === (second === null)) return;
    const side = first === null ? 1 : 0;
    if (!proofs.some((proof) => proof.side === side)) proofs.push({ side, text, row });
  };

  function mixed(): Unreadable {
    const [first = '', second = ''] = proofs.map(({ side, row, text }) =>
      phrase('sheets.seenIn', { convention: kind.sides[side].says, row, text }),
    );
    return new Unreadable(phrase('sheets.mixed', { first, second }));
  }

  const ambiguous = new Unreadable(
    phrase('sheets.ambiguous', { one: one.says, other: other.says, advice: kind.advice }),
  );

  return {
    observe,
    hasDoubt: () => hasDoubt,
    choose(readings, text, row) {
      const [first, second] = readings;
      if (first === second) return first;
      observe(readings, text, row);
      const side = proofs[0]?.side ?? byLocale;
      if (first === null || second === null) return readings[side ?? 0] ?? mixed();
      hasDoubt = true;
      if (proofs.length > 1) return mixed();
      return side === null ? ambiguous : readings[side];
    },
    decision() {
      const [proof] = proofs;
      const side = proof?.side ?? (hasDoubt ? byLocale : null);
      if (side === null) return null;
      const { name, says } = kind.sides[side];
      const reason: Phrase = proof
        ? phrase('sheets.provenBy', { text: proof.text, row: proof.row })
        : phrase('sheets.usualIn', { locale: String(locale) });
      return {
        convention: name,
        by: proof ? 'values' : 'locale',
        says: phrase('sheets.readWith', { convention: says, reason }),
      };
    },
  };
}
