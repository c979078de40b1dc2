import { codePart } from '../lib/text.ts';
import type { Person } from '../people/person.ts';

/** Not the @ of an e-mail address, nor that of "2 @ $5" or "@5pm". */
const MENTION = /(?<![\p{L}\p{N}._-])@(\p{L}[\p{L}\p{N}]*)/gu;

/** Whom "@MIRA" means: the person with that handle, else the only one with that first name. */
function personNamed<Someone extends Pick<Person, 'handle' | 'name'>>(word: string, people: Someone[]): Someone[] {
  const byHandle = people.filter(({ handle }) => handle === codePart(word));
  const byName = people.filter(({ name }) => name.split(' ')[0]?.toLowerCase() === word.toLowerCase());
  return byHandle.length || byName.length > 1 ? byHandle : byName;
}

/** Those of `people` whom the text mentions, and the mentions that name none of them. */
export function readMentions<Someone extends Pick<Person, 'handle' | 'name'>>(
  text: string,
  people: Someone[],
): { mentioned: Someone[]; unreached: string[] } {
  const words = [...new Set([...text.matchAll(MENTION)].map(([, word = '']) => word))];
  return {
    mentioned: [...new Set(words.flatMap((word) => personNamed(word, people)))],
    unreached: words.filter((word) => !personNamed(word, people).length).map((word) => `@${word}`),
  };
}
