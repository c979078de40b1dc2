/** What people read in place of the names and descriptions that tools and routes have for models and programs. */
import { type Phrase, verbatim } from '../lib/localizer.ts';
import { inEachLanguage, translate } from '../locales/dictionaries.ts';

/** A tool or route that the dictionary does not know still gets a name. */
function titleOf(key: string, fallback: string): Phrase {
  const full = `titles.${key}`;
  return translate(full) === full ? verbatim(fallback) : inEachLanguage((language) => translate(full, {}, language));
}

/** `record_expense` and `callCode` as "Record expense" and "Call code". */
const inWords = (name: string): string =>
  name
    .replace(/_|(?<=[a-z])(?=[A-Z])/g, ' ')
    .toLowerCase()
    .replace(/^./, (first) => first.toUpperCase());

export const toolTitleOf = (tool: string): Phrase => titleOf(`tool.${tool}`, inWords(tool));
export const inputTitleOf = (input: string): Phrase => titleOf(`input.${input}`, inWords(input));

/** The first sentence of a route's summary says what it does. The rest is for programmers. */
export const actionIn = (summary: string): string => summary.split(/\.(?: |$)/)[0] ?? summary;

/** For the audit log, whose entries hold their action in English. */
export const actionTitleOf = (action: string): Phrase =>
  titleOf(`action.${actionIn(action)}`, actionIn(action).replaceAll('`', ''));
