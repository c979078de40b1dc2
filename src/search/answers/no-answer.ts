/** What is said in place of a figure, and beside one that may not be the whole story. */
import { describeFilter, type Listener } from '../../documents/describe.ts';
import type { Documents } from '../../documents/documents.ts';
import { type Localizer, phrase } from '../../lib/localizer.ts';
import { keepsBooks, type Viewer } from '../../people/person.ts';
import { isNearSpelling } from '../../vendors/name.ts';
import { filterOf, type Question } from '../question.ts';

const inQuotes = (phrases: string[]): string => phrases.map((words) => `“${words}”`).join(', ');

export function notUnderstood(unclear: string[], localizer: Localizer): string {
  return localizer.t('search.cannotWorkIn', { quoted: inQuotes(unclear) });
}

export function ignoredNote({ ignored }: Question, localizer: Localizer): string | null {
  return ignored?.length ? localizer.t('search.ignored', { quoted: inQuotes(ignored) }) : null;
}

/** The viewer's vendor whose name this is a slip for. */
async function vendorLike(documents: Documents, viewer: Viewer, said: string | undefined): Promise<string | undefined> {
  if (!said || (await documents.vendors.recognize(viewer, [said])).size) return undefined;
  return (await documents.vendors.list(viewer)).find(({ name }) => isNearSpelling(name, said))?.name;
}

/** `withoutWords` is the answer to the same question without its words to look for, if that has any match. */
export async function nothingMatches(
  documents: Documents,
  viewer: Viewer,
  question: Question,
  listener: Listener,
  withoutWords?: string,
): Promise<string> {
  const { localizer } = listener;
  const { vendor, about, words = about } = question;
  const matches = describeFilter(filterOf(question), listener);
  const meant = await vendorLike(documents, viewer, vendor ?? words);
  const lines =
    words && withoutWords
      ? [localizer.t('search.tookAsWords', { words }), localizer.t('search.withoutWords', { answer: withoutWords })]
      : [localizer.t('search.foundNone', { matches })];
  return [...lines, meant && localizer.t('search.didYouMean', { meant })].filter(Boolean).join(' ');
}

/** A question about other people gets only the part of the answer that the asker may see, and says so. */
export function reachNote(
  { role }: Viewer,
  { person, department, groupBy }: Question,
  localizer: Localizer,
): string | null {
  const isAboutOthers = (person && person !== 'me') || department || groupBy === 'person' || groupBy === 'department';
  if (keepsBooks({ role }) || !isAboutOthers) return null;
  return localizer.say(role === 'member' ? phrase('search.onlyYourOwn') : phrase('search.onlyYourDepartments'));
}

export function undatedNote(count: number, localizer: Localizer): string | null {
  if (!count) return null;
  return localizer.t('search.undated', { count });
}
