/** Reads the earlier documents again, a few in each job, and notes where the reader now disagrees. */
import type { DocumentRecord } from '../documents/document.ts';
import type { Documents } from '../documents/documents.ts';
import { dayIn } from '../lib/dates.ts';
import { messageOf } from '../lib/errors.ts';
import { localizerFor } from '../lib/localizer.ts';
import type { Notifications } from '../notifications/notifications.ts';
import type { People } from '../people/people.ts';
import { readFileBytes } from '../platform/files/files.ts';
import { type Task, tryEnqueue } from '../platform/jobs/tasks.ts';
import type { Platform } from '../platform/platform.ts';
import { update } from '../platform/store/records.ts';
import type { Collection } from '../platform/store/store.ts';
import type { Reader } from '../reading/reader.ts';
import type { Reading } from '../reading/reading.ts';
import type { Catalog } from '../topics/catalog.ts';
import { type RecheckRun, RUN_ID, runsIn } from './run.ts';
import { isOpenToRecheck, type Suggestion, suggestionFor } from './suggestion.ts';

const BATCH_SIZE = 25;

export type RecheckParts = Pick<Platform, 'store' | 'files' | 'jobs' | 'log'> & {
  catalog: Catalog;
  people: People;
  documents: Documents;
  reader: Reader;
  notifications: Notifications;
};

const keyOf = ({ before, reached }: RecheckRun): string => `${before}-${reached}`;

export function createRereading(
  parts: RecheckParts,
  suggestions: Collection<Suggestion>,
): Task & { wake(): Promise<void> } {
  const { catalog, people, documents, reader, notifications, files, log } = parts;
  const runs = runsIn(parts.store);
  const queue = 'recheck';

  /** No model is asked, and a photo is judged by the text that was read from it, so a run costs no money and little time. */
  async function readAgain(document: DocumentRecord): Promise<Reading | null> {
    const [owner, { file }] = [await people.get(document.ownerId), document];
    if (!owner || !file) return null;
    const source = file.mediaType.startsWith('image/')
      ? { name: '', bytes: Buffer.from(await documents.repository.textOf(document)) }
      : { name: file.name, bytes: await readFileBytes(files, file.sha256) };
    const defaults = { ...owner, today: dayIn(owner.timeZone, document.filedAt) };
    const found = await reader.readParts(source, defaults, { isOnePaper: true, withoutModel: true });
    return found.find(({ reading }) => reading)?.reading ?? null;
  }

  async function check(document: DocumentRecord): Promise<void> {
    const reading = await readAgain(document).catch((error: unknown) => {
      log.warn({ callCode: document.id, reason: messageOf(error) }, 'Could not read a document again');
    });
    const suggestion = reading && suggestionFor(document, reading, catalog);
    await suggestions.remove({ id: document.id, kept: false });
    if (suggestion) await suggestions.insert(suggestion);
  }

  async function tellAdmins(run: RecheckRun): Promise<void> {
    const count = await suggestions.count({ kept: false });
    for (const admin of count ? await people.admins() : []) {
      const { t } = localizerFor(admin.locale);
      const [title, message] = [t('counting.recheck.title'), t('counting.recheck.message', { count })];
      const link = '/admin/office';
      await notifications.send(admin.id, {
        cause: `recheck:${run.before}`,
        kind: 'review',
        type: 'info',
        title,
        message,
        link,
      });
    }
  }

  async function unfinished(): Promise<string[]> {
    const run = await runs.get(RUN_ID);
    return run?.running ? [keyOf(run)] : [];
  }

  async function wake(): Promise<void> {
    for (const key of await unfinished()) await tryEnqueue(parts, queue, key);
  }

  async function advance(key: string): Promise<void> {
    const run = await runs.get(RUN_ID);
    if (!run?.running || keyOf(run) !== key) return;
    const where = { order: { gt: run.reached, lt: run.before } };
    const batch = await documents.repository.records.find({ where, orderBy: 'order', limit: BATCH_SIZE });
    for (const document of batch.filter(isOpenToRecheck)) await check(document);
    const running = batch.length === BATCH_SIZE;
    if (!running) await tellAdmins(run);
    const next = { reached: batch.at(-1)?.order ?? run.reached, checked: run.checked + batch.length, running };
    await update(runs, RUN_ID, (current) => (keyOf(current) === key ? next : null));
    await wake();
  }

  return { queue, concurrency: 1, run: advance, unfinished, wake };
}
