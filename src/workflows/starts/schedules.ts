import { dayIn, now } from '../../lib/dates.ts';
import type { Task } from '../../platform/jobs/tasks.ts';
import { idsWhere, update } from '../../platform/store/records.ts';
import type { Collection } from '../../platform/store/store.ts';
import type { WorkflowDependencies } from '../dependencies.ts';
import { enqueueAt } from '../runs/repository.ts';
import type { Runs } from '../runs/runs.ts';
import type { Workflow } from '../workflow.ts';
import { nextRunAfter } from './cron.ts';

const QUEUE = 'workflow-schedules';

/** Starts each workflow at its times. Those that passed while Arsip was down make one run between them. */
export function createSchedules(parts: WorkflowDependencies & { workflows: Collection<Workflow>; runs: Runs }): Task {
  const { workflows, runs } = parts;
  return {
    queue: QUEUE,
    concurrency: 4,
    unfinished: () => idsWhere(workflows, { nextRunAt: { lte: now() } }),
    async run(id) {
      let workflow = await workflows.get(id);
      if (workflow?.schedule && workflow.nextRunAt && workflow.nextRunAt <= now()) {
        const { schedule, nextRunAt: at } = workflow;
        const state = { event: 'schedule', at, today: dayIn(schedule.timeZone, at) };
        await runs.setOff(workflow, { cause: `schedule:${at}`, origin: 'schedule', state });
        workflow = await update(workflows, id, ({ nextRunAt }) =>
          nextRunAt === at ? { nextRunAt: nextRunAfter(schedule) } : null,
        );
      }
      await enqueueAt(parts, QUEUE, id, workflow?.nextRunAt ?? null);
    },
  };
}
