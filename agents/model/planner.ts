/** The model planner: a tool loop in which a step's calls run only once that step has arrived whole. */
import { jsonSchema, type ModelMessage, streamText, type ToolResultPart, type ToolSet } from 'ai';
import { shorten } from '../../src/lib/text.ts';
import type { Language } from '../../src/platform/models/language.ts';
import { inputSchemaOf, standsAlone } from '../../tools/kit/toolbox.ts';
import { writerOf } from '../../tools/kit/typed.ts';
import type { Transcript } from '../message.ts';
import type { Turn } from '../turn.ts';
import { historyOf } from './history.ts';
import { instructionsFor } from './instructions.ts';
import { filterProse } from './prose.ts';
import { ModelFailure } from './takeover.ts';

const MAX_STEPS = 6;
const MAX_CALLS = 50;
const TURN_TIMEOUT_MS = 60_000;
const MAX_RESULT_CHARACTERS = 12_000;

interface ModelCall {
  toolCallId: string;
  toolName: string;
  input: unknown;
}

function declarationsOf({ tools }: Turn): ToolSet {
  const declared = tools.filter(standsAlone).map((tool) => {
    // With no check of its own here: the toolbox checks every call, whoever makes it.
    return [tool.name, { description: tool.description, inputSchema: jsonSchema(inputSchemaOf(tool)) }];
  });
  return Object.fromEntries(declared);
}

/** One request. Its prose is streamed and added to the turn; its calls are returned. */
async function ask(turn: Turn, language: Language, messages: ModelMessage[], abortSignal: AbortSignal) {
  const known = [turn.scene.text, ...turn.steps.map(({ data }) => JSON.stringify(data))].join(' ');
  const prose = filterProse(known, writerOf(turn.scene), turn.stream);
  try {
    const result = streamText({
      model: await language.modelFor(turn.scene.viewer.id),
      system: instructionsFor(turn),
      tools: declarationsOf(turn),
      messages,
      abortSignal,
      maxRetries: 1,
      // The error is thrown below. The default prints it, with the whole request.
      onError() {},
    });
    for await (const part of result.fullStream) {
      if (part.type === 'text-delta') prose.add(part.text);
      if (part.type === 'error') throw part.error;
    }
    const [reason, calls, response] = await Promise.all([result.finishReason, result.toolCalls, result.response]);
    if (reason !== 'stop' && reason !== 'tool-calls') throw new Error(`The answer ended with "${reason}".`);
    const text = prose.end();
    if (text) turn.say(text);
    return { calls, said: response.messages.filter(({ role }) => role === 'assistant') };
  } catch (error) {
    throw new ModelFailure(error);
  }
}

async function resultOf({ toolName, input }: ModelCall, turn: Turn, transcript: Transcript): Promise<unknown> {
  const tool = turn.tools.filter(standsAlone).find(({ name }) => name === toolName);
  if (!tool) return { error: `There is no tool "${toolName}".` };
  // Models write null for what they mean to leave out.
  const given = Object.fromEntries(Object.entries(input ?? {}).filter(([, value]) => value !== null));
  const checked = tool.input.safeParse(given);
  if (!checked.success) return { error: checked.error.issues.map(({ path, message }) => ({ path, message })) };
  const guarded = transcript.holdsForeignText && tool.writes;
  const { data } = await turn.perform({ tool: toolName, input: given }, { guarded });
  transcript.holdsForeignText ||= !tool.quotesNoDocument;
  return data;
}

async function runCalls(calls: ModelCall[], turn: Turn, transcript: Transcript): Promise<ModelMessage> {
  if (turn.steps.length + calls.length > MAX_CALLS) throw new ModelFailure('It made too many calls.');
  const content: ToolResultPart[] = [];
  for (const call of calls) {
    const value = shorten(JSON.stringify((await resultOf(call, turn, transcript)) ?? null), MAX_RESULT_CHARACTERS);
    content.push({
      type: 'tool-result',
      toolCallId: call.toolCallId,
      toolName: call.toolName,
      output: { type: 'text', value },
    });
  }
  return { role: 'tool', content };
}

/** Plans and performs the turn. Throws a `ModelFailure` when the model leaves it unanswered. */
export async function planByModel(
  turn: Turn,
  language: Language,
  { withForeignText }: { withForeignText: boolean },
): Promise<Transcript> {
  const history = historyOf(turn.earlier, language.name, withForeignText);
  const transcript: Transcript = { ...history, messages: [{ role: 'user', content: turn.scene.text }] };
  const deadline = AbortSignal.timeout(TURN_TIMEOUT_MS);
  const stepsBefore = turn.steps.length;
  for (let step = 0; step < MAX_STEPS; step += 1) {
    const { calls, said } = await ask(turn, language, [...history.messages, ...transcript.messages], deadline);
    // A model that has nothing to add to a card still owes the history its turn.
    transcript.messages.push(...(said.length ? said : [{ role: 'assistant' as const, content: '(See the card.)' }]));
    if (calls.length) transcript.messages.push(await runCalls(calls, turn, transcript));
    else if (turn.steps.length > stepsBefore) return JSON.parse(JSON.stringify(transcript));
    else throw new ModelFailure('It said nothing that may be shown.');
  }
  throw new ModelFailure(`It had not finished after ${MAX_STEPS} steps.`);
}
