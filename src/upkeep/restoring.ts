import { ArsipError } from '../lib/errors.ts';
import type { Identified, Store } from '../platform/store/store.ts';

/** Holds the time of the archive for as long as its restore is under way. */
export const restoringIn = (store: Store) => store.collection<Identified>({ name: 'restoring' });

/** What was filed on half of the data would be overwritten when the restore goes on. */
export async function refuseUnfinishedRestore(store: Store): Promise<void> {
  const [unfinished] = await restoringIn(store).find();
  if (!unfinished) return;
  const message = `This install holds an unfinished restore. Wait for it to end, or run \`arsip restore\` again with the archive made at ${unfinished.id}.`;
  throw new ArsipError('conflict', 'restore.unfinished', message);
}
