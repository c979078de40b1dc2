import type { DocumentRecord } from '../documents/document.ts';
import type { Documents } from '../documents/documents.ts';
import type { Discards } from '../erasure/discards.ts';
import type { ErasureStep } from '../erasure/traces.ts';
import { DAY_MS, fromNow, now } from '../lib/dates.ts';
import { ArsipError } from '../lib/errors.ts';
import { idFrom } from '../lib/ids.ts';
import type { Notifications } from '../notifications/notifications.ts';
import type { People } from '../people/people.ts';
import type { Viewer } from '../people/person.ts';
import { createWatcher } from '../platform/events/watcher.ts';
import { type Task, tryEnqueue } from '../platform/jobs/tasks.ts';
import type { Platform } from '../platform/platform.ts';
import { idsWhere, insertOnce, update } from '../platform/store/records.ts';
import type { Reader } from '../reading/reader.ts';
import type { RetentionRule } from '../retention/rule.ts';
import type { Catalog } from '../topics/catalog.ts';
import { fileAsNew, fileAsVersion } from './file-upload.ts';
import { createJoining, type Joining } from './joining.ts';
import { createProcessing } from './processing.ts';
import { createRereading, type Rereading } from './rereading.ts';
import { uploadRule } from './retention.ts';
import { type NewUpload, type Upload, uploadChanged, uploadViewSchema } from './upload.ts';

const QUEUE = 'uploads';
/** A lookalike that nobody answers for is filed for review after this long, so that no receipt is lost. */
const HOLD_MS = DAY_MS;

export interface Uploads extends Joining, Rereading {
  /** Records a stored file and queues its reading. */
  start(sender: Viewer, upload: NewUpload): Promise<Upload>;
  find(viewer: Viewer, id: string): Promise<Upload | null>;
  /** As `find`, but throws a 404. */
  get(viewer: Viewer, id: string): Promise<Upload>;
  /** Waits until the upload is done or has failed. */
  finished(viewer: Viewer, id: string): Promise<Upload>;
  /** The uploads of the documents in it. None when it is one itself. */
  partsOf(upload: Upload): Promise<Upload[]>;
  /** The sender's word on a lookalike: a new version of the earlier document, or a document of its own. */
  settle(viewer: Viewer, id: string, verdict: 'same' | 'new'): Promise<Upload>;
  /** Where the fields were read on the document's present file. */
  spotsOf(document: DocumentRecord): Promise<NonNullable<Upload['spots']>>;
  forget: ErasureStep;
  retentionRules: RetentionRule[];
  tasks: Task[];
}

export function createUploads(
  parts: Pick<Platform, 'store' | 'files' | 'events' | 'jobs' | 'log'> & {
    catalog: Catalog;
    people: People;
    documents: Documents;
    reader: Reader;
    discards: Discards;
    notifications: Notifications;
  },
): Uploads {
  const { store, events, people, documents } = parts;
  const uploads = store.collection<Upload>({
    name: 'uploads',
    indexes: {
      status: { fields: ['status'] },
      outcome: { fields: ['outcome'] },
      age: { fields: ['receivedAt'] },
      cutFrom: { fields: ['cutFrom'] },
      document: { fields: ['callCode'] },
    },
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

  const processUpload = createProcessing({ ...parts, uploads, save, announce });

  async function run(id: string, { isLast }: { isLast: boolean }): Promise<void> {
    const upload = await uploads.get(id);
    if (!upload || !isDue(upload)) return;
    const sender = await people.sender(upload.personId);
    if (sender) await processUpload(upload, sender, isLast);
  }

  async function start(
    sender: Viewer,
    { cause, caption = '', revises = null, inChat = false, ...rest }: NewUpload,
  ): Promise<Upload> {
    const upload = await insertOnce(uploads, {
      ...rest,
      id: idFrom('upload', cause),
      personId: sender.id,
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
  }

  const finished: Uploads['finished'] = (viewer, id) =>
    watch(id, async () => {
      const upload = await get(viewer, id);
      return isFinished(upload) && upload;
    });

  return {
    ...createRereading({ ...parts, start, finished }),
    ...createJoining({ ...parts, start, find: (cause) => uploads.get(idFrom('upload', cause)) }),
    find,
    get,
    start,
    partsOf: async ({ partIds = [] }) =>
      (await Promise.all(partIds.map((id) => uploads.get(id)))).filter((part) => part !== null),
    finished,
    async spotsOf({ id, file }) {
      const readings = file ? await uploads.find({ where: { callCode: id, 'file.sha256': file.sha256 } }) : [];
      const [latest] = readings.filter(({ spots }) => spots).sort((a, b) => b.receivedAt.localeCompare(a.receivedAt));
      return latest?.spots ?? {};
    },
    async settle(viewer, id, verdict) {
      const upload = await get(viewer, id);
      const { held, callCode } = upload;
      if (!held || !callCode || upload.personId !== viewer.id) return upload;
      const filing =
        verdict === 'same'
          ? fileAsVersion(documents, viewer, upload, held, callCode)
          : fileAsNew(documents, viewer, upload, held, { asks: false });
      return save(upload, await filing);
    },
    async forget({ document, files: originals, causes }) {
      const own = causes.flatMap((cause) => cause.match(/(?<=^upload:).+/) ?? []);
      await uploads.remove({ id: { in: own } });
      // A lookalike that is still held is another paper, and will be filed by itself.
      await uploads.remove({ callCode: document.id, outcome: { ne: 'lookalike' } });
      await uploads.remove({ personId: document.ownerId, status: 'failed', 'file.sha256': { in: originals } });
      // The upload of the mail that it came in names only the first of its documents.
      const wholes = await uploads.find({ where: { status: 'done', 'file.sha256': { in: originals } } });
      await uploads.remove({ id: { in: wholes.flatMap(({ id, partIds }) => (partIds ? id : [])) } });
    },
    retentionRules: [uploadRule(uploads, parts.discards)],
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
