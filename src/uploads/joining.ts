/** Makes one document of the photos of a long receipt. */
import { type DocumentRecord, statedFields } from '../documents/document.ts';
import type { Documents } from '../documents/documents.ts';
import { ArsipError } from '../lib/errors.ts';
import type { Viewer } from '../people/person.ts';
import { type FileRef, type Files, readFileBytes } from '../platform/files/files.ts';
import { keepFile } from '../platform/files/incoming.ts';
import { MAX_SCANNED_PAGES } from '../reading/files/refusals.ts';
import type { Reader } from '../reading/reader.ts';
import { photosOf } from './photos.ts';
import type { NewUpload, Upload } from './upload.ts';

export interface Joining {
  /** Stores one PDF of these photos, in this order. They stay as its `sources`. */
  bind(photos: FileRef[]): Promise<FileRef>;
  /** One of the documents gets all of their photos as a new version, and the others are voided. */
  join(viewer: Viewer, order: { cause: string; callCodes: string[]; inChat?: boolean }): Promise<Upload>;
}

export function createJoining(parts: {
  files: Files;
  documents: Documents;
  reader: Reader;
  find(cause: string): Promise<Upload | null>;
  start(sender: Viewer, upload: NewUpload): Promise<Upload>;
}): Joining {
  const { files, documents, reader } = parts;

  async function bind(photos: FileRef[]): Promise<FileRef> {
    if (photos.length < 2 || photos.length > MAX_SCANNED_PAGES)
      throw ArsipError.of('invalid', 'join.count', { most: MAX_SCANNED_PAGES });
    const bytes = await reader.bind(await Promise.all(photos.map(({ sha256 }) => readFileBytes(files, sha256))));
    const name = `${photos[0]?.name.replace(/\.\w+$/, '')}.pdf`;
    return { ...(await keepFile(files, { name, bytes })), sources: photos.map(({ sources: _, ...photo }) => photo) };
  }

  function photosToJoin({ id: code, file, voided }: DocumentRecord): FileRef[] {
    const photos = voided ? [] : photosOf(file);
    if (!photos.length) throw ArsipError.of('invalid', 'join.no_photo', { code });
    return photos;
  }

  return {
    bind,
    async join(viewer, { cause, callCodes, inChat }) {
      const begun = await parts.find(cause);
      if (begun) return begun;
      const named = await Promise.all(callCodes.map((callCode) => documents.get(viewer, callCode)));
      const all = [...new Map(named.map((document) => [document.id, document])).values()];
      // A total that a person stated must outlive the joining.
      const [kept] = [...all.filter(({ versions }) => statedFields(versions).has('total')), ...all];
      if (!kept || all.length < 2) throw ArsipError.of('invalid', 'join.count', { most: MAX_SCANNED_PAGES });
      if (all.some(({ ownerId }) => ownerId !== kept.ownerId)) throw ArsipError.of('invalid', 'join.owners');
      const file = await bind(all.flatMap(photosToJoin));
      const replaces = all.filter((document) => document !== kept).map(({ id }) => id);
      return parts.start(viewer, { cause, file, revises: kept.id, replaces, inChat });
    },
  };
}
