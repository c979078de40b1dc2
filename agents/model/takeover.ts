import { messageOf } from '../../src/lib/errors.ts';
import { type Phrase, phrase } from '../../src/lib/localizer.ts';
import { type ModelFault, modelFaultOf } from '../../src/platform/models/faults.ts';
import type { ToolCall } from '../../tools/kit/tool.ts';
import { NOT_UNDERSTOOD } from '../builtin-planner.ts';
import { performAll, type Turn } from '../turn.ts';

/** The model gave no usable answer. Unlike a tool's failure, this is never tried again: the rules take over. */
export class ModelFailure extends Error {
  readonly fault: ModelFault | null;

  constructor(reason: unknown) {
    super(messageOf(reason));
    this.fault = modelFaultOf(reason);
  }
}

const FAILED: Phrase = phrase('chat.model.failed');
const USED_RULES: Phrase = phrase('chat.model.usedRules');
const STOPPED: Phrase = phrase('chat.model.stopped');

const isTwin = (a: ToolCall, b: ToolCall): boolean =>
  a.tool === b.tool && Number(a.input.total ?? 0) === Number(b.input.total ?? 0);

/** The planned calls that are still to do. None if a write was made that the plan lacks, as it might be any of them. */
function remaining(planned: ToolCall[], made: ToolCall[]): ToolCall[] {
  const rest = [...planned];
  for (const call of made) {
    const position = rest.findIndex((other) => isTwin(call, other));
    if (position < 0) return [];
    rest.splice(position, 1);
  }
  return rest;
}

const writesOf = ({ steps }: Turn): ToolCall[] =>
  steps.flatMap(({ call, wrote, isHeld }) => (call && (wrote || isHeld) ? [call] : []));

/** A model does not get to drop a write that the rules see. True if it did: its prose then goes, and its turn is no history. */
export async function makeUpFor(turn: Turn, byRules: ToolCall[]): Promise<boolean> {
  const made = writesOf(turn);
  const isWrite = ({ tool }: ToolCall): boolean => turn.tools.some(({ name, writes }) => writes && name === tool);
  // A guess of the rules stands only against a model that did nothing.
  const isOwed = turn.plan?.certainty !== 'possible' || !turn.steps.some(({ call }) => call);
  const dropped = isOwed ? remaining(byRules.filter(isWrite), made) : [];
  if (!dropped.length) return false;
  turn.steps = turn.steps.filter(({ call }) => call);
  await performAll(turn, dropped);
  return true;
}

/** Finishes a turn by the rules, says so, and repeats no write. */
export async function takeOver(turn: Turn, byRules: ToolCall[], failure: ModelFailure): Promise<void> {
  const made = turn.steps.flatMap(({ call, wrote }) => (call && wrote ? [call] : []));
  const calls = remaining(byRules, made);
  // The rules answer afresh, so what the model only looked up would be shown twice.
  if (calls.length) turn.steps = turn.steps.filter(({ call, wrote }) => wrote || !call);
  const isAnswered = calls.length || turn.steps.some(({ call }) => call);
  await performAll(turn, isAnswered ? calls : [NOT_UNDERSTOOD]);
  const { fault } = failure;
  const outcome = made.length ? STOPPED : fault ? USED_RULES : FAILED;
  const notes = fault ? [phrase(`chat.model.${fault}`), outcome] : [outcome];
  turn.say(notes.map((note) => turn.context.localizer.say(note)).join(' '));
}
