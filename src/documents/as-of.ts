import { ArsipError } from '../lib/errors.ts';
import type { Catalog } from '../topics/catalog.ts';
import { derivedFrom } from './content.ts';
import { countingOf, expenseTopicsOf } from './counting.ts';
import { contentAt, type DocumentRecord, revisionOf } from './document.ts';

/** A document, and the revision of it that was named, if any. */
export interface NamedVersion {
  document: DocumentRecord;
  revision: number | undefined;
}

/** `CODE:2` as its two parts. */
export function splitVersion(reference: string): { code: string; revision: number | undefined } {
  const [, code = reference, revision] = /^(.+):(\d{1,9})$/.exec(reference.trim()) ?? [];
  return { code, revision: revision === undefined ? undefined : Number(revision) };
}

export function requireRevision(document: DocumentRecord, revision: number | undefined): NamedVersion {
  const newest = revisionOf(document);
  if (revision === undefined || revision <= newest) return { document, revision };
  throw ArsipError.of('missing', 'revision.unknown', { code: document.id, revision, newest });
}

export const referenceTo = ({ document, revision }: NamedVersion): string =>
  revision === undefined ? document.id : `${document.id}:${revision}`;

/** The document as it stood at a revision. It is for showing, never for writing. */
export function asOf(catalog: Catalog, latest: DocumentRecord, revision = revisionOf(latest)): DocumentRecord {
  const content = contentAt(latest, revision);
  const then = { ...latest, ...content, ...derivedFrom(content), versions: latest.versions.slice(0, revision + 1) };
  return { ...then, ...countingOf(then, expenseTopicsOf(catalog)) };
}
