/** Brings the stored data to today's definitions. Nothing live changes until the whole plan is stored. */
import { setTimeout as sleep } from 'node:timers/promises';
import { ArsipError } from '../../lib/errors.ts';
import { OPERATOR } from '../../people/person.ts';
import { countRunning, markRunning } from '../../platform/running.ts';
import type { Services } from '../../services.ts';
import { refuseUnfinishedRestore } from '../restoring.ts';
import { type Conversion, type DataDefinitions, definitionsOf, recall, remember } from './definitions.ts';
import type { Decisions, UnsafeEdit } from './edit.ts';
import { filingEdits } from './filing-edits.ts';
import { closeImports, importsUnderWay } from './imports.ts';
import { renameInDocuments, stageTable, stagingOf, swapInTable } from './rewriting.ts';
import { followSafeEdits } from './start.ts';
import { tableEdits } from './table-edits.ts';
import type { TableChange } from './table-survey.ts';

const MARK_WITHIN_MS = 30_000;

export interface ConversionPlan {
  before: DataDefinitions | null;
  edits: UnsafeEdit[];
  conversion: Conversion;
  changes: TableChange[];
}

const refusal = (message: string): ArsipError =>
  new ArsipError('conflict', 'convert.refused', `${message} Nothing was changed.`);

export async function planConversion(services: Services, decisions: Decisions): Promise<ConversionPlan> {
  const before = (await recall(services.store))?.definitions ?? null;
  const exam = { ...decisions, before, isThorough: true };
  const tables = await tableEdits(services, exam);
  const edits = [...(await filingEdits(services, exam)), ...tables.edits];
  const gathered = (part: keyof Conversion) => [...new Map(edits.flatMap(({ step }) => step?.[part] ?? []))];
  const conversion = { topics: gathered('topics'), categories: gathered('categories'), tables: gathered('tables') };
  const changes = conversion.tables.flatMap(([from]) => tables.changes.get(from) ?? []);

  const renamings = Object.values(conversion).flat();
  const renamedFields = changes.flatMap(({ schema, renamed }) =>
    [...renamed.values()].map((old) => [schema.name, old]),
  );
  for (const [from, to] of decisions.renames) {
    // Done a second time after a crash, a chain would move the same data twice.
    if (decisions.renames.has(to) || renamings.some(([one, other]) => one === from && decisions.renames.has(other)))
      throw refusal(`${to} is both a new name and an old one. Rename in two runs.`);
    const isField = renamedFields.some(([name, old]) => from.startsWith(`${name}.`) && from.endsWith(`.${old}`));
    if (!isField && !renamings.some(([one]) => one === from) && edits.every(({ step }) => step))
      throw refusal(
        `Nothing stored can be renamed from "${from}" to "${to}". Check both names, and write a field as SCHEMA.FIELD.`,
      );
  }
  return { before, edits, conversion, changes };
}

async function carryOut(services: Services, definitions: DataDefinitions, conversion: Conversion): Promise<void> {
  const { store } = services;
  await closeImports(store, definitions, conversion.tables.flat());
  for (const renaming of conversion.tables) await swapInTable(store, renaming);
  await renameInDocuments(services, conversion);
  await remember(store, { definitions, conversion: null });
  for (const [, name] of conversion.tables) await stagingOf(store, name).remove({});
}

async function begin(services: Services, decisions: Decisions): Promise<ConversionPlan> {
  const plan = await planConversion(services, decisions);
  const { before, edits, conversion, changes } = plan;
  if (edits.some(({ step }) => !step)) return plan;
  if (await importsUnderWay(services.store, conversion.tables.flat()))
    throw refusal('An import into these records is under way. Put the YAML back, and start Arsip to let it end.');
  for (const change of changes) await stageTable(services, change);
  const definitions = definitionsOf(services);
  await remember(services.store, { definitions, conversion });
  const subject = [...edits.map(({ problem, remedy }) => `${problem} ${remedy}`), ...decisions.accepted].join(' ');
  if (subject) await services.audit.record(OPERATOR, 'Convert stored data', subject);
  await carryOut(services, definitions, conversion);
  await followSafeEdits(services, before);
  return plan;
}

/** Converts, unless an edit of the plan still waits for a decision. Null when it finished an earlier run instead. */
export async function convert(services: Services, decisions: Decisions): Promise<ConversionPlan | null> {
  await refuseUnfinishedRestore(services.store);
  const running = markRunning(services);
  try {
    const isMarked = await Promise.race([running.marked, sleep(MARK_WITHIN_MS, false, { ref: false })]);
    if (!isMarked) throw refusal('The store takes no writes. Run `arsip doctor`.');
    if ((await countRunning(services.store)) > 1)
      throw refusal(
        'Arsip is running on this data, and would go on writing the old way. Stop every server and worker first.',
      );
    const remembered = await recall(services.store);
    if (!remembered?.conversion) return await begin(services, decisions);
    await carryOut(services, remembered.definitions, remembered.conversion);
    return null;
  } finally {
    await running.stop();
  }
}
