/** Pairs each amount of a page with its label, and says what the label makes of it. */
import { cellAt, cellUnder, type PageCell, type PageRow, textOf } from '../page.ts';
import { amountsIn, type Decimals, type PrintedAmount, UNIT } from './amounts.ts';
import { type CueMatch, countLetters, type FindCues } from './cues.ts';
import { AMOUNT_CUES } from './lexicon.ts';

export type AmountRole = Exclude<(typeof AMOUNT_CUES)[number], 'including' | 'excluding'> | 'other';

export interface AmountLine extends Pick<PrintedAmount, 'value' | 'negative' | 'form'> {
  row: number;
  label: string;
  role: AmountRole;
  /** Every amount after the label. A line of a tax table has several. */
  values: number[];
  confidence: number;
  /** Where its last amount stands. */
  cell?: PageCell;
}

export interface Style {
  decimals: Decimals;
  /** The text came from OCR, so it may be misspelt. */
  scanned: boolean;
  findCues: FindCues;
}

const MAX_LABEL_LETTERS = 48;
/** Opens a line such as "18%: Tip 7.20, Total 50.40", which says what could be paid. */
const TIP_RATE = /^\D{0,12}[12]\d(?:\.0+)? ?%/;
const ARTICLE_CODE = /^\d{3,}[- ]{1,2}\p{L}{4}/u;
const PER_UNIT = /^ ?(?:\p{Sc}|\p{L}{2,3})? ?\/ ?(?:kg|lb|l|ltr|gal|ea|pc|ks|st|stk)\b/iu;

/** Among other words, a cue that is very short or misspelt is more likely a piece of some product's name. */
function isChance({ kind, start, end, errors }: CueMatch): boolean {
  return errors ? end - start < 8 : end - start <= 3 && kind !== 'tax';
}

function roleOf(label: string, findCues: FindCues): AmountRole {
  const hits = findCues(label, AMOUNT_CUES);
  const kinds = hits.map(({ kind }) => kind);
  const has = (kind: (typeof kinds)[number]): boolean => kinds.includes(kind);
  const stray = countLetters(label) - hits.reduce((sum, { start, end }) => sum + end - start, 0);
  const sum = has('due') ? 'due' : has('total') ? 'total' : null;
  if (countLetters(label) > MAX_LABEL_LETTERS && !has('due')) return 'other';
  if (stray > 6 && hits.every(isChance)) return 'other';
  if (stray > 3 && has('card') && hits.every(({ errors }) => errors)) return 'other';
  if (has('carried')) return 'carried';
  if (has('change')) return 'change';
  if (has('aside') && !has('subtotal')) return sum && /\d/.test(label) ? sum : 'aside';
  if (has('excluding') && (sum || has('tax') || has('amount'))) return 'subtotal';
  if (has('subtotal')) return kinds[0] === 'subtotal' && has('including') ? 'total' : 'subtotal';
  if (has('including') && (sum || has('amount')) && ['due', 'total', 'amount'].includes(kinds[0] ?? ''))
    return has('rounding') ? 'due' : (sum ?? 'total');
  const adjustment = (['tax', 'discount', 'tip', 'rounding', 'charge'] as const).find(has);
  if (adjustment) return kinds[0] === 'due' && adjustment !== 'tax' ? 'due' : adjustment;
  if (has('due')) return 'due';
  if (stray > 18) return 'other';
  return (['card', 'cash', 'total'] as const).find(has) ?? (has('amount') && stray < 6 ? 'amount' : 'other');
}

/** An invoice prints other things to the left of its sums, so the nearest cells are asked first. */
function labelOf(text: string, findCues: FindCues): Pick<AmountLine, 'label' | 'role'> {
  const whole = { label: text.trim(), role: roleOf(text, findCues) };
  const cells = text.trim().split(/\s{2,}/);
  const nearest = cells
    .slice(
      Math.max(
        0,
        cells.findLastIndex((cell) => countLetters(cell) > 3),
      ),
    )
    .join(' ');
  if (countLetters(text) - countLetters(nearest) < 12) return whole;
  const role = roleOf(nearest, findCues);
  return role === 'other' ? whole : { label: nearest, role };
}

function entriesInRow(row: PageRow, index: number, { decimals, scanned, findCues }: Style): AmountLine[] {
  const text = textOf(row);
  const isCodeOrRate = ({ start, end }: PrintedAmount): boolean =>
    (start === 0 && ARTICLE_CODE.test(text)) || PER_UNIT.test(text.slice(end));
  const isDays = ({ form, end }: PrintedAmount): boolean =>
    form !== 'money' && findCues(text.slice(end), ['days'])[0]?.start === 0;
  // One space may also follow a count, unless the text is exact and has columns or names a sum.
  const joinsSpaced =
    !scanned && (row.cells.length > 1 || findCues(text, ['due', 'total', 'subtotal', 'tax']).length > 0);
  const found = amountsIn(text, decimals, { mend: scanned, joinsSpaced }).filter(
    (amount) => !isCodeOrRate(amount) && !isDays(amount),
  );
  const money = found.filter(({ form }) => form !== 'plain');
  const entries: AmountLine[] = [];
  let from = 0;
  for (const amount of money.length ? money : found.slice(-1)) {
    const { value, negative, form } = amount;
    const cell = cellAt(row, amount.start);
    const confidence = cell?.confidence ?? 0;
    const labelled = labelOf(text.slice(from, amount.start), findCues);
    const last = entries.at(-1);
    if (last && labelled.role === 'other') {
      const isStray = last.form === 'money' && form !== 'money';
      if (!isStray) Object.assign(last, { value, negative, form, confidence, cell, values: [...last.values, value] });
    } else entries.push({ ...labelled, row: index, value, negative, form, confidence, cell, values: [value] });
    from = amount.end;
  }
  const [only] = entries;
  if (only && entries.length === 1 && countLetters(only.label) < 2) only.role = roleOf(text.slice(from), findCues);
  const isTipGuide =
    TIP_RATE.test(text) && entries.slice(1).some(({ role }) => role === 'total') && entries[0]?.role !== 'tax';
  return isTipGuide ? [] : entries.filter(({ form, role }) => form !== 'plain' || role !== 'other');
}

/** A label with no amount of its own takes the bare one beneath it. */
function adopt(entry: AmountLine, rows: PageRow[], labelRow: PageRow, findCues: FindCues): AmountLine {
  const figure = rows[entry.row]?.cells.findLast(({ text }) => /\d/.test(text));
  const heading = labelRow.cells.length > 2 ? cellUnder(figure, labelRow)?.text : textOf(labelRow);
  const role = heading ? roleOf(heading, findCues) : 'other';
  const isColumnTitle = labelRow.cells.length > 2 && role !== 'due';
  return isColumnTitle || role === 'aside' || role === 'other' ? entry : { ...entry, role, label: heading ?? '' };
}

/** Sums may stand side by side beneath their labels. Of several such rows, the last adds up the others. */
function sumsInColumns(rows: PageRow[], index: number, style: Style, hasTotal: boolean): AmountLine[] | null {
  const isFigures = (row: PageRow | undefined): boolean =>
    !!row &&
    row.cells.length > 1 &&
    row.cells.every(({ text }) => countLetters(text) <= 3) &&
    /\d[.,]\d/.test(textOf(row));
  const row = rows[index];
  if (!row || !isFigures(row) || isFigures(rows[index + 1])) return null;
  const heads = rows.slice(Math.max(0, index - 4), index).findLast((above) => !isFigures(above));
  if (!heads || /\d[.,]\d\d(?! ?%)/.test(textOf(heads))) return null;
  const sums = row.cells.flatMap((cell) => {
    const label = cellUnder(cell, heads)?.text ?? '';
    const [entry] =
      label.includes('%') && !/\d/.test(label) ? [] : entriesInRow({ ...row, cells: [cell] }, index, style);
    return entry ? { ...entry, label, role: roleOf(label, style.findCues) } : [];
  });
  const isItemTable = style.findCues(textOf(heads), ['quantity']).length > 0;
  return !isItemTable && sums.some(({ role }) => role === 'due' || (role === 'total' && !hasTotal)) ? sums : null;
}

/** A rounding is small and a count is whole; what is neither was labelled loosely. */
function settleRole(entry: AmountLine, { decimals, findCues }: Style): AmountLine {
  const isLarge = entry.value >= (decimals ? UNIT : 1000 * UNIT);
  const namesSum = (): boolean => findCues(entry.label, ['due', 'total']).length > 0;
  if (entry.role === 'rounding' && isLarge) return { ...entry, role: namesSum() ? 'due' : 'amount' };
  if (entry.role === 'aside' && isLarge && entry.form === 'money' && namesSum()) return { ...entry, role: 'amount' };
  return entry;
}

export function entriesOf(rows: PageRow[], style: Style): AmountLine[] {
  const inRows = rows.map((row, index) => entriesInRow(row, index, style));
  const hasTotal = inRows
    .flat()
    .some(({ role, form }) => ['due', 'total', 'change'].includes(role) && form !== 'plain');
  // With no other total, "Total paid" is it.
  const promoted = (entry: AmountLine): AmountLine =>
    !hasTotal && entry.role === 'cash' && style.findCues(entry.label, ['total']).length
      ? { ...entry, role: 'total' }
      : entry;
  const byRow = inRows.map((entries, index) => sumsInColumns(rows, index, style, hasTotal) ?? entries.map(promoted));
  const all = byRow.flatMap((entries, index) => {
    const above = rows[index - 1];
    const isFree = above && !byRow[index - 1]?.some(({ form }) => form !== 'plain');
    return entries.map((entry) => {
      const isBare = entry.role === 'other' && countLetters(entry.label) <= 3 && entry.values.length === 1;
      return settleRole(isFree && isBare ? adopt(entry, rows, above, style.findCues) : entry, style);
    });
  });
  // Above the first price, a figure with no decimal mark is a house, a postcode or a till.
  const firstPrice = all.findIndex(({ form }) => form === 'money');
  return all.filter(({ form, role }, index) => index >= firstPrice || form !== 'mended' || role !== 'other');
}
