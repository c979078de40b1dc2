/**
 * Gives each document of a closed month its seal, and takes the seals of a reopened one away. A seal is part of its
 * document, so no write from any process can get past it.
 */
import type { Audit } from '../audit/audit.ts';
import type { Bank } from '../bank/bank.ts';
import type { DocumentRecord } from '../documents/document.ts';
import type { Documents } from '../documents/documents.ts';
import { createKeyedMutex } from '../lib/async.ts';
import { fromNow, now } from '../lib/dates.ts';
import { OPERATOR } from '../people/person.ts';
import type { Task } from '../platform/jobs/tasks.ts';
import { idsWhere, inBatches, update } from '../platform/store/records.ts';
import type { Collection, Stored, Where } from '../platform/store/store.ts';
import { neighboursOf } from '../purchases/cluster.ts';
import type { Rates } from '../rates/rates.ts';
import { KEEP_CLOSED_MS } from './closed-months.ts';
import { daysOf, type Month, type MonthRecord } from './month.ts';

/** By then every process knows, even one that missed the event. */
const LOOK_AGAIN_MS = 2 * KEEP_CLOSED_MS;
const AUDITED = { closed: 'Close a month', reopened: 'Reopen a month' };

export async function totalsOfMonth(documents: Documents, month: Month): Promise<Record<string, string>> {
  const totals = await documents.totals(OPERATOR, { ...daysOf(month), spending: true });
  return Object.fromEntries(totals.map(({ currency, total }) => [currency, total]));
}

export function createSealing(parts: {
  months: Collection<MonthRecord>;
  documents: Documents;
  bank: Bank;
  rates: Rates;
  audit: Audit;
}): { align(month: Month): Promise<void>; task: Task } {
  const { months, documents, bank, rates, audit } = parts;
  const { records, announce } = documents.repository;
  const withLock = createKeyedMutex();

  /** Again until nothing matches, since a write that loses its race is passed over. */
  async function rewrite(
    where: Where<DocumentRecord>,
    change: (document: Stored<DocumentRecord>) => Partial<DocumentRecord>,
  ): Promise<void> {
    while (await records.count(where)) {
      for await (const batch of inBatches(records, { where, orderBy: 'order' })) {
        const changed = batch.map((document) => ({ ...document, ...change(document) }));
        await records.replaceMany(changed);
        for (const document of changed) {
          if (document.unsettled) await documents.settle(document.id);
          if (document.notCounted === 'late' || document.seal?.counted === !document.counted) await announce(document);
        }
      }
    }
  }

  /** What turns up once the totals are fixed was filed by a process that had not heard yet, and so is late. */
  async function seal({ id: month, totals }: MonthRecord): Promise<void> {
    const foreign: DocumentRecord[] = [];
    if (!totals) {
      const where = { month, counted: true, currency: { ne: await rates.currency(OPERATOR) } };
      for await (const batch of inBatches(records, { where, orderBy: 'order' })) foreign.push(...batch);
    }
    const values = await rates.valuations(foreign);
    await rewrite({ month, 'seal.counted': null }, ({ id, counted }) => ({
      seal: { counted: counted && !totals, value: values.get(id) ?? null },
    }));
  }

  /** The papers of a purchase gave way to a sealed one, so they are weighed again. The bank's lines have stood still too. */
  async function unseal({ id: month }: MonthRecord): Promise<void> {
    await rewrite({ month, 'seal.counted': { ne: null } }, (document) => ({
      seal: null,
      unsettled: document.unsettled || neighboursOf(document).length > 0,
    }));
    await bank.matchAgain(daysOf(month));
  }

  async function align(month: Month): Promise<void> {
    const record = await months.get(month);
    const event = record?.history.at(-1);
    if (!record?.alignAt || !event) return;
    for (const { id, action, byId, by, reason, forced } of record.history) {
      const subject = [month, reason, forced && 'forced'].filter(Boolean).join(': ');
      await audit.record({ id: byId, name: by }, AUDITED[action], subject, id);
    }
    const isClosed = record.status === 'closed';
    await (isClosed ? seal(record) : unseal(record));
    const totals = isClosed ? (record.totals ?? (await totalsOfMonth(documents, month))) : null;
    const alignAt = event.at > fromNow(-LOOK_AGAIN_MS) ? fromNow(LOOK_AGAIN_MS) : null;
    // If the month has changed meanwhile, this pass may have undone some of the newer one.
    await update(months, month, ({ history }) =>
      history.at(-1)?.id === event.id ? { totals, alignAt } : { alignAt: now() },
    );
  }

  const run = (month: Month): Promise<void> => withLock(month, () => align(month));
  const unfinished = (): Promise<string[]> => idsWhere(months, { alignAt: { lte: now() } });
  return { align: run, task: { queue: 'months', concurrency: 1, run, unfinished } };
}
