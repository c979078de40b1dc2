import { madeOf, words } from '../patterns.ts';
import type { Utterance } from '../utterance.ts';
import { patterns } from '../vocabulary.ts';

const said = patterns.mail;
const MAIL = words(said.mail);
const ONLY_ASKS = madeOf(`${said.mail}|${said.aroundMail}`);

/** "/mail", "any mail waiting?" */
export function asksForMail({ request }: Utterance): boolean {
  const asked = request.replace(/^\//, '');
  return MAIL.test(asked) && ONLY_ASKS.test(asked);
}
