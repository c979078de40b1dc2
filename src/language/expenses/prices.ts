/** Which of a sentence's numbers are what was paid. */

import type { TypedAmount } from '../amounts/amounts.ts';
import { plus, times } from '../amounts/figures.ts';
import { NUMBER_WORDS, valueOfWords } from '../amounts/number-words.ts';
import { compile, endingWith, exactly, startingWith, words } from '../patterns.ts';
import { blank, GAP } from '../span.ts';
import { patterns } from '../vocabulary.ts';
import { GOODS } from './goods.ts';
import { contentWords } from './grammar.ts';
import { findMerchant } from './merchants.ts';

/** A sentence, and the same with its days and other numbers blanked. */
export interface PricedSentence {
  text: string;
  rest: string;
}

const said = patterns.prices;
const { paid, record, preposition, conjunction } = patterns.expenses;
const STRENGTH = { none: 0, marks: 1, scale: 2, currency: 2 };
export const SEPARATOR = new RegExp(`[,+] |\\+| [&/|] |${words(conjunction).source}`, 'giu');

const ending = (pattern: string): RegExp => new RegExp(`(?<!\\p{L})(?:${pattern})[ :=~]*$`, 'iu');
const opening = (pattern: string): RegExp => new RegExp(`^ ?(?:${pattern})(?!\\p{L})`, 'iu');

const ROLES = {
  /** Mentioned, but not paid on top of the rest. */
  aside: [ending(said.beforeAside), opening(said.afterAside)],
  unit: [ending(said.beforeUnitPrice), opening(said.afterUnitPrice)],
  extra: [ending(said.beforeExtra), opening(said.afterExtra)],
  share: [ending(said.beforeShare), opening(said.afterShare)],
  total: [ending(said.beforeTotal), opening(said.afterTotal)],
};
type Role = keyof typeof ROLES;

const BEFORE_NO_PRICE = ending(said.beforeNoPrice);
const BEFORE_PRICE = ending(`(?:${paid}|${said.beforePrice})(?: ${said.roughly})?`);
const AFTER_PRICE = compile(
  `^ ?(?:$|[,.;!()+&:#${GAP}-]|@ ?\\p{L}|(?:${preposition}|${conjunction}|${said.afterPrice}|${patterns.courtesy.please}|${patterns.courtesy.thanks})(?!\\p{L}))`,
);
const PURCHASE = words(`${paid}|${said.bought}`);
const IN_EXCHANGE = endingWith(said.inExchange);
const OPENS_NOTE = compile(`^(?:[\\s${GAP}:-]|#\\p{L}+ )*$|(?<!\\p{L})(?:${paid}|${record}):? -?$`);
const BOUGHT = words(`${patterns.vendors.bought}|${said.bought}`);
const UNCOUNTED = exactly(said.uncounted);
const [FEW, MAX_COUNT, MANY] = [3, 10, 100];
const EACH = startingWith(` ${said.each}`);
const QUANTITY = words(`(?<![.,])(\\d{1,3}|${NUMBER_WORDS})(?:(?= ?[x×@])x?|(?= \\p{L}))|[x×] ?(\\d{1,3})`);

/** "tea 20 bus 50": a list with nothing between its items. */
function isBetweenGoods(value: number, before: string, after: string): boolean {
  const [last = '', next = ''] = [/(\p{L}+) $/u.exec(before)?.[1], /^ (\p{L}+) \d/u.exec(after)?.[1]];
  return value >= MAX_COUNT && GOODS.test(last) && GOODS.test(next) && !isCounted(next);
}

/** A number with no currency is a price only in a price's place: not "2 coffees", "lunch at 12.30" or "7-Eleven". */
function standsAsPrice({ values, evidence, inWords, start, end }: TypedAmount, rest: string): boolean {
  const [before, after] = [rest.slice(0, start), rest.slice(end)];
  if (STRENGTH[evidence] === 2) return true;
  if (/^[-/]\p{L}/u.test(after) || (evidence === 'none' && /[\p{L}¦][-/]$/u.test(before))) return false;
  if (BEFORE_PRICE.test(before)) return evidence === 'marks' || AFTER_PRICE.test(after);
  const isPriceOfPurchase = IN_EXCHANGE.test(before) && (evidence === 'marks' || PURCHASE.test(before));
  if (BEFORE_NO_PRICE.test(before) && !isPriceOfPurchase && !(evidence === 'marks' && EACH.test(after))) return false;
  if (!inWords && isBetweenGoods(Number(values[0]), before, after)) return true;
  return evidence === 'marks' || (AFTER_PRICE.test(after) && (!inWords || isPriceOfPurchase));
}

/** "18 taxi", "diesel 70 transport", "spent 500 groceries": with no other price, the number beside what was bought is it. */
function standsBesidePurchase({ values, inWords, start, end }: TypedAmount, rest: string): boolean {
  const [before, after] = [rest.slice(0, start).split(SEPARATOR).at(-1) ?? '', rest.slice(end)];
  const [, next] = /^ #?(\p{L}+)/u.exec(after) ?? [];
  if (inWords || !next || (Number(values[0]) < MAX_COUNT && isCounted(next))) return false;
  const last = /(\p{L}+):? -?$/u.exec(before)?.[1] ?? '';
  if (OPENS_NOTE.test(before)) return !BOUGHT.test(before) || Number(values[0]) >= MANY;
  return Number(values[0]) >= MAX_COUNT && (GOODS.test(last) || findMerchant(last) !== null);
}

const isCounted = (word: string): boolean => /[^s']s$/.test(word) && !UNCOUNTED.test(word) && !findMerchant(word);

/** In "2 coffee" and "20 stamps", the number may be how many. */
export function mayBeCount({ values, evidence, currency }: TypedAmount, after: string): boolean {
  const [, next] = /^ (\p{L}+)/u.exec(after) ?? [];
  if (evidence !== 'none' || currency || !next || AFTER_PRICE.test(after)) return false;
  return Number(values[0]) < (isCounted(next) ? MANY : FEW);
}

/** Beside a clearer price, a weaker number is one only if each has words of its own. */
function hasClearerRival(amount: TypedAmount, rival: TypedAmount, rest: string): boolean {
  if (STRENGTH[rival.evidence] <= STRENGTH[amount.evidence] && !isScaleBesideCurrency(amount, rival)) return false;
  const between = rest.slice(Math.min(amount.end, rival.end), Math.max(amount.start, rival.start));
  if (between.search(SEPARATOR) < 0) return true;
  const around = ({ start, end }: TypedAmount): string =>
    `${rest.slice(0, start).split(SEPARATOR).at(-1)} ${rest.slice(end).split(SEPARATOR)[0]}`;
  return amount.evidence === 'none' && [amount, rival].some((one) => !contentWords(around(one)).length);
}

/** "4k monitor $300" */
const isScaleBesideCurrency = (amount: TypedAmount, rival: TypedAmount): boolean =>
  amount.evidence === 'scale' && !amount.currency && rival.evidence === 'currency';

export function roleOf({ start, end }: TypedAmount, rest: string): Role | undefined {
  const sides = [rest.slice(0, start), rest.slice(end)];
  return (Object.keys(ROLES) as Role[]).find((role) => ROLES[role].some((side, at) => side.test(sides[at] ?? '')));
}

function timesQuantity(price: TypedAmount, text: string): TypedAmount {
  const [, before, after] = QUANTITY.exec(text) ?? [];
  const quantity = Number(before ?? after) || valueOfWords(before ?? '');
  if (!Number.isInteger(quantity) || quantity < 2) return price;
  return { ...price, values: price.values.map((value) => times(value, quantity)) };
}

const sumOf = (prices: TypedAmount[]): string => prices.map(({ values }) => values[0] ?? '0').reduce(plus, '0');

/** The amounts that were paid: unit prices multiplied, tips added, and asides and restated totals left out. */
export function choosePrices(amounts: TypedAmount[], { text, rest }: PricedSentence): TypedAmount[] {
  const placed = amounts.filter((amount) => standsAsPrice(amount, rest));
  const standing = placed.length ? placed : amounts.filter((amount) => standsBesidePurchase(amount, rest));
  const clear = standing.filter((amount) => !standing.some((rival) => hasClearerRival(amount, rival, rest)));
  const prices: TypedAmount[] = [];
  for (const [position, amount] of clear.entries()) {
    const [role, last] = [roleOf(amount, rest) ?? roleOf(amount, text), prices.at(-1)];
    const isAdded = last && /^ ?\+ ?$/.test(rest.slice(clear[position - 1]?.end, amount.start));
    if (role === 'aside' && (last || clear[position + 1])) continue;
    if (role === 'total' && last) return prices.length > 1 && sumOf(prices) === sumOf([amount]) ? prices : [amount];
    if (role === 'share' && last) continue;
    if ((role === 'extra' || isAdded) && last && (amount.currency ?? last.currency) === last.currency) {
      prices.splice(-1, 1, {
        ...last,
        end: isAdded ? amount.end : last.end,
        values: last.values.map((value) => plus(value, sumOf([amount]))),
      });
    } else if (role === 'unit') {
      const own = blank(text, clear).slice(last?.end ?? 0, clear[position + 1]?.start);
      const multiplied = timesQuantity(amount, own);
      const isRestated = clear.some((other) => other !== amount && sumOf([other]) === sumOf([multiplied]));
      if (!isRestated && (multiplied !== amount || !last)) prices.push(multiplied);
    } else prices.push(amount);
  }
  return prices;
}
