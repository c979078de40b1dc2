/** Puts a question's figures into words. Every answer restates the filter behind them. */
import { describeFilter, type Listener } from '../../documents/describe.ts';
import type { CurrencyTotal, DocumentView } from '../../documents/view.ts';
import { type Phrase, phrase } from '../../lib/localizer.ts';
import { sumToMinor, toAmount } from '../../lib/money.ts';
import { filterOf, type GroupBy, type Question } from '../question.ts';
import type { AnswerFigures } from './figures.ts';
import { groupLines, groupName, sharesLine } from './group-wording.ts';
import { divided } from './groups.ts';

const EXTREMES: Record<string, Phrase> = {
  largest: phrase('search.largestOf'),
  smallest: phrase('search.smallestOf'),
  latest: phrase('search.latestOf'),
  earliest: phrase('search.earliestOf'),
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
  const on = localizer.t('search.spentOn');
  const rest = others.map(({ money, count }) => `${money} ${on} ${localizer.number(count)}`).join(', ');
  const also = rest && localizer.t('search.also', { rest });
  return `${first.money} ${localizer.say(what)} ${matches}.${also}`;
}

function averageSentence({ totals, units }: AnswerFigures, question: Question, listener: Listener): string {
  const means = totals.map((row) => ({ ...row, total: divided(row.total, row.currency, units ?? row.count) }));
  const { groupBy } = question;
  const what =
    units && groupBy
      ? phrase('search.averagePer', { unit: groupName(groupBy), count: units, units: groupName(groupBy, units) })
      : phrase('search.onAverageOver');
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
  const these = localizer.t('search.these', { count: documents.length });
  return amounts.length ? `${these}, ${localizer.t('search.together')} ${amounts.join(' + ')}` : these;
}

function headline(figures: AnswerFigures, question: Question, listener: Listener): string {
  const { localizer } = listener;
  const { count, taxes, documents } = figures;
  const { totals } = figures.spending;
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
    return `${groupCount(figures, groupBy, listener)} ${localizer.t('search.across')} ${matches}:`;
  if (measure === 'tax') {
    const none = localizer.t('search.noTax', { matches });
    return amountsSentence(taxes, phrase('search.ofTaxOn'), question, listener) || none;
  }
  if (!totals.length) return `${matches}.`;
  if (measure === 'average') return averageSentence(figures, question, listener);
  if (measure !== 'count' && measure !== 'list')
    return amountsSentence(totals, phrase('search.spentOn'), question, listener);
  const sums = totals.map(({ total, currency }) => localizer.money(total, currency)).join(localizer.t('common.and'));
  return localizer.t('search.inAll', { matches, sums });
}

/** What the reader must know before trusting a sum. */
function caveats(
  { count, spending: { totals } }: AnswerFigures,
  { measure = 'list', status }: Question,
  { localizer }: Listener,
): string[] {
  const doubted = status ? 0 : countIn(totals, 'inReview');
  const unpriced = ['sum', 'average'].includes(measure) && status !== 'void' ? count - countIn(totals, 'count') : 0;
  return [
    doubted && localizer.t('search.stillInReview', { count: doubted }),
    unpriced > 0 && localizer.t('search.unpriced', { count: unpriced }),
  ].flatMap((caveat) => caveat || []);
}

/** "3 vendors" */
function groupCount({ groups }: AnswerFigures, groupBy: GroupBy, { localizer }: Listener): string {
  const named = new Set(groups.flatMap(({ group }) => group ?? [])).size;

  return `${localizer.number(named)} ${localizer.say(groupName(groupBy, named))}`;
}

function groupSection(figures: AnswerFigures, question: Question, listener: Listener): string[] {
  const { groupBy, measure } = question;
  if (!groupBy || !figures.groups.length) return [];

  const heading = measure === 'count' ? [] : listener.localizer.t('search.byGroup', { group: groupName(groupBy) });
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
    isCut && listener.localizer.t('search.latest', { count: documents.length }),
  ];
  return lines.filter(Boolean).join('\n');
}
