/** Runs the calls of one step of the model, and words their results for it. */
import type { ModelMessage, ToolResultPart } from 'ai';
import { shorten } from '../../src/lib/text.ts';
import type { Tool } from '../../tools/kit/tool.ts';
import { standsAlone } from '../../tools/kit/toolbox.ts';
import type { Transcript } from '../message.ts';
import type { Turn } from '../turn.ts';
import { describeTools, MORE_TOOLS } from './offer.ts';
import { ModelFailure } from './takeover.ts';

const MAX_CALLS = 50;
/** Changing more than this in one turn waits for the button. Filing adds and does not count. */
const MAX_UNASKED_CHANGES = 2;
const MAX_RESULT_CHARACTERS = 12_000;

export interface ModelCall {
  toolCallId: string;
  toolName: string;
  input: unknown;
}

export const toolNamed = ({ tools }: Turn, name: string): Tool | undefined =>
  tools.find((tool) => tool.name === name && standsAlone(tool));

async function resultOf({ toolName, input }: ModelCall, turn: Turn, isSuspect: boolean): Promise<unknown> {
  if (toolName === MORE_TOOLS) return describeTools(turn, input);
  const tool = toolNamed(turn, toolName);
  if (!tool) return { error: `There is no tool "${toolName}".` };
  // Models write null for what they mean to leave out.
  const given = Object.fromEntries(Object.entries(input ?? {}).filter(([, value]) => value !== null));
  const checked = tool.input.safeParse(given);
  if (!checked.success) return { error: checked.error.issues.map(({ path, message }) => ({ path, message })) };
  return (await turn.perform({ tool: toolName, input: given }, { guarded: isSuspect && tool.writes })).data;
}

/** Marks the transcript once a result may hold text from a document. From the next step on, writes wait for the button. */
export async function runCalls(calls: ModelCall[], turn: Turn, transcript: Transcript): Promise<ModelMessage> {
  const names = [...turn.steps.flatMap(({ call }) => call?.tool ?? []), ...calls.map(({ toolName }) => toolName)];
  if (names.length > MAX_CALLS) throw new ModelFailure('It made too many calls.');
  const changes = names.filter((name) => name !== 'record_expense' && toolNamed(turn, name)?.writes);
  const isSuspect = transcript.holdsForeignText || changes.length > MAX_UNASKED_CHANGES;

  const content: ToolResultPart[] = [];
  for (const call of calls) {
    const { toolCallId, toolName } = call;
    const value = shorten(JSON.stringify((await resultOf(call, turn, isSuspect)) ?? null), MAX_RESULT_CHARACTERS);
    content.push({ type: 'tool-result', toolCallId, toolName, output: { type: 'text', value } });
  }
  const quoting = turn.steps.filter(({ call }) => call && !toolNamed(turn, call.tool)?.quotesNoDocument);
  transcript.holdsForeignText ||= quoting.length > 0;
  return { role: 'tool', content };
}
