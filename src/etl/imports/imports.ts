import { idFrom } from '../../lib/ids.ts';
import { workProgressed } from '../../notifications/progress.ts';
import type { Viewer } from '../../people/person.ts';
import { createWatcher } from '../../platform/events/watcher.ts';
import { type Task, tryEnqueue } from '../../platform/jobs/tasks.ts';
import { findPage, insertOnce, type Page } from '../../platform/store/records.ts';
import type { RetentionRule } from '../../retention/rule.ts';
import type { ParseProgress } from '../parsing/buffer.ts';
import type { ImportOptions } from '../targets/target.ts';
import type { SheetFile } from '../writing/formats.ts';
import { keepBuffer } from './buffering.ts';
import { IMPORT_QUEUE, type Import, isWorking } from './import.ts';
import { checkMapping, earlierMappings, type MappingOrder, remapped } from './mappings.ts';
import { type CommitOrder, orderCancel, orderCommit, orderUndo, recount, wrongStatus } from './orders.ts';
import { type PreviewRow, previewRows, problemRows } from './previews.ts';
import { createImportRepository, type ImportParts, unknownImport } from './repository.ts';
import { importRule } from './retention.ts';
import { type FinishedListener, importTask } from './stages.ts';
import { newImport, type SheetUpload } from './upload.ts';

export interface Waiting {
  /** By default, until no stage is running. */
  until?(job: Import): boolean;
  onProgress?(progress: ParseProgress & { status: string }): void;
  signal?: AbortSignal;
}

/** People see their own imports, and admins everyone's. Whatever needs the preview waits for it. */
export interface Imports {
  start(viewer: Viewer, upload: SheetUpload): Promise<Import>;
  get(viewer: Viewer, id: string): Promise<Import>;
  /** The newest first. */
  list(viewer: Viewer, page: { limit: number; cursor?: string }): Promise<Page<Import>>;
  wait(viewer: Viewer, id: string, waiting?: Waiting): Promise<Import>;
  preview(viewer: Viewer, id: string, page: { limit: number; offset: number }): Promise<PreviewRow[]>;
  recount(viewer: Viewer, id: string, options: Partial<ImportOptions>): Promise<Import>;
  problemRows(viewer: Viewer, id: string): Promise<SheetFile>;
  /** Reads the same file again with other columns, as a new import. The earlier one is cancelled. */
  remap(viewer: Viewer, id: string, order: MappingOrder): Promise<Import>;
  /** Options that are left out stay as they were previewed. Committing twice commits once. */
  commit(viewer: Viewer, id: string, order: CommitOrder): Promise<Import>;
  undo(viewer: Viewer, id: string, order?: { attended: boolean }): Promise<Import>;
  cancel(viewer: Viewer, id: string): Promise<Import>;
  /** Hears of each commit, in the process that ran it, before the import counts as committed. */
  onFinished(listener: FinishedListener): void;
  retentionRules: RetentionRule[];
  tasks: Task[];
}

export function createImports(parts: ImportParts): Imports {
  const repository = createImportRepository(parts);
  const { imports, events, files, records } = repository;
  const watch = createWatcher(events, workProgressed, ({ id }) => id);
  const listeners: FinishedListener[] = [];

  const get: Imports['get'] = async (viewer, id) => {
    const job = await imports.get(id);
    if (job && (job.personId === viewer.id || viewer.role === 'admin')) return job;
    throw unknownImport(id);
  };

  const wait: Imports['wait'] = async (
    viewer,
    id,
    { until = (job: Import) => !isWorking(job), onProgress, signal } = {},
  ) => {
    const unsubscribe = events.subscribe(workProgressed, ({ id: subject, status, processed = 0, total }) => {
      if (subject === id) onProgress?.({ status, processed, total: total ?? 0 });
    });
    const check = async (): Promise<Import | false> => {
      const job = await get(viewer, id);
      return until(job) && job;
    };
    return watch(id, check, { signal, timeoutMs: Number.POSITIVE_INFINITY }).finally(unsubscribe);
  };

  async function previewed(viewer: Viewer, id: string): Promise<Import> {
    const job = await wait(viewer, id, { until: ({ status }) => status !== 'buffering' });
    if (job.status === 'failed') throw wrongStatus(job, 'previewed');
    return job;
  }

  /** A person's role may have changed since the upload. */
  function writable(viewer: Viewer, job: Import): Import {
    if (viewer.role !== 'admin') records.schemaFor(viewer, job.schemaName, 'write');
    return job;
  }

  const start: Imports['start'] = async (viewer, upload) => {
    checkMapping(upload.schema, upload.hints.mapping);
    const earlier = upload.buffered ? [] : await earlierMappings(imports, viewer, upload.schema.name);
    const hints = { ...upload.hints, ...(earlier.length > 0 && { remembered: earlier }) };
    const fresh = await newImport(files, viewer, { ...upload, hints });
    const read = upload.buffered && (await keepBuffer(repository, fresh, upload.buffered));
    const job = await insertOnce(imports, { ...fresh, ...read });
    await tryEnqueue(repository, IMPORT_QUEUE, job.id);
    return job;
  };

  return {
    get,
    wait,
    start,
    async remap(viewer, id, order) {
      const begun = await imports.get(idFrom('import', order.cause));
      if (begun) return begun;
      const earlier = writable(viewer, await wait(viewer, id));
      const job = await start(viewer, remapped(files, earlier, order));
      await orderCancel(repository, earlier);
      return job;
    },
    list: ({ id, role }, page) =>
      findPage(imports, {
        where: role === 'admin' ? {} : { personId: id },
        orderBy: 'createdAt',
        descending: true,
        ...page,
      }),
    preview: async (viewer, id, page) => previewRows(repository, await previewed(viewer, id), page),
    recount: async (viewer, id, options) => recount(repository, await previewed(viewer, id), options),
    problemRows: async (viewer, id) => problemRows(repository, await previewed(viewer, id)),
    commit: async (viewer, id, order) => orderCommit(repository, writable(viewer, await previewed(viewer, id)), order),
    undo: async (viewer, id, order) =>
      orderUndo(repository, writable(viewer, await wait(viewer, id)), order?.attended ?? false),
    cancel: async (viewer, id) => orderCancel(repository, await wait(viewer, id)),
    onFinished: (listener) => void listeners.push(listener),
    retentionRules: [importRule(imports)],
    tasks: [importTask(repository, listeners)],
  };
}
