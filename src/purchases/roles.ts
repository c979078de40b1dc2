import type { Content } from '../documents/document.ts';
import { type Catalog, findTopic, kindOfTopic, RECEIPT_TOPIC } from '../topics/catalog.ts';
import type { PaperKind } from '../topics/paper-kinds.ts';

/** The part that a document plays in a purchase, in the usual order. A `note` is an expense that has no file. */
export const ROLES_IN_PURCHASE = [
  'request',
  'quote',
  'order',
  'delivery',
  'invoice',
  'credit',
  'reminder',
  'receipt',
  'note',
  'remittance',
] as const;
export type PaperRole = (typeof ROLES_IN_PURCHASE)[number];

/** Null for what is no part of a purchase, such as a payslip. */
export type RoleOf = (paper: Pick<Content, 'topic' | 'countAs' | 'total' | 'due' | 'file'>) => PaperRole | null;

const ROLE_OF_KIND: Partial<Record<PaperKind, PaperRole>> = {
  purchase_request: 'request',
  quote: 'quote',
  order: 'order',
  sales_order: 'order',
  delivery_note: 'delivery',
  reminder: 'reminder',
  remittance: 'remittance',
};

export const isPayment = (role: PaperRole | null): boolean => role === 'receipt' || role === 'note';
/** It could be the paper that counts. */
export const isBill = (role: PaperRole | null): boolean => role === 'invoice' || isPayment(role);

export function rolesIn(catalog: Catalog): RoleOf {
  const topics = new Map(
    catalog.topics.map(({ code }) => [
      code,
      { kind: kindOfTopic(catalog, code), expense: findTopic(catalog, code)?.expense === true },
    ]),
  );
  return ({ topic, countAs, total, due, file }) => {
    const { kind = 'other', expense = false } = topics.get(topic) ?? {};
    if (countAs === 'other' || !(expense || countAs)) return ROLE_OF_KIND[kind] ?? null;
    if (total !== null && total < 0) return 'credit';
    if (topic !== RECEIPT_TOPIC && (kind === 'invoice' || kind === 'reminder' || due)) return 'invoice';
    return file ? 'receipt' : 'note';
  };
}
