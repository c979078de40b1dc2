import type { DocumentRecord } from '../documents/document.ts';
import type { Documents } from '../documents/documents.ts';
import type { DocumentFilter } from '../documents/filter.ts';
import { toAmount } from '../lib/money.ts';
import type { Viewer } from '../people/person.ts';
import type { OpenTotal } from './view.ts';

export interface DueInvoices {
  /** What is left to pay, per currency. */
  totals: OpenTotal[];
  count: number;
  overdueCount: number;
  /** The open ones that have no due date, whether or not the filter takes them. */
  undatedCount: number;
  /** The earliest due first, and the undated last. */
  invoices: DocumentRecord[];
}

export async function dueInvoices(
  documents: Documents,
  viewer: Viewer,
  filter: DocumentFilter,
  limit: number,
): Promise<DueInvoices> {
  const { records } = documents.repository;
  const whereWith = (more: DocumentFilter) => documents.inForce(viewer, { payment: 'open', ...filter, ...more });
  const where = await whereWith({});
  const groups = await records.sum({ where, groupBy: ['currency'], field: 'payment.open' });
  const dated = await records.find({ where: { ...where, due: { gte: '' } }, orderBy: 'due', limit });
  const undated = await records.find({ where: { ...where, due: null }, orderBy: 'due', limit });
  return {
    totals: groups
      .map(({ key, count, sum }) => ({ currency: String(key[0]), open: toAmount(sum, String(key[0])), count }))
      .sort((a, b) => a.currency.localeCompare(b.currency)),
    count: groups.reduce((sum, { count }) => sum + count, 0),
    overdueCount: await records.count(await whereWith({ payment: 'overdue' })),
    undatedCount: await records.count({ ...(await whereWith({ payment: 'open', dueBy: undefined })), due: null }),
    invoices: [...dated, ...undated].slice(0, limit),
  };
}
