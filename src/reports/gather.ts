import type { DocumentRecord } from '../documents/document.ts';
import type { Documents } from '../documents/documents.ts';
import type { DocumentFilter } from '../documents/filter.ts';
import { ArsipError } from '../lib/errors.ts';
import type { Viewer } from '../people/person.ts';

const MAX_DOCUMENTS = 10_000;

/** The documents of a report, by date, read once so that its rows and its totals cannot disagree. */
export async function gather(documents: Documents, viewer: Viewer, filter: DocumentFilter): Promise<DocumentRecord[]> {
  const found: DocumentRecord[] = [];
  for await (const batch of documents.all(viewer, filter)) {
    if (found.push(...batch) > MAX_DOCUMENTS) {
      throw ArsipError.of('tooLarge', 'report.too_large', { most: MAX_DOCUMENTS });
    }
  }
  return found.sort((a, b) => (a.date ?? '').localeCompare(b.date ?? ''));
}

export function reportName(stem: string, { from, to }: DocumentFilter, ending: string): string {
  return `${[stem, from, to].filter(Boolean).join('_')}.${ending}`;
}
