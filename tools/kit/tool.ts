import type { z } from 'zod';
import type { Card } from '../../src/cards/card.ts';
import type { Certainty, Understanding } from '../../src/language/intents/intent.ts';
import type { Utterance } from '../../src/language/utterance.ts';
import type { Day } from '../../src/lib/dates.ts';
import type { Localizer } from '../../src/lib/localizer.ts';
import type { Role, Viewer } from '../../src/people/person.ts';
import type { FileRef } from '../../src/platform/files/files.ts';
import type { Services } from '../../src/services.ts';

export interface ToolCall {
  tool: string;
  input: Record<string, unknown>;
}

/** Who is speaking and what the conversation is about. */
export interface MessageContext {
  services: Services;
  /** A tool acts as this person and cannot be told to act as anyone else. */
  viewer: Viewer;
  localizer: Localizer;
  /** The sender's day when the message was sent. */
  today: Day;
  /** What the person typed. */
  text: string;
  attachments: FileRef[];
  /** The call codes that "it" would mean: those of the card replied to, else of the last reply that showed any. */
  focus: string[];
  /** The call codes of the card that this message is a reply to. */
  repliedTo: string[];
  /** The call codes that the person has before them: those of the card replied to, else of the very last reply. */
  justShown: string[];
  /** The message before, if nothing came of it. This one may complete it. */
  saidBefore: string;
  /** The calls of the turn before, for follow-ups. */
  previous: ToolCall[];
  /** The call that the last reply left open with a question. */
  awaiting: ToolCall | null;
}

export interface ToolContext extends MessageContext {
  /** Key every write by this. It stays the same when the turn runs again after a crash. */
  cause: string;
  /** The person pressed a button for this very call, or typed its answer. A model cannot make it true. */
  pressed: boolean;
  /** Shows a status line that the reply later replaces. */
  progress(status: string): void;
  /** Streams prose ahead of the card that will hold all of it. */
  stream(delta: string): void;
}

export interface ToolResult {
  /** For the model, a workflow or an MCP client. */
  data: unknown;
  /** For the person. */
  card: Card;
  /** The card asks a question; the next message sees this call as `awaiting`. */
  awaiting?: ToolCall;
  /** The SHA-256 of each attachment that was refused, and so is not kept. */
  refused?: string[];
}

/** How a write is put to the person, when their words only probably ask for it. */
export interface Draft {
  text: string;
  /** The label of the button that writes it, and its input if that is not the call's own. */
  label?: string;
  input?: ToolCall['input'];
  /** Other readings of the message. */
  others?: { label: string; input: ToolCall['input'] }[];
  awaiting?: ToolCall;
}

/** What a tool's rule sees: the message with its courtesies and spelling already dealt with. */
export interface RuleContext extends MessageContext {
  utterance: Utterance;
}

type Eventually<T> = T | Promise<T>;

/** One of the agent's verbs. Both planners, workflows and MCP call the same ones. */
export interface Tool<Schema extends z.ZodObject = z.ZodObject> {
  name: string;
  /** For the model: what it does and when to use it. */
  description: string;
  /** Flat and plain: Gemini takes no unions or records. */
  input: Schema;
  /** The least role that may use it. */
  role?: Role;
  /** False hides the tool, such as when a service that it needs is off. */
  available?(services: Services): boolean;
  /** It changes something. */
  writes?: boolean;
  /** Its result holds no text from a document. After any other result, a model's writes wait for the button. */
  quotesNoDocument?: boolean;
  /** Only a button runs it: it is not offered to a model, a workflow or MCP. */
  buttonOnly?: boolean;
  /** Its button takes a real press, as that of `confirm` does. A typed "yes" is not enough. */
  needsPress?: boolean;
  /** The built-in planner's rule: the input that this message asks for, or null when it is not meant for this tool. */
  understand?(context: RuleContext): Eventually<Understanding<z.input<Schema>> | null>;
  /** The input of a command that carries free text, such as a comment. No other rule and no model reads such a message. */
  dictated?(context: RuleContext): Eventually<z.input<Schema> | null>;
  /**
   * Attachments are routed by code, never by a model. Each goes to the surest tool that claims it, which is called once
   * with `{ attachments: [positions] }`.
   */
  claims?(file: FileRef, context: MessageContext): Eventually<Certainty | null>;
  /** For what is hard to undo: the question whose button the person must press first, or null to go ahead. */
  confirm?(input: z.output<Schema>, context: ToolContext): Eventually<string | null>;
  /** Words its draft, which otherwise lists the input. Null when this input only asks, and so needs none. */
  draft?(input: z.output<Schema>, context: ToolContext): Eventually<Draft | null>;
  run(input: z.output<Schema>, context: ToolContext): Promise<ToolResult>;
}

/** Each file directly in `tools/` exports one of these by default. */
export function defineTool<Schema extends z.ZodObject>(tool: Tool<Schema>): Tool<Schema> {
  return tool;
}
