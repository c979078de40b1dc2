/** Which months are closed. It is built before the features that must ask, and holds the documents to the answer. */
import type { DocumentRecord } from '../documents/document.ts';
import { differIn, type Guard, type Guards } from '../documents/guards.ts';
import type { Day } from '../lib/dates.ts';
import type { Platform } from '../platform/platform.ts';
import { idsWhere } from '../platform/store/records.ts';
import { type Month, monthChanged, monthClosed, monthCollection, monthOfDay } from './month.ts';

/** An event drops the list at once. This bounds how long a process that missed the event can be wrong. */
export const KEEP_CLOSED_MS = 30_000;

/** What the books say of a document. Its payments, links, tags, note, text and doubts are free to change. */
export const SEALED_FIELDS = [
  'total',
  'currency',
  'tax',
  'date',
  'vendor',
  'number',
  'category',
  'topic',
  'title',
  'items',
  'countAs',
  'voided',
  'supersededBy',
] as const satisfies (keyof DocumentRecord)[];

export interface ClosedMonths {
  /** The earliest first. It comes from memory. */
  list(): Promise<Month[]>;
  /** Reads the store only for a month that it knows as closed. */
  isClosed(day: Day): Promise<boolean>;
  /** Throws the 409 for a day in a closed month. */
  requireOpen(day: Day): Promise<void>;
}

function guardOf({ isClosed }: Pick<ClosedMonths, 'isClosed'>): Guard {
  /** While a month is being closed, its documents are held before each has its seal. */
  const isHeld = async ({ counted, date, seal }: DocumentRecord): Promise<boolean> =>
    counted && date !== null && (Boolean(seal) || (await isClosed(date)));

  return async (before, after) => {
    if (before?.date && (await isHeld(before))) {
      const replacesFile = before.file !== null && differIn(before, after, ['file']);
      if (replacesFile || differIn(before, after, SEALED_FIELDS)) throw monthClosed(monthOfDay(before.date));
      return;
    }
    if (!after.date || !(await isClosed(after.date))) return after.seal ? { seal: null } : undefined;
    // A paper whose date only now becomes known is late. One that a person moves out of another month is refused.
    const isMoved = before?.counted && before.date && !before.doubts.includes('date') && !after.versions.at(-1)?.read;
    if (isMoved) throw monthClosed(monthOfDay(after.date));
    return { seal: { counted: false, value: null } };
  };
}

export function createClosedMonths(parts: Pick<Platform, 'store' | 'events'> & { guards: Guards }): ClosedMonths {
  const months = parts.store.collection(monthCollection);
  let known: { months: Promise<Month[]>; until: number } | null = null;
  const forget = (): void => {
    known = null;
  };
  parts.events.subscribe(monthChanged, forget);

  function list(): Promise<Month[]> {
    if (!known || known.until < Date.now()) {
      const found = idsWhere(months, { status: 'closed' }).then((ids) => ids.sort());
      known = { months: found, until: Date.now() + KEEP_CLOSED_MS };
      found.catch(forget);
    }
    return known.months;
  }

  async function isClosed(day: Day): Promise<boolean> {
    const month = monthOfDay(day);
    return (await list()).includes(month) && (await months.get(month))?.status === 'closed';
  }

  parts.guards.add(guardOf({ isClosed }));
  return {
    list,
    isClosed,
    async requireOpen(day) {
      if (await isClosed(day)) throw monthClosed(monthOfDay(day));
    },
  };
}
