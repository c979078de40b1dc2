import { now } from '../lib/dates.ts';
import { ArsipError } from '../lib/errors.ts';
import type { Viewer } from '../people/person.ts';
import type { FileRef } from '../platform/files/files.ts';
import { update } from '../platform/store/records.ts';
import { DuplicateKeyError } from '../platform/store/store.ts';
import type { Catalog } from '../topics/catalog.ts';
import { applyFields, changesBetween, derivedFrom, type Fields } from './content.ts';
import { type Approval, type Content, contentAt, type DocumentRecord, revisionOf } from './document.ts';
import type { Lookup } from './lookup.ts';
import { dueFrom, type Shelf } from './shelf.ts';

export interface Revision {
  cause: string;
  fields?: Fields;
  file?: FileRef;
  voided?: boolean;
  /** Replaces the doubts. Without it, each stated field loses its doubt. */
  doubts?: string[];
  /** The fields were read by a machine, so they give way to whatever a person has stated. */
  read?: boolean;
}

export interface Revising {
  /** Adds a version, unless nothing changes or this cause has made one. */
  revise(viewer: Viewer, callCode: string, revision: Revision): Promise<DocumentRecord>;
  recordApproval(callCode: string, approval: Approval): Promise<void>;
}

export function createRevising(parts: { shelf: Shelf; catalog: Catalog; lookup: Lookup }): Revising {
  const { shelf, catalog, lookup } = parts;

  async function nextContent(document: DocumentRecord, revision: Revision, homeCurrency: string): Promise<Content> {
    const stated = revision.read ? statedFields(document) : new Set<string>();
    const isFree = (field: string): boolean => !stated.has(field);
    const fields: Fields = Object.fromEntries(Object.entries(revision.fields ?? {}).filter(([field]) => isFree(field)));
    const next = applyFields(catalog, contentAt(document, revisionOf(document)), fields, homeCurrency);
    return {
      ...next,
      doubts:
        revision.doubts?.filter(isFree) ?? next.doubts.filter((field) => fields[field as keyof Fields] === undefined),
      file: revision.file ?? next.file,
      textId: fields.text === undefined ? next.textId : await shelf.keepText(fields.text),
      voided: revision.voided ?? next.voided,
    };
  }

  return {
    async revise(viewer, callCode, revision) {
      const found = await lookup.get(viewer, callCode);
      const { cause, read = false } = revision;
      const revised = await update(shelf.records, found.id, async (document) => {
        if (document.versions.some((version) => version.cause === cause)) return null;
        const content = await nextContent(document, revision, viewer.currency);
        const changes = changesBetween(document, content);
        if (!Object.keys(changes).length) return null;
        const versions = [...document.versions, { authorId: viewer.id, at: now(), cause, read, changes }];
        return { ...content, ...derivedFrom(content), versions, due: dueFrom(versions.length - 1, document.due) };
      }).catch((error: unknown) => {
        if (!(error instanceof DuplicateKeyError)) throw error;
        throw new ArsipError(
          'conflict',
          'file.taken',
          'This file is filed under another call code. Void that one first.',
        );
      });
      await shelf.announce(revised ?? found);
      return revised ?? found;
    },
    async recordApproval(callCode, approval) {
      const document = await update(shelf.records, callCode, () => ({ approval }));
      if (document) await shelf.announce(document);
    },
  };
}

function statedFields({ versions }: DocumentRecord): Set<string> {
  const stated = versions.filter((version) => !version.read).flatMap((version) => Object.entries(version.changes));
  return new Set(stated.filter(([, value]) => value !== null).map(([field]) => field));
}
