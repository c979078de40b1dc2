/** From rows of text to a reading. Several looks at the same page are weighed together. */
import {
  type Catalog,
  GENERAL_TOPIC,
  guessCategory,
  RECEIPT_TOPIC,
  requireTopic,
  type Topic,
} from '../../topics/catalog.ts';
import { type Row, textOf } from '../page.ts';
import type { Reading, Sender } from '../reading.ts';
import { decimalsOf, formatAmount } from './amounts.ts';
import { createCueFinder, languagesOf } from './cues.ts';
import { chooseDate, dateMentions } from './date.ts';
import { entriesOf } from './entries.ts';
import { findItems, findTax } from './items.ts';
import type { Lexicon } from './lexicon.ts';
import { findNumber } from './number.ts';
import { currencyOfLocale, originOf } from './origin.ts';
import { findTopic, namesOf } from './topic.ts';
import { chooseTotal, totalCandidates } from './total.ts';
import { chooseVendor, vendorCandidates } from './vendor.ts';

/** A longer text is read by its two ends, where a document names itself and adds itself up. */
const END_ROWS = 600;

export interface Knowledge {
  lexicon: Lexicon;
  catalog: Catalog;
}

const pageText = (rows: Row[]): string => rows.map(textOf).join('\n');
const ends = (rows: Row[]): Row[] =>
  rows.length > 2 * END_ROWS ? [...rows.slice(0, END_ROWS), ...rows.slice(-END_ROWS)] : rows;
const legibleLetters = (rows: Row[]): number =>
  rows
    .flatMap(({ cells }) => cells)
    .reduce((sum, { text, confidence }) => sum + (confidence > 0.75 ? text.length : 0), 0);

export function interpret(allLooks: Row[][], sender: Sender, { lexicon, catalog }: Knowledge): Reading {
  const byLegibility = allLooks.toSorted((a, b) => legibleLetters(b) - legibleLetters(a));
  const pages = byLegibility.map(ends);
  const text = pages.map(pageText).join('\n');
  const scanned = !text.trim() || pages.flat().some(({ cells }) => cells.some(({ confidence }) => confidence < 1));
  const { spoken, evident } = languagesOf(text, lexicon, sender.locale);
  const findCues = createCueFinder(spoken, { misspelt: scanned });
  const origin = originOf(text, lexicon.places, evident, sender);
  const currency = origin.currency ?? sender.currency ?? currencyOfLocale(sender.locale, lexicon.places);
  const style = { decimals: decimalsOf(text, currency), scanned, findCues };
  const looks = pages.map((rows) => ({ rows, entries: entriesOf(rows, style) }));

  const total = chooseTotal(looks.map(({ entries }) => totalCandidates(entries)));
  const date = chooseDate(
    looks.flatMap(({ rows }) => dateMentions(rows, [...spoken, ...lexicon.languages], findCues)),
    sender.today,
    origin.dateOrder,
  );
  const vendor = chooseVendor(looks.map(({ rows, entries }) => vendorCandidates(rows, entries, findCues)));
  const size = Math.abs(total?.value ?? 0);
  const { rows = [], entries = [] } =
    looks.find((look) => look.entries.some(({ value }) => value === size)) ?? looks[0] ?? {};

  const named = findTopic(rows, entries, catalog);
  const isProse =
    legibleLetters(rows) > (scanned ? 200 : 0) && entries.filter(({ form }) => form === 'money').length < 2;
  const topic: Topic =
    named && (named.titled || total)
      ? named.topic
      : requireTopic(catalog, !total && isProse ? GENERAL_TOPIC : RECEIPT_TOPIC);
  const isGeneral = topic.code === GENERAL_TOPIC;
  const money = (value: number | null | undefined): string | null =>
    value == null ? null : formatAmount(value, currency);

  const reading = {
    text: pageText(byLegibility[0] ?? []),
    vendor: isGeneral ? null : (vendor?.name ?? null),
    date: date?.day ?? null,
    total: money(total?.value),
    currency: total ? currency : null,
    tax: total && money(findTax(entries, size)),
    number: isGeneral ? null : findNumber(rows, spoken, namesOf(topic)),
    topic: topic.code,
    category: topic.expense ? guessCategory(catalog, pageText(rows)) : null,
    items: total ? findItems(rows, entries).map(({ value, ...item }) => ({ ...item, amount: money(value) })) : [],
  };
  const doubted = {
    total: reading.total === null ? topic.expense || scanned : !total?.sure,
    date: date ? !date.sure && !isGeneral : topic.expense,
    vendor: topic.expense && !vendor?.sure,
  };
  return { ...reading, doubts: Object.entries(doubted).flatMap(([field, isDoubted]) => (isDoubted ? field : [])) };
}
