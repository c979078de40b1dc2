import { z } from 'zod';
import { schemaMessage } from '../lib/input.ts';
import { phrase } from '../lib/localizer.ts';
import { amountSchema, currencySchema } from '../lib/money.ts';

const limitSchema = z.object({
  amount: amountSchema.refine((amount) => !amount.startsWith('-'), schemaMessage(phrase('policy.negative'))),
  currency: currencySchema,
});
export type SpendingLimit = z.infer<typeof limitSchema>;

const isEachOnce = (limits: (SpendingLimit & { category?: string })[]): boolean =>
  new Set(limits.map(({ category, currency }) => `${category?.toLowerCase()} ${currency}`)).size === limits.length;
const twice = schemaMessage(phrase('policy.twice'));
const limitsSchema = z.array(limitSchema).max(50).refine(isEachOnce, twice);

export const policyRulesSchema = z.object({
  approverIds: z.array(z.string()).max(50).describe("Managers or admins. With none, the department's manager approves"),
  approvalAbove: limitsSchema.describe('An amount for each currency. With none, the usual limits'),
  receiptAbove: limitsSchema.describe('An amount for each currency. With none, no receipt is required'),
  categoryLimits: z
    .array(limitSchema.extend({ category: z.string().trim().min(1).max(100) }))
    .max(200)
    .refine(isEachOnce, twice)
    .describe('The most that one expense of a category should cost'),
});
export type PolicyRules = z.infer<typeof policyRulesSchema>;

export const NO_RULES: PolicyRules = { approverIds: [], approvalAbove: [], receiptAbove: [], categoryLimits: [] };

/** Above these an expense needs approval, until an admin gives amounts. */
export const USUAL_LIMITS: SpendingLimit[] = Object.entries({
  'USD EUR GBP CHF CAD AUD NZD SGD': '500',
  IDR: '7500000',
  JPY: '75000',
  INR: '40000',
  KWD: '150',
  'BHD OMR': '190',
  JOD: '350',
}).flatMap(([currencies, amount]) => currencies.split(' ').map((currency) => ({ amount, currency })));
