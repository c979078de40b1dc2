/** Takes a reply in chat to the thread that it answers. No model has a say. */

import type { CardAction } from '../../src/cards/card.ts';
import { subjectInputOf, type ThreadSubject } from '../../src/comments/subject.ts';
import { splitReferences } from '../../src/language/intents/references.ts';
import { readAnswer } from '../../src/language/intents/small-talk.ts';
import { nullIfRefused } from '../../src/lib/errors.ts';
import { cancelButton } from '../../tools/kit/drafts.ts';
import type { ToolCall } from '../../tools/kit/tool.ts';
import { planByRules, type RulePlan } from '../builtin-planner.ts';
import type { ReplyPart, Turn } from '../turn.ts';
import { ADD_COMMENT, aimedAt, openInvitation, threadAskedAbout } from './invitations.ts';
import { isRival, judgeQuestion, judgeReply, RIVALS, reportsExpense } from './judging.ts';

const commentOf = (subject: ThreadSubject, { context }: Turn): ToolCall => ({
  tool: ADD_COMMENT,
  input: { ...subjectInputOf(subject), text: context.text },
});

/** A button for each thing that the rules would have written. */
function rivalButtons({ calls }: RulePlan, { context, message }: Turn): CardAction[] {
  const { t } = context.localizer;
  return calls.flatMap((call) => {
    if (!isRival(call.tool)) return [];
    return calls.length > 1
      ? { ...call, label: String(call.input.title ?? t(`comments.is${RIVALS[call.tool]}`)) }
      : { ...call, label: t(`comments.is${RIVALS[call.tool]}`), choice: message.id };
  });
}

function askWhich(subject: ThreadSubject, plan: RulePlan, turn: Turn): ReplyPart {
  const { localizer, text } = turn.context;
  const [call, choice, tool = ''] = [commentOf(subject, turn), turn.message.id, plan.calls[0]?.tool];
  const send = { ...call, label: localizer.t('comments.send'), choice };
  const buttons = isRival(tool)
    ? [send, ...rivalButtons(plan, turn)]
    : [send, cancelButton(localizer.t('drafts.no'), choice)];
  const question = localizer.t(isRival(tool) ? `comments.or${RIVALS[tool]}` : 'comments.draft', {
    subject: subject.name,
    text,
  });
  return { call, card: { text: question, buttons }, awaiting: call, isHeld: true };
}

/** A quoted reply is always a comment. After a press on Reply, the person may have moved on to an expense. */
async function replyAsAimed(turn: Turn, planOf: () => Promise<RulePlan>): Promise<boolean> {
  const { context } = turn;
  const aim = aimedAt(turn);
  if (!aim || !context.text || context.text.startsWith('/')) return false;
  if (!aim.isQuoted && readAnswer(context.text) === 'cancel') {
    await turn.perform({ tool: 'help', input: { occasion: 'dropped' } });
    return true;
  }
  const subject = await context.services.comments.subject(context.viewer, aim.subject);
  // A rule that refuses the words, as with "which one?", must not cost the comment.
  const plan = await planOf().catch(nullIfRefused);
  const isExpense = plan !== null && reportsExpense(plan, context);
  if (isExpense && !aim.isQuoted) {
    turn.steps.push(askWhich(subject, plan, turn));
    return true;
  }
  await turn.perform(commentOf(subject, turn));
  if (isExpense && plan.certainty !== 'possible')
    turn.steps.push({ card: { text: context.localizer.t('comments.notFiled'), buttons: rivalButtons(plan, turn) } });
  return true;
}

/** Handles a message that is, or may be, a reply to a comment. Any other is left to `otherwise`. */
export async function answerComment<Result>(
  turn: Turn,
  otherwise: (plan: RulePlan) => Promise<Result>,
): Promise<Result | null> {
  const { context } = turn;
  // Read with no card before it, so that an amount in it is no correction.
  const alone = { ...context, focus: [], repliedTo: [], justShown: [], saidBefore: '', previous: [], awaiting: null };
  const planAlone = (): Promise<RulePlan> =>
    planByRules(turn.tools, { ...alone, text: splitReferences(context.text).rest });
  if (await replyAsAimed(turn, planAlone)) return null;
  const [plan, invitation] = [await planByRules(turn.tools, context), await openInvitation(turn)];
  const subject = invitation?.subject ?? (await threadAskedAbout(turn));
  if (!subject) return otherwise(plan);
  const verdict = invitation ? judgeReply(plan, invitation, context) : judgeQuestion(plan, context);
  if (verdict === 'own') return otherwise(plan);
  if (verdict === 'offer') {
    const result = await otherwise(plan);
    const { t } = context.localizer;
    const buttons = [{ ...commentOf(subject, turn), label: t('comments.send') }];
    turn.steps.push({ card: { text: t('comments.offer', { subject: subject.name }), buttons } });
    return result;
  }
  if (verdict === 'reply') await turn.perform(commentOf(subject, turn));
  else turn.steps.push(askWhich(subject, plan, turn));
  return null;
}
