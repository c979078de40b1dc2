import { ArsipError } from '../../lib/errors.ts';
import { insertOnce, update } from './records.ts';
import type { Collection, Store } from './store.ts';

/** Turns the stored format into the next one. A crash may cut it short, so it must be safe to run twice. */
export type Migration = (store: Store) => Promise<void>;

/** One more than there are migrations in `src/migrations.ts`. */
export const FORMAT_VERSION = 2;

export const inSteps =
  (steps: readonly Migration[]): Migration =>
  async (store) => {
    for (const step of steps) await step(store);
  };

export function refuseNewerFormat(version: number, newestKnown = FORMAT_VERSION): void {
  if (version <= newestKnown) return;
  const message = `This data has format ${version}, and this Arsip reads up to format ${newestKnown}. Nothing was changed: upgrade Arsip.`;
  throw new ArsipError('unsupported', 'format.newer', message);
}

const metaOf = (store: Store): Collection<{ id: string; version: number }> => store.collection({ name: 'meta' });

/** Null for a store that was never started on. A newer format is refused. */
export async function storedFormat(store: Store): Promise<number | null> {
  const stamp = await metaOf(store).get('format');
  if (stamp) refuseNewerFormat(stamp.version);
  return stamp?.version ?? null;
}

/** Stamps a new store, brings an older one up to date, and refuses a newer one untouched. */
export async function migrate(store: Store, migrations: readonly Migration[]): Promise<void> {
  const meta = metaOf(store);
  const newest = migrations.length + 1;
  const { version } = (await meta.get('format')) ?? (await insertOnce(meta, { id: 'format', version: newest }));
  refuseNewerFormat(version, newest);
  for (let from = version; from < newest; from++) {
    await migrations[from - 1]?.(store);
    await update(meta, 'format', (current) => (current.version === from ? { version: from + 1 } : null));
  }
}
