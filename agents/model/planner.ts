/** The model planner: a tool loop in which a step's calls run only once that step has arrived whole. */
import { jsonSchema, type ModelMessage, streamText, type ToolSet } from 'ai';
import type { Llm } from '../../src/platform/models/llm.ts';
import { writerOf } from '../../tools/kit/expense-input.ts';
import type { ToolCall } from '../../tools/kit/tool.ts';
import { NOT_UNDERSTOOD } from '../builtin-planner.ts';
import type { Transcript } from '../message.ts';
import type { Turn } from '../turn.ts';
import { type ModelCall, runCalls, toolNamed } from './calls.ts';
import { historyOf, NOTHING_TO_ADD } from './history.ts';
import { instructionsFor, messageFor } from './instructions.ts';
import { namesWantedBy, offerFor } from './offer.ts';
import { filterProse, type Prose } from './prose.ts';
import { ModelFailure } from './takeover.ts';

const MAX_STEPS = 6;

function promptFor(turn: Turn, needed: string[]): { system: string; tools: ToolSet } {
  const system = instructionsFor(turn);
  const declared = offerFor(turn, system, needed).map(({ name, description, parameters }) => {
    // With no check of its own here: the toolbox checks every call, whoever makes it.
    return [name, { description, inputSchema: jsonSchema(parameters) }];
  });
  return { system, tools: Object.fromEntries(declared) };
}

interface StepRequest {
  messages: ModelMessage[];
  /** The tools that must be on offer. */
  needed: string[];
  abortSignal: AbortSignal;
}

interface Answer {
  calls: ModelCall[];
  prose: ReturnType<Prose['end']>;
  /** The answer as it goes into the history. */
  said: ModelMessage[];
}

/** One request, whose prose is streamed as it comes. */
async function ask(turn: Turn, llm: Llm, { messages, needed, abortSignal }: StepRequest): Promise<Answer> {
  const known = [turn.context.text, ...turn.steps.map(({ data }) => JSON.stringify(data))].join(' ');
  const prose = filterProse(known, writerOf(turn.context), turn.stream);
  try {
    const result = streamText({
      model: await llm.modelFor(turn.context.viewer.id),
      ...promptFor(turn, needed),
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
    return { calls, prose: prose.end(), said: response.messages.filter(({ role }) => role === 'assistant') };
  } catch (error) {
    throw new ModelFailure(error);
  }
}

/**
 * Plans and performs the turn. Throws a `ModelFailure` when the model leaves it unanswered.
 * `byRules`, what the built-in planner would do, tells what kind of message this is.
 */
export async function planByModel(turn: Turn, llm: Llm, byRules: ToolCall[]): Promise<Transcript> {
  const asksForWrite = byRules.some(({ tool }) => toolNamed(turn, tool)?.writes);
  const asksForAction = byRules.some(({ tool }) => tool !== NOT_UNDERSTOOD.tool);
  // Documents read earlier stay out of a turn that is to write, so that its writes need no button.
  const history = historyOf(turn.earlier, llm.name, !asksForWrite);
  const transcript: Transcript = { ...history, messages: [{ role: 'user', content: messageFor(turn) }] };
  const abortSignal = AbortSignal.timeout(llm.timeoutMs);
  const needed = byRules.map(({ tool }) => tool);
  const stepsBefore = turn.steps.length;
  for (let step = 0; step < MAX_STEPS; step += 1) {
    const messages = [...history.messages, ...transcript.messages];
    const { calls, said, prose } = await ask(turn, llm, { messages, needed, abortSignal });
    needed.push(...calls.flatMap(({ toolName, input }) => namesWantedBy(toolName, input)));
    const hasActed = calls.length > 0 || turn.steps.some(({ call }) => call);
    if (asksForAction && !hasActed && !prose.isWhole) throw new ModelFailure('It made up an outcome.');
    if (prose.text) turn.say(prose.text);
    // A model that has nothing to add to a card still owes the history its turn.
    transcript.messages.push(...(said.length ? said : [{ role: 'assistant' as const, content: NOTHING_TO_ADD }]));
    if (calls.length) transcript.messages.push(await runCalls(calls, turn, transcript));
    else if (turn.steps.length > stepsBefore) return JSON.parse(JSON.stringify(transcript));
    else throw new ModelFailure('It said nothing that may be shown.');
  }
  throw new ModelFailure(`It had not finished after ${MAX_STEPS} steps.`);
}
