import type { Instant } from '../../lib/dates.ts';
import type { Phrase } from '../../lib/localizer.ts';
import type { Viewer } from '../../people/person.ts';
import type { Run } from '../runs/run.ts';
import type { State } from '../state.ts';

/** All that a node needs when it only reads. */
export interface NodeInput {
  state: State;
  /** Whose rights the run has. */
  viewer: Viewer;
  /** Key every write by this. */
  cause: string;
}

/** A run's stay at one node. After a crash the same visit is made again. */
export interface NodeExecution extends NodeInput {
  run: Run;
  /** Stores something with the run before the step is over. */
  keep(change: (current: Run) => Partial<Run> | null): Promise<Run>;
}

/** Go on, perhaps with a new state or down a branch; end the run; or come back to this node later. */
export type NodeOutcome =
  { state?: State; handle?: string; notes?: Phrase[] } | { output: unknown } | { waitUntil: Instant };

/** Settles a value before the step writes, so that a repeat of the step sees the same one. */
export async function pin<T>({ run, keep }: NodeExecution, settle: () => Promise<T>): Promise<T> {
  if (run.pinned !== null) return JSON.parse(run.pinned);
  const value = await settle();
  await keep(() => ({ pinned: JSON.stringify(value) }));
  return value;
}
