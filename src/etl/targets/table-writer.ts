import { now } from '../../lib/dates.ts';
import { DuplicateKeyError, type Stored } from '../../platform/store/store.ts';
import type { RecordTable, StoredRecord } from '../../records/table.ts';
import type { ImportPlan, RowVerdict, RowWriter, UndoLog } from './target.ts';

const unlessTaken = (error: unknown): Promise<false> =>
  error instanceof DuplicateKeyError ? Promise.resolve(false) : Promise.reject(error);

/** Every write is an insert or a compare-and-set, so that an edit made meanwhile is never overwritten. */
export function tableWriter({ schema, cause }: ImportPlan, { rows, rowOf }: RecordTable, personId: string): RowWriter {
  const keyOf = ({ data }: StoredRecord): string => String(data[schema.primaryKey]);
  const among = (some: { id: string }[]): { id: { in: string[] } } => ({ id: { in: some.map(({ id }) => id) } });

  async function write(verdicts: RowVerdict[]): Promise<boolean> {
    const stamp = { cause, changedAt: now(), changedBy: personId };
    const created = verdicts.filter(({ before }) => !before).map(({ data }) => rowOf(data, stamp));
    const changed = verdicts.flatMap(({ before, data }) => (before ? { ...rowOf(data, stamp), rev: before.rev } : []));
    if (changed.length) {
      await rows.replaceMany(changed).catch(unlessTaken);
      if ((await rows.count({ ...among(changed), cause })) < changed.length) return false;
    }
    return !(await rows.insertMany(created)).length;
  }

  /** Returns the rows that could not go back. */
  async function restore(earlier: StoredRecord[]): Promise<StoredRecord[]> {
    const revs = new Map((await rows.find({ where: { ...among(earlier), cause } })).map(({ id, rev }) => [id, rev]));
    const untouched = earlier.flatMap((row): Stored<StoredRecord> | [] => {
      const rev = revs.get(row.id);
      return rev === undefined ? [] : { ...row, rev };
    });
    // A row cannot go back when another has since taken one of its old unique values. The rest still can.
    if ((await rows.replaceMany(untouched).catch(unlessTaken)) === false) {
      for (const row of untouched) await rows.replace(row).catch(unlessTaken);
    }
    const causes = new Map((await rows.find({ where: among(earlier) })).map((row) => [row.id, row.cause]));
    return earlier.filter((row) => causes.get(row.id) !== row.cause);
  }

  async function undo({ created, updated }: UndoLog): Promise<string[]> {
    await rows.remove({ id: { in: created }, cause });
    const edited = await rows.find({ where: { id: { in: created } } });
    return [...edited, ...(await restore(updated.flatMap(({ before }) => before ?? [])))].map(keyOf);
  }

  return { write, undo, rollBack: async (trail) => void (await undo(trail)) };
}
