/** Takes one stored upload to its end: read, filed or refused, and its sender told. */

import type { Documents } from '../documents/documents.ts';
import type { Discards } from '../erasure/discards.ts';
import { dayIn } from '../lib/dates.ts';
import { isRefusal, reasonOf } from '../lib/errors.ts';
import { storedError } from '../lib/stored-error.ts';
import type { Notifications } from '../notifications/notifications.ts';
import type { People } from '../people/people.ts';
import type { Viewer } from '../people/person.ts';
import { type Files, readFileBytes } from '../platform/files/files.ts';
import { shouldRetry } from '../platform/jobs/retry.ts';
import { insertOnce } from '../platform/store/records.ts';
import type { Collection } from '../platform/store/store.ts';
import type { FilePart } from '../reading/parts.ts';
import type { Reader } from '../reading/reader.ts';
import type { Catalog } from '../topics/catalog.ts';
import { withCaption } from './caption.ts';
import { fileAsNew, fileReading, fileUnread, findFiled, withDuplicateDoubt } from './file-upload.ts';
import { noticeOf, readerAdvice } from './notice.ts';
import { createPartUploads, isKeptUnread } from './parts.ts';
import { isPhoto } from './photos.ts';
import { withStorableAmounts } from './storable.ts';
import type { Upload } from './upload.ts';

type UploadEnd = Partial<Upload>;

const DONE = { status: 'done', stage: 'done' } as const;

function failure(upload: Upload, { locale }: Viewer, error: unknown): UploadEnd {
  return {
    ...(isRefusal(error) && { file: { ...upload.file, discarded: true } }),
    status: 'failed',
    stage: 'failed',
    ...storedError(reasonOf(error), locale),
  };
}

/** A whole ends as its first document did. A ZIP is let go, since each file in it is now kept by itself. */
function endOfWhole({ file }: Upload, parts: Upload[]): UploadEnd {
  const { status, stage, callCode, outcome, error, errorPhrase } =
    parts.find((part) => part.callCode) ?? (parts[0] as Upload);
  const kept = parts.flatMap((part) => (part.file.discarded ? [] : [part.file, ...(part.file.sources ?? [])]));
  const isKept = kept.some(({ sha256 }) => sha256 === file.sha256);
  const partIds = parts.map(({ id }) => id);
  // A lookalike is held, and later filed, as a part.
  return {
    status,
    stage,
    callCode,
    outcome: outcome === 'lookalike' ? null : outcome,
    error,
    ...(errorPhrase && { errorPhrase }),
    partIds,
    ...(!isKept && { file: { ...file, discarded: true } }),
  };
}

export function createProcessing(parts: {
  files: Files;
  catalog: Catalog;
  people: People;
  documents: Documents;
  reader: Reader;
  discards: Discards;
  notifications: Notifications;
  uploads: Collection<Upload>;
  save(upload: Upload, fields: Partial<Upload>): Promise<Upload>;
  announce(upload: Upload): void;
}): (upload: Upload, sender: Viewer, isLastTry: boolean) => Promise<void> {
  const { files, people, documents, reader, notifications, uploads, save, announce } = parts;
  const uploadsFor = createPartUploads(parts);

  async function filePart(upload: Upload, sender: Viewer, part: FilePart): Promise<UploadEnd> {
    if (part.reading) {
      const reading = withStorableAmounts(withCaption(part.reading, upload, sender, parts.catalog), sender.currency);
      const outcome = await fileReading(
        documents,
        sender,
        upload,
        upload.wasDuplicate ? withDuplicateDoubt(reading) : reading,
      );
      return { ...outcome, spots: reading.spots ?? {} };
    }
    if (isKeptUnread(part) && !upload.revises) return fileUnread(documents, sender, upload);
    throw part.error;
  }

  async function fileParts(whole: Upload, sender: Viewer, found: FilePart[]): Promise<UploadEnd> {
    const made = await uploadsFor(whole, sender, found);
    await save(whole, { partIds: made.map(([{ id }]) => id) });
    const ended: Upload[] = [];
    for (const [upload, part] of made) {
      const filing = async (): Promise<UploadEnd> =>
        (upload.file.discarded ? null : await findFiled(documents, sender, upload)) ?? filePart(upload, sender, part);
      const end = await filing().then(
        (outcome) => ({ ...outcome, ...DONE }),
        (error: unknown) => (isRefusal(error) ? failure(upload, sender, error) : Promise.reject(error)),
      );
      await tell({ ...upload, ...end }, sender);
      ended.push(await insertOnce(uploads, { ...upload, ...end }));
    }
    return endOfWhole(whole, ended);
  }

  async function readAndFile(upload: Upload, sender: Viewer): Promise<UploadEnd> {
    if (upload.held)
      return { ...(await fileAsNew(documents, sender, upload, withDuplicateDoubt(upload.held))), ...DONE };
    // A mail may be its own first part, so finding it filed would not mean that its attachments are.
    const filed = !upload.partIds && (await findFiled(documents, sender, upload));
    if (filed) return { ...filed, ...DONE };
    const working = await save(upload, { status: 'working', stage: 'reading' });
    const onStage = (stage: string): void => announce({ ...working, stage });
    const file = { name: upload.file.name, bytes: await readFileBytes(files, upload.file.sha256) };
    const vendors = await documents.vendors.known(sender);
    const defaults = { ...sender, vendors, today: dayIn(sender.timeZone, upload.receivedAt) };
    const isOnePaper = upload.file.sources !== undefined || upload.revises !== null;
    const found = await reader.readParts(file, defaults, { onStage, isOnePaper });
    onStage('filing');
    const [first, another] = found;
    if (another || first?.file !== file) return fileParts(working, sender, found);
    return { ...(await filePart(upload, sender, first)), ...DONE };
  }

  async function tell(upload: Upload, sender: Viewer): Promise<void> {
    const document =
      upload.outcome === 'filed' && upload.callCode ? await documents.find(sender, upload.callCode) : null;
    const notice = noticeOf(upload, document, sender);
    if (notice) await notifications.send(sender.id, notice);
    const advice = document?.status === 'review' && isPhoto(upload.file) && reader.describe().advice;
    if (advice)
      for (const admin of await people.admins()) await notifications.send(admin.id, readerAdvice(advice, admin));
  }

  return async (upload, sender, isLastTry) => {
    const end = await readAndFile(upload, sender).catch((error: unknown) => {
      if (shouldRetry(error, { isLast: isLastTry, outlastsOutage: true })) throw error;
      return failure(upload, sender, error);
    });
    if (!end.partIds) await tell({ ...upload, ...end }, sender);
    await save(upload, end);
    // A chat's message points at the file until its turn ends.
    if (end.file?.discarded && !upload.inChat) await parts.discards.soon([upload.file.sha256]);
  };
}
