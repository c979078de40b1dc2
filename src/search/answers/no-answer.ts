/** What is said in place of a figure, and beside one that may not be the whole story. */
import { describeFilter, type Listener } from '../../documents/describe.ts';
import type { Documents } from '../../documents/documents.ts';
import { type Localizer, plural } from '../../lib/localizer.ts';
import type { Viewer } from '../../people/person.ts';
import { isNearSpelling } from '../../vendors/name.ts';
import { filterOf, type Question } from '../question.ts';

export function notUnderstood(unclear: string[], localizer: Localizer): string {
  const quoted = unclear.map((words) => `“${words}”`).join(', ');
  return localizer.say({
    en: `I cannot work ${quoted} into this question, and a figure without it could mislead. Ask for one thing at a time, by vendor, category, person, period or amount: “how much did we spend on fuel last month?”`,
    id: `Saya belum bisa memperhitungkan ${quoted}, dan angka tanpa itu bisa menyesatkan. Tanyakan satu hal dulu, menurut vendor, kategori, orang, periode, atau jumlah: “berapa pengeluaran bensin bulan lalu?”`,
  });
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
  const hint = meant
    ? { en: `Did you mean ${meant}?`, id: `Mungkin maksud Anda ${meant}?` }
    : words && {
        en: `I took “${words}” for words to look for. If you meant something else, put it another way.`,
        id: `“${words}” saya anggap kata yang dicari. Jika maksud Anda lain, coba kalimat lain.`,
      };
  return [localizer.say({ en: `I found no ${matches}.`, id: `Tidak ada ${matches}.` }), hint && localizer.say(hint)]
    .filter(Boolean)
    .join(' ');
}

/** A question about other people gets only the part of the answer that the asker may see, and says so. */
export function reachNote(
  { role }: Viewer,
  { person, department, groupBy }: Question,
  localizer: Localizer,
): string | null {
  const isAboutOthers = (person && person !== 'me') || department || groupBy === 'person' || groupBy === 'department';
  if (role === 'admin' || !isAboutOthers) return null;
  return localizer.say(
    role === 'member'
      ? { en: 'This covers only your own documents.', id: 'Ini hanya mencakup dokumen Anda sendiri.' }
      : {
          en: 'This covers only the departments that you manage.',
          id: 'Ini hanya mencakup departemen yang Anda pimpin.',
        },
  );
}

export function undatedNote(count: number, localizer: Localizer): string | null {
  if (!count) return null;
  return localizer.say({
    en: `${plural(count, 'document')} with no date ${count === 1 ? 'is' : 'are'} not in this.`,
    id: `${count} dokumen tanpa tanggal tidak ikut dihitung.`,
  });
}
