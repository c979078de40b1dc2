import type { Card } from '../src/cards/card.ts';
import { ArsipError, isRefusal } from '../src/lib/errors.ts';
import type { Localizer } from '../src/lib/localizer.ts';
import { shouldRetry } from '../src/platform/jobs/retry.ts';
import { update } from '../src/platform/store/records.ts';
import type { Tool, ToolCall, ToolResult } from '../tools/kit/tool.ts';
import type { Toolbox } from '../tools/kit/toolbox.ts';
import type { RulePlan } from './builtin-planner.ts';
import { admit } from './gate.ts';
import type { Inbox } from './inbox.ts';
import type { Message } from './message.ts';
import type { TurnContext } from './turn-context.ts';

/** One part of a reply: a tool's result, or with no `call` something that is merely said. */
export interface ReplyPart extends Partial<ToolResult> {
  card: Card;
  call?: ToolCall;
  wrote?: boolean;
  /** The call would write, and waits for the person. */
  isHeld?: boolean;
}

/** The handling of one message: what a planner works with, and what it has done so far. */
export interface Turn extends TurnContext {
  message: Message;
  tools: Tool[];
  steps: ReplyPart[];
  /** Set when the person's words are what is planned from. Each write then passes the gate. */
  plan?: RulePlan;
  /** The message presses a button, or is the typed answer that stands for one. */
  isPressed: boolean;
  needsPress(tool: string): boolean;
  /** Runs a call and adds its card. With `guarded`, a call that would change something waits for the button. */
  perform(call: ToolCall, options?: { guarded?: boolean }): Promise<ReplyPart>;
  say(text: string): void;
  stream(delta: string): void;
  /** Stores fields on the message at once, where a run after a crash finds them. */
  remember(fields: Partial<Message>): Promise<void>;
}

export function apologyFor(error: unknown, localizer: Localizer): string {
  if (error instanceof ArsipError) return localizer.say(error.phrase);
  return localizer.t('chat.apology');
}

export function beginTurn(
  { inbox, toolbox }: { inbox: Inbox; toolbox: Toolbox },
  { message, turnContext, isLast }: { message: Message; turnContext: TurnContext; isLast: boolean },
): Turn {
  const { services, viewer, localizer } = turnContext.context;
  const writes: ToolCall[] = [];

  /** Writes are numbered apart from reads, so that a write has the same cause whichever planner comes to it. */
  async function causeOf(call: ToolCall, isWrite: boolean): Promise<string> {
    if (!isWrite) return `${message.id}:step${turn.steps.length}`;
    writes.push(call);
    // Rules plan the same calls again after a crash. A model may not, so its writes are noted before they happen.
    if (services.llm && writes.length > (message.begun?.length ?? 0)) await turn.remember({ begun: writes });
    return `${message.id}:${writes.length - 1}`;
  }

  function resultOfFailure(error: unknown, isWrite: boolean): ToolResult {
    // A write outlasts any outage. A question gives up, so that it does not hold back the filing behind it.
    if (shouldRetry(error, { isLast, outlastsOutage: isWrite })) throw error;
    if (!isRefusal(error)) services.log.error({ err: error, messageId: message.id }, 'A tool kept failing');
    const text = apologyFor(error, localizer);
    return { data: { error: text }, card: { text } };
  }

  const turn: Turn = {
    ...turnContext,
    message,
    tools: toolbox.offeredTo(services, viewer),
    steps: [],
    isPressed: message.press !== null,
    needsPress: (name) => toolbox.all.some((tool) => tool.name === name && (tool.needsPress || tool.confirm)),
    async perform(planned, { guarded = false } = {}) {
      const isWrite = toolbox.all.some(({ name, writes }) => writes && name === planned.tool);
      const { call, isDraft } =
        isWrite && turn.plan ? admit(planned, turn.plan, turn.context) : { call: planned, isDraft: false };
      const isHeld = guarded || isDraft;
      const wrote = isWrite && !isHeld;
      const context = {
        ...turn.context,
        cause: await causeOf(call, wrote),
        pressed: turn.isPressed,
        progress: (status: string) => inbox.announce(message, { type: 'status', status }),
        stream: turn.stream,
      };
      const result = await toolbox
        .run(call, context, { guarded, isDraft })
        .catch((error) => resultOfFailure(error, wrote));
      const step = { ...result, call, wrote, isHeld };
      turn.steps.push(step);
      return step;
    },
    say: (text) => void turn.steps.push({ card: { text } }),
    stream: (delta) => inbox.announce(message, { type: 'delta', delta }),
    remember: async (fields) => void (await update(inbox.messages, message.id, () => fields)),
  };
  return turn;
}

export async function performAll(turn: Turn, calls: ToolCall[]): Promise<void> {
  for (const call of calls) await turn.perform(call);
}
