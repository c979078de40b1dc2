/** Puts a question's figures into words. Every answer restates the filter behind them. */
import { describeFilter, type Listener } from '../../documents/describe.ts';
import type { CurrencyTotal, DocumentView } from '../../documents/view.ts';
import { type Phrase, plural } from '../../lib/localizer.ts';
import { sumToMinor, toAmount } from '../../lib/money.ts';
import { filterOf, type GroupBy, type Question } from '../question.ts';
import type { AnswerFigures } from './figures.ts';
import { GROUP_NAMES, groupLines, sharesLine } from './group-wording.ts';
import { divided } from './groups.ts';

const EXTREMES: Record<string, Phrase> = {
  largest: { en: 'The largest of', id: 'Terbesar dari' },
  smallest: { en: 'The smallest of', id: 'Terkecil dari' },
  latest: { en: 'The latest of', id: 'Terbaru dari' },
  earliest: { en: 'The earliest of', id: 'Terlama dari' },
};

const countIn = (totals: CurrencyTotal[], field: 'count' | 'inReview'): number =>
  totals.reduce((sum, total) => sum + total[field], 0);

/** "$312.40 on 6 receipts, Nov 1 – 30, 2026. Also €48.00 on 1." */
function amountsSentence(totals: CurrencyTotal[], what: Phrase, question: Question, listener: Listener): string {
  const { localizer } = listener;
  const [first, ...others] = totals.map(({ total, currency, count }) => ({
    money: localizer.money(total, currency),
    count,
  }));
  if (!first) return '';
  const matches = describeFilter(filterOf(question), listener, first.count);
  const on = localizer.say({ en: 'on', id: 'dari' });
  const rest = others.map(({ money, count }) => `${money} ${on} ${localizer.number(count)}`).join(', ');
  const also = rest && localizer.say({ en: ` Also ${rest}.`, id: ` Juga ${rest}.` });
  return `${first.money} ${localizer.say(what)} ${matches}.${also}`;
}

function averageSentence({ totals, units }: AnswerFigures, question: Question, listener: Listener): string {
  const means = totals.map((row) => ({ ...row, total: divided(row.total, row.currency, units ?? row.count) }));
  const unit = units && question.groupBy && GROUP_NAMES[question.groupBy];
  const what = unit
    ? {
        en: `a ${unit.en} on average over ${plural(units, unit.en)}, from`,
        id: `per ${unit.id} rata-rata selama ${units} ${unit.id}, dari`,
      }
    : { en: 'on average over', id: 'rata-rata dari' };
  return amountsSentence(means, what, question, listener);
}

function cited({ callCode, vendor, title, total, currency, date }: DocumentView, { localizer }: Listener): string {
  const facts = [total && currency && localizer.money(total, currency), vendor ?? title, date && localizer.day(date)];
  return `${facts.filter(Boolean).join(', ')} (${callCode})`;
}

/** "these 5, together $212.75" */
function sumOfShown(documents: DocumentView[], { localizer }: Listener): string {
  const sums = new Map<string, bigint>();
  for (const { total, currency } of documents) {
    if (total && currency) sums.set(currency, (sums.get(currency) ?? 0n) + sumToMinor(total, currency));
  }
  const amounts = [...sums].map(([currency, minor]) => localizer.money(toAmount(minor, currency), currency));
  const these = localizer.say({ en: `these ${documents.length}`, id: `${documents.length} ini` });
  return amounts.length
    ? `${these}, ${localizer.say({ en: 'together', id: 'berjumlah' })} ${amounts.join(' + ')}`
    : these;
}

function headline(figures: AnswerFigures, question: Question, listener: Listener): string {
  const { localizer } = listener;
  const { count, totals, taxes, documents } = figures;
  const { measure = 'list', groupBy } = question;
  const matches = describeFilter(filterOf(question), listener, count);
  const extreme = !groupBy && EXTREMES[measure];
  if (extreme && documents.length) {
    const { limit = 1 } = question;
    if (limit === 1 || documents.length === 1)
      return `${localizer.say(extreme)} ${matches}: ${documents.map((one) => cited(one, listener)).join('; ')}.`;
    return `${localizer.say(extreme)} ${matches}: ${sumOfShown(documents, listener)}.`;
  }
  if (measure === 'count' && groupBy)
    return `${groupCount(figures, groupBy, listener)} ${localizer.say({ en: 'across', id: 'dari' })} ${matches}:`;
  if (measure === 'tax') {
    const none = localizer.say({
      en: `No tax is recorded on ${matches}.`,
      id: `Tidak ada pajak tercatat pada ${matches}.`,
    });
    return amountsSentence(taxes, { en: 'of tax on', id: 'pajak dari' }, question, listener) || none;
  }
  if (!totals.length) return `${matches}.`;
  if (measure === 'average') return averageSentence(figures, question, listener);
  if (measure !== 'count' && measure !== 'list')
    return amountsSentence(totals, { en: 'on', id: 'dari' }, question, listener);
  const sums = totals
    .map(({ total, currency }) => localizer.money(total, currency))
    .join(localizer.say({ en: ' and ', id: ' dan ' }));
  return localizer.say({ en: `${matches}: ${sums} in all.`, id: `${matches}: seluruhnya ${sums}.` });
}

/** What the reader must know before trusting a sum. */
function caveats(
  { count, totals }: AnswerFigures,
  { measure = 'list', status }: Question,
  { localizer }: Listener,
): string[] {
  const doubted = status ? 0 : countIn(totals, 'inReview');
  const unpriced = ['sum', 'average'].includes(measure) && status !== 'void' ? count - countIn(totals, 'count') : 0;
  return [
    doubted && {
      en: `${doubted} of them ${doubted === 1 ? 'is' : 'are'} still in review.`,
      id: `${doubted} di antaranya masih perlu diperiksa.`,
    },
    unpriced > 0 && {
      en: `${plural(unpriced, 'document')} without an amount ${unpriced === 1 ? 'is' : 'are'} not in this.`,
      id: `${unpriced} dokumen tanpa jumlah tidak ikut dihitung.`,
    },
  ].flatMap((phrase) => (phrase ? localizer.say(phrase) : []));
}

/** "3 vendors" */
function groupCount({ groups }: AnswerFigures, groupBy: GroupBy, { localizer }: Listener): string {
  const { en, id } = GROUP_NAMES[groupBy];
  const named = new Set(groups.flatMap(({ group }) => group ?? [])).size;
  const many = named === 1 ? en : ({ category: 'categories', person: 'people' }[en] ?? `${en}s`);
  return `${localizer.number(named)} ${localizer.say({ en: many, id })}`;
}

function groupSection(figures: AnswerFigures, question: Question, listener: Listener): string[] {
  const { groupBy, measure } = question;
  if (!groupBy || !figures.groups.length) return [];
  const { en, id } = GROUP_NAMES[groupBy];
  const heading = measure === 'count' ? [] : listener.localizer.say({ en: `By ${en}:`, id: `Per ${id}:` });
  return [heading, groupLines(figures.groups, { ...question, groupBy }, listener)].flat();
}

export function wordingOf(figures: AnswerFigures, question: Question, listener: Listener): string {
  const { count, documents, shares } = figures;
  const { groupBy, measure = 'list' } = question;
  const isCut = measure === 'list' && !groupBy && documents.length < count;
  const lines = [
    [headline(figures, question, listener), ...caveats(figures, question, listener)].join(' '),
    sharesLine(shares, listener),
    ...groupSection(figures, question, listener),
    isCut && listener.localizer.say({ en: `The latest ${documents.length}:`, id: `${documents.length} yang terbaru:` }),
  ];
  return lines.filter(Boolean).join('\n');
}
