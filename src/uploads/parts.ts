/** A file that holds other documents, such as a mail or a ZIP, becomes one upload for each of them. */
import type { Documents } from '../documents/documents.ts';
import { idFrom, sha256 } from '../lib/ids.ts';
import type { Viewer } from '../people/person.ts';
import type { FileRef, Files } from '../platform/files/files.ts';
import { cleanFileName, type IncomingFile, keepFile } from '../platform/files/incoming.ts';
import type { Collection } from '../platform/store/store.ts';
import type { FilePart } from '../reading/parts.ts';
import type { Upload } from './upload.ts';

/** What is named as a photo or a PDF, and is neither, was spoilt on its way. Its sender should send it again. */
const NAMED_AS_READABLE = /\.(jpe?g|png|webp|heic|tiff?|pdf)$/i;

export const isKeptUnread = ({ file, error }: FilePart): boolean =>
  error?.code === 'file.unsupported' && !NAMED_AS_READABLE.test(file.name);

export function createPartUploads(parts: { files: Files; documents: Documents; uploads: Collection<Upload> }) {
  const { files, documents, uploads } = parts;

  /** Pages that are cut out again never give the same bytes, so the earlier cut stands for them while it is filed. */
  async function earlierCut(sender: Viewer, cutFrom: string): Promise<FileRef | undefined> {
    for (const { file } of await uploads.find({ where: { cutFrom } }))
      if (await documents.withFile(sender, file.sha256)) return file;
    return undefined;
  }

  /** Stores each part's file, and gives the upload that is to file it. The ids are the same on a second run. */
  return async (parent: Upload, sender: Viewer, found: FilePart[]): Promise<[Upload, FilePart][]> => {
    const kept = new Map<IncomingFile, FileRef>();
    async function keep(file: IncomingFile): Promise<FileRef> {
      const ref = kept.get(file) ?? (await keepFile(files, file));
      kept.set(file, ref);
      return ref;
    }

    async function fileOf(part: FilePart): Promise<FileRef> {
      const { name, bytes } = part.file;
      if (!part.reading && !isKeptUnread(part))
        return {
          name: cleanFileName(name),
          sha256: sha256(bytes),
          size: bytes.length,
          mediaType: 'application/octet-stream',
          discarded: true,
        };
      const sources = [];
      for (const source of part.sources) sources.push(await keep(source));
      return { ...(await keep(part.file)), ...(sources.length > 0 && { sources }) };
    }

    const { partIds: _, ...shared } = parent;
    const isSingle = found.filter(({ reading }) => reading).length === 1;
    const made = new Map<string, [Upload, FilePart]>();
    for (const part of found) {
      const whole = part.pages && part.sources.at(-1);
      const cutFrom = whole ? `${(await keep(whole)).sha256}:${part.pages}` : undefined;
      const file = (cutFrom && (await earlierCut(sender, cutFrom))) || (await fileOf(part));
      const id = idFrom('upload', `${parent.id}:${part.file.name}:${cutFrom ?? file.sha256}`);
      const revises = isSingle && part.reading ? parent.revises : null;
      made.set(id, [
        { ...shared, id, file, revises, ...(!isSingle && { sharesCaption: true }), ...(cutFrom && { cutFrom }) },
        part,
      ]);
    }
    return [...made.values()];
  };
}
