import { isCurrency } from '../../lib/money.ts';
import { anyOf, literal } from '../patterns.ts';
import { lists, meaningsOf } from '../vocabulary.ts';

const MEANINGS = meaningsOf(lists.amounts.currencies);

/** Codes that are also everyday words or names, and so count only for a writer whose currency they are. */
const WORDLIKE_CODES = new Set(
  'ALL AMD BAM BOB CUP GEL MAD MOP PEN RON RUB SOS TOP TRY BAN MRU SRD STD DOP LAK'.split(' '),
);

/** Codes that name something else where another currency is at home: PLN is Indonesia's power company. */
const NAMESAKES: Record<string, string> = { PLN: 'IDR' };

export const CURRENCY = anyOf([...MEANINGS.keys(), ...Intl.supportedValuesOf('currency')].map(literal));

/** The currency that a sign, word or code means to someone whose own is `home`. */
export function currencyOf(name: string, home: string): string | null {
  const meanings = MEANINGS.get(name.toLowerCase())?.split(' ');
  if (meanings) return meanings.includes(home) ? home : (meanings[0] ?? null);
  const code = name.toUpperCase();
  if (NAMESAKES[code] === home) return null;
  return isCurrency(code) && (code === home || !WORDLIKE_CODES.has(code)) ? code : null;
}
