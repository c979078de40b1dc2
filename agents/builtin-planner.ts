import type { Certainty } from '../src/language/intents/intent.ts';
import { CERTAINTIES } from '../src/language/intents/intent.ts';
import { readUtterance, type Utterance } from '../src/language/utterance.ts';
import { nullIfRefused } from '../src/lib/errors.ts';
import type { MessageContext, Tool, ToolCall } from '../tools/kit/tool.ts';
import { callsAbout, papersNamedIn, withCallCodes } from './paper-numbers.ts';

export const NOT_UNDERSTOOD: ToolCall = { tool: 'help', input: { occasion: 'unclear' } };

/** What the rules make of a message. With a model too, the gate holds its writes against this. */
export interface RulePlan {
  utterance: Utterance;
  /** None when no rule understands the message. */
  calls: ToolCall[];
  certainty?: Certainty;
  isDraft: boolean;
}

/** Asks each tool's own rule what the message means, and takes the surest. */
async function planAsWritten(tools: Tool[], context: MessageContext): Promise<RulePlan> {
  const utterance = readUtterance(context.text);
  const ruleContext = { ...context, utterance };
  const answers = await Promise.all(
    tools.map(async (tool) => ({ tool: tool.name, ...(await tool.understand?.(ruleContext)) })),
  );
  const best = surest(answers);
  if (!best) return { utterance, calls: [], isDraft: false };
  const { tool, certainty, input = {}, more = [], isDraft = false } = best;
  return { utterance, certainty, isDraft, calls: [input, ...more].map((each) => ({ tool, input: each })) };
}

/** The call of the tool to which the message dictates a text, if any. */
export async function planDictation(tools: Tool[], context: MessageContext): Promise<ToolCall[] | null> {
  const ruleContext = { ...context, utterance: readUtterance(context.text) };
  for (const tool of tools) {
    const input = tool.dictated && (await tool.dictated(ruleContext));
    if (input) return [{ tool: tool.name, input }];
  }
  return null;
}

/** What these make of a message with a paper's number in it, they make of the wrong document or of none. */
const GUESSING = ['correct_document', 'record_expense', 'help'];

/** A message that names papers by their own numbers is also tried with their call codes. */
export async function planByRules(tools: Tool[], context: MessageContext): Promise<RulePlan> {
  const papers = await papersNamedIn(context);
  if (!papers.length) return planAsWritten(tools, context);
  const attempt = (text: string): Promise<RulePlan | null> =>
    planAsWritten(tools, { ...context, text }).catch(nullIfRefused);
  const written = await attempt(context.text);
  if (written?.certainty === 'certain' && !written.calls.some(({ tool }) => GUESSING.includes(tool))) return written;
  const coded = await attempt(withCallCodes(context.text, papers));
  const calls = coded?.certainty === 'certain' && callsAbout(papers, coded.calls);
  return calls ? { ...coded, calls } : (written ?? planAsWritten(tools, context));
}

/** One call for each tool that some of the attachments go to. */
export async function planAttachments(tools: Tool[], context: MessageContext): Promise<ToolCall[]> {
  const positions = new Map<string, number[]>();
  for (const [position, file] of context.attachments.entries()) {
    const claims = await Promise.all(
      tools.map(async (tool) => ({ tool: tool.name, certainty: await tool.claims?.(file, context) })),
    );
    const tool = surest(claims)?.tool;
    if (tool) positions.set(tool, [...(positions.get(tool) ?? []), position]);
  }
  return [...positions].map(([tool, attachments]) => ({ tool, input: { attachments } }));
}

function surest<T extends { certainty?: Certainty | null }>(answers: T[]): T | undefined {
  return CERTAINTIES.flatMap((level) => answers.filter(({ certainty }) => certainty === level))[0];
}
