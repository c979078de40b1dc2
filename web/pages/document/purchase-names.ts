import type { PaymentSource } from '../../../src/purchases/purchase.ts';
import type { PaperRole } from '../../../src/purchases/roles.ts';
import type { LabelKey } from '../../kit/localizer.ts';

export const PAPER_NAMES: Record<PaperRole, LabelKey> = {
  request: 'purchases.role.request',
  quote: 'purchases.role.quote',
  order: 'purchases.role.order',
  delivery: 'purchases.role.delivery',
  invoice: 'purchases.role.invoice',
  credit: 'purchases.role.credit',
  reminder: 'purchases.role.reminder',
  receipt: 'purchases.role.receipt',
  note: 'purchases.role.note',
  remittance: 'purchases.role.remittance',
};

export const SOURCE_NAMES: Record<PaymentSource, LabelKey> = {
  person: 'purchases.source.person',
  paper: 'purchases.source.paper',
  bank: 'purchases.source.bank',
};
