import type { Documents } from '../documents/documents.ts';
import type { Discards } from '../erasure/discards.ts';
import type { ErasureStep } from '../erasure/traces.ts';
import { DAY_MS, dayIn, fromNow, now } from '../lib/dates.ts';
import { ArsipError, isRefusal, reasonOf } from '../lib/errors.ts';
import { idFrom } from '../lib/ids.ts';
import { storedError } from '../lib/stored-error.ts';
import type { Notifications } from '../notifications/notifications.ts';
import type { People } from '../people/people.ts';
import type { Viewer } from '../people/person.ts';
import { createWatcher } from '../platform/events/watcher.ts';
import { readFileBytes } from '../platform/files/files.ts';
import { type Task, tryEnqueue } from '../platform/jobs/tasks.ts';
import type { Platform } from '../platform/platform.ts';
import { idsWhere, insertOnce, update } from '../platform/store/records.ts';
import type { Reader } from '../reading/reader.ts';
import {
  fileAsNew,
  fileAsVersion,
  fileReading,
  findFiled,
  type UploadOutcome,
  withDuplicateDoubt,
} from './file-upload.ts';
import { noticeOf, readerAdvice } from './notice.ts';
import { withStorableAmounts } from './storable.ts';
import { type Upload, uploadChanged, uploadViewSchema } from './upload.ts';

const QUEUE = 'uploads';
/** A lookalike that nobody answers for is filed for review after this long, so that no receipt is lost. */
const HOLD_MS = DAY_MS;

export type NewUpload = Pick<Upload, 'file'> &
  Partial<Pick<Upload, 'caption' | 'revises' | 'inChat'>> & { cause: string };

export interface Uploads {
  /** Records a stored file and queues its reading. */
  start(sender: Viewer, upload: NewUpload): Promise<Upload>;
  find(viewer: Viewer, id: string): Promise<Upload | null>;
  /** As `find`, but throws a 404. */
  get(viewer: Viewer, id: string): Promise<Upload>;
  /** Waits until the upload is done or has failed. */
  finished(viewer: Viewer, id: string): Promise<Upload>;
  /** The sender's word on a lookalike: a new version of the earlier document, or a document of its own. */
  settle(viewer: Viewer, id: string, verdict: 'same' | 'new'): Promise<Upload>;
  forget: ErasureStep;
  tasks: Task[];
}

export function createUploads(
  parts: Pick<Platform, 'store' | 'files' | 'events' | 'jobs' | 'log'> & {
    people: People;
    documents: Documents;
    reader: Reader;
    discards: Discards;
    notifications: Notifications;
  },
): Uploads {
  const { store, events, files, people, documents, reader, notifications } = parts;
  const uploads = store.collection<Upload>({
    name: 'uploads',
    indexes: { status: { fields: ['status'] }, outcome: { fields: ['outcome'] } },
  });
  const watch = createWatcher(events, uploadChanged, ({ id }) => id);
  const announce = (upload: Upload): void =>
    events.publish(uploadChanged, { ...uploadViewSchema.parse(upload), personId: upload.personId });

  async function save(upload: Upload, fields: Partial<Upload>): Promise<Upload> {
    const saved = (await update(uploads, upload.id, () => fields)) ?? upload;
    announce(saved);
    return saved;
  }

  async function find(viewer: Viewer, id: string): Promise<Upload | null> {
    const upload = await uploads.get(id);
    return upload?.personId === viewer.id || viewer.role === 'admin' ? upload : null;
  }

  async function get(viewer: Viewer, id: string): Promise<Upload> {
    const upload = await find(viewer, id);
    if (upload) return upload;
    throw ArsipError.of('missing', 'upload.unknown', { id });
  }

  async function readAndFile(upload: Upload, sender: Viewer): Promise<UploadOutcome> {
    if (upload.held) return fileAsNew(documents, sender, upload, withDuplicateDoubt(upload.held));
    const filed = await findFiled(documents, sender, upload);
    if (filed) return filed;
    const working = await save(upload, { status: 'working', stage: 'reading' });
    const report = (stage: string): void => announce({ ...working, stage });
    const bytes = await readFileBytes(files, upload.file.sha256);
    const reading = await reader.read(bytes, { ...sender, today: dayIn(sender.timeZone, upload.receivedAt) }, report);
    report('filing');
    return fileReading(documents, sender, upload, withStorableAmounts(reading, sender.currency));
  }

  async function run(id: string, { isLast }: { isLast: boolean }): Promise<void> {
    const upload = await uploads.get(id);
    if (!upload || !isDue(upload)) return;
    // What was acknowledged is filed, even if its sender has been disabled since.
    const person = await people.get(upload.personId);
    const sender = (await people.viewer(upload.personId)) ?? (person && { ...person, managedDepartmentIds: [] });
    if (!sender) return;
    const result = await readAndFile(upload, sender).then(
      (outcome): Partial<Upload> => ({ ...outcome, status: 'done', stage: 'done' }),
      (error: unknown): Partial<Upload> => {
        const isOutage = error instanceof ArsipError && !isRefusal(error);
        if (isOutage || !(isLast || isRefusal(error))) throw error;
        return {
          ...(isRefusal(error) && { file: { ...upload.file, discarded: true } }),
          status: 'failed',
          stage: 'failed',
          ...storedError(reasonOf(error), sender.locale),
        };
      },
    );
    const document =
      result.outcome === 'filed' && result.callCode ? await documents.find(sender, result.callCode) : null;
    const notice = noticeOf({ ...upload, ...result }, document, sender);
    if (notice) await notifications.send(sender.id, notice);
    if (document?.status === 'review' && upload.file.mediaType.startsWith('image/')) await adviseAdmins();
    await save(upload, result);
    // A chat's message points at the file until its turn ends.
    if (result.file?.discarded && !upload.inChat) await parts.discards.soon([upload.file.sha256]);
  }

  async function adviseAdmins(): Promise<void> {
    const { advice } = reader.describe();
    if (advice)
      for (const admin of await people.admins()) await notifications.send(admin.id, readerAdvice(advice, admin));
  }

  return {
    find,
    get,
    async start(sender, { cause, file, caption = '', revises = null, inChat = false }) {
      const upload = await insertOnce(uploads, {
        id: idFrom('upload', cause),
        personId: sender.id,
        file,
        caption,
        revises,
        inChat,
        receivedAt: now(),
        status: 'queued',
        stage: 'stored',
        callCode: null,
        outcome: null,
        error: null,
        held: null,
      });
      announce(upload);
      await tryEnqueue(parts, QUEUE, upload.id);
      return upload;
    },
    finished: (viewer, id) =>
      watch(id, async () => {
        const upload = await get(viewer, id);
        return isFinished(upload) && upload;
      }),
    async settle(viewer, id, verdict) {
      const upload = await get(viewer, id);
      const { held, callCode } = upload;
      if (!held || !callCode || upload.personId !== viewer.id) return upload;
      const filing =
        verdict === 'same'
          ? fileAsVersion(documents, viewer, upload, held, callCode)
          : fileAsNew(documents, viewer, upload, held);
      return save(upload, await filing);
    },
    async forget({ document, files: originals, causes }) {
      const own = causes.flatMap((cause) => cause.match(/(?<=^upload:).+/) ?? []);
      await uploads.remove({ id: { in: own } });
      // A lookalike that is still held is another paper, and will be filed by itself.
      await uploads.remove({ callCode: document.id, outcome: { ne: 'lookalike' } });
      await uploads.remove({ personId: document.ownerId, status: 'failed', 'file.sha256': { in: originals } });
    },
    tasks: [
      {
        queue: QUEUE,
        concurrency: 4,
        attempts: 3,
        run,
        unfinished: async () => [
          ...(await idsWhere(uploads, { status: { in: ['queued', 'working'] } })),
          ...(await idsWhere(uploads, { outcome: 'lookalike', receivedAt: { lt: fromNow(-HOLD_MS) } })),
        ],
      },
    ],
  };
}

const isFinished = ({ status }: Upload): boolean => status === 'done' || status === 'failed';
const isDue = (upload: Upload): boolean =>
  !isFinished(upload) || (upload.held !== null && upload.receivedAt < fromNow(-HOLD_MS));
