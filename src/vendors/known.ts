/** The vendors that the reader may settle a name by. Nothing is stored, so a correction teaches and an erasure forgets. */
import type { DocumentRepository } from '../documents/repository.ts';
import { type Viewer, visibleTo } from '../people/person.ts';
import type { KnownVendor } from '../reading/reading.ts';
import { marksIn } from './marks.ts';
import { vendorKeyOf } from './name.ts';

/** Enough for the vendors that an office uses, and few enough to read before every file. */
const RECENT_DOCUMENTS = 400;
const MAX_REMEMBERED_TEXTS = 20_000;
/** A seller names itself at a paper's two ends. */
const END_CHARACTERS = 5000;

const endsOf = (text: string): string =>
  text.length > 2 * END_CHARACTERS ? `${text.slice(0, END_CHARACTERS)}\n${text.slice(-END_CHARACTERS)}` : text;

export function createKnownVendors(
  repository: DocumentRepository,
  resolver: () => Promise<(key: string) => string>,
): (viewer: Viewer) => Promise<KnownVendor[]> {
  // A text's id is its hash, so its marks never change.
  let remembered = new Map<string | null, string[]>();

  return async (viewer) => {
    const where = { ...visibleTo(viewer), status: { ne: 'void' } };
    const recent = await repository.records.find({
      where,
      orderBy: 'order',
      descending: true,
      limit: RECENT_DOCUMENTS,
    });
    const settled = recent.filter(({ doubts }) => !doubts.includes('vendor') && !doubts.includes('topic'));
    if (remembered.size > MAX_REMEMBERED_TEXTS) remembered = new Map();
    const marks = remembered;
    const unread = settled.filter(({ file, textId }) => file && textId && !marks.has(textId));
    for (const [id, text] of unread.length ? await repository.textsOf(unread) : [])
      marks.set(id, marksIn(endsOf(text)));

    const resolve = await resolver();
    const vendors = new Map<string, KnownVendor>();
    for (const { vendor: name, textId } of settled) {
      if (!name) continue;
      const key = resolve(vendorKeyOf(name));
      const known = vendors.get(key) ?? { name, aliases: [], marks: [] };
      vendors.set(key, {
        name: known.name,
        aliases: [...new Set([...known.aliases, name])].filter((alias) => alias !== known.name),
        marks: [...new Set([...known.marks, ...(marks.get(textId) ?? [])])],
      });
    }
    return [...vendors.values()];
  };
}
