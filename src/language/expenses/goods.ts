import { anyOf, words } from '../patterns.ts';
import { lists, patterns } from '../vocabulary.ts';

const { trips, places } = patterns.goods;
const inAnyNumber = (noun: string): RegExp =>
  words(`(?:${noun})(?:${patterns.common.plural}|${patterns.common.suffix})?`);

/** What people buy. Such a word makes a number beside it a price, and is not a vendor's name. */
export const GOODS = inAnyNumber(anyOf([...lists.goods.things, ...lists.goods.trips]));
/** After one of these, "to" and "from" name places. */
export const TRIP = inAnyNumber(trips);
export const PLACE = inAnyNumber(places);

export const isCommon = (word: string): boolean => [GOODS, PLACE].some((kind) => kind.exec(word)?.[0] === word);
