/** What people say about a filed document, other than a new value. */

import { readExpenses } from '../expenses/expenses.ts';
import { isQuestionOrCommand } from '../expenses/sentence-type.ts';
import { compile, exactly, startingWith, words } from '../patterns.ts';
import type { Author } from '../span.ts';
import type { Utterance } from '../utterance.ts';
import { patterns } from '../vocabulary.ts';

const MAX_NAME_WORDS = 5;
const said = patterns.corrections;
const LOOKS_RIGHT = exactly(`(?:${said.yes},? )?${said.looksRight}`, '[.!]*');
const YES = exactly(said.yes, '[.!]*');
const NO = exactly(said.no, '[.!]*');
const WRONG = exactly(said.wrong, '[.!]*');
const EDIT = exactly(said.edit);
const CLASSIFIES = compile(`^${said.classify} `);
const REPORTS_NEW = startingWith(said.reportsNew);
const NO_VENDOR = words(said.noVendor);

export const reportsNewExpense = ({ request }: Utterance): boolean => REPORTS_NEW.test(request);

/** Whether the person says that a document is right, or that it needs a change which they do not name. */
export function readVerdict(
  text: string,
  { isOpen, wasAsked }: { isOpen: boolean; wasAsked: boolean },
): 'right' | 'wrong' | null {
  const agrees = LOOKS_RIGHT.test(text);
  // "Correct" is a verb, unless it answers "Is that right?".
  if (wasAsked && (agrees || YES.test(text))) return 'right';
  if (EDIT.test(text) || WRONG.test(text) || (isOpen && NO.test(text))) return 'wrong';
  return agrees ? 'right' : null;
}

/** "put it under Travel", "it's an invoice": what may be the name of a category or a topic. */
export function readClassification(text: string): { name: string; isExplicit: boolean } {
  return { name: text.replace(CLASSIFIES, '').replace(/[.!]+$/, ''), isExplicit: CLASSIFIES.test(text) };
}

/** After "I could not find the vendor. What was it?", a few words that are nothing else are the name. */
export function isVendorAnswer(text: string, writer: Author): boolean {
  const isShort = /\p{L}/u.test(text) && text.split(/\s+/).length <= MAX_NAME_WORDS;
  return isShort && !NO_VENDOR.test(text) && !isQuestionOrCommand(text) && !readExpenses(text, writer).length;
}
