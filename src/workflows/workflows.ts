import type { ErasureStep } from '../erasure/traces.ts';
import type { Viewer } from '../people/person.ts';
import type { Task } from '../platform/jobs/tasks.ts';
import type { RetentionRule } from '../retention/rule.ts';
import { type Approvals, createApprovals } from './approvals/approvals.ts';
import { createPolicyWorkflow, type PolicyWorkflow } from './approvals/policy-workflow.ts';
import { createResubmit, type Resubmit } from './approvals/resubmitting.ts';
import { watchForStranded } from './approvals/stranded.ts';
import { createDefinitions } from './definition/definitions.ts';
import { writes } from './definition/plan.ts';
import type { WorkflowDependencies } from './dependencies.ts';
import { type Survey, surveyOf } from './fields/survey.ts';
import { createLibrary, type Library } from './library.ts';
import { createNodes } from './nodes/nodes.ts';
import { createDryRun, type DryRun } from './runs/dry-run.ts';
import { createEngine } from './runs/engine.ts';
import { forgetRuns } from './runs/erasing.ts';
import { createRunRepository } from './runs/repository.ts';
import { runRule } from './runs/retention.ts';
import { createRuns, type Runs } from './runs/runs.ts';
import { createStepLog } from './runs/step-log.ts';
import { followDocuments } from './starts/document-events.ts';
import { stateForDocument } from './starts/document-state.ts';
import { followImports } from './starts/import-events.ts';
import { createSchedules } from './starts/schedules.ts';
import type { State } from './state.ts';
import { type Workflow, workflowCollection } from './workflow.ts';

export interface Workflows extends Library {
  runs: Runs;
  approvals: Approvals;
  dryRun: DryRun;
  survey(definition: unknown): Promise<Survey>;
  /** The initial state of a run by hand on a document. */
  stateFor(viewer: Viewer, callCode: string): Promise<State>;
  resubmit: Resubmit;
  ofPolicy: PolicyWorkflow;
  /** Whether a run of it can change or send anything. */
  writes(workflow: Workflow): Promise<boolean>;
  forget: ErasureStep;
  retentionRules: RetentionRule[];
  tasks: Task[];
  close(): void;
}

export function createWorkflows(parts: WorkflowDependencies): Workflows {
  const { store } = parts;
  const definitions = createDefinitions(store);
  const stored = {
    ...parts,
    workflows: store.collection(workflowCollection),
    definitions,
    repository: createRunRepository(parts),
    stepLog: createStepLog(store, definitions),
  };
  const library = createLibrary(stored);
  const runs = createRuns({ ...stored, library });
  const nodes = createNodes(stored);
  const forget = forgetRuns(stored);
  followImports({ ...stored, runs });
  return {
    ...library,
    runs,
    approvals: createApprovals(stored),
    dryRun: createDryRun({ ...parts, nodes }),
    survey: (definition) => surveyOf(parts, definition),
    stateFor: (viewer, callCode) => stateForDocument(parts, viewer, callCode),
    writes: async ({ definitionId }) => definitionId !== '' && writes(await definitions.plan(definitionId)),
    resubmit: createResubmit({ ...stored, runs }),
    ofPolicy: createPolicyWorkflow({ ...stored, library }),
    forget,
    retentionRules: [runRule(stored)],
    tasks: [
      createEngine({ ...stored, nodes }),
      followDocuments({ ...stored, runs, forget }),
      watchForStranded(stored),
      createSchedules({ ...stored, runs }),
    ],
    close: nodes.close,
  };
}
