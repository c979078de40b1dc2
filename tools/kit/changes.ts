/** What the correcting tools say about a new version. */

import type { CardAction } from '../../src/cards/card.ts';
import { valuesOf } from '../../src/documents/content.ts';
import { contentAt, type DocumentRecord, revisionOf } from '../../src/documents/document.ts';
import { extraPathOf, shownExtra } from '../../src/documents/extra.ts';
import { FIELD_NAMES } from '../../src/documents/fields.ts';
import { changesOf } from '../../src/documents/history.ts';
import { viewOf } from '../../src/documents/view.ts';
import { withoutTotal } from '../../src/language/expenses/titles.ts';
import { type Localizer, phrase } from '../../src/lib/localizer.ts';
import { buttonsFor, FIELD_LABELS, questionAbout, shownValue } from './document-cards.ts';
import { writerOf } from './expense-input.ts';
import { withFilingNotes, withPolicyNotes } from './filing-notes.ts';
import { describePayment } from './invoices.ts';
import type { ToolContext, ToolResult } from './tool.ts';

/** "total $45.50 → $54.50, vendor BP" */
export function describeRevision(
  document: DocumentRecord,
  revision: number,
  { services, localizer }: ToolContext,
): string {
  const changes = changesOf(document, revision);
  const valuesAt = (at: number) => {
    const content = contentAt(document, at);
    return { ...valuesOf(content), countAs: content.countAs };
  };
  const [before, after] = [valuesAt(revision - 1), valuesAt(revision)];
  const fields = FIELD_NAMES.filter((field) => changes.some((change) => change.field === field)).map((field) => {
    const values = [shownValue(before, field, localizer), shownValue(after, field, localizer) ?? '–'];
    return `${localizer.say(FIELD_LABELS[field])} ${values.filter(Boolean).join(' → ')}`;
  });
  for (const field of services.catalog.fields) {
    const change = changes.find((one) => one.field === extraPathOf(field.key));
    const [from, to] = [change?.from, change?.to].map((value) => value && shownExtra(field, value, localizer));
    if (change) fields.push(`${localizer.say(field.name)} ${[from, to ?? '–'].filter(Boolean).join(' → ')}`);
  }
  if (before.countAs !== after.countAs && (after.countAs || !fields.length))
    fields.push(localizer.t(`counting.change.${after.countAs ?? 'byTopic'}`));
  if (fields.length) return fields.join(', ');
  const voided = changes.find(({ field }) => field === 'voided');
  if (voided) return localizer.say(voided.to ? phrase('documents.change.voided') : phrase('documents.change.restored'));
  if (changes.some(({ field }) => field === 'payments')) return localizer.t('purchases.changed');
  const isNewFile = changes.some(({ field }) => field === 'file');
  return localizer.say(isNewFile ? phrase('documents.change.file') : phrase('documents.change.checked'));
}

/** Said when a revision was about what the paper is. */
function effectOnSpending(document: DocumentRecord, revision: number, localizer: Localizer): string | null {
  const { changes = {} } = document.versions[revision] ?? {};
  if (!('countAs' in changes || 'topic' in changes) || document.total === null) return null;
  return localizer.t(document.counted ? 'counting.counts' : 'counting.notSpending');
}

/** A title may be a person's own, so one that still names the old total changes only at their tap. */
function retitling(document: DocumentRecord, revision: number, context: ToolContext): CardAction | null {
  const { t } = context.localizer;
  const { changes = {} } = document.versions[revision] ?? {};
  const { total, currency } = valuesOf(contentAt(document, revision - 1));
  if (!('total' in changes) || 'title' in changes || !total || !currency) return null;
  const left = withoutTotal(document.title, total, { ...writerOf(context), currency });
  if (left === null) return null;
  const title = left || (document.vendor ?? t('documents.expense'));
  return { label: t('documents.retitle'), tool: 'correct_document', input: { callCode: document.id, title } };
}

/** An invoice that someone paid themselves, and that stays open, would be paid again by the office. */
function markingPaid(document: DocumentRecord, revision: number, { localizer, cause }: ToolContext): CardAction | null {
  if (document.versions[revision]?.changes.paidWith !== 'own' || !document.payment?.open) return null;
  const input = { callCode: document.id };
  return { label: localizer.t('purchases.markPaid'), tool: 'record_payment', input, choice: cause, answer: 'yes' };
}

/** Says what this cause changed, and asks about the next doubt if there is one. */
export async function correctedResult(document: DocumentRecord, context: ToolContext): Promise<ToolResult> {
  const { localizer, cause } = context;
  const [view, question] = [viewOf(document), questionAbout(document, localizer)];
  const revision = document.versions.findIndex((version) => version.cause === cause);
  if (revision < 0) {
    const text = localizer.t('documents.alreadySays', { code: document.id });
    return { data: view, card: { text, documents: [view] } };
  }
  const what = describeRevision(document, revision, context);
  const done = localizer.t('documents.updated', { code: document.id, what, revision });
  const retitle = retitling(document, revision, context);
  const markPaid = markingPaid(document, revision, context);
  const offers = [markPaid, retitle].filter((offer) => offer !== null);
  const buttons = [...offers, ...buttonsFor(document, localizer, revisionOf(document))];
  const unpaid = markPaid && `${describePayment(document, context)} ${localizer.t('purchases.shallMark')}`;
  const partly = markPaid && document.payment?.status === 'partial' && localizer.t('purchases.onlyPartOwn');
  const stale = retitle && localizer.t('documents.staleTitle', { title: document.title });
  const text = [done, effectOnSpending(document, revision, localizer), stale, unpaid, partly, question?.text]
    .filter(Boolean)
    .join(' ');
  const result = { data: view, card: { text, documents: [view], buttons }, awaiting: question?.awaiting };
  return (document.counted ? withPolicyNotes : withFilingNotes)(result, [document], context);
}
