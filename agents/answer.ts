/** Decides who plans a turn: code for buttons, edits and files, the model for words, and rules when there is none. */
import type { Llm } from '../src/platform/models/llm.ts';
import type { ToolCall } from '../tools/kit/tool.ts';
import { NOT_UNDERSTOOD, planAttachments, planDictation, type RulePlan } from './builtin-planner.ts';
import { claimPressed, closeQuestion } from './buttons.ts';
import { answerComment } from './comments/replying.ts';
import { planEdit } from './edits.ts';
import type { Inbox } from './inbox.ts';
import type { Transcript } from './message.ts';
import { ModelFailure, makeUpFor, takeOver } from './model/takeover.ts';
import { hearVoiceNotes } from './model/voice-notes.ts';
import { performAll, type Turn } from './turn.ts';
import { planTypedAnswer } from './typed-answers.ts';

async function planByCode(turn: Turn, inbox: Inbox): Promise<ToolCall[] | null> {
  const { message, tools } = turn;
  if (message.press) return [await claimPressed(inbox, message)];
  const edit = message.editOf ? await planEdit(turn, inbox) : null;
  if (edit) return edit;
  if (!message.attachments.length) return (await planTypedAnswer(turn, inbox)) ?? planDictation(tools, turn.context);
  const wasHeard = await hearVoiceNotes(turn);
  if (turn.context.attachments.length) return planAttachments(tools, turn.context);
  return wasHeard ? null : [];
}

async function answerByModel(turn: Turn, llm: Llm, byRules: ToolCall[]): Promise<Transcript | null> {
  const { planByModel } = await import('./model/planner.ts');
  try {
    const transcript = await planByModel(turn, llm, byRules);
    return (await makeUpFor(turn, byRules)) ? null : transcript;
  } catch (error) {
    if (!(error instanceof ModelFailure)) throw error;
    turn.context.services.log.warn({ reason: error.message, messageId: turn.message.id }, 'The model failed');
    await takeOver(turn, byRules, error);
    return null;
  }
}

async function answerWords(turn: Turn, inbox: Inbox, plan: RulePlan): Promise<Transcript | null> {
  const { context, message } = turn;
  const { llm } = context.services;
  const { calls, certainty } = plan;
  const answersQuestion = certainty === 'certain' && calls[0]?.tool === context.awaiting?.tool;
  const needsModel = llm && !context.text.startsWith('/') && !answersQuestion;
  if (answersQuestion && turn.asked) await closeQuestion(inbox, turn.asked, message);
  // These writes have passed the gate already.
  await performAll(turn, message.begun ?? []);
  turn.plan = plan;
  if (message.begun) {
    if (needsModel) await takeOver(turn, calls, new ModelFailure('The turn was interrupted.'));
  } else if (needsModel) return answerByModel(turn, llm, calls);
  else await performAll(turn, calls.length ? calls : [NOT_UNDERSTOOD]);
  return null;
}

/** Fills the turn's steps. Returns what the model saw and said, if it planned the turn. */
export async function answer(turn: Turn, inbox: Inbox): Promise<Transcript | null> {
  const byCode = await planByCode(turn, inbox);
  if (!byCode) return answerComment(turn, (plan) => answerWords(turn, inbox, plan));
  await performAll(turn, byCode);
  return null;
}
