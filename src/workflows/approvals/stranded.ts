import type { DocumentRecord } from '../../documents/document.ts';
import { now } from '../../lib/dates.ts';
import { idFrom } from '../../lib/ids.ts';
import { canSee } from '../../people/person.ts';
import type { Task } from '../../platform/jobs/tasks.ts';
import { findOne, inBatches } from '../../platform/store/records.ts';
import type { WorkflowDependencies } from '../dependencies.ts';
import type { RunRepository } from '../runs/repository.ts';
import type { ApprovalRequest } from '../runs/run.ts';

type Dependencies = Pick<WorkflowDependencies, 'people' | 'departments' | 'documents'>;

/** Each of its approvers is disabled, or can no longer see the document. */
export async function isStranded(
  { people }: Pick<Dependencies, 'people'>,
  { approverIds }: ApprovalRequest,
  document: DocumentRecord | null,
): Promise<boolean> {
  const approvers = await Promise.all(approverIds.map((id) => people.viewer(id)));
  return !approvers.some((approver) => approver && (!document || canSee(approver, document)));
}

/**
 * Whenever people or departments have changed, wakes the runs whose request is stranded, which then pass it up.
 * While no run waits, it reads neither.
 */
export function watchForStranded(parts: Dependencies & { repository: RunRepository }): Task {
  const { people, departments, documents, repository } = parts;
  const staffing = async (): Promise<string> => idFrom(JSON.stringify([await people.list(), await departments.list()]));
  let checked = '';

  return {
    queue: 'stranded-approvals',
    concurrency: 1,
    async unfinished() {
      if (await findOne(repository.records, { status: 'waiting' }, { orderBy: 'startedAt' }))
        return (await staffing()) === checked ? [] : ['all'];
      checked = '';
      return [];
    },
    async run() {
      const current = await staffing();
      for await (const runs of inBatches(repository.records, { where: { status: 'waiting' }, orderBy: 'startedAt' })) {
        for (const run of runs) {
          const document = await documents.repository.records.get(run.approval?.callCode ?? '');
          if (!run.approval || !(await isStranded(parts, run.approval, document))) continue;
          await repository.wake(await repository.change(run, () => ({ dueAt: now() })));
        }
      }
      checked = current;
    },
  };
}
