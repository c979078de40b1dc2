import { categoryName, type Listener, monthName } from '../../documents/describe.ts';
import { type Phrase, phrase } from '../../lib/localizer.ts';
import { findTopic } from '../../topics/catalog.ts';
import type { GroupBy, Question } from '../question.ts';
import type { AnswerGroup } from './answer.ts';
import { CALENDAR_UNITS, divided } from './groups.ts';

const RANKED_GROUPS = 10;
const CALENDAR_GROUPS = 36;
const SHARES = 4;

/** "vendor", or "vendors" for several. */
export const groupName = (groupBy: GroupBy, count = 1): Phrase => phrase(`search.group.${groupBy}`, { count });

function labelOf(group: string | null, groupBy: GroupBy, listener: Listener): string {
  const { localizer, catalog } = listener;
  if (group === null) {
    return CALENDAR_UNITS[groupBy]
      ? localizer.t('search.noDate')
      : localizer.t('search.noGroup', { group: groupName(groupBy) });
  }
  if (groupBy === 'category') return categoryName(group, listener);
  if (groupBy === 'tag') return `#${group}`;
  if (groupBy === 'month') return monthName(group, localizer);
  if (groupBy === 'day') return localizer.day(group);
  if (groupBy === 'week') return localizer.t('search.weekOf', { day: localizer.day(group) });
  const topic = groupBy === 'topic' && findTopic(catalog, group);
  return topic ? localizer.say(topic.name) : group;
}

/** The groups that a question asks to see: so many in each currency. */
export function shownGroups(groups: AnswerGroup[], { groupBy = 'vendor', limit }: Question): AnswerGroup[] {
  const room = limit ?? (CALENDAR_UNITS[groupBy] ? CALENDAR_GROUPS : RANKED_GROUPS);
  const seen = new Map<string | null, number>();
  return groups.filter(({ currency }) => {
    const place = seen.get(currency) ?? 0;
    seen.set(currency, place + 1);
    return place < room;
  });
}

/** A line for each group, such as "Shell: $221.10 (4)". */
export function groupLines(
  groups: AnswerGroup[],
  question: Question & { groupBy: GroupBy },
  listener: Listener,
): string[] {
  const { localizer } = listener;
  const { groupBy, measure } = question;
  const isMean = measure === 'average' && !CALENDAR_UNITS[groupBy];
  const shown = shownGroups(groups, question);
  const lines = shown.map(({ group, count, currency, total }) => {
    const amount = total && currency && localizer.money(isMean ? divided(total, currency, count) : total, currency);
    const figure = amount ? `${amount} (${localizer.number(count)})` : localizer.number(count);
    return `${labelOf(group, groupBy, listener)}: ${figure}`;
  });
  const more = question.limit ? 0 : groups.length - shown.length;
  return more ? [...lines, localizer.t('search.andMore', { more })] : lines;
}

/** "Shell $221.10 · BP $91.30", for the first currency. */
export function sharesLine(shares: AnswerGroup[], listener: Listener): string {
  const own = shares.filter(({ currency }) => currency === shares[0]?.currency);
  if (own.length < 2) return '';
  const parts = own
    .slice(0, SHARES)
    .map(
      ({ group, total, currency }) =>
        `${labelOf(group, 'vendor', listener)} ${listener.localizer.money(total ?? '0', currency ?? listener.currency)}`,
    );
  return [...parts, ...(own.length > SHARES ? ['…'] : [])].join(' · ');
}
