/** What the tools of the month say. */
import type { Card } from '../../src/cards/card.ts';
import { leftOutNote } from '../../src/documents/spending.ts';
import type { Localizer } from '../../src/lib/localizer.ts';
import { monthName } from '../../src/months/month.ts';
import { type MonthView, provenNote } from '../../src/months/view.ts';
import { convertedNote } from '../../src/rates/converted.ts';
import type { ToolResult } from './tool.ts';

function buttonsFor({ month, status, todo }: MonthView, { t }: Localizer): Card['buttons'] {
  const force = todo.length > 0;
  return [
    status === 'open'
      ? { label: t(force ? 'months.closeAnyway' : 'months.close'), tool: 'close_month', input: { month, force } }
      : { label: t('months.reopen'), tool: 'reopen_month', input: { month } },
    { label: t('months.package'), tool: 'send_package', input: { month } },
    { label: t('common.open'), path: `/months/${month}` },
  ];
}

/** The month's figures, what the bank proves and what is left to do, under a line that says what has just happened. */
export function monthResult(
  view: MonthView,
  localizer: Localizer,
  event?: 'closed' | 'reopened' | 'notReady',
): ToolResult {
  const { t, sumOf, language } = localizer;
  const { status, totals, todo } = view;
  const sum = sumOf(totals);
  const lines = [
    t(`months.${event ?? (`status.${status}` as const)}`, { month: monthName(view.month, language) }),
    sum ? t('months.spent', { sum }) : t('months.nothingSpent'),
    convertedNote(view.converted, localizer),
    leftOutNote(view.leftOut, localizer),
    provenNote(view.proven, localizer),
    todo.length ? t('months.toDo') : status === 'open' && t('months.ready'),
    ...todo.map(({ text }) => `• ${text}`),
  ];
  return { data: view, card: { text: lines.filter(Boolean).join('\n'), buttons: buttonsFor(view, localizer) } };
}
