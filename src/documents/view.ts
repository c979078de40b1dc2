import { z } from 'zod';
import { toAmount } from '../lib/money.ts';
import { fileRefSchema } from '../platform/files/files.ts';
import { PAYMENT_STATUSES } from '../purchases/purchase.ts';
import { seriesOwnerOf } from './call-code.ts';
import { lineItemSchema, valuesOf } from './content.ts';
import { COUNT_AS, type DocumentRecord, NOT_COUNTED, revisionOf, STATUSES } from './document.ts';
import { byField, OPTIONAL_FIELDS, PAID_WITH, REQUIRED_FIELDS } from './fields.ts';

const text = z.string().nullable();
const unit = z.enum(['mi', 'km', 'day']);

/** A document as every answer shows it. */
export const documentViewSchema = z.object({
  callCode: z.string(),
  revision: z.number(),
  ...byField(REQUIRED_FIELDS, () => z.string()),
  ...byField(OPTIONAL_FIELDS, () => text),
  paidWith: z.enum(PAID_WITH).nullable().describe('Whose money it was. "own" is to be paid back'),
  tags: z.array(z.string()),
  allowance: z
    .object({
      kind: z.enum(['mileage', 'per_diem']),
      quantity: z.string(),
      unit,
      rate: z.string(),
      per: unit,
    })
    .nullable()
    .describe('How mileage or per diem was worked out'),
  claimId: text.describe('The claim that it is in'),
  status: z.enum(STATUSES),
  extra: z.record(z.string(), z.string()).describe("The topic's further fields, by key"),
  doubts: z.array(z.string()),
  items: z.array(lineItemSchema),
  file: fileRefSchema.nullable(),
  ownerId: z.string(),
  filedAt: z.string(),
  superseded: z.boolean().describe('Another document replaces it, so totals leave it out'),
  supersededBy: text.describe(
    'That document, if it has the same owner. The links name any other that the caller may see',
  ),
  counted: z.boolean().describe('It is in the spending totals'),
  notCounted: z.enum(NOT_COUNTED).nullable().describe('Why it is not'),
  sealed: z.boolean().optional().describe('It counts in a closed month, so its facts cannot change'),
  countAs: z.enum(COUNT_AS).nullable().describe('What a person said that it is, whatever its topic'),
  samePurchaseAs: text.describe('The document that counts for this purchase, if it has the same owner'),
  maybeSameAs: text.describe(
    'The document that it may repeat, if it has the same owner. It is left out until someone answers',
  ),
  payment: z
    .object({ status: z.enum(PAYMENT_STATUSES), open: z.string(), paidOn: text })
    .nullable()
    .describe('For an invoice. Credit notes and payments lower `open`'),
  erased: z
    .object({ at: z.string(), by: z.string(), reason: z.string() })
    .optional()
    .describe('Set when only the call code is left'),
  approval: z
    .object({
      status: z.string(),
      by: text,
      at: z.string(),
      reason: z.string().optional(),
      revision: z.number().optional(),
    })
    .nullable(),
});
export type DocumentView = z.infer<typeof documentViewSchema>;

/** What most documents leave blank. */
export const BLANK_VIEW: Partial<DocumentView> = {
  ...byField(OPTIONAL_FIELDS, () => null),
  ...{ tags: [], allowance: null, claimId: null, doubts: [], items: [], file: null, payment: null, approval: null },
  ...{ supersededBy: null, notCounted: null, countAs: null, samePurchaseAs: null, maybeSameAs: null },
};

export const paymentOf = ({ payment, currency }: DocumentRecord): DocumentView['payment'] =>
  payment && currency ? { ...payment, open: toAmount(payment.open, currency) } : null;

export function viewOf(document: DocumentRecord): DocumentView {
  const { status, doubts, items, file, supersededBy, counted, notCounted, countAs, erased } = document;
  const ifOwn = (code: string | null): string | null =>
    code && seriesOwnerOf(code) === seriesOwnerOf(document.id) ? code : null;
  return {
    callCode: document.id,
    revision: revisionOf(document),
    ...valuesOf(document),
    extra: document.extra ?? {},
    allowance: document.allowance ?? null,
    claimId: document.claimId ?? null,
    status,
    doubts,
    items,
    file,
    ownerId: document.ownerId,
    filedAt: document.filedAt,
    superseded: supersededBy !== null,
    supersededBy: ifOwn(supersededBy),
    counted,
    notCounted,
    ...(document.seal?.counted && { sealed: true }),
    countAs,
    samePurchaseAs: ifOwn(document.samePurchaseAs),
    maybeSameAs: ifOwn(document.maybeSameAs),
    payment: paymentOf(document),
    approval: document.approval,
    ...(erased && { erased: { at: erased.at, by: erased.by, reason: erased.reason } }),
  };
}

/** A sum in one currency. Currencies are never added together. */
export const totalSchema = z.object({
  currency: z.string(),
  total: z.string(),
  count: z.number(),
  inReview: z.number().describe('How many of them still have doubts'),
});
export type CurrencyTotal = z.infer<typeof totalSchema>;
