/**
 * What a paper is, whatever an office calls its topics. `quote` covers a pro forma, `order` is a purchase order, and
 * `income` is an invoice or receipt that the office issued. `other` is a letter, or a paper of an operator's own topic.
 * `unknown` has an amount and could not be placed.
 */
export const PAPER_KINDS = [
  'invoice',
  'receipt',
  'credit_note',
  'quote',
  'order',
  'sales_order',
  'purchase_request',
  'delivery_note',
  'reminder',
  'statement',
  'remittance',
  'payslip',
  'contract',
  'income',
  'other',
  'unknown',
] as const;
export type PaperKind = (typeof PAPER_KINDS)[number];
