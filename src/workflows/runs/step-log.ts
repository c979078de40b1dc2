import { z } from 'zod';
import { localizerFor, type Phrase, phrase } from '../../lib/localizer.ts';
import { type StoredError, withErrorFor } from '../../lib/stored-error.ts';
import { shorten } from '../../lib/text.ts';
import type { Store } from '../../platform/store/store.ts';
import { NODE_TYPES } from '../definition/settings.ts';
import type { Run } from './run.ts';

/** A long loop over a large state must not fill the disk. */
const LOGGED_CHARACTERS = 8000;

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

export interface StepLog {
  /** Logs the step under way. A repeat after a crash takes the same line; a retry gets a new one. */
  write(run: Run, step: StepRecord): Promise<void>;
  read(runId: string): Promise<StepRecord[]>;
  /** The ids of the runs whose log holds this text. */
  runsHolding(text: string): Promise<string[]>;
  clear(runId: string): Promise<void>;
}

export function createStepLog(store: Store): StepLog {
  const lines = store.collection<{ id: string; runId: string; json: string }>({
    name: 'workflow_steps',
    indexes: { run: { fields: ['runId'] } },
  });
  return {
    async write(run, step) {
      const place = [run.stepsDone, run.retries].map((count) => String(count).padStart(6, '0'));
      const json = JSON.stringify(cutShort(step));
      await lines.putMany([{ id: [run.id, ...place].join('.'), runId: run.id, json }]);
    },
    runsHolding: async (text) =>
      (await lines.sum({ where: { json: { contains: text } }, groupBy: ['runId'] })).map(({ key }) => String(key[0])),
    clear: async (runId) => void (await lines.remove({ runId })),
    read: async (runId) => (await lines.find({ where: { runId } })).map(({ json }) => JSON.parse(json)),
  };
}

function cut(value: unknown): unknown {
  const json = JSON.stringify(value);
  return json.length > LOGGED_CHARACTERS ? shorten(json.slice(0, LOGGED_CHARACTERS + 2), LOGGED_CHARACTERS) : value;
}
