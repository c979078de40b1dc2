import { z } from 'zod';
import { documentViewSchema } from '../documents/view.ts';
import { daySchema } from '../lib/dates.ts';
import { amountSchema } from '../lib/money.ts';
import { PAYMENT_SOURCES } from './purchase.ts';
import { ROLES_IN_PURCHASE } from './roles.ts';

export const newPaymentSchema = z.object({
  amount: amountSchema.optional().describe("In the invoice's currency. Leave it out for all that is open"),
  date: daySchema.optional().describe('Today by default'),
});

/** A purchase, as far as the caller may see its papers. */
export const purchaseViewSchema = z.object({
  papers: z
    .array(z.object({ role: z.enum(ROLES_IN_PURCHASE).nullable(), document: documentViewSchema }))
    .describe('From quote to payment, with the document itself'),
  payments: z
    .array(
      z.object({
        id: z.string(),
        callCode: z.string().describe('The invoice that holds it'),
        source: z.enum(PAYMENT_SOURCES),
        date: z.string().nullable(),
        amount: z.string().nullable().describe('Null for all of the invoice'),
        currency: z.string().nullable(),
      }),
    )
    .describe('Those that have no document of their own'),
  inQuestion: z.array(documentViewSchema).describe('What may be the same purchase, and waits for an answer'),
});
export type PurchaseView = z.infer<typeof purchaseViewSchema>;

export const openTotalSchema = z.object({ currency: z.string(), open: z.string(), count: z.number() });
export type OpenTotal = z.infer<typeof openTotalSchema>;
