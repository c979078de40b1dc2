import { now } from '../../lib/dates.ts';
import { ArsipError } from '../../lib/errors.ts';
import { idFrom } from '../../lib/ids.ts';
import { phrase } from '../../lib/localizer.ts';
import { workProgressed } from '../../notifications/progress.ts';
import type { Viewer } from '../../people/person.ts';
import { createWatcher } from '../../platform/events/watcher.ts';
import { findPage, type Page } from '../../platform/store/records.ts';
import type { Definitions } from '../definition/definitions.ts';
import { faultAt } from '../definition/forms.ts';
import type { WorkflowDependencies } from '../dependencies.ts';
import type { Library } from '../library.ts';
import { jsonOf, missingInputs, type State } from '../state.ts';
import { requireFinished, type Workflow } from '../workflow.ts';
import type { RunRepository } from './repository.ts';
import { isByHand, isUnderWay, type Run, type RunStatus, runIdIn } from './run.ts';
import type { StepLog, StepRecord } from './step-log.ts';
import { maskedStep } from './step-record.ts';

interface Start {
  /** The same cause starts one run of a workflow. */
  cause: string;
  origin: Run['origin'];
  state: State;
}

/** A person sees the runs that have their rights; an admin sees all. */
export interface Runs {
  /** Starts a workflow by hand, with the starter's rights. */
  start(starter: Viewer, workflowId: string, start: Start): Promise<Run>;
  /** Starts a workflow with its author's rights, unless it led to `provokedBy`, the cause of the event, itself. */
  setOff(workflow: Workflow, start: Start & { provokedBy?: string }): Promise<void>;
  get(viewer: Viewer, id: string): Promise<Run>;
  /** Newest first. */
  list(
    viewer: Viewer,
    query: { workflowId?: string; status?: RunStatus; limit: number; cursor?: string },
  ): Promise<Page<Run>>;
  steps(run: Run): Promise<StepRecord[]>;
  /** Whether this is the cause of a step, and its run has not ended. */
  isStillAtWork(cause: string): Promise<boolean>;
  /** Waits until the run has ended or waits for a person. */
  settled(viewer: Viewer, id: string, options?: { timeoutMs?: number; signal?: AbortSignal }): Promise<Run>;
  cancel(viewer: Viewer, id: string): Promise<Run>;
  /** Takes a failed run up again at the step that failed. */
  retry(viewer: Viewer, id: string): Promise<Run>;
}

export function createRuns(
  parts: WorkflowDependencies & {
    library: Library;
    definitions: Definitions;
    repository: RunRepository;
    stepLog: StepLog;
  },
): Runs {
  const { library, definitions, repository, stepLog } = parts;
  const watch = createWatcher(parts.events, workProgressed, ({ id, status }) => (status === 'running' ? '' : id));

  async function runBehind(cause: string): Promise<Run | null> {
    const runId = runIdIn(cause);
    return runId ? repository.records.get(runId) : null;
  }

  const lineageOf = async (cause: string): Promise<string[]> => (await runBehind(cause))?.lineage ?? [];

  async function begin(workflow: Workflow, actorId: string, lineage: string[], start: Start): Promise<Run> {
    const { label } = await library.translated(workflow);
    const run = await repository.add({
      id: idFrom('run', workflow.id, start.cause),
      workflowId: workflow.id,
      name: workflow.name,
      ...(label && { label }),
      version: workflow.versions.length,
      definitionId: workflow.definitionId,
      origin: start.origin,
      actorId,
      lineage: [...lineage, workflow.id],
      status: 'running',
      nodeId: (await definitions.plan(workflow.definitionId)).trigger.id,
      stepsDone: 0,
      retries: 0,
      plainSteps: [],
      state: isByHand(start) ? jsonOf(start.state) : JSON.stringify(start.state),
      pinned: null,
      approval: null,
      pastApprovals: [],
      hasWaited: false,
      output: null,
      error: null,
      dueAt: now(),
      startedAt: now(),
      endedAt: null,
    });
    await repository.wake(run);
    return run;
  }

  async function get(viewer: Viewer, id: string): Promise<Run> {
    const run = await repository.records.get(id);
    if (run && (viewer.role === 'admin' || run.actorId === viewer.id)) return run;
    throw ArsipError.of('missing', 'run.unknown', { id });
  }

  async function turn(
    run: Run,
    can: (run: Run) => boolean,
    wanted: 'cancel' | 'retry',
    fields: (run: Run) => Partial<Run>,
  ): Promise<Run> {
    const turned = await repository.change(run, (current) => {
      if (can(current)) return { ...fields(current), dueAt: now() };
      throw ArsipError.of('conflict', `run.wrong_status:${wanted}`, {
        status: phrase(`common.status.${current.status}`),
      });
    });
    await repository.wake(turned);
    return turned;
  }

  return {
    get,
    async start(starter, workflowId, start) {
      const workflow = await library.get(starter, workflowId);
      requireFinished(workflow);
      const missing = missingInputs(workflow.inputs, start.state);
      if (missing.length) {
        const { trigger } = await definitions.plan(workflow.definitionId);
        throw faultAt(trigger, phrase('workflows.fault.noInput', { missing: missing.join(', ') }));
      }
      const lineage = await lineageOf(start.cause);
      if (lineage.includes(workflow.id)) {
        throw ArsipError.of('conflict', 'workflow.circular', { name: workflow.name });
      }
      return begin(workflow, starter.id, lineage, lineage.length ? { ...start, origin: 'workflow' } : start);
    },
    async setOff(workflow, { provokedBy = '', ...start }) {
      const lineage = await lineageOf(provokedBy);
      if (workflow.authorId && !lineage.includes(workflow.id)) await begin(workflow, workflow.authorId, lineage, start);
    },
    list: (viewer, { workflowId, status, ...page }) =>
      findPage(repository.records, {
        where: { workflowId, status, actorId: viewer.role === 'admin' ? undefined : viewer.id },
        orderBy: 'startedAt',
        descending: true,
        ...page,
      }),
    // A log of format 1 was written unmasked.
    steps: async (run) => (await stepLog.read(run)).map(maskedStep),
    async isStillAtWork(cause) {
      const run = await runBehind(cause);
      return run !== null && isUnderWay(run);
    },
    settled: (viewer, id, options) =>
      watch(id, () => get(viewer, id).then((run) => run.status !== 'running' && run), options),
    cancel: async (viewer, id) =>
      turn(await get(viewer, id), isUnderWay, 'cancel', () => ({
        status: 'cancelled',
        endedAt: now(),
      })),
    async retry(viewer, id) {
      const run = await get(viewer, id);
      if (viewer.role !== 'admin') await library.get(viewer, run.workflowId);
      return turn(
        run,
        ({ status }) => status === 'failed',
        'retry',
        ({ retries }) => ({
          status: 'running',
          retries: retries + 1,
          error: null,
          endedAt: null,
        }),
      );
    },
  };
}
