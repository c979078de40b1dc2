/** An import keeps the schema of its upload, so its commit or undo would write rows of the old form. */
import { type Import, importCollection, schemaOf, WORKING } from '../../etl/imports/import.ts';
import { update } from '../../platform/store/records.ts';
import type { Store } from '../../platform/store/store.ts';
import { type DataDefinitions, shapeOf } from './definitions.ts';

function conflicts(job: Import, { tables }: DataDefinitions): boolean {
  const then = shapeOf(schemaOf(job));
  const now = tables.find(({ name }) => name === then.name);
  const isRetyped = now?.fields.some(({ key, type }) =>
    then.fields.some((old) => old.key === key && old.type !== type),
  );
  return now !== undefined && (isRetyped || now.primaryKey !== then.primaryKey);
}

/** Ends the previews and undos of these tables' imports, and of any whose schema has changed its key or a type. */
export async function closeImports(store: Store, today: DataDefinitions, converted: string[] = []): Promise<void> {
  const imports = store.collection(importCollection);
  for (const job of await imports.find({
    where: { anyOf: [{ status: 'ready' }, { status: 'committed', undoable: true }] },
  })) {
    if (!converted.includes(job.schemaName) && !conflicts(job, today)) continue;
    await update(imports, job.id, ({ status }) => (status === 'ready' ? { status: 'expired' } : { undoable: false }));
  }
}

export const importsUnderWay = (store: Store, tables: string[]): Promise<number> =>
  store.collection(importCollection).count({ status: { in: WORKING }, schemaName: { in: tables } });
