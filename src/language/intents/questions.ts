/** Whether a message is a question about documents, and how sure that is. */

import { referencesIn } from '../../documents/call-code.ts';
import { readExpenses } from '../expenses/expenses.ts';
import { asksForTheImpossible } from '../expenses/non-expenses.ts';
import { compile, exactly, startingWith, words } from '../patterns.ts';
import type { Parsed } from '../questions/conditions.ts';
import type { Author } from '../span.ts';
import type { Utterance } from '../utterance.ts';
import { COURTESY } from '../utterance.ts';
import { patterns } from '../vocabulary.ts';
import type { Certainty } from './intent.ts';

const MAX_CHARACTERS = 500;
const MAX_FRAGMENT_WORDS = 14;
const MAX_ANSWER_WORDS = 2;
const NO_CONDITIONS = [
  'measure',
  'groupBy',
  'rank',
  'limit',
  'about',
  'words',
  'anyWords',
  'unclear',
  'ignored',
  'spending',
  'person',
];

const said = patterns.asking;
/** "And please show…": courtesies may also follow a word that ties the message to the last. */
const opening = (pattern: string): RegExp => startingWith(`(?:(?:${patterns.common.and}|${COURTESY}),? )*${pattern}`);
const COMMAND = compile(`^/${said.command} +(.+)`, 's');
const ASKS_FOR_FIGURE = words(said.howMuch);
const ASKS = opening(`(?:${said.question}|${said.request})`);
const ASKS_WITHIN = words(said.asksWithin);
const ANOTHER_TASK = opening(said.otherTask);
const WANTS_A_FILE = words(`${said.file}(?<!${said.about} .*)`);
const SEARCHES = words(said.search);
const TELLS = startingWith(said.statement);
const SAYS_PAID = words(said.paid);
const OPENS_WITH_GROUPS = startingWith(said.groups);
const ROUGHLY = words(said.roughly);
const NUMBERS_A_PAPER = exactly(`(?:${patterns.periods.numberedPaper}|${said.papers}) (?:19|20)\\d\\d`);
const NAMES_FIGURE = words(said.figure);

export const isAsked = ({ typed, request }: Utterance): boolean =>
  typed.endsWith('?') || ASKS.test(request) || ASKS_WITHIN.test(request) || ASKS_FOR_FIGURE.test(request);

/** What follows "/search". */
export const readSearchCommand = ({ request }: Utterance): string | undefined => COMMAND.exec(request)?.[1];

/** What follows "/cypher". */
export const readGraphQuestion = ({ verbatim }: Utterance): string | undefined =>
  /^\/cypher\s+(.+)/is.exec(verbatim)?.[1];

/** A message that does not sound like a question can be one only if it is short and answers none of Arsip's. */
export function mayBeQuestion(utterance: Utterance, isAwaitingAnswer: boolean): boolean {
  const text = utterance.request;
  if (!text || text.length > MAX_CHARACTERS || text.startsWith('/')) return false;
  if (ANOTHER_TASK.test(text) || asksForTheImpossible(text) || referencesIn(text).length) return false;
  if (WANTS_A_FILE.test(text) && !ASKS_FOR_FIGURE.test(text)) return false;
  const length = text.split(/\s+/).length;
  return (
    isAsked(utterance) ||
    (!TELLS.test(text) && length <= MAX_FRAGMENT_WORDS && !(isAwaitingAnswer && length <= MAX_ANSWER_WORDS))
  );
}

/** "Fuel $40 at Shell" and "total was 54.50" are full of the words of questions, and are none. */
export function statesAnAmount(utterance: Utterance, { question, namesDocuments }: Parsed, writer: Author): boolean {
  const text = utterance.request;
  const { over, under, atLeast, atMost, measure } = question;
  if (ASKS_FOR_FIGURE.test(text) || (question.unclear && OPENS_WITH_GROUPS.test(text))) return false;
  if (NUMBERS_A_PAPER.test(text)) return false;
  const isOneAmount = Boolean(atLeast && (atLeast === atMost || ROUGHLY.test(text)));
  const expenses = readExpenses(utterance.typed, writer);
  if (!expenses.length) return isOneAmount && !namesDocuments && !isAsked(utterance);
  if (ASKS_WITHIN.test(text) && !/\d/.test(text) && !isOneAmount) return false;
  if (SAYS_PAID.test(text)) return !measure || !NAMES_FIGURE.test(text) || isOneAmount;
  const hasLooseNumber = /\d/.test([question.words, question.about, question.vendor].join());
  return isOneAmount || (hasLooseNumber && !(over ?? under ?? atLeast ?? atMost));
}

/** "What is the notice period?" is for the documents only if they have something to say about it: `hasFindings` looks. */
export async function certaintyOfQuestion(
  utterance: Utterance,
  { question, namesDocuments, strangeWords }: Parsed,
  hasFindings: (about: string) => Promise<boolean>,
): Promise<Certainty | null> {
  const text = utterance.request;
  const { measure, groupBy, about, words, unclear, topic } = question;
  const hasCondition = Object.keys(question).some((field) => !NO_CONDITIONS.includes(field));
  // "How many users are there?" does not count documents.
  if (measure === 'count' && !namesDocuments && !hasCondition && groupBy !== 'vendor' && groupBy) return null;
  if (!strangeWords.length && !unclear) {
    if (namesDocuments || (hasCondition && (isAsked(utterance) || measure))) return 'likely';
    return hasCondition || groupBy || measure ? 'possible' : null;
  }
  if (about && !SEARCHES.test(text) && (about === text || !namesDocuments)) {
    return (await hasFindings(about)) ? 'possible' : null;
  }
  if (namesDocuments && (ASKS_FOR_FIGURE.test(text) || (topic && (isAsked(utterance) || !words)))) return 'likely';
  return namesDocuments || about || (measure && (hasCondition || isAsked(utterance))) ? 'possible' : null;
}
