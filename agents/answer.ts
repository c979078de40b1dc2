/** Decides who plans a turn: code for buttons, edits and files, the model for words, and rules when there is none. */
import type { Llm } from '../src/platform/models/llm.ts';
import type { ToolCall } from '../tools/kit/tool.ts';
import { NOT_UNDERSTOOD, planAttachments, planByRules } from './builtin-planner.ts';
import { claimButton, standsInForPress } from './buttons.ts';
import { planEdit } from './edits.ts';
import type { Inbox } from './inbox.ts';
import type { Transcript } from './message.ts';
import { ModelFailure, takeOver } from './model/takeover.ts';
import { hearVoiceNotes } from './model/voice-notes.ts';
import { performAll, type Turn } from './turn.ts';

const USE_THE_BUTTON: ToolCall = { tool: 'help', input: { occasion: 'button' } };

async function planByCode(turn: Turn, inbox: Inbox): Promise<ToolCall[] | null> {
  const { message, tools } = turn;
  if (message.press) return [await claimButton(inbox, message)];
  const edit = message.editOf ? await planEdit(turn, inbox) : null;
  if (edit) return edit;
  if (!message.attachments.length)
    return standsInForPress(turn.context.text, turn.earlier[0]) ? [USE_THE_BUTTON] : null;
  const wasHeard = await hearVoiceNotes(turn);
  if (turn.context.attachments.length) return planAttachments(tools, turn.context);
  return wasHeard ? null : [];
}

async function answerByModel(turn: Turn, llm: Llm, byRules: ToolCall[]): Promise<Transcript | null> {
  const { planByModel } = await import('./model/planner.ts');
  try {
    return await planByModel(turn, llm, byRules);
  } catch (error) {
    if (!(error instanceof ModelFailure)) throw error;
    turn.context.services.log.warn({ reason: error.message, messageId: turn.message.id }, 'The model failed');
    await takeOver(turn, byRules, error);
    return null;
  }
}

/** Fills the turn's steps. Returns what the model saw and said, if it planned the turn. */
export async function answer(turn: Turn, inbox: Inbox): Promise<Transcript | null> {
  const byCode = await planByCode(turn, inbox);
  if (byCode) {
    await performAll(turn, byCode);
    return null;
  }
  const { context, message } = turn;
  const { llm } = context.services;
  const { calls, certainty } = await planByRules(turn.tools, context);
  const answersQuestion = certainty === 'certain' && calls[0]?.tool === context.awaiting?.tool;
  const needsModel = llm && !context.text.startsWith('/') && !answersQuestion;
  if (message.begun) {
    await performAll(turn, message.begun);
    if (needsModel) await takeOver(turn, calls, new ModelFailure('The turn was interrupted.'));
  } else if (needsModel) return answerByModel(turn, llm, calls);
  else await performAll(turn, calls.length ? calls : [NOT_UNDERSTOOD]);
  return null;
}
