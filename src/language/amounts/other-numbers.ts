import { MONTH } from '../dates/calendar-words.ts';
import { matchesOf, words } from '../patterns.ts';
import { type Span, spanOf } from '../span.ts';
import { patterns } from '../vocabulary.ts';

const said = patterns.amounts;
const NO_MONEY_AFTER = `(?![.,]\\d| ?(?:\\p{Sc}|${said.moneyAfter}\\b))`;
const NO_MONEY_BEFORE = `(?<!\\p{Sc} ?|\\b${said.moneyBefore}\\.? ?|\\d[.,])`;

/** "invoice INV-98765", "order #4471": the number is its first or second group. */
const REFERENCE = words(
  `${said.document} ?(?:(?:#|${said.numberSign}) ?:? ?([\\w/-]*\\d[\\w/-]*)|(?!rp|rm|usd)([a-z]+[-/]?\\d[\\w/-]*))|(inv[-/]?\\d[\\w/-]*)`,
  'g',
);

const OTHERS = [
  /https?:\/\/\S+|\S+@\S+\.\w+|#\d+|\+\d[\d -]{7,}\d|\(\d{3}\) ?\d{3}-\d{4}/g,
  words(
    `\\d+(?:[-:]\\d+)+(?: ?[ap]m)?(?![.,]\\d)|0\\d{3,}|\\d{11,}|${said.beforeTime} \\d\\d?(?:[.:]\\d\\d)?(?![.,]\\d)`,
    'g',
  ),
  words(`${said.numbered}[.:]? ?\\d+${NO_MONEY_AFTER}|${said.version} ?\\d+(?:\\.\\d+)+`, 'g'),
  words(`${NO_MONEY_BEFORE}\\d{10}${NO_MONEY_AFTER}`, 'g'),
  words(`${said.meter}:? (?:\\d{1,3}(?:[.,]\\d{3})+|\\d+)${NO_MONEY_AFTER}`, 'g'),
  words(`(?:${said.beforeYear}|${MONTH}) (?:19|20)\\d\\d${NO_MONEY_AFTER}`, 'g'),
  words(`${NO_MONEY_BEFORE}\\d+(?:[.,]\\d+)*k? ?${said.unit}s?(?![&'-])`, 'g'),
];

/** Numbers that are surely no money: references, times, phone numbers, years and measures. */
export function findOtherNumbers(text: string): Span[] {
  return [REFERENCE, ...OTHERS].flatMap((pattern) => matchesOf(pattern, text).map(spanOf));
}

export function referenceIn(text: string): string | null {
  const [match] = matchesOf(REFERENCE, text);
  return match?.slice(1).find(Boolean) ?? null;
}
