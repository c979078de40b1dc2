/** What every process does at its start: a safe edit of the YAML is adopted, and an unsafe one is refused. */

import { isDeepStrictEqual } from 'node:util';
import { ArsipError } from '../../lib/errors.ts';
import { countRunning } from '../../platform/running.ts';
import { restateAll } from '../../purchases/upkeep.ts';
import type { Services } from '../../services.ts';
import { findCategory } from '../../topics/catalog.ts';
import {
  type DataDefinitions,
  definitionsOf,
  type Renaming,
  recall,
  remember,
  UNFINISHED_CONVERSION,
} from './definitions.ts';
import { describeEdits, type Examination, noDecisions, type UnsafeEdit } from './edit.ts';
import { countsBy, filingEdits } from './filing-edits.ts';
import { closeImports } from './imports.ts';
import { renameInDocuments } from './rewriting.ts';
import { tableEdits } from './table-edits.ts';

export async function findEdits(services: Services, exam: Examination): Promise<UnsafeEdit[]> {
  return [...(await filingEdits(services, exam)), ...(await tableEdits(services, exam)).edits];
}

/** Makes the stored data follow a safe edit, in ways that change no figure. */
export async function followSafeEdits(services: Services, before: DataDefinitions | null): Promise<void> {
  const today = definitionsOf(services);
  // "parking" was free text until the catalog got Parking.
  const categories = [...(await countsBy(services, 'category')).keys()].flatMap((stored): Renaming[] => {
    const listed = findCategory(services.catalog, stored)?.name.en ?? stored;
    return today.categories.some(({ en }) => en === stored) || listed === stored ? [] : [[stored, listed]];
  });
  await renameInDocuments(services, { topics: [], categories });
  if (!before) await services.documents.repository.recount();
  else if (!isDeepStrictEqual(before.topics, definitionsOf(services).topics)) await restateAll(services.documents);
  await closeImports(services.store, today);
  for (const { code, name } of before?.topics ?? []) {
    const isRenamed = today.topics.some((topic) => topic.code === code && topic.name !== name);
    if (isRenamed) await services.documents.repository.markDue('search', { topic: code });
  }
}

/** A running process may still write under the earlier definitions, so those are kept and the new ones added. */
function together(before: DataDefinitions, today: DataDefinitions): DataDefinitions {
  const join = <Entry>(earlier: Entry[], later: Entry[], key: keyof Entry): Entry[] => [
    ...earlier,
    ...later.filter((entry) => !earlier.some((known) => known[key] === entry[key])),
  ];
  return {
    topics: join(before.topics, today.topics, 'code'),
    categories: join(before.categories, today.categories, 'en'),
    tables: join(before.tables, today.tables, 'name').map((table) => ({
      ...table,
      fields: join(table.fields, today.tables.find(({ name }) => name === table.name)?.fields ?? [], 'key'),
    })),
  };
}

export async function adoptDefinitions(services: Services): Promise<void> {
  const { store } = services;
  const { definitions: before = null, conversion } = (await recall(store)) ?? {};
  if (conversion) {
    const message = `A conversion of this data is not finished. ${UNFINISHED_CONVERSION}`;
    throw new ArsipError('conflict', 'definitions.converting', message);
  }
  const today = definitionsOf(services);
  if (isDeepStrictEqual(before, today)) return;

  const edits = await findEdits(services, { ...noDecisions(), before, isThorough: false });
  if (edits.length) {
    const unset = services.settings.ARSIP_SCHEMAS
      ? ''
      : '\nARSIP_SCHEMAS is not set. If you have YAML of your own, set it.';
    const message = `The YAML no longer fits the stored data, so Arsip did not start. Nothing was changed.
${describeEdits(edits)}${unset}
Put the YAML back, or run \`arsip convert\` with any flags named above. It shows what it would do, and does it with --apply.`;
    throw new ArsipError('conflict', 'definitions.changed', message);
  }
  await followSafeEdits(services, before);
  const definitions = before && (await countRunning(store)) ? together(before, today) : today;
  await remember(store, { definitions, conversion: null });
}
