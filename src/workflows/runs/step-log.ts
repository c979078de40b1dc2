import { isDeepStrictEqual } from 'node:util';
import { z } from 'zod';
import { localizerFor, type Phrase, phrase } from '../../lib/localizer.ts';
import { type StoredError, withErrorFor } from '../../lib/stored-error.ts';
import { shorten } from '../../lib/text.ts';
import type { Store } from '../../platform/store/store.ts';
import type { Definitions } from '../definition/definitions.ts';
import { labelOf } from '../definition/forms.ts';
import type { ExecutionPlan, PlannedNode } from '../definition/plan.ts';
import { NODE_TYPES } from '../definition/settings.ts';
import { maskedViewOf, type PlainStep, type Run, stateOf } from './run.ts';
import { maskedIn } from './secrets.ts';

/** A long loop over a large state must not fill the disk. */
const LOGGED_CHARACTERS = 8000;
/** The run is written at every step, so a long loop must not make it large. */
const MAX_PLAIN_STEPS = 20;

export const loggedStepSchema = z.object({
  nodeId: z.string(),
  type: z.enum(NODE_TYPES),
  label: z.string().nullable(),
  startedAt: z.string(),
  ms: z.number(),
  input: z.unknown().describe('The state before the step. A long one is cut, and is then a string'),
  output: z.unknown().describe('What it set in the state, or what it returned'),
  handle: z.string().nullable().describe('The branch that it took'),
  error: z.string().nullable(),
  missing: z.array(z.string()).describe('The paths that it read and the state lacked'),
  notes: z.array(z.string()).describe('What a person should know of it, such as what a dry run would have done'),
});
export type LoggedStep = z.infer<typeof loggedStepSchema>;

/** A step as it is stored. One of format 1 has neither `missing` nor `notes`. */
export type StepRecord = Omit<LoggedStep, 'missing' | 'notes'> & StoredError & { missing?: string[]; notes?: Phrase[] };

export function stepViewOf(reader: { locale: string }, { missing = [], notes = [], ...step }: StepRecord): LoggedStep {
  const lacks = missing.map((path) => phrase('workflows.note.missing', { path }));
  return { ...withErrorFor(reader, step), missing, notes: [...lacks, ...notes].map(localizerFor(reader.locale).say) };
}

export const cutShort = (step: StepRecord): StepRecord => ({
  ...step,
  input: cut(step.input),
  output: cut(step.output),
});

/** A line leaves out each field that has this value. */
const BLANKS: Partial<StepRecord> = { label: null, output: null, handle: null, error: null, missing: [], notes: [] };

/**
 * A step that leaves the state as it was is logged without its input. That is the input of the next step, or in the end
 * the state of the run. If it has nothing else to tell either, it gets no line, and the run keeps its place and times.
 */
export interface StepLog {
  /**
   * Logs the step under way, and gives what the run is to store of it. A repeat after a crash takes the same line; a
   * retry gets a new one.
   */
  write(run: Run, step: StepRecord, stateAfter: string): Promise<Partial<Run>>;
  /** The steps up to where this state of the run stands. */
  read(run: Run): Promise<StepRecord[]>;
  /** The ids of the runs whose log holds this text. */
  runsHolding(text: string): Promise<string[]>;
  clear(...runIds: string[]): Promise<void>;
}

export function createStepLog(store: Store, definitions: Definitions): StepLog {
  const lines = store.collection<{ id: string; runId: string; json: string }>({
    name: 'workflow_steps',
    indexes: { run: { fields: ['runId'] } },
  });
  return {
    async write(run, step, stateAfter) {
      const isDerived = stateAfter === run.state && JSON.stringify(step.input) === run.state;
      if (isDerived && isPlain(step) && run.plainSteps.length < MAX_PLAIN_STEPS)
        return { plainSteps: [...run.plainSteps, plainStepOf(run, step)] };
      const fields = Object.entries({ ...cutShort(step), ...(isDerived && { input: undefined }) });
      const json = JSON.stringify(Object.fromEntries(fields.filter((field) => !isBlank(field))));
      await lines.putMany([{ id: lineId(run.id, run.stepsDone, run.retries), runId: run.id, json }]);
      return {};
    },
    runsHolding: async (text) =>
      (await lines.sum({ where: { json: { contains: text } }, groupBy: ['runId'] })).map(({ key }) => String(key[0])),
    clear: async (...runIds) => void (await lines.remove({ runId: { in: runIds } })),
    async read(run) {
      const end = lineId(run.id, run.stepsDone + 1, 0);
      const logged = (await lines.find({ where: { runId: run.id } })).filter(({ id }) => id < end);
      const byLine = new Map<string, StepRecord>(
        logged.map(({ id, json }) => [id, { ...BLANKS, ...JSON.parse(json) }]),
      );
      for (const plain of run.plainSteps)
        byLine.set(
          lineId(run.id, plain[0], plain[1]),
          spelledOut(plain, run, await definitions.plan(run.definitionId)),
        );
      const steps = [...byLine.keys()].sort().flatMap((id) => byLine.get(id) ?? []);
      let input = cut(maskedIn(null, stateOf(run)));
      for (const step of steps.toReversed()) {
        step.input ??= input;
        input = step.input;
      }
      return steps;
    },
  };
}

/** A terminator's output is the run's own. */
const isPlain = ({ type, output, error, missing, notes }: StepRecord): boolean =>
  (output === null || type === 'terminator') && !error && !missing?.length && !notes?.length;

function plainStepOf(run: Run, { nodeId, startedAt, ms, handle }: StepRecord): PlainStep {
  return [run.stepsDone, run.retries, nodeId, Date.parse(startedAt) - Date.parse(run.startedAt), ms, handle];
}

function spelledOut([, , nodeId, afterMs, ms, handle]: PlainStep, run: Run, { nodes }: ExecutionPlan): StepRecord {
  const node = nodes.get(nodeId) as PlannedNode;
  const startedAt = new Date(Date.parse(run.startedAt) + afterMs).toISOString();
  const output = node.type === 'terminator' ? cut(maskedViewOf(run).output) : null;
  return {
    nodeId,
    type: node.type,
    label: labelOf(node),
    startedAt,
    ms,
    input: undefined,
    output,
    handle,
    error: null,
  };
}

const lineId = (runId: string, ...place: [step: number, retry: number]): string =>
  [runId, ...place.map((count) => String(count).padStart(6, '0'))].join('.');

const isBlank = ([name, value]: [string, unknown]): boolean =>
  isDeepStrictEqual(value, BLANKS[name as keyof StepRecord]);

function cut(value: unknown): unknown {
  const json = JSON.stringify(value);
  return json.length > LOGGED_CHARACTERS ? shorten(json.slice(0, LOGGED_CHARACTERS + 2), LOGGED_CHARACTERS) : value;
}
