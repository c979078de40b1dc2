/** Whose documents a question is about: the asker's, a colleague's or a department's. */

import { fold } from '../../lib/text.ts';
import type { Question } from '../../search/question.ts';
import { anyOf, compile, literal, words } from '../patterns.ts';
import { patterns } from '../vocabulary.ts';
import { isOrdinary, type KnownNames, withoutPossessive } from './names.ts';
import type { Sentence } from './sentence.ts';

const said = patterns.filters;
const UNIT = said.department;
const OWN_UNIT = words(said.ownDepartment, 'g');
const MINE = words(said.mine);
const HONORIFIC = compile(`^${said.honorific} `);

/** One name, or none. A filter has no room for two. */
function single(sentence: Sentence, names: string[]): string | undefined {
  const distinct = [...new Map(names.map((name) => [fold(name), name])).values()];
  if (distinct.length > 1) sentence.unclear.push(distinct.join(', '));
  return distinct[0];
}

/** A department whose name is an ordinary word needs "department" or "team" beside it. */
async function takeDepartment(office: KnownNames, sentence: Sentence): Promise<string | undefined> {
  const departments = (await office.departments.list()).sort((a, b) => b.name.length - a.name.length);
  const named: string[] = [];
  for (const { id, name } of departments) {
    if (id === office.viewer.departmentId && sentence.take(OWN_UNIT).length) named.push(name);
    if (!fold(sentence.rest).includes(fold(name))) continue;
    const isPlain = isOrdinary(office, name) || (await office.documents.categoryInUse(office.viewer, name));
    const bare = isPlain ? '' : `|${literal(name)}(?! ${said.notAfterDepartment})`;
    const pattern = words(`(?:${UNIT} ${literal(name)}|${literal(name)} ${UNIT}${bare})(?:'s)?`, 'g');
    if (sentence.take(pattern).length || (name === 'IT' && sentence.take(/\bIT\b/g).length)) named.push(name);
  }
  return single(sentence, named);
}

export async function takeOwners(office: KnownNames, sentence: Sentence): Promise<Question> {
  const department = await takeDepartment(office, sentence);
  const known = (await office.people.list())
    .flatMap(({ name, handle, email }) => [email, name, handle])
    .filter((name) => fold(sentence.rest).includes(fold(name)) && !isOrdinary(office, name));
  const named = known.length ? sentence.take(words(`(${anyOf(known.map(literal))})(?:'s)?`, 'g')) : [];
  // A member sees nothing but their own, so there is no need to say it.
  const isMine = office.viewer.role !== 'member' && MINE.test(sentence.rest);
  const person =
    single(
      sentence,
      named.map(([, name = '']) => name),
    ) ?? (isMine ? 'me' : undefined);
  return { person, department };
}

/** The colleagues whose first or last name this is. */
export async function colleaguesCalled({ people }: KnownNames, called: string): Promise<string[]> {
  const wanted = fold(withoutPossessive(called)).replace(HONORIFIC, '');
  return (await people.list()).flatMap(({ name }) => (fold(name).split(' ').includes(wanted) ? name : []));
}
