/** From rows of text to a reading. Several looks at the same page are weighed together. */
import type { Day } from '../../lib/dates.ts';
import { type Catalog, GENERAL_TOPIC, guessCategory, topicOfKind } from '../../topics/catalog.ts';
import { cellsOf, type PageCell, type PageRow, pageText } from '../page.ts';
import { doubtsAmong, type Reading, type ReadingDefaults, type SpottedField } from '../reading.ts';
import { decimalsOf } from './amounts.ts';
import { findParty } from './counterparty.ts';
import { createCueFinder, languagesOf } from './cues.ts';
import { chooseDate, dateMentions, orderShown } from './date.ts';
import { entriesOf } from './entries.ts';
import { isBill, isTillSlip } from './kind.ts';
import type { Lexicon } from './lexicon.ts';
import type { Look } from './look.ts';
import { findCites, findNumber } from './number.ts';
import { looksForeign, originOf } from './origin.ts';
import { amountReceived, findDue, saysPaid } from './payment.ts';
import { hasNoTotal, readSums } from './sums.ts';
import { placePaper } from './topic.ts';
import { totalCandidates } from './total.ts';
import { chooseTotal } from './verdict.ts';

/** A longer text is read by its two ends, where a document names itself and adds itself up. */
const END_ROWS = 600;
const PAYABLE_KINDS: Reading['kind'][] = ['invoice', 'credit_note', 'reminder', 'income', 'unknown'];

export interface ReadingContext {
  lexicon: Lexicon;
  catalog: Catalog;
}

export interface Interpretation {
  reading: Reading;
  /** What another look at the picture might still clear up. The details are the date and the vendor. */
  unclear: 'total' | 'details' | 'no date' | null;
}

const ends = (rows: PageRow[]): PageRow[] =>
  rows.length > 2 * END_ROWS ? [...rows.slice(0, END_ROWS), ...rows.slice(-END_ROWS)] : rows;
const legibleLetters = (rows: PageRow[]): number =>
  cellsOf(rows).reduce((sum, { text, confidence }) => sum + (confidence > 0.75 ? text.length : 0), 0);

/** The small print, with its licences and telephones, is asked last. */
function categoryOf(
  { vendor, items }: Pick<Reading, 'vendor' | 'items'>,
  rows: PageRow[],
  catalog: Catalog,
): string | null {
  const unlabelled = pageText(rows).replace(/^.*(?::|\bno\b|\d{5}).*$/gim, '');
  const subjects = [vendor ?? '', items.map(({ description }) => description).join('\n'), unlabelled];
  return subjects.map((subject) => guessCategory(catalog, subject)).find(Boolean) ?? null;
}

const spotsOf = (cells: Partial<Record<SpottedField, PageCell>>): Reading['spots'] =>
  Object.fromEntries(
    Object.entries(cells).flatMap(([field, cell]) =>
      cell?.area ? [[field, { page: cell.page ?? 1, ...cell.area }]] : [],
    ),
  );

export function interpret(allLooks: PageRow[][], sender: ReadingDefaults, knowledge: ReadingContext): Interpretation {
  const { lexicon, catalog } = knowledge;
  const byLegibility = allLooks.toSorted((a, b) => legibleLetters(b) - legibleLetters(a));
  const pages = byLegibility.map(ends);
  const text = pageText(pages.flat());
  const scanned = !text || cellsOf(pages.flat()).some(({ confidence }) => confidence < 1);
  const { spoken, evident } = languagesOf(text, lexicon, sender.locale);
  const origin = originOf(text, lexicon.places, evident, sender, { scanned });
  const style = {
    decimals: decimalsOf(text, origin),
    scanned,
    findCues: createCueFinder(spoken, { misspelt: scanned }),
  };
  const lookAt = (rows: PageRow[]): Look => ({ ...style, rows, entries: entriesOf(rows, style), languages: spoken });
  const looks = pages.map(lookAt);

  const total = chooseTotal(looks.map(({ entries }) => totalCandidates(entries)));
  const showsTotal = ({ entries }: Look): boolean => entries.some(({ value }) => value === Math.abs(total?.value ?? 0));
  const look = looks.find(showsTotal) ?? looks[0] ?? lookAt([]);
  const isLegible = !scanned || legibleLetters(look.rows) > 60;
  const placed = placePaper(look, knowledge, { total: total && Math.abs(total.value), isLegible });
  const { party, issued } = findParty(looks, look, sender, { isBill: isBill(placed.kind) });
  const kind = ({ yes: 'income', maybe: 'unknown', no: placed.kind } as const)[issued];
  const topic = kind === 'income' ? topicOfKind(catalog, kind) : placed.topic;
  const isGeneral = kind === 'other' && topic.code === GENERAL_TOPIC;
  const isPayable = PAYABLE_KINDS.includes(kind);
  const matters = topic.expense || kind === 'income';

  const number = isGeneral ? null : findNumber(look, lexicon, placed);
  const cites = isGeneral || isTillSlip(look) ? [] : findCites(look, lexicon, placed.kind, number?.number ?? null);
  const sums = readSums(
    look,
    looks.filter((other) => other !== look),
    kind === 'receipt' && cites.length ? amountReceived(look, total) : total,
    placed.kind,
    origin.currency,
  );
  const dates = looks.flatMap((each) => dateMentions(each, [...spoken, ...lexicon.languages]));
  const date = chooseDate(dates, sender.today, origin.dateOrder);
  const due = isPayable
    ? findDue(look, dates, date?.day ?? null, orderShown(dates) ?? origin.dateOrder.dayFirst)
    : null;
  const cellOfDay = (day: Day | null | undefined, isDue: boolean): PageCell | undefined =>
    dates
      .filter((one) => day && one.isDue === isDue && [one.dayFirst, one.monthFirst].includes(day))
      .sort((a, b) => b.score - a.score)[0]?.cell;
  // A contract is headed by its subject, and names both parties in a sentence.
  const isProse = isGeneral || kind === 'contract';
  const vendor = isProse ? null : party;
  const fields = { ...sums.fields, vendor: vendor?.name ?? null };

  const reading: Reading = {
    text: pageText(byLegibility[0] ?? []),
    kind,
    topic: topic.code,
    ...fields,
    date: date?.day ?? null,
    due,
    paid: placed.kind === 'receipt' || (isPayable && kind !== 'reminder' && saysPaid(look, sums.size)),
    number: number?.number ?? null,
    cites,
    category: topic.expense ? categoryOf(fields, look.rows, catalog) : null,
    doubts: doubtsAmong({
      total: fields.total === null ? matters || (scanned && isGeneral) : !sums.sure,
      currency: fields.total !== null && looksForeign(origin, style.decimals, sums.size),
      date: date ? !(date.legible && date.ordered) && !isProse && !hasNoTotal(kind) : matters,
      vendor: matters && !vendor?.sure,
      topic: kind === 'unknown',
    }),
    spots: spotsOf({
      ...sums.cells,
      vendor: vendor?.cell,
      number: number?.cell,
      date: cellOfDay(date?.day, false),
      due: cellOfDay(due, true),
    }),
  };
  if (hasNoTotal(kind) || kind === 'contract') return { reading, unclear: null };
  if (!sums.sure) return { reading, unclear: 'total' };
  if (!date && !party?.isFaint) return { reading, unclear: 'no date' };
  return { reading, unclear: date?.legible && party && !party.isFaint ? null : 'details' };
}
