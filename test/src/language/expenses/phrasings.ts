import { readFileSync } from 'node:fs';
import { readExpenses } from '../../../../src/language/expenses/expenses.ts';

/** A Wednesday. The phrasings' days count from it. */
const TODAY = '2026-10-14';
const CURRENCIES = {
  US: 'USD',
  GB: 'GBP',
  AU: 'AUD',
  CA: 'CAD',
  IN: 'INR',
  SG: 'SGD',
  DE: 'EUR',
  CH: 'CHF',
  ID: 'IDR',
};
const LOCALES = { DE: 'de-DE', CH: 'de-CH', ID: 'id-ID' };

/** Lines of `COUNTRY | message | expense; expense`, an expense being `total currency [vendor] [day]`. */
export function phrasingsIn(name: string) {
  const lines = readFileSync(new URL(`fixtures/${name}`, import.meta.url), 'utf8').split('\n');
  return lines
    .filter((line) => line && !line.startsWith('#'))
    .map((line) => {
      const [country, text, expected = ''] = line.split(/ \|(?: |$)/);
      const writer = { locale: LOCALES[country] ?? `en-${country}`, currency: CURRENCIES[country], today: TODAY };
      return { text: text.replaceAll('\\n', '\n'), writer, expected };
    });
}

/** What a message files without asking, written as the fixtures write it. */
export function filedBy({ text, writer }): string {
  return readExpenses(text, writer)
    .filter(({ isSure, totals }) => isSure && totals.length === 1)
    .map(({ totals, currency, vendor, date }) =>
      [Number(totals[0]), currency, vendor, date !== TODAY && (date ?? 'undated')].filter(Boolean).join(' '),
    )
    .join('; ');
}
