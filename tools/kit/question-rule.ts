/** The built-in planner's rule for questions. */

import { readBeyondArsip } from '../../src/language/intents/beyond.ts';
import type { Understanding } from '../../src/language/intents/intent.ts';
import { certain } from '../../src/language/intents/intent.ts';
import {
  certaintyOfQuestion,
  isAsked,
  mayBeQuestion,
  readSearchCommand,
  statesAnAmount,
} from '../../src/language/intents/questions.ts';
import type { Question } from '../../src/search/question.ts';
import { questionSchema } from '../../src/search/question.ts';
import { writerOf } from './expense-input.ts';
import type { RuleContext } from './tool.ts';

async function isInDocuments({ services, viewer }: RuleContext, words: string): Promise<boolean> {
  await services.search.catchUp();
  return (await services.documents.count(viewer, { words })) > 0;
}

function hasFindings(context: RuleContext, about: string): Promise<boolean> {
  const { services, viewer, utterance } = context;
  return isAsked(utterance) ? services.search.finds(viewer, about) : isInDocuments(context, about);
}

/** "What is the travel budget?" is declined unless a document speaks of one. */
async function isBeyondArsip(context: RuleContext, { about }: Question): Promise<boolean> {
  const beyond = readBeyondArsip(context.utterance);
  return beyond !== null && !(about && beyond.sought && (await isInDocuments(context, beyond.sought)));
}

export async function understandQuestion(context: RuleContext, tool: string): Promise<Understanding<Question> | null> {
  const { services, viewer, today, utterance, previous, awaiting } = context;
  const sought = readSearchCommand(utterance);
  if (sought) return certain((await services.search.understand(viewer, sought, today)).question);
  if (!mayBeQuestion(utterance, awaiting !== null)) return null;

  const before = questionSchema.safeParse(previous.findLast((call) => call.tool === tool)?.input).data;
  const followUp = before && (await services.search.followUp(viewer, utterance.request, today, before));
  const parsed = followUp ?? (await services.search.understand(viewer, utterance.request, today));
  if (statesAnAmount(utterance, parsed, writerOf(context))) return null;
  if (await isBeyondArsip(context, parsed.question)) return null;
  const isDoubtful = parsed.strangeWords.length > 0 || parsed.question.unclear;
  const certainty =
    followUp && !isDoubtful
      ? 'likely'
      : await certaintyOfQuestion(utterance, parsed, (about) => hasFindings(context, about));
  return certainty || followUp ? { certainty: certainty ?? 'possible', input: parsed.question } : null;
}
