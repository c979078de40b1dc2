/** Lines as a chat shows them. */
import type { Card, CardAction } from '../cards/card.ts';
import type { Localizer } from '../lib/localizer.ts';
import { shorten } from '../lib/text.ts';
import type { LineAnswer } from './deciding.ts';
import type { BankRule } from './rule.ts';
import type { LineView, ShareView } from './view.ts';

export const MAX_LISTED = 15;

/** "#12 · 3 Nov 2026 · UBER *TRIP · $18.40". Only money in bears a sign. */
export function describeLine(
  { number, date, description, amount, currency }: LineView,
  { day, money }: Localizer,
): string {
  const shown = `${amount.startsWith('-') ? '' : '+'}${money(amount.replace('-', ''), currency)}`;
  return [`#${number}`, day(date), shorten(description, 60), shown].filter(Boolean).join(' · ');
}

export function describeShares(shares: ShareView[], { t, money, day }: Localizer): string {
  const described = shares.map(({ kind, id, name, date, amount, currency, isPart }) => {
    const facts = [name, date && day(date), money(amount, currency)].filter(Boolean).join(', ');
    const thing = `${kind === 'document' ? id : t('bank.aClaim')} (${facts})`;
    return isPart ? t('bank.partOf', { thing }) : thing;
  });
  return described.join(' + ');
}

/** A line, and below it what became of it. */
export function describeStanding(line: LineView, localizer: Localizer): string {
  const { t } = localizer;
  const { status, pays, suggestions, reason, noReceipt } = line;
  const things = describeShares(suggestions[0] ?? pays, localizer);
  const standing = {
    matched: things ? t(noReceipt ? 'bank.filedAs' : 'bank.pays', { things }) : t('bank.isMatched'),
    suggested: t('bank.mayPay', { things }),
    ignored: t(`bank.reason.${reason ?? 'other'}`),
    missing: '',
  }[status];
  return [describeLine(line, localizer), standing].filter(Boolean).join('\n   ');
}

export function answerButton(label: string, lines: LineView[], answer: LineAnswer, choice?: string): CardAction {
  return {
    label,
    tool: 'answer_bank_lines',
    input: { lines: lines.map(({ number }) => number), answer },
    ...(choice && { choice }),
  };
}

function buttonsFor(lines: LineView[], { t }: Localizer): CardAction[] {
  const [only, another] = lines;
  const suggested = lines.filter(({ status }) => status === 'suggested');
  if (!only || another)
    return suggested.length
      ? [answerButton(t('bank.confirmAll', { count: suggested.length }), suggested, 'match')]
      : [];
  if (only.status === 'missing')
    return [
      answerButton(t('bank.noReceipt'), lines, 'no_receipt', only.id),
      answerButton(t('bank.personal'), lines, 'personal', only.id),
    ];
  if (only.status !== 'suggested') return [answerButton(t('common.undo'), lines, 'reopen')];
  return [
    { ...answerButton(t('common.yes'), lines, 'match', only.id), answer: 'yes' },
    { ...answerButton(t('bank.notThat'), lines, 'unmatch', only.id), answer: 'no' },
  ];
}

/** Lists lines, out of `count` in all, and says how to answer for those that are open. */
export function linesCard(
  lines: LineView[],
  count: number,
  localizer: Localizer,
): Required<Pick<Card, 'text' | 'buttons'>> {
  const { t } = localizer;
  const numberOf = (wanted: LineView['status']): string =>
    String(lines.find(({ status }) => status === wanted)?.number ?? '');
  const [missing, suggested] = [numberOf('missing'), numberOf('suggested')];
  const text = [
    ...lines.map((line) => describeStanding(line, localizer)),
    count > lines.length && t('bank.more', { count: count - lines.length }),
    missing && (count === 1 ? t('bank.howToAnswerOne') : t('bank.howToAnswer', { number: missing })),
    suggested && count > 1 && t('bank.howToConfirm', { number: suggested }),
  ];
  return { text: text.filter(Boolean).join('\n'), buttons: buttonsFor(lines, localizer) };
}

export function describeRule({ kind, text, action, category }: BankRule, { t }: Localizer): string {
  const lines = kind ? t(`bank.kind.${kind}`) : t('bank.linesWith', { text: text ?? '' });
  if (action === 'ignore') return t('bank.rule.ignore', { lines });
  return category ? t('bank.rule.fileAs', { lines, category }) : t('bank.rule.file', { lines });
}
