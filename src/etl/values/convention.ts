/** How one column writes its numbers or dates: decided by its own values, then by the person's locale. */
import { decimalMarkOf } from '../../language/amounts/decimal-mark.ts';
import { writesDayFirst } from '../../lib/dates.ts';
import type { Phrase } from '../../lib/localizer.ts';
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
    { name: 'decimal point', says: { en: 'a decimal point', id: 'titik desimal' } },
    { name: 'decimal comma', says: { en: 'a decimal comma', id: 'koma desimal' } },
  ],
  sideOf: (locale) => (decimalMarkOf(locale) === ',' ? 1 : 0),
  advice: { en: 'store it as a number in a workbook', id: 'simpan sebagai angka di workbook' },
};

export const DATE_CONVENTIONS: ConventionKind = {
  sides: [
    { name: 'day first', says: { en: 'the day first', id: 'tanggal di depan' } },
    { name: 'month first', says: { en: 'the month first', id: 'bulan di depan' } },
  ],
  sideOf: (locale) => (writesDayFirst(locale) ? 0 : 1),
  advice: { en: 'write it as YYYY-MM-DD', id: 'tulis sebagai YYYY-MM-DD' },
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
    const cite = (language: string, row: string): string[] =>
      proofs.map((proof) => `${kind.sides[proof.side].says[language]} (${row} ${proof.row}: ${proof.text})`);
    return new Unreadable({
      en: `This column mixes ${cite('en', 'row').join(' and ')}. Write all of it one way.`,
      id: `Kolom ini mencampur ${cite('id', 'baris').join(' dan ')}. Tulis semuanya dengan satu cara.`,
    });
  }

  const ambiguous = new Unreadable({
    en: `This is ambiguous: it may have ${one.says.en} or ${other.says.en}, and no other value in the column says which. Give a locale (--locale), or ${kind.advice.en}.`,
    id: `Ini ambigu: bisa memakai ${one.says.id} atau ${other.says.id}, dan kolomnya tidak memastikan. Sebutkan locale, atau ${kind.advice.id}.`,
  });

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
        ? { en: `as "${proof.text}" in row ${proof.row} shows`, id: `menurut "${proof.text}" di baris ${proof.row}` }
        : { en: `as is usual in ${locale}`, id: `sesuai kebiasaan ${locale}` };
      return {
        convention: name,
        by: proof ? 'values' : 'locale',
        says: { en: `read with ${says.en}, ${reason.en}`, id: `dibaca dengan ${says.id}, ${reason.id}` },
      };
    },
  };
}
