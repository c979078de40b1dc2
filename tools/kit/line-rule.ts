/** Finds the bank lines that a typed answer is about. An answer that fits none is left to the other tools. */
import type { LineAnswer } from '../../src/bank/deciding.ts';
import type { BankLine } from '../../src/bank/line.ts';
import { readLineAnswers, readLineMatch, type TypedLineAnswer } from '../../src/language/intents/bank.ts';
import { certain, certainOfEach, type Understanding } from '../../src/language/intents/intent.ts';
import { isBareUndo } from '../../src/language/intents/undoing.ts';
import { fold } from '../../src/lib/text.ts';
import type { RuleContext } from './tool.ts';

export const ANSWER_LINES = 'answer_bank_lines';
export const MAX_ANSWERED = 200;
const RECENT_NOTICES = 5;
/** A number from here on may be the end of a call code. */
const FIRST_CODE = 1000;

type Answer = { lines: number[]; answer: LineAnswer; callCodes?: string[] };

const wereJustListed = ({ previous }: RuleContext): boolean =>
  previous.some(({ tool }) => tool === 'list_bank_lines' || tool === ANSWER_LINES);

/** "Personal" after a receipt's card is about that receipt, unless the question about the lines came later. */
async function areInMind(context: RuleContext): Promise<boolean> {
  const { services, viewer, justShown, repliedTo, awaiting } = context;
  if (wereJustListed(context)) return true;
  if (repliedTo.length) return false;
  if (!justShown.length && !awaiting) return true;
  const { records } = await services.notifications.list(viewer.id, { limit: RECENT_NOTICES });
  const askedAt = records.find(({ link }) => link === '/bank')?.created_at ?? '';
  const shown = await services.documents.findMany(viewer, justShown);
  return (
    shown.length > 0 &&
    shown.every(({ versions }) => versions.every(({ at, authorId }) => authorId !== viewer.id || at < askedAt))
  );
}

async function linesMeantBy(typed: TypedLineAnswer, context: RuleContext): Promise<BankLine[] | null> {
  const { services, viewer, previous } = context;
  const { answer, numbers, isEvery, name, namesLine } = typed;
  // Nothing else is confirmed by its number.
  const isPlain = namesLine || (answer === 'match' && numbers.length > 0);
  if (!isPlain && !(await areInMind(context))) return null;
  if (numbers.length) {
    const named = await Promise.all(numbers.map((number) => services.bank.numbered(viewer, number)));
    const fits = (line: BankLine | null): line is BankLine =>
      line !== null && (namesLine || line.isOpen || answer === 'unmatch' || answer === 'reopen');
    return named.every(fits) ? named : null;
  }
  const isAboutSuggestion = answer === 'match' || answer === 'unmatch';
  if (answer === 'reopen' || (isAboutSuggestion && !isEvery && !namesLine)) return null;
  // With no number, it is about the list that they asked for, or else about their own lines.
  const listed = previous.find(({ tool }) => tool === 'list_bank_lines')?.input as
    | { from?: string; to?: string }
    | undefined;
  const scope = listed ? { from: listed.from, to: listed.to } : isAboutSuggestion ? {} : { holderId: viewer.id };
  const { records } = await services.bank.lines(
    viewer,
    { ...scope, status: isAboutSuggestion ? 'suggested' : 'missing' },
    { limit: MAX_ANSWERED },
  );
  const meant = records.filter(({ description, kind }) =>
    name ? fold(description).includes(fold(name)) : listed || isAboutSuggestion || !kind,
  );
  return meant.length ? meant : null;
}

/** While receipts are missing, "4 no receipt" with a wrong number, or at another moment, is still no expense of $4. */
async function mayMeanLines({ answer, numbers }: TypedLineAnswer, context: RuleContext): Promise<boolean> {
  const { services, viewer, awaiting } = context;
  const isAnswer = answer === 'no_receipt' || (answer === 'personal' && numbers.every((one) => one < FIRST_CODE));
  if (!isAnswer || !numbers.length || awaiting) return false;
  const { records } = await services.bank.lines(viewer, { status: ['missing', 'suggested'] }, { limit: 1 });
  return records.length > 0;
}

export async function understandLineAnswer(context: RuleContext): Promise<Understanding<Answer> | null> {
  const { services, utterance, previous } = context;
  const answered = previous.filter(({ tool }) => tool === ANSWER_LINES).flatMap(({ input }) => (input as Answer).lines);
  if (answered.length && isBareUndo(utterance)) return certain({ lines: answered, answer: 'reopen' });
  const match = readLineMatch(utterance);
  const typed = match ? [] : readLineAnswers(utterance);
  if (!(match || typed.length) || !(await services.bank.isInUse())) return null;
  if (match) return certain({ lines: [match.number], answer: 'match', callCodes: [match.reference] });

  const answers: Answer[] = [];
  let isDraft = false;
  for (const one of typed) {
    const meant =
      one.namesLine && one.numbers.length
        ? one.numbers
        : (await linesMeantBy(one, context))?.map(({ number }) => number);
    if (!meant && !(await mayMeanLines(one, context))) return null;
    const lines = meant ?? one.numbers;
    isDraft ||= !meant || (lines.length > 1 && !one.numbers.length && !(one.isEvery && one.answer === 'match'));
    answers.push({ lines: lines.toSorted((a, b) => a - b), answer: one.answer });
  }
  const understood = certainOfEach(answers);
  return understood && { ...understood, isDraft };
}
