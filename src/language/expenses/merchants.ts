import { anyOf, words } from '../patterns.ts';
import { type Span, spanOf } from '../span.ts';
import { lists } from '../vocabulary.ts';

const NAMES = lists.vendors.chains;

const keyOf = (name: string): string => name.toLowerCase().replaceAll("'", '');
const BY_KEY = new Map(NAMES.map((name) => [keyOf(name), name]));
const MERCHANT = words(anyOf(NAMES.map((name) => name.replaceAll('.', '\\.').replaceAll("'", "'?"))));

export function findMerchant(text: string): (Span & { name: string }) | null {
  const match = MERCHANT.exec(text);
  return match && { ...spanOf(match), name: BY_KEY.get(keyOf(match[0])) ?? match[0] };
}
