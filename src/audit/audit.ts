import { z } from 'zod';
import { now } from '../lib/dates.ts';
import { newId } from '../lib/ids.ts';
import { shorten } from '../lib/text.ts';
import type { Person } from '../people/person.ts';
import type { Platform } from '../platform/platform.ts';
import { findPage, type Page } from '../platform/store/records.ts';

export const auditEntrySchema = z.object({
  id: z.string(),
  at: z.string(),
  personId: z.string(),
  personName: z.string(),
  action: z.string(),
  subject: z.string(),
});
export type AuditEntry = z.infer<typeof auditEntrySchema>;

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
