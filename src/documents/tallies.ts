import type { Tallies } from '../platform/store/store.ts';
import type { DocumentRecord } from './document.ts';

/** What the usual figures are read from, so that they take no longer as the archive grows. Each costs every filing a write. */
export const documentTallies: Tallies<DocumentRecord> = {
  by: {
    category: ['month', 'category'],
    day: ['month', 'date'],
    person: ['ownerId', 'month', 'departmentId', 'category'],
    vendor: ['month', 'vendorKey', 'vendor'],
    'category and vendor': ['category', 'month', 'vendorKey', 'vendor'],
    'person and vendor': ['ownerId', 'month', 'vendorKey', 'vendor', 'departmentId'],
  },
  keys: ['currency', 'status', 'topic', 'counted', 'notCounted'],
  flags: ['supersededBy'],
  summands: ['total', 'tax'],
  calendar: { day: 'date', month: 'month' },
};
