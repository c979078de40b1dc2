/** Writing and reading comments in chat, and telling an answer to one from an expense. */
import { referencesIn } from '../../documents/call-code.ts';
import { findAmounts } from '../amounts/amounts.ts';
import { NUMBER_WORDS } from '../amounts/number-words.ts';
import { contentWords } from '../expenses/grammar.ts';
import { compile, exactly, groupsOf, startingWith, words } from '../patterns.ts';
import type { Author } from '../span.ts';
import { COURTESY, type Utterance } from '../utterance.ts';
import { patterns } from '../vocabulary.ts';

/** With neither field, it is whatever the conversation is about. */
export interface NamedSubject {
  reference?: string;
  /** Words of a claim's title. Empty for "this claim". */
  claim?: string;
}

const said = patterns.comments;
const REFERENCE = '(?<reference>[…#.\\w-]*\\d{4})';
const SUBJECT = `(?: ${said.about})?(?: ${REFERENCE}| ${patterns.common.it}| (?<isClaim>${said.claim})(?: (?<title>[^:\\n?]+))?)?`;
const WRITE = compile(
  `^(?:${COURTESY}[ ,]+){0,2}${said.write}${SUBJECT}(?:(?: ?(?<colon>:)|[ ,\\n])\\s*(?<text>.*))?$`,
  's',
);
const ASK = compile(
  `^(?:${COURTESY}[ ,]+){0,2}${said.ask} @?(?<name>\\p{L}[\\p{L}\\p{N}]*)${SUBJECT}(?: ?(?<colon>:)|[ ,\\n])\\s*(?<text>.+)$`,
  's',
);
const SHOWN = words(said.shown);
const READ = exactly(said.read + SUBJECT, '[.?!]*');
const ASKING = startingWith(`(?:@\\S+ )*${said.asking}`);
const HOW_MANY = words(said.howMany);
const HOW_MUCH = words(said.howMuch);
const COUNT = words(`(?:\\d{1,3}|${NUMBER_WORDS}) ?${said.counted}`, 'g');
const COMMON = exactly(said.common);
const MIN_WORD_LETTERS = 4;

function subjectIn({ reference, isClaim, title = '' }: Partial<Record<string, string>>): NamedSubject | null {
  if (isClaim) return { claim: title.trim() };
  if (!reference) return {};
  const [code] = referencesIn(` ${reference}`);
  return code ? { reference: code } : null;
}

/** "comment on 0012: who was there?". The text is as it was typed, and empty when it is still to come. */
export function readComment({ typed }: Utterance): (NamedSubject & { text: string }) | null {
  const match = WRITE.exec(typed);
  const { text = '', colon, ...named } = groupsOf(match);
  const subject = match && subjectIn(named);
  // "Comment cards $12" is an expense.
  const isCommand = !text || colon || subject?.reference || typed.startsWith('/');
  if (!subject || !isCommand || (!text && READ.test(typed))) return null;
  return { ...subject, text: text.trim() };
}

/** "show the comments on 0012" */
export function readThreadRequest({ request }: Utterance): NamedSubject | null {
  const match = READ.exec(request);
  return match && subjectIn(groupsOf(match));
}

export const asksSomething = (comment: string): boolean => comment.includes('?') || ASKING.test(comment);

/** "ask Dana about 0012: who was there?". Whether the name is a colleague's is left to the caller. */
export function readQuestionTo({ typed }: Utterance): (NamedSubject & { name: string; text: string }) | null {
  const { name, text, colon, ...named } = groupsOf(ASK.exec(typed));
  const subject = subjectIn(named);
  return name && text && subject && (colon || asksSomething(text)) ? { ...subject, name, text: text.trim() } : null;
}

/** "who was at this dinner?", or anything after a mention. */
export const speaksOfWhatIsShown = (text: string): boolean =>
  /^@\p{L}\S* \S/u.test(text) || (asksSomething(text) && SHOWN.test(text));

/** "4 people", or "4" after "how many?". Each of its numbers counts something. */
export function isCount(text: string, question: string, writer: Author): boolean {
  const rest = text.replace(COUNT, ' ');
  const [figure, another] = findAmounts(rest, writer);
  if (!figure) return rest !== text;
  const isSmall = figure.evidence === 'none' && Number(figure.values[0]) < 1000;
  return !another && isSmall && HOW_MANY.test(question) && contentWords(rest).length === 0;
}

export const namesMoney = (text: string, writer: Author): boolean =>
  findAmounts(text, writer).some(({ evidence }) => evidence !== 'none');

/** Whether a message with an amount may still answer the question: it asks for one, or they share a word. */
export function takesUp(text: string, question: string): boolean {
  const tellingWords = (sentence: string): string[] =>
    contentWords(sentence.toLowerCase()).filter((word) => word.length >= MIN_WORD_LETTERS && !COMMON.test(word));
  return HOW_MUCH.test(question) || tellingWords(text).some((word) => tellingWords(question).includes(word));
}
