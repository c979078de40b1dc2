/** How today's reading of an earlier document differs from how it is counted. */
import { z } from 'zod';
import type { Fields } from '../documents/content.ts';
import { type DocumentRecord, statedFields } from '../documents/document.ts';
import { documentViewSchema } from '../documents/view.ts';
import { toAmount } from '../lib/money.ts';
import type { Reading } from '../reading/reading.ts';
import { type Catalog, findTopic } from '../topics/catalog.ts';

/** Its id is the call code. It holds nothing that the paper says, so an erasure has nothing to clear here. */
export interface Suggestion {
  id: string;
  /** The topic that the reader would give it. */
  topic: string;
  /** A credit note that was filed as a charge. */
  isCredit: boolean;
  /** An admin chose to leave it, so it is not suggested again. */
  kept: boolean;
}

export const recheckViewSchema = z.object({
  running: z.boolean(),
  checked: z.number().describe('How many documents the latest run has looked at'),
  suggestions: z.array(
    z.object({
      document: documentViewSchema,
      topic: z.string().describe('The topic that it would get'),
      total: z.string().nullable().describe('The total that it would have'),
      counted: z.boolean().describe('Whether it would count'),
    }),
  ),
  next: z.string().nullable(),
});
export type RecheckView = z.infer<typeof recheckViewSchema>;

/** Only the reader's own judgement is checked. What a person has said of a paper stands. */
export function isOpenToRecheck(document: DocumentRecord): boolean {
  const { file, total, countAs, counted, notCounted, versions } = document;
  const isInPlay = counted || notCounted === 'topic';
  return isInPlay && file !== null && total !== null && !countAs && !statedFields(versions).has('topic');
}

const isExpense = (catalog: Catalog, topic: string): boolean => findTopic(catalog, topic)?.expense === true;

/** Null when accepting would change no figure. */
export function changeFor(document: DocumentRecord, { topic, isCredit }: Suggestion, catalog: Catalog): Fields | null {
  const { total, tax, currency } = document;
  if (!isOpenToRecheck(document) || !findTopic(catalog, topic) || !total || !currency) return null;
  const isRefiled = isExpense(catalog, topic) !== isExpense(catalog, document.topic);
  const isTurned = isCredit && total > 0 && !statedFields(document.versions).has('total');
  if (!isRefiled && !isTurned) return null;
  const credit = { total: toAmount(-total, currency), ...(tax && { tax: toAmount(-Math.abs(tax), currency) }) };
  return { ...(isRefiled && { topic }), ...(isTurned && credit) };
}

/** A reading that is itself unsure suggests nothing. */
export function suggestionFor(document: DocumentRecord, reading: Reading, catalog: Catalog): Suggestion | null {
  const suggestion = { id: document.id, topic: reading.topic, isCredit: reading.kind === 'credit_note', kept: false };
  const isSure = reading.total !== null && !reading.doubts.includes('topic');
  return isSure && changeFor(document, suggestion, catalog) ? suggestion : null;
}
