import { isCurrency } from '../../lib/money.ts';
import { anyOf } from '../patterns.ts';

/** Signs and words, with the currencies that each can mean. The writer's own wins; else the first. */
const NAMES: [string, string][] = [
  ['$, dollar, dollars, dolar, buck, bucks', 'USD AUD CAD NZD SGD HKD TWD BND FJD JMD MXN ARS CLP COP'],
  ['us$, u$, us dollar, us dollars, dolar as, dolar amerika', 'USD'],
  ['a$, au$, australian dollars, aussie dollars, dolar australia', 'AUD'],
  ['c$, ca$, can$, canadian dollars', 'CAD'],
  ['nz$, new zealand dollars', 'NZD'],
  ['s$, sg$, singapore dollars, sing dollars, dolar singapura', 'SGD'],
  ['hk$, hong kong dollars', 'HKD'],
  ['nt$', 'TWD'],
  ['mx$, mexican pesos', 'MXN'],
  ['r$, reais', 'BRL'],
  ['€, euro, euros', 'EUR'],
  ['£, pound, pounds, quid, sterling, pounds sterling', 'GBP EGP'],
  ['¥', 'JPY CNY'],
  ['yen, 円, jp¥, japanese yen', 'JPY'],
  ['yuan, rmb, renminbi, 元, cn¥', 'CNY'],
  ['₹, indian rupees', 'INR'],
  ['rs, rupee, rupees', 'INR PKR LKR NPR'],
  ['rp, rupiah, perak', 'IDR'],
  ['rm, ringgit', 'MYR'],
  ['฿, baht', 'THB'],
  ['₩, won, korean won', 'KRW'],
  ['₫, dong', 'VND'],
  ['₱', 'PHP'],
  ['peso, pesos', 'MXN PHP ARS CLP COP'],
  ['franc, francs, swiss francs, franken', 'CHF XOF XAF'],
  ['kr, kronor, krona, kroner, krone', 'SEK NOK DKK ISK'],
  ['zł, zloty', 'PLN'],
  ['kč', 'CZK'],
  ['₺, lira', 'TRY'],
  ['₽, rubles, roubles', 'RUB'],
  ['₦, naira', 'NGN'],
  ['₪, shekels', 'ILS'],
  ['rand', 'ZAR'],
  ['dirham, dirhams, dhs', 'AED MAD'],
  ['riyal, riyals', 'SAR QAR'],
  ['ksh, shillings', 'KES TZS UGX'],
];
const MEANINGS = new Map(NAMES.flatMap(([names, codes]) => names.split(', ').map((name) => [name, codes.split(' ')])));

/** Codes that are also everyday words or names, and so count only for a writer whose currency they are. */
const WORDLIKE_CODES = new Set(
  'ALL AMD BAM BOB CUP GEL MAD MOP PEN RON RUB SOS TOP TRY BAN MRU SRD STD DOP LAK'.split(' '),
);

export const CURRENCY = anyOf(
  [...MEANINGS.keys(), ...Intl.supportedValuesOf('currency')].map((name) => name.replace('$', '\\$')),
);

/** The currency that a sign, word or code means to someone whose own is `home`. */
export function currencyOf(name: string, home: string): string | null {
  const meanings = MEANINGS.get(name.toLowerCase());
  if (meanings) return meanings.includes(home) ? home : (meanings[0] ?? null);
  const code = name.toUpperCase();
  return isCurrency(code) && (code === home || !WORDLIKE_CODES.has(code)) ? code : null;
}
