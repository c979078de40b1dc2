/** Holds a model's reading against the file's text layer or OCR. A model that cannot see the picture invents a receipt. */

import { type Catalog, topicOfKind } from '../../topics/catalog.ts';
import { printedAmong } from '../labelled.ts';
import { printsAmount, printsName } from '../printed.ts';
import { doubtsAmong, isSpending, isSure, type Reading, type ReadingDefaults } from '../reading.ts';
import { isBill } from '../rules/kind.ts';
import { isOffice } from '../rules/office.ts';

/** The rules know the office and the kinds of paper; where they find no spending, the model does not overrule them. */
function placementOf(
  answer: Reading,
  local: Reading,
  { office }: ReadingDefaults,
  catalog: Catalog,
): Pick<Reading, 'kind' | 'topic'> {
  const isPlaced = local.kind !== 'unknown' && local.kind !== 'other';
  if (isPlaced && (!isBill(local.kind) || local.kind === 'credit_note')) return local;
  if (isBill(answer.kind) && isOffice({ name: answer.vendor }, office))
    return isPlaced ? local : { kind: 'unknown', topic: answer.topic };
  const leavesOutBill = local.kind === 'invoice' && isSpending(local, catalog) && !isSpending(answer, catalog);
  return leavesOutBill ? { kind: 'unknown', topic: topicOfKind(catalog, 'invoice').code } : answer;
}

export function crossCheck(answer: Reading, local: Reading, sender: ReadingDefaults, catalog: Catalog): Reading {
  const hasTotal = answer.total !== null && (answer.total === local.total || printsAmount(local.text, answer.total));
  const hasVendor = answer.vendor !== null && printsName(local.text, answer.vendor);
  if (answer.total !== null && !hasTotal && !hasVendor && local.total !== null) return local;

  const { kind, topic } = placementOf(answer, local, sender, catalog);
  const negated = (amount: string | null): string | null =>
    kind === 'credit_note' && amount && Number(amount) > 0 ? `-${amount}` : amount;
  const total = negated(answer.total);
  const takesVendor = isOffice({ name: answer.vendor }, sender.office);
  const vendor = takesVendor ? local.vendor : answer.vendor;
  const checked = { ...answer, kind, topic, vendor, total, tax: negated(answer.tax) };
  const found = doubtsAmong({
    total: total !== null && (!hasTotal || (isSure(local, 'total') && Number(local.total) !== Number(total))),
    date: answer.date !== null && isSure(local, 'date') && local.date !== answer.date,
    vendor: takesVendor ? !isSure(local, 'vendor') : vendor !== null && !hasVendor && isSure(local, 'vendor'),
    topic: kind === 'unknown',
  });
  return {
    ...checked,
    ...(answer.extra && { extra: printedAmong(catalog.fields, answer.extra, local.text) }),
    due: answer.due ?? local.due,
    paid: kind === 'receipt' || (isBill(kind) && (answer.paid || (local.kind === kind && local.paid))),
    cites: local.cites.length ? local.cites : answer.cites,
    doubts: [...new Set([...answer.doubts, ...found])],
    spots: Object.fromEntries(
      Object.entries(local.spots ?? {}).filter(
        ([field]) => checked[field as keyof Reading] === local[field as keyof Reading],
      ),
    ),
  };
}
