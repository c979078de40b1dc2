import { update } from '../../platform/store/records.ts';
import type { Collection } from '../../platform/store/store.ts';
import { expiredIn, type RetentionRule } from '../../retention/rule.ts';
import { type Import, isWorking } from './import.ts';

/** Its files and its steps have been cleared away. */
const isOver = (job: Import): boolean =>
  !isWorking(job) && !job.cleanUpAt && !job.undoable && !job.source && !job.buffer && !job.invalidRecords;

const leftRecords = ({ commit, status }: Import): boolean => commit !== null && status !== 'undone';

/** An import that left records loses only its list of problems: it still knows its file again, and its columns. */
export const importRule = (imports: Collection<Import>): RetentionRule => ({
  kind: 'imports',
  expired: (range) =>
    expiredIn(imports, {
      where: { createdAt: range },
      orderBy: 'createdAt',
      hasServed: (job) => isOver(job) && (!leftRecords(job) || job.problems.length > 0),
      async remove(jobs) {
        for (const job of jobs) {
          await (leftRecords(job) ? update(imports, job.id, () => ({ problems: [] })) : imports.remove({ id: job.id }));
        }
      },
    }),
});
