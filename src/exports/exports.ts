import { createReadStream } from 'node:fs';
import { join } from 'node:path';
import type { Discards } from '../erasure/discards.ts';
import type { ErasureStep } from '../erasure/traces.ts';
import { DAY_MS, fromNow, now } from '../lib/dates.ts';
import { ArsipError, reasonOf } from '../lib/errors.ts';
import { idFrom } from '../lib/ids.ts';
import { localizerFor, phrase } from '../lib/localizer.ts';
import { withScratch } from '../lib/scratch.ts';
import { storedError } from '../lib/stored-error.ts';
import type { Notice } from '../notifications/notice.ts';
import type { Notifications } from '../notifications/notifications.ts';
import { workProgressed } from '../notifications/progress.ts';
import type { People } from '../people/people.ts';
import type { Viewer } from '../people/person.ts';
import { createWatcher } from '../platform/events/watcher.ts';
import type { FileRef } from '../platform/files/files.ts';
import { shouldRetry } from '../platform/jobs/retry.ts';
import { type Task, tryEnqueue } from '../platform/jobs/tasks.ts';
import type { Platform } from '../platform/platform.ts';
import { idsWhere, insertOnce, update } from '../platform/store/records.ts';
import { expiredIn, isInRange, type RetentionRule } from '../retention/rule.ts';
import { type Export, exportViewOf, type Producer } from './export.ts';

const QUEUE = 'exports';
const LINK_LIFETIME_MS = DAY_MS;

export type StartExport<Input> = (
  viewer: Viewer,
  order: { cause: string; input: Input; inChat?: boolean },
) => Promise<Export>;

/** Sheets, reports and archives alike: made in the background, then fetched by a private link that expires. */
export interface Exports {
  /** Adds a kind of export and returns the function that starts one. `Input` must be JSON. */
  define<Input>(kind: string, produce: Producer<Input>): StartExport<Input>;
  get(viewer: Viewer, id: string): Promise<Export>;
  /** Waits for the files. Throws the reason if there are none. */
  finished(viewer: Viewer, id: string): Promise<FileRef[]>;
  /** An export does not know its documents, so an erasure ends all that are ready. */
  forget: ErasureStep;
  retentionRules: RetentionRule[];
  tasks: Task[];
}

export function createExports(
  parts: Pick<Platform, 'store' | 'files' | 'events' | 'jobs' | 'log'> & {
    people: People;
    notifications: Notifications;
    discards: Discards;
  },
): Exports {
  const { store, events, files, people, notifications } = parts;
  const exports = store.collection<Export>({ name: 'exports', indexes: { status: { fields: ['status'] } } });
  const producers = new Map<string, Producer<never>>();
  const watch = createWatcher(events, workProgressed, ({ id }) => id);

  function announce(job: Export, progress: { processed?: number; total?: number | null } = {}): void {
    const { id, personId, status } = job;
    events.publish(workProgressed, { kind: 'export', id, personId, status, ...progress, detail: exportViewOf(job) });
  }

  async function save(id: string, fields: Partial<Export>): Promise<void> {
    const saved = await update(exports, id, () => fields);
    if (saved) announce(saved);
  }

  function produce(job: Export, viewer: Viewer): Promise<FileRef[]> {
    return withScratch(async (folder) => {
      const report = (processed: number, total: number | null): void =>
        announce({ ...job, status: 'exporting' }, { processed, total });
      const written = (await producers.get(job.kind)?.({ viewer, input: job.input as never, folder, report })) ?? [];
      return Promise.all(
        written.map(async (file) => ({ ...file, ...(await files.put(createReadStream(join(folder, file.name)))) })),
      );
    });
  }

  async function run(id: string, { isLast }: { isLast: boolean }): Promise<void> {
    const job = await exports.get(id);
    if (job?.status === 'complete' && hasExpired(job)) {
      await save(id, { status: 'expired', files: [] });
      return parts.discards.soon(job.files.map(({ sha256 }) => sha256));
    }
    if (job?.status !== 'queued' && job?.status !== 'exporting') return;
    const viewer = await people.viewer(job.personId);
    if (!viewer) return save(id, { status: 'failed', ...storedError(phrase('exports.personDisabled'), 'en') });
    await save(id, { status: 'exporting' });
    const result = await produce(job, viewer).then(
      (made): Partial<Export> => ({ status: 'complete', files: made, expiresAt: fromNow(LINK_LIFETIME_MS) }),
      (error: unknown): Partial<Export> => {
        if (shouldRetry(error, { isLast })) throw error;
        return { status: 'failed', ...storedError(reasonOf(error), viewer.locale) };
      },
    );
    await notifications.send(viewer.id, noticeOf({ ...job, ...result }, viewer));
    await save(id, result);
  }

  async function get(viewer: Viewer, id: string): Promise<Export> {
    const job = await exports.get(id);
    if (job?.personId !== viewer.id) throw ArsipError.of('missing', 'export.unknown', { id });
    return hasExpired(job) ? { ...job, status: 'expired', files: [] } : job;
  }

  return {
    get,
    define(kind, producer) {
      producers.set(kind, producer);
      return async (viewer, { cause, input, inChat = false }) => {
        const blank = { status: 'queued' as const, files: [], error: null, expiresAt: null, createdAt: now() };
        const job = await insertOnce(exports, {
          id: idFrom('export', cause),
          personId: viewer.id,
          kind,
          input,
          inChat,
          ...blank,
        });
        announce(job);
        await tryEnqueue(parts, QUEUE, job.id);
        return job;
      };
    },
    finished: (viewer, id) =>
      watch(id, async () => {
        const job = await get(viewer, id);
        if (job.error) throw new ArsipError('invalid', 'export.failed', job.errorPhrase ?? job.error);
        return job.expiresAt !== null && job.files;
      }),
    async forget({ note }) {
      for (const job of await exports.find({ where: { status: 'complete' }, orderBy: 'status' })) {
        await note({ files: job.files.map(({ sha256 }) => sha256) });
        await save(job.id, { status: 'expired', files: [] });
      }
    },
    retentionRules: (['expired', 'failed'] as const).map((status) => ({
      kind: 'exports',
      expired: (range) =>
        expiredIn(exports, { where: { status }, hasServed: ({ createdAt = '' }) => isInRange(createdAt, range) }),
    })),
    tasks: [
      {
        queue: QUEUE,
        concurrency: 2,
        attempts: 3,
        run,
        unfinished: async () => [
          ...(await idsWhere(exports, { status: { in: ['queued', 'exporting'] } })),
          ...(await idsWhere(exports, { status: 'complete', expiresAt: { lt: now() } })),
        ],
      },
    ],
  };
}

const hasExpired = ({ expiresAt }: Export): boolean => expiresAt !== null && expiresAt < now();

function noticeOf(job: Export, viewer: Viewer): Notice {
  const { t } = localizerFor(viewer.locale);
  const common = { cause: `export:${job.id}`, kind: 'export', webOnly: job.inChat } as const;
  if (job.error)
    return {
      ...common,
      type: 'danger',
      title: t('exports.notice.failed'),
      message: job.error,
    };
  return {
    ...common,
    type: 'success',
    title: t('exports.notice.ready'),
    message: job.files.map(({ name }) => name).join(', '),
    link: exportViewOf(job).url ?? undefined,
  };
}
