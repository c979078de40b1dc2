import { z } from 'zod';
import { now } from '../lib/dates.ts';
import { newId } from '../lib/ids.ts';
import { localizerFor } from '../lib/localizer.ts';
import { shorten } from '../lib/text.ts';
import type { Person } from '../people/person.ts';
import type { Platform } from '../platform/platform.ts';
import { findPage, type Page } from '../platform/store/records.ts';
import { actionTitleOf } from '../titles/titles.ts';

const auditEntrySchema = z.object({
  id: z.string(),
  at: z.string(),
  personId: z.string(),
  personName: z.string(),
  action: z.string(),
  subject: z.string(),
});
export type AuditEntry = z.infer<typeof auditEntrySchema>;

export const auditViewSchema = auditEntrySchema.extend({
  title: z.string().describe("The action in the caller's language"),
});
export type AuditView = z.infer<typeof auditViewSchema>;

export function auditViewOf({ locale }: Pick<Person, 'locale'>, entry: AuditEntry): AuditView {
  return auditViewSchema.parse({ ...entry, title: localizerFor(locale).say(actionTitleOf(entry.action)) });
}

/** Sign-ins and what admins did. Entries are only ever added. */
export interface Audit {
  /** The same `id` makes one entry. */
  record(person: Pick<Person, 'id' | 'name'>, action: string, subject: string, id?: string): Promise<void>;
  /** Newest first. */
  list(page: { limit: number; cursor?: string }): Promise<Page<AuditEntry>>;
}

export function createAudit({ store }: Pick<Platform, 'store'>): Audit {
  const entries = store.collection<AuditEntry>({ name: 'audit' });
  return {
    async record({ id: personId, name: personName }, action, subject, id = newId()) {
      await entries.insert({ id, at: now(), personId, personName, action, subject: shorten(subject, 300) });
    },
    list: (page) => findPage(entries, { descending: true, ...page }),
  };
}
