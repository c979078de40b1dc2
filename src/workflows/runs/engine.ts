import { setImmediate } from 'node:timers/promises';
import { now } from '../../lib/dates.ts';
import { ArsipError, reasonOf } from '../../lib/errors.ts';
import type { StoredError } from '../../lib/stored-error.ts';
import { OPERATOR } from '../../people/person.ts';
import { shouldRetry } from '../../platform/jobs/retry.ts';
import type { Task } from '../../platform/jobs/tasks.ts';
import { idsWhere } from '../../platform/store/records.ts';
import type { Definitions } from '../definition/definitions.ts';
import { ONWARD } from '../definition/forms.ts';
import type { PlannedNode } from '../definition/plan.ts';
import type { WorkflowDependencies } from '../dependencies.ts';
import { RUN_LIMITS } from '../limits.ts';
import type { NodeExecution, NodeOutcome } from '../nodes/node.ts';
import type { Nodes } from '../nodes/nodes.ts';
import { jsonOf } from '../state.ts';
import type { RunRepository } from './repository.ts';
import { isUnderWay, RUN_QUEUE, type Run, stateOf, stepCauseOf } from './run.ts';
import type { StepLog } from './step-log.ts';
import { failureAt, recordOf } from './step-record.ts';
import { wrapUp } from './wrap-up.ts';

/** A long run goes to the back of the queue this often, so that it holds up neither other runs nor a shutdown. */
const SLICE_MS = 1000;

/** Takes runs forward one stored step at a time. A step that a crash cut short is made again, under the same cause. */
export function createEngine(
  parts: WorkflowDependencies & { definitions: Definitions; repository: RunRepository; stepLog: StepLog; nodes: Nodes },
): Task {
  const { definitions, repository, stepLog, nodes } = parts;

  /** Writes only while the run is still at this step: it may have been cancelled meanwhile. */
  const changeAtStep = (run: Run, change: (current: Run) => Partial<Run> | null): Promise<Run> =>
    repository.change(run, (current) =>
      isUnderWay(current) && current.stepsDone === run.stepsDone ? change(current) : null,
    );

  async function visitOf(run: Run): Promise<NodeExecution> {
    if (run.stepsDone >= RUN_LIMITS.steps) {
      throw ArsipError.of('invalid', 'workflow.step_limit', { most: RUN_LIMITS.steps });
    }
    const viewer = run.actorId === OPERATOR.id ? OPERATOR : await parts.people.viewer(run.actorId);
    if (!viewer) {
      throw ArsipError.of('forbidden', 'workflow.actor_disabled');
    }
    return { run, viewer, state: stateOf(run), cause: stepCauseOf(run), keep: (change) => changeAtStep(run, change) };
  }

  async function step(run: Run, isLastTry: boolean): Promise<Run> {
    const node = (await definitions.plan(run.definitionId)).nodes.get(run.nodeId);
    if (!node) throw new Error(`Run ${run.id} is at "${run.nodeId}", which its definition lacks.`);
    const startedAt = run.approval?.askedAt ?? now();
    let outcome: NodeOutcome | StoredError;
    let fields: Partial<Run>;
    try {
      outcome = await nodes.visit(node, await visitOf(run));
      fields = advanced(run, node, outcome);
    } catch (error) {
      if (shouldRetry(error, { isLast: isLastTry })) throw error;
      outcome = failureAt(node, reasonOf(error), stateOf(run));
      fields = { status: 'failed', ...outcome, endedAt: now() };
    }

    if (!('waitUntil' in outcome)) {
      const record = recordOf(node, stateOf(run), startedAt, outcome);
      fields = { ...fields, ...(await stepLog.write(run, record, fields.state ?? run.state)) };
    }
    const next = await changeAtStep(run, ({ approval, pastApprovals }) => {
      // A decision that came while the approvers were being asked has already woken the run.
      if (fields.status === 'waiting' && approval?.decision) return null;
      return approval && fields.stepsDone
        ? { ...fields, approval: null, pastApprovals: [...pastApprovals, approval] }
        : fields;
    });
    // The erasure may have cleared the log before this step wrote to it.
    if (next.emptied) await stepLog.clear(run.id).then(parts.store.scrub);
    return next;
  }

  return {
    queue: RUN_QUEUE,
    // A step mostly waits, and a run that starts another waits for it.
    concurrency: 32,
    attempts: 4,
    unfinished: () => idsWhere(repository.records, { dueAt: { lte: now() } }),
    async run(id, { isLast }) {
      const sliceEnd = Date.now() + SLICE_MS;
      let run: Run | null = await repository.records.get(id);
      while (run?.dueAt && run.dueAt <= now() && Date.now() < sliceEnd) {
        run = isUnderWay(run) ? await step(run, isLast) : await wrapUp(parts, run);
        await setImmediate();
      }
      if (run) await repository.wake(run);
    },
  };
}

function advanced(run: Run, node: PlannedNode, outcome: NodeOutcome): Partial<Run> {
  if ('waitUntil' in outcome) return { status: 'waiting', dueAt: outcome.waitUntil, hasWaited: true };
  const done = { stepsDone: run.stepsDone + 1, pinned: null };
  const ended = (output: string): Partial<Run> => ({ status: 'completed', output, endedAt: now() });
  if ('output' in outcome) return { ...done, ...ended(jsonOf(outcome.output)) };
  const state = outcome.state ? jsonOf(outcome.state) : run.state;
  const nextId = node.next.get(outcome.handle ?? ONWARD);
  return { ...done, state, ...(nextId ? { status: 'running', nodeId: nextId } : ended(state)) };
}
