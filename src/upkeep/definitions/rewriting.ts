/** The writes of a conversion. Each can be cut short and done again. */
import { derivedFrom } from '../../documents/content.ts';
import type { Content, DocumentRecord } from '../../documents/document.ts';
import { unseenAgain } from '../../documents/repository.ts';
import { inBatches, update } from '../../platform/store/records.ts';
import type { Collection, Store } from '../../platform/store/store.ts';
import { convertRecord } from '../../records/convert.ts';
import type { StoredRecord } from '../../records/table.ts';
import type { Services } from '../../services.ts';
import { renameCorrectedCategory } from '../../vendors/corrections.ts';
import type { Conversion, Renaming } from './definitions.ts';
import { rowsOf, type TableChange } from './table-survey.ts';

/**
 * A new name for the same thing is no correction, so it makes no version and starts no workflow. It goes into every
 * version, or an undo would bring the old name back.
 */
export async function renameInDocuments(
  { store, documents }: Pick<Services, 'store' | 'documents'>,
  renamings: Pick<Conversion, 'topics' | 'categories'>,
): Promise<void> {
  const [topics, categories] = [new Map(renamings.topics), new Map(renamings.categories)];
  if (!topics.size && !categories.size) return;
  const isNamed = ({ topic, category }: Partial<Content>): boolean =>
    topics.has(topic ?? '') || categories.has(category ?? '');
  const renamed = <Part extends Partial<Content>>(part: Part): Part => ({
    ...part,
    ...(part.topic && { topic: topics.get(part.topic) ?? part.topic }),
    ...(part.category && { category: categories.get(part.category) ?? part.category }),
  });
  function rewritten(stored: DocumentRecord): DocumentRecord {
    const versions = stored.versions.map((version) => ({ ...version, changes: renamed(version.changes) }));
    const document = { ...renamed(stored), versions, unseen: unseenAgain(stored, 'search') };
    return { ...document, ...derivedFrom(document) };
  }

  const { records } = documents.repository;
  for await (const batch of inBatches(records)) {
    const named = batch.filter(({ versions }) => versions.some(({ changes }) => isNamed(changes)));
    await Promise.all(named.map(({ id }) => update(records, id, rewritten)));
  }
  for (const [from, to] of categories) await renameCorrectedCategory(store, from, to);
}

export const stagingOf = (store: Store, name: string): Collection<StoredRecord> =>
  store.collection({ name: `converted_${name}` });

/** Rows are converted into a copy first: a new key may be the old key of a row that has yet to move. */
export async function stageTable(
  { store, records }: Pick<Services, 'store' | 'records'>,
  change: TableChange,
): Promise<void> {
  const staging = stagingOf(store, change.schema.name);
  const { rowOf } = records.table(change.schema);
  // Duplicates from before a `unique` rule stay, and only the first of them holds the claim.
  const claimed = new Set<string>();
  const isFree = (claim: [string, unknown]): boolean => claimed.size < claimed.add(JSON.stringify(claim)).size;
  await staging.remove({});
  for await (const batch of inBatches(rowsOf(store, change.from))) {
    const converted = batch.map((stored) => {
      const row = rowOf(convertRecord(change.schema, stored.data, change).data, stored);
      return { ...row, origin: stored.origin, claims: Object.fromEntries(Object.entries(row.claims).filter(isFree)) };
    });
    await staging.putMany(converted);
  }
}

export async function swapInTable(store: Store, [from, to]: Renaming): Promise<void> {
  for (const name of new Set([from, to])) await rowsOf(store, name).remove({});
  for await (const batch of inBatches(stagingOf(store, to))) {
    const [refused] = await rowsOf(store, to).putMany(batch.map(({ rev: _, ...row }) => row));
    if (refused) throw new Error(`The converted record ${refused} of ${to} repeats a unique value.`);
  }
}
