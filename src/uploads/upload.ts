import { z } from 'zod';
import type { Fields } from '../documents/content.ts';
import type { Instant } from '../lib/dates.ts';
import type { Phrase } from '../lib/localizer.ts';
import { defineEvent } from '../platform/events/events.ts';
import type { FileRef } from '../platform/files/files.ts';
import type { Reading } from '../reading/reading.ts';

export const uploadViewSchema = z.object({
  id: z.string(),
  status: z.enum(['queued', 'working', 'done', 'failed']),
  stage: z.string(),
  callCode: z.string().nullable(),
  error: z.string().nullable(),
  outcome: z
    .enum(['filed', 'revised', 'sameFile', 'lookalike'])
    .nullable()
    .describe('With sameFile and lookalike, callCode names the earlier document'),
  unread: z.boolean().optional().describe('It is of a kind that Arsip cannot read, and was filed with no fields'),
});
export type UploadView = z.infer<typeof uploadViewSchema>;

/** `stated` is the part that comes from the caption, which no later reading replaces. */
export type CaptionedReading = Reading & { stated?: Fields };

/** A stored file on its way to being a document. */
export interface Upload extends UploadView {
  personId: string;
  file: FileRef;
  receivedAt: Instant;
  caption: string;
  /** The caption came with other documents too. */
  sharesCaption?: boolean;
  /** The call code that this file is a new version of. */
  revises: string | null;
  /** It came through a chat, where the sender is answered and can be asked. */
  inChat: boolean;
  /** It came by mail, and its sender gets one report on all that the mail held. */
  isReported?: boolean;
  /** Kept while a lookalike waits for the sender's word. */
  held: CaptionedReading | null;
  /** The error in each language. */
  errorPhrase?: Phrase;
  /** The uploads of the documents in it, when it is a mail, a ZIP or a PDF of several. It then ends as the first of them. */
  partIds?: string[];
  /** The SHA-256 of the file that it was cut from, and its pages there. */
  cutFrom?: string;
  /** The documents that its photos were, apart from the one that it revises. */
  replaces?: string[];
  /** It is read again, and its document was doubted as a duplicate, which no reading settles. */
  wasDuplicate?: boolean;
  spots?: Reading['spots'];
}

export type NewUpload = Pick<Upload, 'file'> &
  Partial<
    Pick<Upload, 'caption' | 'sharesCaption' | 'revises' | 'replaces' | 'wasDuplicate' | 'inChat' | 'isReported'>
  > & {
    cause: string;
  };

export const uploadChanged = defineEvent<UploadView & { personId: string }>('upload.changed');
