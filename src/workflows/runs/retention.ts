import type { Documents } from '../../documents/documents.ts';
import { expiredIn, type RetentionRule, withIdsOf } from '../../retention/rule.ts';
import type { RunRepository } from './repository.ts';
import type { Run } from './run.ts';
import type { StepLog } from './step-log.ts';

/** Runs that have ended go with their logs. */
export function runRule(parts: { repository: RunRepository; stepLog: StepLog; documents: Documents }): RetentionRule {
  const { repository, stepLog, documents } = parts;

  /** Resubmitting a document goes back to the run that asked about it. */
  async function mayAskAgain({ approval, pastApprovals }: Run): Promise<boolean> {
    const callCode = (approval ?? pastApprovals.at(-1))?.callCode;
    const document = callCode ? await documents.repository.records.get(callCode) : null;
    return Boolean(document?.approval && document.approval.status !== 'approved');
  }

  return {
    kind: 'runs',
    expired: (range) =>
      expiredIn(repository.records, {
        where: { startedAt: range },
        orderBy: 'startedAt',
        hasServed: async (run) =>
          run.dueAt === null && run.endedAt !== null && run.endedAt < range.lt && !(await mayAskAgain(run)),
        async remove(runs) {
          await stepLog.clear(...runs.map(({ id }) => id));
          // One may have been retried just now.
          await repository.records.remove({ ...withIdsOf(runs), endedAt: { lt: range.lt } });
        },
      }),
  };
}
