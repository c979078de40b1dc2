/** What the filing and correcting tools say about a document. */
import type { CardAction, Link } from '../../src/cards/card.ts';
import type { DocumentRecord } from '../../src/documents/document.ts';
import {
  type DocumentField,
  FIELD_NAMES,
  type FieldValues,
  isAmountField,
  typeOfField,
} from '../../src/documents/fields.ts';
import { viewOf } from '../../src/documents/view.ts';
import { type Localizer, type Phrase, phrase } from '../../src/lib/localizer.ts';
import type { ToolResult } from './tool.ts';

export const FIELD_LABELS = {
  total: phrase('documents.field.total'),
  currency: phrase('documents.field.currency'),
  date: phrase('documents.field.date'),
  vendor: phrase('documents.field.vendor'),
  tax: phrase('documents.field.tax'),
  number: phrase('documents.field.number'),
  due: phrase('documents.field.due'),
  category: phrase('documents.field.category'),
  topic: phrase('documents.field.topic'),
  title: phrase('documents.field.title'),
} satisfies Record<DocumentField, Phrase>;

/** A field's value as the person writes it. Null when it is empty. */
export function shownValue(view: FieldValues, field: DocumentField, localizer: Localizer): string | null {
  const value = view[field];
  if (value && view.currency && isAmountField(field)) return localizer.money(value, view.currency);
  return value && typeOfField(field) === 'day' ? localizer.day(value) : value;
}

export function buttonsFor({ id: callCode, doubts, total }: DocumentRecord, localizer: Localizer, undoes?: number) {
  const button = (label: Phrase, tool: string, input: object): CardAction => ({
    label: localizer.say(label),
    tool,
    input: { ...input },
  });
  const canAgree = doubts.length > 0 && !(total === null && doubts.includes('total'));
  const buttons: (CardAction | Link | false)[] = [
    canAgree && button(phrase('documents.looksRight'), 'correct_document', { callCode, looksRight: true }),
    button(phrase('documents.correct'), 'correct_document', { callCode }),
    undoes !== undefined && button(phrase('common.undo'), 'undo', { callCodes: [callCode], revision: undoes }),
    { label: localizer.t('common.open'), path: `/documents/${callCode}` },
  ];
  return buttons.filter((offered) => offered !== false);
}

/** The question about a document's weightiest doubt, and the call that its answer completes. */
export function questionAbout(document: DocumentRecord, localizer: Localizer) {
  const field = FIELD_NAMES.find((name) => document.doubts.includes(name));
  if (!field) return null;
  const [name, value] = [localizer.say(FIELD_LABELS[field]), shownValue(viewOf(document), field, localizer)];
  const text = value
    ? localizer.t('documents.unsureOfField', { field: name, value })
    : localizer.t('documents.missingField', { field: name });
  return { text, awaiting: { tool: 'correct_document', input: { callCode: document.id, asked: field } } };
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

/** Asks whether a purchase is the one filed before. `same` and `asNew` are the calls behind the two answers. */
export function lookalikeCard(
  callCode: string,
  calls: Record<'same' | 'asNew', Pick<CardAction, 'tool' | 'input'>>,
  { localizer, choice }: { localizer: Localizer; choice: string },
): ToolResult['card'] {
  return {
    text: localizer.t('documents.lookalike', { code: callCode }),
    buttons: [
      { label: localizer.t('documents.sameOne'), ...calls.same, choice },
      { label: localizer.t('documents.fileAsNew'), ...calls.asNew, choice },
    ],
  };
}
