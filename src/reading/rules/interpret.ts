/** From rows of text to a reading. Several looks at the same page are weighed together. */
import { type Catalog, GENERAL_TOPIC, guessCategory, kindOfTopic } from '../../topics/catalog.ts';
import { type PageRow, pageText } from '../page.ts';
import { doubtsAmong, type Reading, type ReadingDefaults } from '../reading.ts';
import { decimalsOf, formatAmount } from './amounts.ts';
import { createCueFinder, languagesOf } from './cues.ts';
import { chooseDate, dateMentions } from './date.ts';
import { entriesOf } from './entries.ts';
import { findItems } from './items.ts';
import type { Lexicon } from './lexicon.ts';
import { findNumber } from './number.ts';
import { looksForeign, originOf } from './origin.ts';
import { findTax } from './tax.ts';
import { chooseTopic, isRefund } from './topic.ts';
import { totalCandidates } from './total.ts';
import { chooseVendor, vendorCandidates } from './vendor.ts';
import { chooseTotal } from './verdict.ts';

/** A longer text is read by its two ends, where a document names itself and adds itself up. */
const END_ROWS = 600;

export interface ReadingContext {
  lexicon: Lexicon;
  catalog: Catalog;
}

export interface Interpretation {
  reading: Reading;
  /** What another look at the picture might still clear up. */
  unclear: 'total' | 'details' | null;
}

const ends = (rows: PageRow[]): PageRow[] =>
  rows.length > 2 * END_ROWS ? [...rows.slice(0, END_ROWS), ...rows.slice(-END_ROWS)] : rows;
const cellsOf = (rows: PageRow[]): PageRow['cells'] => rows.flatMap(({ cells }) => cells);
const legibleLetters = (rows: PageRow[]): number =>
  cellsOf(rows).reduce((sum, { text, confidence }) => sum + (confidence > 0.75 ? text.length : 0), 0);
const unlabelledText = (rows: PageRow[]): string => pageText(rows).replace(/^.*(?::|\bno\b|\d{5}).*$/gim, '');

export function interpret(
  allLooks: PageRow[][],
  sender: ReadingDefaults,
  { lexicon, catalog }: ReadingContext,
): Interpretation {
  const byLegibility = allLooks.toSorted((a, b) => legibleLetters(b) - legibleLetters(a));
  const pages = byLegibility.map(ends);
  const text = pageText(pages.flat());
  const scanned = !text || cellsOf(pages.flat()).some(({ confidence }) => confidence < 1);
  const { spoken, evident } = languagesOf(text, lexicon, sender.locale);
  const findCues = createCueFinder(spoken, { misspelt: scanned });
  const origin = originOf(text, lexicon.places, evident, sender);
  const { currency } = origin;
  const style = { decimals: decimalsOf(text, origin), scanned, findCues };
  const looks = pages.map((rows) => ({ rows, entries: entriesOf(rows, style) }));

  const total = chooseTotal(looks.map(({ entries }) => totalCandidates(entries)));
  const dates = looks.flatMap(({ rows }) => dateMentions(rows, [...spoken, ...lexicon.languages], findCues));
  const date = chooseDate(dates, sender.today, origin.dateOrder);
  const vendor = chooseVendor(looks.map(({ rows, entries }) => vendorCandidates(rows, entries, findCues)));

  const size = Math.abs(total?.value ?? 0);
  const { rows = [], entries = [] } =
    looks.find((look) => look.entries.some(({ value }) => value === size)) ?? looks[0] ?? {};
  const isLegible = !scanned || legibleLetters(rows) > 60;
  const { topic, titles } = chooseTopic(rows, entries, catalog, { hasTotal: total !== null, isLegible, findCues });
  const isGeneral = topic.code === GENERAL_TOPIC;
  const money = (value: number | null | undefined): string | null =>
    value == null ? null : formatAmount(value, currency);
  const amount = money(total?.value);
  const isUnsignedRefund = (total?.value ?? 0) > 0 && isRefund(rows, findCues);

  const items = total ? findItems(rows, entries, size, findCues) : [];
  // The small print, with its licences and telephones, is asked last.
  const subjects = [vendor?.name ?? '', items.map(({ description }) => description).join('\n'), unlabelledText(rows)];

  const reading: Reading = {
    text: pageText(byLegibility[0] ?? []),
    kind: kindOfTopic(catalog, topic.code),
    due: null,
    paid: false,
    cites: [],
    vendor: isGeneral ? null : (vendor?.name ?? null),
    date: date?.day ?? null,
    total: amount,
    currency: total && currency,
    tax: total && money(findTax(entries, size)),
    number: isGeneral ? null : findNumber(rows, spoken, titles),
    topic: topic.code,
    category: topic.expense ? (subjects.map((subject) => guessCategory(catalog, subject)).find(Boolean) ?? null) : null,
    items: items.map(({ value, ...item }) => ({ ...item, amount: money(value) })),
    doubts: doubtsAmong({
      total: amount === null ? topic.expense || scanned : !total?.sure || isUnsignedRefund,
      currency: total !== null && looksForeign(origin, style.decimals, size),
      date: date ? !(date.legible && date.ordered) && !isGeneral : topic.expense,
      vendor: topic.expense && !vendor?.sure,
    }),
  };
  const hasDetails = date?.legible && vendor?.sure;
  return { reading, unclear: total?.sure ? (hasDetails ? null : 'details') : 'total' };
}
