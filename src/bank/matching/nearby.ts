import { addDays } from '../../lib/dates.ts';
import { toAmount } from '../../lib/money.ts';
import { fold } from '../../lib/text.ts';
import { type Viewer, visibleTo } from '../../people/person.ts';
import type { BankParts } from '../dependencies.ts';
import type { BankLine } from '../line.ts';
import type { ShareView } from '../view.ts';
import { REACH } from './candidates.ts';
import { unprovenOf } from './documents.ts';

const MAX_READ = 2000;
const MAX_SHOWN = 30;
const DAYS_AFTER = 30;

/** The documents among which a person looks for what a line pays, the nearest in amount first. */
export async function documentsNear(
  { documents }: BankParts,
  viewer: Viewer,
  line: BankLine,
  sought = '',
): Promise<ShareView[]> {
  const date = { gte: addDays(line.date, -REACH.owed), lte: addDays(line.date, DAYS_AFTER) };
  const where = { ...visibleTo(viewer), date, counted: true };
  const found = await documents.repository.records.find({ where, orderBy: 'date', descending: true, limit: MAX_READ });
  return found
    .map((document) => ({ ...document, left: unprovenOf(document) }))
    .filter(
      ({ left, id, vendor, title, number }) =>
        left * line.amount < 0 && fold([id, vendor, title, number].join(' ')).includes(fold(sought)),
    )
    .sort((a, b) => Math.abs(a.left + line.amount) - Math.abs(b.left + line.amount))
    .slice(0, MAX_SHOWN)
    .flatMap(({ id, vendor, title, date, left, currency }) =>
      currency
        ? {
            kind: 'document',
            id,
            name: vendor ?? title,
            date,
            amount: toAmount(left, currency),
            currency,
            isPart: false,
          }
        : [],
    );
}
