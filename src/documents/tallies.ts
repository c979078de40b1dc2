import type { Tallies } from '../platform/store/store.ts';
import type { DocumentRecord } from './document.ts';

/** Where a foreign document's worth in the office's currency comes from, if not from the day's rate. */
const WORTH = ['charged.currency', 'seal.value.currency', 'seal.value.source', 'seal.value.day'] as const;

/** What the usual figures are read from, so that they take no longer as the archive grows. Each costs every filing a write. */
export const documentTallies: Tallies<DocumentRecord> = {
  by: {
    category: ['month', 'category'],
    day: ['month', 'date', ...WORTH],
    person: ['ownerId', 'month', 'departmentId', 'category'],
    vendor: ['month', 'vendorKey', 'vendor'],
    'person and day': ['currency', 'ownerId', 'month', 'date', 'departmentId', ...WORTH],
    'category and vendor': ['category', 'month', 'vendorKey', 'vendor'],
    'person and vendor': ['ownerId', 'month', 'vendorKey', 'vendor', 'departmentId'],
    // A foreign total is converted day by day, also that of one vendor or category.
    currency: ['currency', 'vendorKey', 'category', 'month', 'date', 'ownerId', 'departmentId', ...WORTH],
  },
  large: ['currency'],
  keys: ['currency', 'status', 'topic', 'counted', 'notCounted'],
  flags: ['supersededBy'],
  summands: ['total', 'tax', 'charged.amount', 'seal.value.amount'],
  calendar: { day: 'date', month: 'month' },
};
