/** Whether new words may be about a purchase that is filed already: "the taxi was $28", "refund for the taxi". */
import { fold } from '../../lib/text.ts';
import { compile, WORD_END, words } from '../patterns.ts';
import { patterns } from '../vocabulary.ts';
import { contentWords } from './grammar.ts';

const said = patterns.corrections;
const [POINTS_BACK, STATES_PRICE] = [compile(`^${said.pointsBack}`), words(said.statesPrice)];
const [ANOTHER, MEAL_TIME] = [words(said.another), words(said.mealTime, 'g')];
const NO_NAME = words(`${patterns.expenses.refund}|${said.statesPrice}`, 'g');
const SUFFIX = compile(`(?<=\\p{L}{3})${patterns.common.suffix}${WORD_END}`, 'g');

/** "The taxi was 28" speaks of a `known` one. "Taxi was 28" is `open`, and "taxi 28" is a new one. */
export function readRestatement(text: string): 'known' | 'open' | null {
  if (ANOTHER.test(text)) return null;
  if (POINTS_BACK.test(text)) return 'known';
  return STATES_PRICE.test(text) ? 'open' : null;
}

function namesIn(title: string): string[] {
  const text = fold(title).replace(NO_NAME, ' ').replace(SUFFIX, '');
  return [...contentWords(text), ...(text.match(MEAL_TIME) ?? [])];
}

/** One has all the words of the other, as "Taxi to the airport" has those of "Taxi". */
export function nameSameThing(one: string, other: string): boolean {
  const isWithin = (some: string[], all: string[]): boolean =>
    some.length > 0 && some.every((word) => all.includes(word));
  const [first, second] = [namesIn(one), namesIn(other)];
  return isWithin(first, second) || isWithin(second, first);
}
