/** The stretches of the calendar that a question can name: days, weeks, months, quarters, halves and years. */

import { addDays, type Day } from '../../lib/dates.ts';
import { NUMBER_WORDS, valueOfWords } from '../amounts/number-words.ts';
import { words } from '../patterns.ts';
import { blank, type Span, spanOf } from '../span.ts';
import { days, inYear, months, rolling, type Stretch, unitBack, yearOf } from './calendar.ts';
import { MONTH, monthOf } from './calendar-words.ts';
import { findDays } from './days.ts';

type Rule = [pattern: string, read: (parts: string[], today: Day) => Stretch];

const UNIT =
  '(days?|weeks?|months?|quarters?|(?:calendar |fiscal |financial )?years?|hari|minggu|pekan|bulan|bln|kuartal|triwulan|semester|tahun|thn)';
const COUNT = `(?<!\\p{Sc} ?|\\d[.,]|\\b(?:rp\\.?|atas|bawah|(?:lebih|kurang) dari) )(\\d{1,3}|an?|${NUMBER_WORDS})`;
const LAST = '(?:(?:yang |yg )?lalu|kemarin|kemaren|kmrn|sebelumnya)';
const YEAR = `(?:,? (?:of |in |tahun |thn )?((?:19|20)\\d\\d|'\\d\\d|(?:this|last) year|(?<=tahun |thn )(?:ini|${LAST})))?`;
const NAMED = `(?:(?:the )?month of |this |bulan |bln )?(${MONTH})\\.?`;
const NTH = '(?:(?:the|tanggal|tgl)\\.? )?(\\d\\d?)(?:st|nd|rd|th)?';
const UNTIL = '(?: ?- ?| (?:to|and|through|until|sampai|hingga|dan|s/d) )';
const ORDINALS = [
  '1|1st|first|i|satu|pertama',
  '2|2nd|second|ii|dua|kedua',
  '3|3rd|third|iii|tiga|ketiga',
  '4|4th|fourth|iv|empat|keempat',
];
const ORDINAL = `(${ORDINALS.join('|')})`;
const NO_MONEY_BEFORE =
  '(?<!\\p{Sc} ?|\\p{L}-|[#/]|\\d[.,]|\\b(?:rp\\.?|usd|eur|idr|over|under|above|below|than|least|most|exceeding|atas|bawah|(?:lebih|kurang) dari|no\\.?|number|nomor|(?:between|antara) (?:\\d{1,3}|1[0-8]\\d\\d) (?:and|dan)) )';
const NO_MONEY_AFTER =
  '(?![.,]\\d|-(?!(?:19|20)\\d\\d\\b)\\w| ?(?:\\p{Sc}(?!\\d)|(?:k|rb|ribu|dollars|euros?|yen|rupiah|usd|eur|idr|jpy|or more|or less)\\b)| (?:and|dan|to) (?!(?:19|20)\\d\\d\\b)\\d{3})';

const countOf = (count = ''): number => Number(count) || valueOfWords(count) || 1;
const ordinalOf = (word: string): number =>
  ORDINALS.findIndex((forms) => forms.split('|').includes(word.toLowerCase())) + 1;
const part =
  (size: number): Rule[1] =>
  (parts, today) => {
    const [nth = '', year] = parts.filter(Boolean);
    return inYear(year, today, (chosen) => months(chosen, (ordinalOf(nth) - 1) * size + 1, size));
  };

const RULES: Rule[] = [
  [
    `(?:(?:last|final) week (?:of|in)|minggu terakhir) ${NAMED}${YEAR}`,
    ([month = '', year], today) =>
      inYear(year, today, (chosen) => rolling('week', 1, months(chosen, monthOf(month)).to)),
  ],
  [
    `(?:(first|second|third) week (?:of|in)|minggu (pertama|kedua|ketiga)) ${NAMED}${YEAR}`,
    ([english, indonesian, month = '', year], today) => {
      const last = ordinalOf(english ?? indonesian ?? '') * 7;
      return inYear(year, today, (chosen) => days(chosen, monthOf(month), String(last - 6), String(last)));
    },
  ],
  ['(?<!-)(\\d{4})[-/](\\d\\d?)[-/](\\d\\d?)', ([year, month, day]) => days(Number(year), Number(month), day)],
  ['(?<![-/])((?:19|20)\\d\\d)[-/](0[1-9]|1[0-2])(?![-/]\\d)', ([year, month]) => months(Number(year), Number(month))],
  ['(?<![-/.])(0?[1-9]|1[0-2])/((?:19|20)\\d\\d)', ([month, year]) => months(Number(year), Number(month))],
  [
    `${NO_MONEY_BEFORE}(?<!${MONTH} )${NTH}(?:${UNTIL}${NTH})? (?:of )?${NAMED}${YEAR}`,
    ([first, last, month = '', year], today) =>
      inYear(year, today, (chosen) => days(chosen, monthOf(month), first, last)),
  ],
  [
    `${NAMED} ${NTH}(?:${UNTIL}${NTH})?${NO_MONEY_AFTER}${YEAR}`,
    ([month = '', first, last, year], today) =>
      inYear(year, today, (chosen) => days(chosen, monthOf(month), first, last)),
  ],
  [
    `(?:last|previous) ${NAMED}(?!,? \\d{4})|${NAMED} ${LAST}`,
    ([english, indonesian], today) => {
      const month = monthOf(english ?? indonesian ?? '');
      return months(yearOf(today) - (month < Number(today.slice(5, 7)) ? 0 : 1), month);
    },
  ],
  [
    `(?!may (?:i|we|be|have)\\b)${NAMED}${YEAR}`,
    ([month = '', year], today) => inYear(year, today, (chosen) => months(chosen, monthOf(month))),
  ],
  ['((?:19|20)\\d\\d)[ -]?q([1-4])', ([year, nth]) => months(Number(year), Number(nth) * 3 - 2, 3)],
  ['q([1-4])[-/]?((?:19|20)\\d\\d)', part(3)],
  [`(?:last|final) quarter (?:of )?((?:19|20)\\d\\d|last year)`, ([year = ''], today) => part(3)(['4', year], today)],
  [`(?:q([1-4])|${ORDINAL} quarter|(?:quarter|kuartal|triwulan|tw) (?:ke-?)?${ORDINAL})${YEAR}`, part(3)],
  [
    `(?:h([12])|(first|1st|second|2nd) half(?: of the year)?|(?:semester|paruh) (1|2|ii?|satu|dua|pertama|kedua))${YEAR}`,
    part(6),
  ],
  [
    '(?:(y|m|q)td|(year|month|quarter|week)[ -]to[ -]date)(?! \\d{4})',
    ([letter = '', unit], today) => ({
      from: unitBack(unit ?? `${letter}o`, 0, today).from,
      to: today,
    }),
  ],
  [
    `(?:(?:the )?(?:start|beginning) of (?:the|this) |awal )${UNIT}(?! ${LAST}| \\d)(?: ini)?`,
    ([unit = ''], today) => unitBack(unit, 0, today),
  ],
  [
    `(?:last|past|previous|recent) ${COUNT} ${UNIT}|${COUNT} ${UNIT} (?:terakhir|belakangan|ke belakang|ini)`,
    (parts, today) => {
      const [count, unit = ''] = parts.filter(Boolean);
      return rolling(unit, countOf(count), today);
    },
  ],
  [
    `(?:past|(?<=(?:within|over) the )last) ${UNIT}|se${UNIT} (?:terakhir|belakangan|ini)`,
    ([english, indonesian], today) => rolling(english ?? indonesian ?? '', 1, today),
  ],
  [
    `(?:${COUNT} |se)${UNIT} (?:ago|back|${LAST})`,
    ([count, unit = ''], today) => unitBack(unit, countOf(count), today),
  ],
  [`${UNIT} before last`, ([unit = ''], today) => unitBack(unit, 2, today)],
  [
    '(?:(?:last|this past|this|the) )?weekend|akhir pekan(?: ini| lalu| kemarin)?',
    (_, today) => {
      const saturday = addDays(today, -((new Date(today).getUTCDay() + 1) % 7));
      return { from: saturday, to: addDays(saturday, 1) };
    },
  ],
  [
    '(?<!most )(?:recently|lately)|akhir-akhir ini|belakangan ini|baru-baru ini',
    (_, today) => rolling('day', 30, today),
  ],
  [
    `(?:this|(?:the )?same) (month|quarter) (?:of )?last year|(bulan|kuartal) (?:ini|yang sama) (?:di )?tahun ${LAST}`,
    ([english, indonesian], today) =>
      unitBack(english ?? indonesian ?? '', 0, `${yearOf(today) - 1}${today.slice(4, 8)}01`),
  ],
  [
    `the (?:whole|entire|full) year(?: of)?${YEAR}|setahun penuh`,
    ([year], today) => inYear(year, today, (chosen) => months(chosen, 1, 12)),
  ],
  [
    'the (year|month)(?= so far)|(?<=(?:for|of|during|over) )the (?:whole |entire )?(year|month)(?! of| \\d| before| after)',
    ([one, other], today) => unitBack(one ?? other ?? '', 0, today),
  ],
  [
    `(?:last|previous|prior) ${UNIT}(?:'s)?|(?<!hari )${UNIT} ${LAST}`,
    ([english, indonesian], today) => unitBack(english ?? indonesian ?? '', 1, today),
  ],
  [
    `(?:this|current) ${UNIT}(?:'s)?|${UNIT} (?:ini|berjalan|sekarang)`,
    ([english, indonesian], today) => unitBack(english ?? indonesian ?? '', 0, today),
  ],
  [
    `next ${UNIT}(?:'s)?|${UNIT} depan`,
    ([english, indonesian], today) => unitBack(english ?? indonesian ?? '', -1, today),
  ],
];
const PATTERNS = RULES.map(([pattern, read]) => ({ pattern: words(pattern, 'g'), read }));
const BARE_YEAR = words(`(?:(?:year|tahun|thn|fy) ?)?${NO_MONEY_BEFORE}((?:19[89]|20[0-4])\\d)${NO_MONEY_AFTER}`, 'g');

/** In the order of the text. */
export function findStretches(text: string, calendar: { today: Day; locale: string }): (Span & { stretch: Stretch })[] {
  const found: (Span & { stretch: Stretch })[] = [];
  for (const { pattern, read } of PATTERNS) {
    for (const match of blank(text, found).matchAll(pattern)) {
      found.push({ ...spanOf(match), stretch: read(match.slice(1), calendar.today) });
    }
  }
  for (const { day, ...span } of findDays(blank(text, found), calendar)) {
    found.push({ ...span, stretch: day === null ? null : { from: day, to: day } });
  }
  for (const match of blank(text, found).matchAll(BARE_YEAR)) {
    found.push({ ...spanOf(match), stretch: months(Number(match[1]), 1, 12) });
  }
  return found.sort((a, b) => a.start - b.start);
}
