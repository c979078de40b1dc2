/** The small words of questions: those that choose nothing, and those that must never be passed over. */

import { fold } from '../../lib/text.ts';
import type { Measure } from '../../search/question.ts';
import { MONTH } from '../dates/calendar-words.ts';
import { compile, words } from '../patterns.ts';
import { lists, patterns } from '../vocabulary.ts';

const said = patterns.questions;
const FILLERS = new Set(lists.questions.fillers);
const COMPARING = new Set(lists.questions.comparing);
const QUALIFIERS = new Set(lists.questions.qualifiers);
const CONTRACTION = compile(`${said.contraction}$`);

export const SPENDING = words(said.spending, 'g');
export const DOCUMENTS = words(said.documents, 'g');
export const FILING = words(said.filing, 'g');
/** The first that a question holds is its measure. */
export const MEASURES = Object.entries(patterns.measures.measures).map(([measure, pattern]): [Measure, RegExp] => [
  measure as Measure,
  words(pattern, 'g'),
]);

const ORDINARY = [
  SPENDING,
  DOCUMENTS,
  words(`${MONTH}|${said.dayWords}`, 'g'),
  ...MEASURES.map(([, pattern]) => pattern),
];

export const isFiller = (word: string): boolean => word === '&' || FILLERS.has(fold(word).replace(CONTRACTION, ''));
export const isComparing = (word: string): boolean => COMPARING.has(fold(word));
export const isQualifier = (word: string): boolean => QUALIFIERS.has(fold(word)) || isComparing(word);

/** Made only of the language of questions. */
export const isGrammar = (phrase: string): boolean =>
  ORDINARY.reduce((rest, pattern) => rest.replace(pattern, ''), phrase)
    .split(' ')
    .every((word) => !word || isFiller(word) || isQualifier(word));
