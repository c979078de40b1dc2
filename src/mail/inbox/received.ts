import { z } from 'zod';
import type { Instant } from '../../lib/dates.ts';
import { canSee, hasRole, keepsBooks, type Viewer, visibleTo } from '../../people/person.ts';
import { defineEvent } from '../../platform/events/events.ts';
import type { FileRef } from '../../platform/files/files.ts';
import type { CollectionSpec, Where } from '../../platform/store/store.ts';

export const MAIL_QUEUE = 'received-mail';
export const MAIL_DECISIONS = ['file', 'trust', 'dismiss'] as const;
export type MailDecision = (typeof MAIL_DECISIONS)[number];

/** It says nothing of the mail, so every manager may hear it. */
export const mailChanged = defineEvent<Record<string, never>>('mail.changed');

export const mailViewSchema = z.object({
  id: z.string(),
  receivedAt: z.string(),
  from: z.string().describe('The address in its From line, which proves nothing unless `verified`'),
  name: z.string(),
  verified: z.boolean().describe("The office's mail server vouches for the address"),
  subject: z.string(),
  excerpt: z.string(),
  attachments: z.array(z.string()).describe('Their names'),
  hasOriginal: z.boolean().describe('The whole mail can be downloaded'),
  status: z.enum(['waiting', 'filed', 'dismissed', 'ignored']),
  fault: z.enum(['malformed', 'tooLarge']).nullable().describe('It cannot be filed from here'),
  ownerId: z.string().nullable().describe('Whose it is, or would be. Null for a mail from outside that waits'),
  callCodes: z.array(z.string()),
});
export type MailView = z.infer<typeof mailViewSchema>;

/** Every mail that was fetched has one, so that none is taken twice. Its id comes from its content. */
export interface ReceivedMail extends Omit<MailView, 'hasOriginal'> {
  departmentId: string | null;
  /** The whole mail. */
  original: FileRef | null;
  /** Kept in its place for a reply to Arsip, whose text quotes amounts and links. */
  enclosed: FileRef[];
  /** Set when the sender is to be answered by mail. */
  answer: { inReplyTo: string | null } | null;
  decidedBy: string | null;
  dismissedAt: Instant | null;
  /** It has yet to be announced, filed or answered. */
  pending: boolean;
}

export const mailCollection: CollectionSpec<ReceivedMail> = {
  name: 'received_mail',
  indexes: {
    status: { fields: ['status', 'receivedAt'] },
    pending: { fields: ['pending'] },
    dismissed: { fields: ['dismissedAt'] },
  },
};

/** What is left of a mail that Arsip does not keep. */
export const EMPTIED = {
  status: 'ignored',
  from: '',
  name: '',
  subject: '',
  excerpt: '',
  attachments: [],
  original: null,
  enclosed: [],
  answer: null,
  dismissedAt: null,
  pending: false,
} satisfies Partial<ReceivedMail>;

export const mailViewOf = (mail: ReceivedMail): MailView =>
  mailViewSchema.parse({ ...mail, hasOriginal: mail.original !== null });

export const filesOf = ({ original, enclosed }: ReceivedMail): FileRef[] => (original ? [original] : enclosed);

/** Mail from outside is for every manager. Mail that has an owner is seen as that person's documents are. */
export const mailVisibleTo = (manager: Viewer): Where<ReceivedMail> =>
  keepsBooks(manager) ? {} : { anyOf: [{ ownerId: null }, visibleTo(manager) as Where<ReceivedMail>] };

export function maySettle(viewer: Viewer, { ownerId, departmentId }: ReceivedMail): boolean {
  return hasRole(viewer, 'manager') && (!ownerId || canSee(viewer, { ownerId, departmentId: departmentId ?? '' }));
}
