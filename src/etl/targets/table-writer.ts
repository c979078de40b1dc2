import { now } from '../../lib/dates.ts';
import { DuplicateKeyError } from '../../platform/store/store.ts';
import type { Row, Table } from '../../records/table.ts';
import type { Plan, Trail, Verdict, Writer } from './target.ts';

export function tableWriter({ schema, cause }: Plan, { rows, rowOf }: Table, personId: string): Writer {
  const keyOf = ({ data }: Row): string => String(data[schema.primaryKey]);

  /** Compare-and-set, so that an edit made since the batch was judged is never overwritten. */
  async function replaceAll(changed: (Row & { rev: number })[]): Promise<boolean> {
    if (!changed.length) return true;
    try {
      await rows.replaceMany(changed);
    } catch (error) {
      if (error instanceof DuplicateKeyError) return false;
      throw error;
    }
    return (await rows.count({ id: { in: changed.map(({ id }) => id) }, cause })) === changed.length;
  }

  async function write(verdicts: Verdict[]): Promise<boolean> {
    const stamp = { cause, changedAt: now(), changedBy: personId };
    const created = verdicts.filter(({ before }) => !before).map(({ data }) => rowOf(data, stamp));
    const changed = verdicts.flatMap(({ before, data }) => (before ? { ...rowOf(data, stamp), rev: before.rev } : []));
    return (await replaceAll(changed)) && !(await rows.insertMany(created)).length;
  }

  async function undo({ created, updated }: Trail): Promise<string[]> {
    await rows.remove({ id: { in: created }, cause });
    const kept = (await rows.find({ where: { id: { in: created } } })).map(keyOf);

    const stored = await rows.find({ where: { id: { in: updated.map(({ id }) => id) } } });
    const causes = new Map(stored.map((row) => [row.id, row.cause]));
    const earlier = updated.flatMap(({ before }) => before ?? []);
    // A row cannot go back when another has since taken one of its old unique values.
    const refused = new Set(await rows.putMany(earlier.filter(({ id }) => causes.get(id) === cause)));
    const isEdited = (row: Row): boolean => ![cause, row.cause].includes(causes.get(row.id) ?? '');
    return [...kept, ...earlier.filter((row) => refused.has(row.id) || isEdited(row)).map(keyOf)];
  }

  return { write, undo, rollBack: async (trail) => void (await undo(trail)) };
}
