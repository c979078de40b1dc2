import { z } from 'zod';
import type { Approval } from '../../documents/document.ts';
import type { Instant } from '../../lib/dates.ts';
import type { Phrase } from '../../lib/localizer.ts';
import { phraseViewSchema } from '../../lib/phrase-schema.ts';
import type { CollectionSpec } from '../../platform/store/store.ts';
import { type State, valueAt } from '../state.ts';
import { maskedIn } from './secrets.ts';

export const RUN_QUEUE = 'workflow-runs';

export const RUN_STATUSES = ['running', 'waiting', 'completed', 'failed', 'cancelled'] as const;
export type RunStatus = (typeof RUN_STATUSES)[number];
const ORIGINS = ['api', 'cli', 'chat', 'workflow', 'event', 'schedule'] as const;

export interface ApprovalRequest {
  /** The cause of the step that asks. A button of an earlier step's request cannot answer this one. */
  cause: string;
  approverIds: string[];
  /** Whose request it is. */
  requester: string;
  message: { en: string; id: string } | null;
  callCode: string | null;
  askedAt: Instant;
  /** When it was last put to its approvers anew, since a decision had come too late for the facts. */
  renewedAt?: Instant;
  expiresAt: Instant;
  decision: (Approval & { byId: string | null; cause: string }) | null;
}

/** A step that only led on, or ended the run. `afterMs` counts from the start of the run. */
export type PlainStep = [
  step: number,
  retry: number,
  nodeId: string,
  afterMs: number,
  ms: number,
  handle: string | null,
];

/** A run carries all that is needed to go on with it. JSON that a workflow made is kept as text, whatever its keys. */
export interface Run {
  id: string;
  workflowId: string;
  name: string;
  /** The name in each language, where the workflow has several. */
  label?: Phrase;
  version: number;
  definitionId: string;
  origin: (typeof ORIGINS)[number];
  /** Whose rights it has: its starter, or the workflow's author when an event or a schedule began it. */
  actorId: string;
  /** The workflows that led to this run, its own last. None of them is set off by what it does. */
  lineage: string[];
  status: RunStatus;
  /** The node that is next, waiting or at fault. */
  nodeId: string;
  stepsDone: number;
  retries: number;
  /** The part of its log that needs no lines. */
  plainSteps: PlainStep[];
  state: string;
  /** What the step under way settled before it wrote. */
  pinned: string | null;
  /** The request of the step under way. */
  approval: ApprovalRequest | null;
  /** Kept so that a late answer can be told who came first. */
  pastApprovals: ApprovalRequest[];
  hasWaited: boolean;
  /** Its document was erased, and its state with it. */
  emptied?: true;
  output: string | null;
  error: string | null;
  /** The error in each language. */
  errorPhrase?: Phrase;
  /** When there is next something to do. Null once the run has ended and whoever should know has been told. */
  dueAt: Instant | null;
  startedAt: Instant;
  endedAt: Instant | null;
}

export const runCollection: CollectionSpec<Run> = {
  name: 'workflow_runs',
  indexes: {
    due: { fields: ['dueAt'], onlyIf: 'set' },
    started: { fields: ['startedAt'] },
    workflow: { fields: ['workflowId', 'startedAt'] },
    actor: { fields: ['actorId', 'startedAt'] },
    status: { fields: ['status', 'startedAt'] },
  },
  blanks: { plainSteps: [], pinned: null, approval: null, pastApprovals: [], error: null, dueAt: null },
};

export const isUnderWay = ({ status }: Run): boolean => status === 'running' || status === 'waiting';
export const isByHand = ({ origin }: Pick<Run, 'origin'>): boolean => origin !== 'event' && origin !== 'schedule';
export const stateOf = (run: Run): State => JSON.parse(run.state);

/** Keys the writes of the step under way. It is the same after a crash and on a retry. */
export const stepCauseOf = (run: Run): string => `run:${run.id}:${run.stepsDone}`;

/** The run whose step a cause comes from, if any. */
export const runIdIn = (cause: string): string | null => /\brun:([0-9a-f]+):\d/.exec(cause)?.[1] ?? null;

export const runViewSchema = z.object({
  runId: z.string(),
  status: z.enum(RUN_STATUSES),
  output: z.unknown().describe('Null until it has completed'),
  error: z.string().nullable(),
  workflowId: z.string(),
  name: z.string(),
  label: phraseViewSchema.optional().describe('The name in each language, where the workflow has several'),
  version: z.number(),
  origin: z.enum(ORIGINS),
  nodeId: z.string().describe('The node that it is at, or where it ended'),
  document: z.object({ callCode: z.string(), title: z.string().nullable() }).nullable().describe('What it is about'),
  startedAt: z.string(),
  endedAt: z.string().nullable(),
});
export type RunView = z.infer<typeof runViewSchema>;

function documentIn(state: State): RunView['document'] {
  const [callCode, title] = [valueAt(state, 'document.callCode'), valueAt(state, 'document.title')];
  return typeof callCode === 'string' ? { callCode, title: typeof title === 'string' ? title : null } : null;
}

/** With its output as it came, for whoever waited for it. */
export function runViewOf(run: Run, state: State = stateOf(run)): RunView {
  const output: unknown = JSON.parse(run.output ?? 'null');
  return runViewSchema.parse({ ...run, runId: run.id, output, document: documentIn(state) });
}

/** As the log shows it. */
export function maskedViewOf(run: Run): RunView {
  const state = stateOf(run);
  const view = runViewOf(run, state);
  return { ...view, ...maskedIn(state, { output: view.output, error: view.error }) };
}
