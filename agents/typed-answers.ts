/** A typed "yes", "no", "same one" or label stands for a button of the question that was just asked. No model has a say. */
import type { CardAction } from '../src/cards/card.ts';
import { readAnswer, type TypedAnswer } from '../src/language/intents/small-talk.ts';
import type { ToolCall } from '../tools/kit/tool.ts';
import { claim, type OpenButton, openButtonsOf } from './buttons.ts';
import type { Inbox } from './inbox.ts';
import type { Turn } from './turn.ts';

const USE_THE_BUTTON: ToolCall = { tool: 'help', input: { occasion: 'button' } };

const declines = ({ tool }: CardAction): boolean => tool.startsWith('cancel');

/** The button that an answer means among those of one question. */
function buttonMeant(answer: TypedAnswer, buttons: OpenButton[]): OpenButton | undefined {
  const marked = (meaning: TypedAnswer): OpenButton | undefined => buttons.find((button) => button.answer === meaning);
  const [only, another] = buttons.filter((button) => !declines(button));
  const way = buttons.find(declines);
  // A lone button, with no way to decline, is an offer and no question.
  if (answer === 'yes') return marked('yes') ?? marked('same') ?? (way && !another ? only : undefined);
  if (answer === 'no') return marked('no') ?? marked('new') ?? way;
  return answer === 'cancel' ? way : marked(answer);
}

/** The calls that the message presses, or the reminder to press. Null when it is no answer to an open question. */
export async function planTypedAnswer(turn: Turn, inbox: Inbox): Promise<ToolCall[] | null> {
  const { asked, message, context } = turn;
  const open = asked ? openButtonsOf(asked, message) : [];
  if (!asked || !open.length) return null;
  const typed = context.text.toLowerCase().replace(/[.!]+$/, '');
  const answer = readAnswer(context.text);
  // An amount is read as an amount, in whichever way it is written.
  const labelled = /\d/.test(typed) ? undefined : open.find(({ label }) => label.toLowerCase() === typed);
  const questions = [...new Set(open.flatMap(({ choice }) => choice ?? []))].map((choice) =>
    open.filter((button) => button.choice === choice),
  );
  const meant = answer ? questions.flatMap((buttons) => buttonMeant(answer, buttons) ?? []) : [];
  const chosen = meant.length || !labelled?.choice ? meant : [labelled];
  if (!chosen.length)
    return answer === 'yes' && questions.some((buttons) => buttons.length > 1) ? [USE_THE_BUTTON] : null;
  if (chosen.some((button) => button.needsPress || turn.needsPress(button.tool))) return [USE_THE_BUTTON];
  turn.isPressed = true;
  return Promise.all(chosen.map((button) => claim(inbox, asked.id, button, message)));
}
