import { madeOf, startingWith, words } from '../patterns.ts';
import { patterns } from '../vocabulary.ts';
import { type Conversation, certain, type Understanding } from './intent.ts';
import { splitReferences } from './references.ts';

const said = patterns.documents;
const OPENING = `(?:${said.regret}[,.]? )?/?`;
const ERASE = startingWith(`${OPENING}${said.erase}`);
const VOID = startingWith(`${OPENING}(?:${said.forGood} )?${said.void}`);
const FOR_GOOD = words(said.forGood);
const OBJECT = madeOf(`${said.voidObject}|${said.eraseObject}|${said.forGood}`);
const BEFORE_REASON = new RegExp(`(?<!^[^ ]*)[:,] | ${said.because} `, 'iu');

/** "erase 0012: a private photo", "delete it for good". It is always one document. */
export function readErasure({
  utterance,
  focus,
}: Conversation): Understanding<{ callCode?: string; reason?: string }> | null {
  const cut = BEFORE_REASON.exec(utterance.request);
  const { references, rest } = splitReferences(utterance.request.slice(0, cut?.index));
  const verb = ERASE.exec(rest) ?? (FOR_GOOD.test(rest) ? VOID.exec(rest) : null);
  if (!verb || !OBJECT.test(rest.slice(verb[0].length))) return null;
  const [callCode, another] = references.length ? references : focus;
  const reason = cut ? utterance.request.slice(cut.index + cut[0].length).slice(0, 200) : undefined;
  return certain({ callCode: another ? undefined : callCode, reason });
}
