import { madeOf, words } from '../patterns.ts';
import type { Utterance } from '../utterance.ts';
import { patterns } from '../vocabulary.ts';
import { certain, type Understanding } from './intent.ts';
import { splitReferences } from './references.ts';

const said = patterns.payments;
const [SAME, SEPARATE] = [words(said.samePurchase), words(said.separatePurchase)];
const ONLY_THAT = madeOf(`${said.separatePurchase}|${said.samePurchase}|${said.aroundPurchase}`);

/** "0012 is the same purchase as 0009", "0012 pays 0009", "0012 and 0009 are separate purchases" */
export function readSamePurchase({
  request,
}: Utterance): Understanding<{ callCode: string; other: string; same: boolean }> | null {
  const { references, rest } = splitReferences(request);
  const [callCode, other, third] = references;
  if (!callCode || !other || third || request.endsWith('?') || !ONLY_THAT.test(rest)) return null;
  const same = !SEPARATE.test(rest);
  return same && !SAME.test(rest) ? null : certain({ callCode, other, same });
}
