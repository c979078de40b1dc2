import type { DocumentRecord } from '../../documents/document.ts';
import type { Documents } from '../../documents/documents.ts';
import { toMinor } from '../../lib/money.ts';
import { spaced } from '../../lib/text.ts';
import type { Viewer } from '../../people/person.ts';
import { visibleTo } from '../../people/person.ts';
import type { ImportPlan, RowChecker, RowVerdict } from './target.ts';

/** Where either has no vendor, the day and the amount must do. */
function isSameVendor(document: DocumentRecord, vendor: unknown): boolean {
  if (!document.vendor || !vendor) return true;
  const [one, other] = [spaced(document.vendor), spaced(String(vendor))];
  return one.includes(other) || other.includes(one);
}

/** Marks the new rows that look like counted documents. A document stands for one row, so a second coffee stays new. */
export function withLookalikes(judge: RowChecker, plan: ImportPlan, documents: Documents, viewer: Viewer): RowChecker {
  const rowOf = new Map<string, number>();

  function purchaseOf(verdict: RowVerdict) {
    const { date, total } = verdict.data;
    if (verdict.outcome !== 'create' || typeof date !== 'string' || total == null) return [];
    const currency = String(verdict.data.currency ?? viewer.currency).toUpperCase();
    return [{ verdict, date, currency, total: toMinor(String(total), currency) }];
  }

  return async (entries, attempt) => {
    const verdicts = await judge(entries, attempt);
    const purchases = verdicts.flatMap(purchaseOf);
    if (!purchases.length) return verdicts;
    const [dates, totals] = [new Set(purchases.map(({ date }) => date)), new Set(purchases.map(({ total }) => total))];
    const where = { date: { in: [...dates] }, total: { in: [...totals] }, counted: true, ...visibleTo(viewer) };
    const filed = (await documents.repository.records.find({ where })).filter(
      ({ cause }) => !cause.startsWith(plan.cause),
    );
    for (const { verdict, date, total, currency } of purchases) {
      const { row } = verdict.entry;
      const same = filed.find(
        (one) =>
          one.date === date &&
          one.total === total &&
          one.currency === currency &&
          (rowOf.get(one.id) ?? row) === row &&
          isSameVendor(one, verdict.data.vendor),
      );
      if (!same) continue;
      rowOf.set(same.id, row);
      verdict.lookalike = same.id;
      if (plan.options.skipFiled) verdict.outcome = 'unchanged';
    }
    return verdicts;
  };
}
