/** What to say about a statement on its way in. */
import type { ImportStep } from '../../src/bank/imports/importing.ts';
import { type BankLine, LINE_KINDS, LINE_STATUSES } from '../../src/bank/line.ts';
import { statementViewOf } from '../../src/bank/view.ts';
import type { Card, CardAction } from '../../src/cards/card.ts';
import { formatDayRange } from '../../src/lib/dates.ts';
import { localizerFor } from '../../src/lib/localizer.ts';
import { shorten } from '../../src/lib/text.ts';
import { keepsBooks } from '../../src/people/person.ts';
import type { FileRef } from '../../src/platform/files/files.ts';
import type { ToolContext, ToolResult } from './tool.ts';

export const ANSWER_STATEMENT = 'answer_statement';
const MAX_ACCOUNT_BUTTONS = 8;

type Imported = Extract<ImportStep, { needs: null }>;

function nextSteps(lines: BankLine[], { localizer: { t } }: ToolContext): CardAction[] {
  const missing = lines.filter(({ status }) => status === 'missing');
  const show = (status: 'missing' | 'suggested'): CardAction[] =>
    lines.some((line) => line.status === status)
      ? [{ label: t(`bank.show.${status}`), tool: 'list_bank_lines', input: { status } }]
      : [];
  const rules = LINE_KINDS.filter((kind) => missing.some((line) => line.kind === kind)).map((kind) => ({
    label: t(`bank.offerRule.${kind}`),
    tool: 'set_bank_rule',
    input: { kind, action: kind === 'fee' ? 'file' : 'ignore' },
  }));
  return [...show('suggested'), ...show('missing'), ...rules];
}

async function importedCard({ statement, isRepeat, assumedCurrency }: Imported, context: ToolContext): Promise<Card> {
  const { services, viewer, localizer } = context;
  const { t } = localizer;
  const { id, file, accountName, periods, counts, to } = statement;
  const account = accountName ?? '';
  if (isRepeat) return { text: t('bank.importedBefore', { name: file.name, account }) };
  const lines = (await services.bank.statements.linesOf(viewer, id)).filter(({ isLate }) => !isLate);
  const from = periods.map((period) => period.from).sort()[0];
  const holder = (await services.bank.accountViewOf(await services.bank.accountNamed(viewer, account))).holder;
  const tally = LINE_STATUSES.flatMap((status) => {
    const count = lines.filter((line) => line.status === status).length;
    return count ? t(`bank.count.${status}`, { count }) : [];
  });
  const isAsked =
    counts.added > 0 && lines.some(({ status, kind }) => !kind && (status === 'missing' || status === 'suggested'));
  const sentences = [
    from && to
      ? t('bank.imported', { count: counts.added, account, days: formatDayRange(from, to, localizer.locale) })
      : t('bank.importedNone', { name: file.name }),
    counts.known && t('bank.known', { count: counts.known }),
    counts.pending && t('bank.pending', { count: counts.pending }),
    counts.late && t('bank.late', { count: counts.late }),
    assumedCurrency && t('bank.assumedCurrency', { currency: assumedCurrency }),
  ];
  const text = [sentences.filter(Boolean).join(' '), ...tally, holder && isAsked && t('bank.asked', { name: holder })];
  const undo = { label: t('common.undo'), tool: 'undo_statement', input: { statementId: id } };
  return {
    text: text.filter(Boolean).join('\n'),
    buttons: [...nextSteps(lines, context), undo, { label: t('common.open'), path: '/bank' }],
  };
}

export async function statementResult(step: ImportStep, context: ToolContext): Promise<ToolResult> {
  const { t, say } = context.localizer;
  const { id: statementId, file } = step.statement;
  const data = { ...statementViewOf(step.statement), needs: step.needs };
  const choice = `${context.cause}:${statementId}`;
  const answer = (label: string, input: object): CardAction => ({
    label,
    tool: ANSWER_STATEMENT,
    input: { statementId, ...input },
    choice,
  });
  const cancel = {
    label: t('common.cancel'),
    tool: 'undo_statement',
    input: { statementId },
    choice,
    answer: 'no' as const,
  };
  if (step.needs === null) return { data, card: await importedCard(step, context) };
  if (step.needs === 'account') {
    const buttons = step.accounts.slice(0, MAX_ACCOUNT_BUTTONS).map((account) => answer(account, { account }));
    const card = { text: t('bank.whichAccount', { name: file.name }), buttons: [...buttons, cancel] };
    return { data, card, awaiting: { tool: ANSWER_STATEMENT, input: { statementId } } };
  }
  if (step.needs === 'layout') {
    const [question] = step.questions;
    const rows = [step.preview.headings, ...step.preview.rows].filter((row) => row.length);
    const preview = rows.map((row) => shorten(row.map((cell) => shorten(cell, 30)).join(' | '), 140));
    const buttons = question?.choices.map(({ value, label }) => answer(say(label), { key: question.key, value })) ?? [];
    const text = [t('bank.askedOnce', { name: file.name }), ...preview, '', say(question?.asks ?? '')].join('\n');
    return { data, card: { text, buttons: [...buttons, cancel] } };
  }
  if (step.needs === 'format') return { data, card: { text: `${say(step.says)} ${t('bank.kept')}` } };
  const insist = { ...answer(t('bank.importAnyway'), { force: true }), needsPress: true };
  return {
    data,
    card: { text: `${say(step.says)} ${t('bank.nothingImported', { name: file.name })}`, buttons: [insist, cancel] },
  };
}

/** Imports a file, or keeps it for those who may. */
export async function takeStatement(
  file: FileRef,
  cause: string,
  account: string | undefined,
  context: ToolContext,
): Promise<ToolResult> {
  const { services, viewer, localizer } = context;
  const statement = await services.bank.statements.receive(viewer, { cause, file });
  if (keepsBooks(viewer))
    return statementResult(await services.bank.statements.advance(viewer, statement.id, { account }), context);
  for (const { id, locale } of (await services.people.list()).filter(
    (person) => keepsBooks(person) && !person.disabled,
  )) {
    const { t } = localizerFor(locale);
    await services.notifications.send(id, {
      ...{ cause: `statement:${statement.id}`, kind: 'import', type: 'info', link: '/bank' },
      title: t('bank.handedIn', { person: viewer.name }),
      message: file.name,
      card: { buttons: [{ label: t('bank.import'), tool: ANSWER_STATEMENT, input: { statementId: statement.id } }] },
    });
  }
  return { data: { passedOn: true }, card: { text: localizer.t('bank.passedOn', { name: file.name }) } };
}
