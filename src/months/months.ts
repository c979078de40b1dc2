/** Closing and reopening a month, and what becomes of a paper that arrives after that. */
import { setTimeout as sleep } from 'node:timers/promises';
import { z } from 'zod';
import type { Audit } from '../audit/audit.ts';
import type { DocumentRecord } from '../documents/document.ts';
import type { Exports, StartExport } from '../exports/exports.ts';
import { dayIn, fromNow, now } from '../lib/dates.ts';
import { ArsipError } from '../lib/errors.ts';
import { newId } from '../lib/ids.ts';
import { parseInput, schemaMessage } from '../lib/input.ts';
import { phrase } from '../lib/localizer.ts';
import { requireRole, type Viewer } from '../people/person.ts';
import type { Task } from '../platform/jobs/tasks.ts';
import type { Platform } from '../platform/platform.ts';
import { insertOnce, update } from '../platform/store/records.ts';
import {
  daysOf,
  type Month,
  type MonthEvent,
  monthAfter,
  monthChanged,
  monthCollection,
  monthOfDay,
  monthPhrase,
  monthSchema,
} from './month.ts';
import { type PackageParts, packageProducer } from './package/package.ts';
import { createSealing } from './sealing.ts';
import { type SurveyParts, surveyMonth } from './survey.ts';
import type { MonthView } from './view.ts';

/** Long enough for the event to reach the other processes, and for their filings under way to land. */
const SPREAD_MS = 250;

export const reasonSchema = z
  .string(schemaMessage(phrase('months.reasonInput')))
  .trim()
  .min(1, schemaMessage(phrase('months.reasonInput')))
  .max(250);

export const LATE_DECISIONS = ['book', 'leave_out'] as const;

export interface Months {
  get(viewer: Viewer, month: string): Promise<MonthView>;
  /** Refused while something is left to do, unless forced. A closed month stays as it is. */
  closeMonth(viewer: Viewer, month: string, order?: { force?: boolean }): Promise<MonthView>;
  /** Its late papers then count. */
  reopen(viewer: Viewer, month: string, reason: string): Promise<MonthView>;
  /** Dates a late paper on the first day of the next open month, or leaves it out for good. Either is a version. */
  decideLate(
    viewer: Viewer,
    callCode: string,
    order: { cause: string; decision: (typeof LATE_DECISIONS)[number] },
  ): Promise<DocumentRecord>;
  /** The accountant's ZIP. */
  startPackage: StartExport<Month>;
  tasks: Task[];
}

export function createMonths(
  parts: Pick<Platform, 'store' | 'events'> & SurveyParts & PackageParts & { audit: Audit; exports: Exports },
): Months {
  const { events, documents, closedMonths } = parts;
  const months = parts.store.collection(monthCollection);
  const sealing = createSealing({ ...parts, months });

  function admit(viewer: Viewer, month: string): void {
    requireRole(viewer, 'accountant');
    parseInput(z.object({ month: monthSchema }), { month });
  }

  async function get(viewer: Viewer, month: string): Promise<MonthView> {
    admit(viewer, month);
    // A receipt that was just filed must find its line before the month can close over it.
    await parts.bank.catchUp();
    return surveyMonth(parts, viewer, month, await months.get(month));
  }

  async function change(
    viewer: Viewer,
    month: Month,
    event: Pick<MonthEvent, 'action' | 'reason' | 'forced'>,
  ): Promise<MonthView> {
    const status = event.action === 'closed' ? 'closed' : 'open';
    const entry = { id: newId(), at: now(), byId: viewer.id, by: viewer.name, ...event };
    await insertOnce(months, { id: month, status: 'open', history: [], totals: null, alignAt: null });
    await update(months, month, (current) =>
      current.status === status
        ? null
        : { status, history: [...current.history, entry], totals: null, alignAt: fromNow(SPREAD_MS) },
    );
    events.publish(monthChanged, { month });
    if (status === 'closed') await sleep(SPREAD_MS);
    await sealing.align(month);
    return get(viewer, month);
  }

  const startPackage = parts.exports.define('package', packageProducer(parts, get));

  return {
    get,
    tasks: [sealing.task],
    async closeMonth(viewer, month, { force = false } = {}) {
      const { status, todo } = await get(viewer, month);
      const named = { month: monthPhrase(month) };
      if (month > monthOfDay(dayIn(viewer.timeZone))) throw ArsipError.of('invalid', 'month.not_begun', named);
      if (status === 'open' && todo.length && !force) {
        const items = todo.map(({ text }) => text).join(' ');
        throw ArsipError.of('conflict', 'month.unfinished', { ...named, items }).with({ todo });
      }
      return change(viewer, month, { action: 'closed', reason: null, forced: todo.length > 0 });
    },
    async reopen(viewer, month, reason) {
      admit(viewer, month);
      if (!(await months.get(month)))
        throw ArsipError.of('conflict', 'month.not_closed', { month: monthPhrase(month) });
      return change(viewer, month, { action: 'reopened', reason, forced: false });
    },
    async decideLate(viewer, callCode, { cause, decision }) {
      const document = await documents.get(viewer, callCode);
      if (document.versions.some((version) => version.cause === cause)) return document;
      if (document.notCounted !== 'late' || !document.month)
        throw ArsipError.of('conflict', 'month.not_late', { code: document.id });
      let open = monthAfter(document.month);
      while (await closedMonths.isClosed(daysOf(open).from)) open = monthAfter(open);
      const fields = decision === 'book' ? { date: daysOf(open).from } : { countAs: 'other' as const };
      return documents.revise(viewer, document.id, { cause, fields });
    },
    async startPackage(viewer, order) {
      admit(viewer, order.input);
      return startPackage(viewer, order);
    },
  };
}
