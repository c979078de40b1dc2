import { z } from 'zod';
import type { Instant } from '../lib/dates.ts';
import type { Phrase } from '../lib/localizer.ts';
import type { Viewer } from '../people/person.ts';
import type { FileRef } from '../platform/files/files.ts';

export interface ExportOrder<Input> {
  viewer: Viewer;
  input: Input;
  /** An empty folder to write into. It is removed afterwards. */
  folder: string;
  report(processed: number, total: number | null): void;
}

/** Writes one kind of export and returns the names of its files in `folder`. */
export type Producer<Input> = (order: ExportOrder<Input>) => Promise<{ name: string; mediaType: string }[]>;

export interface Export {
  id: string;
  personId: string;
  kind: string;
  input: unknown;
  /** A chat waits for it and hands over the files itself. */
  inChat: boolean;
  status: 'queued' | 'exporting' | 'complete' | 'failed' | 'expired';
  files: FileRef[];
  error: string | null;
  /** The error in each language. */
  errorPhrase?: Phrase;
  expiresAt: Instant | null;
  /** One of format 1 has none. */
  createdAt?: Instant;
}

export const exportViewSchema = z.object({
  exportId: z.string(),
  status: z.enum(['queued', 'exporting', 'complete', 'failed', 'expired']),
  url: z.string().nullable().describe('The first file. It needs the same sign-in or token'),
  files: z.array(z.object({ name: z.string(), size: z.number(), url: z.string() })),
  expiresAt: z.string().nullable(),
  error: z.string().nullable(),
});
export type ExportView = z.infer<typeof exportViewSchema>;

/** What a route that starts an export answers. */
export const startedExportSchema = exportViewSchema.pick({ exportId: true });

export function exportViewOf({ id, status, files, expiresAt, error }: Export): ExportView {
  const links = files.map(({ name, size }, position) => ({ name, size, url: `/api/exports/${id}/files/${position}` }));
  return { exportId: id, status, url: links[0]?.url ?? null, files: links, expiresAt, error };
}
