/** What the filing and correcting tools say about a document. */
import type { CardAction, Link } from '../../src/cards/card.ts';
import type { DocumentRecord, NotCounted } from '../../src/documents/document.ts';
import {
  byField,
  type DocumentField,
  FIELD_NAMES,
  type FieldValues,
  isAmountField,
  typeOfField,
} from '../../src/documents/fields.ts';
import { viewOf } from '../../src/documents/view.ts';
import { type Localizer, type Phrase, phrase } from '../../src/lib/localizer.ts';
import { monthName } from '../../src/months/month.ts';
import { type Catalog, kindOfTopic } from '../../src/topics/catalog.ts';
import type { ToolResult } from './tool.ts';

export const FIELD_LABELS = byField(FIELD_NAMES, (field) => phrase(`documents.field.${field}`));

/** A field's value as the person writes it. Null when it is empty. */
export function shownValue(view: FieldValues, field: DocumentField, localizer: Localizer): string | null {
  if (field === 'tags') return view.tags.map((tag) => `#${tag}`).join(' ') || null;
  if (field === 'paidWith') return view.paidWith && localizer.t(`documents.paidWith.${view.paidWith}`);
  const value = view[field];
  if (value && view.currency && isAmountField(field)) return localizer.money(value, view.currency);
  return value && typeOfField(field) === 'day' ? localizer.day(value) : value;
}

/** The reasons that a person's word can lift. */
const DISPUTABLE: (NotCounted | null)[] = ['topic', 'personal'];

/** A typed "yes" books it, unless the card asks about a doubt instead. */
function lateButtons(callCode: string, revision: number, isAsked: boolean, { t }: Localizer): CardAction[] {
  const [tool, choice] = ['settle_late_paper', `late ${callCode} ${revision}`];
  return [
    { label: t('months.book'), tool, input: { callCode, decision: 'book' }, choice, ...(isAsked && { answer: 'yes' }) },
    { label: t('months.leaveOut'), tool, input: { callCode, decision: 'leave_out' }, choice },
  ];
}

export function buttonsFor(
  { id: callCode, doubts, total, versions, notCounted, maybeSameAs }: DocumentRecord,
  localizer: Localizer,
  undoes?: number,
) {
  const button = (label: Phrase, tool: string, input: object): CardAction => ({
    label: localizer.say(label),
    tool,
    input: { ...input },
  });
  // A paper that may repeat a purchase has its own two answers.
  const isUnplaced = notCounted === 'unconfirmed' && (!maybeSameAs || doubts.includes('topic'));
  const mayBeExpense = isUnplaced || (total !== null && DISPUTABLE.includes(notCounted));
  const canAgree = !isUnplaced && doubts.length > 0 && !(total === null && doubts.includes('total'));
  const buttons: (CardAction | Link | false)[] = [
    ...(notCounted === 'late' ? lateButtons(callCode, versions.length, !doubts.length, localizer) : []),
    mayBeExpense && button(phrase('counting.isExpense'), 'correct_document', { callCode, countAs: 'expense' }),
    isUnplaced && button(phrase('counting.isNoExpense'), 'correct_document', { callCode, countAs: 'other' }),
    canAgree &&
      button(phrase('documents.looksRight'), 'correct_document', {
        callCode,
        looksRight: true,
        revision: versions.length - 1,
      }),
    button(phrase('documents.correct'), 'correct_document', { callCode }),
    undoes !== undefined && button(phrase('common.undo'), 'undo', { callCodes: [callCode], revision: undoes }),
    { label: localizer.t('common.open'), path: `/documents/${callCode}` },
  ];
  return buttons.filter((offered) => offered !== false);
}

/** The question about a document's weightiest doubt, and the call that its answer completes. */
export function questionAbout(document: DocumentRecord, localizer: Localizer) {
  const asking = (asked: string) => ({ tool: 'correct_document', input: { callCode: document.id, asked } });
  if (document.notCounted === 'unconfirmed' && document.doubts.includes('topic'))
    return { text: localizer.t('counting.unplaced'), awaiting: asking('countAs') };
  const field = FIELD_NAMES.find((name) => document.doubts.includes(name));
  if (!field && document.notCounted === 'late' && document.month) {
    const text = localizer.t('months.isLate', { month: monthName(document.month, localizer.language) });
    return { text, awaiting: undefined };
  }
  if (!field) return null;
  const [name, value] = [localizer.say(FIELD_LABELS[field]), shownValue(viewOf(document), field, localizer)];
  const text = value
    ? localizer.t('documents.unsureOfField', { field: name, value })
    : localizer.t('documents.missingField', { field: name });
  return { text, awaiting: asking(field) };
}

/** "Filed CODE", with the question about its doubts if it has any. */
export function filedResult(document: DocumentRecord, localizer: Localizer): ToolResult {
  const question = questionAbout(document, localizer);
  const filed = localizer.t('documents.filed', { code: document.id });
  const review = document.status === 'review' ? localizer.t('documents.forReview') : '';
  const view = viewOf(document);
  return {
    data: view,
    card: {
      text: filed + review + (question ? `: ${question.text}` : ''),
      documents: [view],
      buttons: buttonsFor(document, localizer, 0),
    },
    awaiting: question?.awaiting,
  };
}

const NAMED_KINDS = [
  'quote',
  'order',
  'delivery_note',
  'reminder',
  'statement',
  'remittance',
  'payslip',
  'contract',
  'income',
] as const;

/** "Kept as a quote, CODE. It is not counted as spending." Null for an expense, and for a letter with no amount. */
export function keptResult(document: DocumentRecord, localizer: Localizer, catalog: Catalog): ToolResult | null {
  const kind = NAMED_KINDS.find((named) => named === kindOfTopic(catalog, document.topic));
  const isAside = document.notCounted === 'topic' || document.notCounted === 'personal';
  if (!isAside || (!kind && document.total === null)) return null;
  const [filed, code] = [filedResult(document, localizer), document.id];
  const kept = kind
    ? localizer.t('counting.keptAs', { kind: localizer.t(`counting.kind.${kind}`), code })
    : `${localizer.t('documents.filed', { code })}.`;
  const sentences = [kept, localizer.t('counting.notSpending'), questionAbout(document, localizer)?.text];
  return { ...filed, card: { ...filed.card, text: sentences.filter(Boolean).join(' ') } };
}

/** Asks whether a purchase is the one filed before. `same` and `asNew` are the calls behind the two answers. */
export function lookalikeCard(
  callCode: string,
  calls: Record<'same' | 'asNew', Pick<CardAction, 'tool' | 'input'>>,
  { localizer, choice }: { localizer: Localizer; choice: string },
): ToolResult['card'] {
  return {
    text: localizer.t('documents.lookalike', { code: callCode }),
    buttons: [
      { label: localizer.t('documents.sameOne'), ...calls.same, choice, answer: 'same' },
      { label: localizer.t('documents.fileAsNew'), ...calls.asNew, choice, answer: 'new' },
    ],
  };
}
