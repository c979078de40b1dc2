/** Reads a document's own file again, such as after a better reader has come. A person's values stay. */
import type { DocumentRecord } from '../documents/document.ts';
import type { Documents } from '../documents/documents.ts';
import { isField } from '../documents/fields.ts';
import { ArsipError } from '../lib/errors.ts';
import type { People } from '../people/people.ts';
import { requireRole, type Viewer } from '../people/person.ts';
import type { FileRef } from '../platform/files/files.ts';
import { inBatches } from '../platform/store/records.ts';
import type { Reader } from '../reading/reader.ts';
import { isPhoto } from './photos.ts';
import type { NewUpload, Upload } from './upload.ts';

export interface Rereading {
  /** Waits for the reading, and returns the document as it then is. */
  reread(viewer: Viewer, order: { cause: string; callCode: string }): Promise<DocumentRecord>;
  /** Queues each photo and PDF with a doubted field, once for each reader. Returns how many are waiting. */
  rereadFlagged(admin: Viewer): Promise<number>;
}

const scanOf = ({ file, voided }: DocumentRecord): FileRef | null =>
  file && !voided && (isPhoto(file) || file.mediaType === 'application/pdf') ? file : null;

const againOf = ({ id, doubts }: DocumentRecord): Partial<NewUpload> => ({
  revises: id,
  wasDuplicate: doubts.includes('duplicate'),
});

export function createRereading(parts: {
  people: People;
  documents: Documents;
  reader: Reader;
  start(sender: Viewer, upload: NewUpload): Promise<Upload>;
  finished(viewer: Viewer, id: string): Promise<Upload>;
}): Rereading {
  const { people, documents, reader, start, finished } = parts;

  /** The owner's locale and currency settle what the page leaves open, as they did the first time. */
  async function senderFor(viewer: Viewer, { ownerId }: DocumentRecord): Promise<Viewer> {
    return (await people.viewer(ownerId)) ?? viewer;
  }

  return {
    async reread(viewer, { cause, callCode }) {
      const document = await documents.get(viewer, callCode);
      const file = scanOf(document);
      if (!file) throw ArsipError.of('invalid', 'reread.no_scan', { code: document.id });
      const sender = await senderFor(viewer, document);
      const upload = await start(sender, { ...againOf(document), cause, file, inChat: true });
      const { error, errorPhrase } = await finished(sender, upload.id);
      if (error) throw new ArsipError('invalid', 'reread.failed', errorPhrase ?? error);
      return documents.get(viewer, document.id);
    },
    async rereadFlagged(admin) {
      requireRole(admin, 'admin');
      const flagged = inBatches(documents.repository.records, { where: { status: 'review' }, orderBy: 'order' });
      let waiting = 0;
      for await (const batch of flagged) {
        for (const document of batch) {
          const file = scanOf(document);
          if (!file || !document.doubts.some(isField)) continue;
          const cause = `reread:${document.id}:${file.sha256}:${reader.describe().reader}`;
          const { status } = await start(await senderFor(admin, document), { ...againOf(document), cause, file });
          if (status === 'queued' || status === 'working') waiting++;
        }
      }
      return waiting;
    },
  };
}
