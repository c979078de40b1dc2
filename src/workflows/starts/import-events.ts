import type { Collection } from '../../platform/store/store.ts';
import type { WorkflowDependencies } from '../dependencies.ts';
import type { Runs } from '../runs/runs.ts';
import { hears, listeners, type Workflow } from '../workflow.ts';

const EVENT = 'import.finished';

/** Sets off the listening workflows once for each committed import. */
export function followImports({
  etl,
  workflows,
  runs,
}: WorkflowDependencies & { workflows: Collection<Workflow>; runs: Runs }): void {
  etl.onFinished(async ({ at, cause, ...finished }) => {
    const start = { cause: `import:${finished.importId}`, provokedBy: cause, state: { event: EVENT, ...finished } };
    for (const workflow of await listeners(workflows)) {
      if (hears(workflow, EVENT, at)) await runs.setOff(workflow, { ...start, origin: 'event' });
    }
  });
}
