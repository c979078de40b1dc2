import { z } from 'zod';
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
});
export type UploadView = z.infer<typeof uploadViewSchema>;

/** A stored file on its way to being a document. */
export interface Upload extends UploadView {
  personId: string;
  file: FileRef;
  receivedAt: Instant;
  caption: string;
  /** The call code that this file is a new version of. */
  revises: string | null;
  /** It came through a chat, where the sender is answered and can be asked. */
  inChat: boolean;
  /** Kept while a lookalike waits for the sender's word. */
  held: Reading | null;
  /** The error in each language. */
  errorPhrase?: Phrase;
}

export const uploadChanged = defineEvent<UploadView & { personId: string }>('upload.changed');
