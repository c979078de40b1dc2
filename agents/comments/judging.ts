/** Whether plain words answer a colleague's comment. Where an expense or a correction is at stake, the person says. */
import { referencesIn } from '../../src/documents/call-code.ts';
import { viewOf } from '../../src/documents/view.ts';
import { saysPaid } from '../../src/language/expenses/sentence-type.ts';
import { isCount, namesMoney, takesUp } from '../../src/language/intents/comments.ts';
import { isAsked } from '../../src/language/intents/questions.ts';
import { readAnswer } from '../../src/language/intents/small-talk.ts';
import { writerOf } from '../../tools/kit/expense-input.ts';
import type { MessageContext } from '../../tools/kit/tool.ts';
import type { RulePlan } from '../builtin-planner.ts';
import type { Invitation } from './invitations.ts';

/** It is a `reply`, it is `unsure`, or it is for Arsip: `own`, and with `offer` it can still be passed on. */
export type ReplyVerdict = 'reply' | 'unsure' | 'offer' | 'own';

/** The writes that an answer can be mistaken for. */
export const RIVALS = {
  record_expense: 'Expense',
  file_allowance: 'Expense',
  correct_document: 'Correction',
  label_documents: 'Correction',
  set_paid_with: 'Correction',
} as const;
export const isRival = (tool: string): tool is keyof typeof RIVALS => Object.hasOwn(RIVALS, tool);

const SMALL_TALK = ['asked', 'greeting', 'thanks'];

/** The rules read an allowance, or an expense whose amount is no mere count. */
export function reportsExpense({ calls }: RulePlan, context: MessageContext): boolean {
  const { text } = context;
  const hasAmount = calls.some(({ tool, input }) => tool === 'record_expense' && (input.total ?? input.couldBe));
  return calls[0]?.tool === 'file_allowance' || (hasAmount && !isCount(text, '', writerOf(context)));
}

function judgeExpense(plan: RulePlan, invitation: Invitation, context: MessageContext): ReplyVerdict {
  const { question, subject, isQuestion, isFresh } = invitation;
  const { text } = context;
  const isMoney = namesMoney(text, writerOf(context)) || saysPaid(text);
  if (plan.calls.length > 1) return 'own';
  if (!isFresh || !isQuestion) return plan.certainty === 'possible' && !isMoney ? 'unsure' : 'own';
  const total = Number(plan.calls[0]?.input.total);
  const repeatsIt = subject.document && total === Number(viewOf(subject.document).total);
  return isMoney && total && !repeatsIt && !takesUp(text, question) ? 'own' : 'unsure';
}

/** No rule makes more of it than a loose search or a remark. */
function isLoose({ calls: [call], certainty }: RulePlan): boolean {
  if (!call || call.tool === 'no_expense') return true;
  if (call.tool === 'help') return !SMALL_TALK.includes(String(call.input.occasion));
  return call.tool === 'ask_documents' && certainty === 'possible' && !call.input.measure && !call.input.groupBy;
}

/** A question about a colleague's expense is for them, unless Arsip has a real answer. */
export function judgeQuestion(plan: RulePlan, { services, text }: MessageContext): ReplyVerdict {
  const isSearch = isLoose(plan) || plan.calls[0]?.tool === 'ask_documents';
  if (text.startsWith('@')) return isSearch ? 'unsure' : 'offer';
  if (!isSearch) return 'own';
  return isLoose(plan) && !services.llm ? 'unsure' : 'offer';
}

export function judgeReply(plan: RulePlan, invitation: Invitation, context: MessageContext): ReplyVerdict {
  const { text, awaiting } = context;
  const { question, isQuestion, isFresh } = invitation;
  const [tool, answer, writer] = [plan.calls[0]?.tool, readAnswer(text), writerOf(context)];
  const isOpen = isFresh && isQuestion;
  if (text.startsWith('/') || referencesIn(text).length || answer === 'cancel') return 'own';
  if (tool && tool === awaiting?.tool) return !isOpen ? 'own' : isRival(tool) ? 'unsure' : 'offer';
  if (isAsked(plan.utterance)) return !tool || context.repliedTo.length ? 'unsure' : 'own';
  if (isCount(text, question, writer)) return isOpen ? 'reply' : 'unsure';
  if (tool === 'file_allowance') return isOpen ? 'offer' : 'own';
  if (tool === 'record_expense') return judgeExpense(plan, invitation, context);
  if (tool && isRival(tool)) return isOpen ? 'unsure' : 'own';
  if (isOpen && answer && question) return 'reply';
  if (!isLoose(plan)) return isOpen && plan.certainty !== 'certain' ? 'offer' : 'own';
  // A figure that no rule could place may still be an expense.
  if (isOpen) return namesMoney(text, writer) || saysPaid(text) ? 'unsure' : 'reply';
  if (!tool && !context.services.llm) return 'unsure';
  return isFresh ? 'offer' : 'own';
}
