/** What is said in place of a figure, and beside one that may not be the whole story. */
import { describeFilter, type Listener } from '../../documents/describe.ts';
import type { Documents } from '../../documents/documents.ts';
import { type Localizer, phrase } from '../../lib/localizer.ts';
import type { Viewer } from '../../people/person.ts';
import { isNearSpelling } from '../../vendors/name.ts';
import { filterOf, type Question } from '../question.ts';

export function notUnderstood(unclear: string[], localizer: Localizer): string {
  const quoted = unclear.map((words) => `“${words}”`).join(', ');
  return localizer.t('search.cannotWorkIn', { quoted });
}

/** The viewer's vendor whose name this is a slip for. */
async function vendorLike(documents: Documents, viewer: Viewer, said: string | undefined): Promise<string | undefined> {
  if (!said || (await documents.vendors.recognize(viewer, [said])).size) return undefined;
  return (await documents.vendors.list(viewer)).find(({ name }) => isNearSpelling(name, said))?.name;
}

export async function nothingMatches(
  documents: Documents,
  viewer: Viewer,
  question: Question,
  listener: Listener,
): Promise<string> {
  const { localizer } = listener;
  const { vendor, words, about } = question;
  const matches = describeFilter(filterOf(question), listener);
  const meant = await vendorLike(documents, viewer, vendor ?? words ?? about);
  const hint = meant ? phrase('search.didYouMean', { meant }) : words && phrase('search.tookAsWords', { words });
  return [localizer.t('search.foundNone', { matches }), hint && localizer.say(hint)].filter(Boolean).join(' ');
}

/** A question about other people gets only the part of the answer that the asker may see, and says so. */
export function reachNote(
  { role }: Viewer,
  { person, department, groupBy }: Question,
  localizer: Localizer,
): string | null {
  const isAboutOthers = (person && person !== 'me') || department || groupBy === 'person' || groupBy === 'department';
  if (role === 'admin' || !isAboutOthers) return null;
  return localizer.say(role === 'member' ? phrase('search.onlyYourOwn') : phrase('search.onlyYourDepartments'));
}

export function undatedNote(count: number, localizer: Localizer): string | null {
  if (!count) return null;
  return localizer.t('search.undated', { count });
}
