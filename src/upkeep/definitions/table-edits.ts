/** Edits of the record schemas that would lose, hide or mix up stored values. */
import { plural } from '../../lib/localizer.ts';
import { listYamlFiles } from '../../platform/yaml-files.ts';
import type { Services } from '../../services.ts';
import { type FieldShape, type Renaming, shapeOf, tableSchemas } from './definitions.ts';
import { acceptFlag, type Examination, renameFlag, type UnsafeEdit } from './edit.ts';
import { rowsOf, surveyTable, type TableChange, type TableSurvey, type Tally, tableChange } from './table-survey.ts';

type Tables = Pick<Services, 'settings' | 'store' | 'records'>;

const listed = ({ count, examples }: Tally): string => `${plural(count, 'record')} (${examples.join('; ')})`;

/** A new field that stands where a dropped one stood, or has its header, is probably the same one. */
function heirOf(field: FieldShape, { before, schema, added }: TableChange): FieldShape | undefined {
  const parent = ({ path }: FieldShape): string => path.slice(0, -1).join();
  const inItsPlace = shapeOf(schema).fields[before?.fields.indexOf(field) ?? -1];
  const siblings = added.filter((one) => parent(one) === parent(field));
  return (
    siblings.find(({ header }) => header === field.header) ??
    siblings.find(({ key, type }) => key === inItsPlace?.key && type === field.type)
  );
}

/** A dropped field is only hidden, except within an array: that is saved whole, and without it. */
function droppedFields(change: TableChange, { hidden }: TableSurvey, { accepted }: Examination): UnsafeEdit[] {
  return change.dropped.flatMap((field) => {
    const name = `${change.schema.name}.${field.key}`;
    const [tally, heir] = [hidden.get(field.key), heirOf(field, change)];
    const wentWithParent = change.dropped.some(({ key }) => field.key.startsWith(`${key}.`));
    if (!tally || wentWithParent || accepted.has(name) || !(heir || field.inArray)) return [];
    return {
      problem: `The field ${name} has values in ${plural(tally.count, 'record')}, and is not in the YAML.`,
      remedy: `If it was renamed: ${renameFlag(name, heir?.path.at(-1))}. To drop it: ${acceptFlag(name)}`,
    };
  });
}

function editsIn(change: TableChange, survey: TableSurvey, exam: Examination): UnsafeEdit[] {
  const { from, schema, renamed } = change;
  const step = { tables: [[from, schema.name] satisfies Renaming] };
  const { fields } = shapeOf(schema);
  const edits = [...survey.changed].map(([key, { count }]): UnsafeEdit => {
    const [name, lost] = [`${schema.name}.${key}`, survey.lost.get(key)];
    const now = renamed.has(key)
      ? `was ${renamed.get(key)}`
      : `now has the type ${fields.find((one) => one.key === key)?.type}`;
    const problem = `The field ${name} ${now}, and is stored the old way in ${plural(count, 'record')}.`;
    if (!lost) return { problem, remedy: 'The values are converted, and none is lost.', step };
    if (exam.accepted.has(name)) return { problem, remedy: `A value is cut or cleared in ${listed(lost)}.`, step };
    const remedy = `A value would be lost in ${listed(lost)}. Put the YAML back and correct them first, or allow it: ${acceptFlag(name)}`;
    return { problem, remedy };
  });

  const problem = `The key of ${schema.name} is now ${schema.primaryKey}, and its records are stored under another.`;
  if (survey.keyless.count) {
    const remedy = `It is empty or repeated in ${listed(survey.keyless)}. Put the YAML back and correct them first.`;
    edits.push({ problem, remedy });
  } else if (survey.rekeyed) {
    edits.push({ problem, remedy: `The new key is given to ${plural(survey.rekeyed, 'record')}.`, step });
  }
  return [...droppedFields(change, survey, exam), ...edits];
}

function needsSurvey({ settings }: Tables, change: TableChange, exam: Examination): boolean {
  const { before, schema, retyped, dropped } = change;
  if (exam.isThorough) return true;
  if (before) return before.primaryKey !== schema.primaryKey || retyped.size + dropped.length > 0;
  // A built-in schema that nobody has edited never stops the first start on older data.
  return listYamlFiles(settings).get(schema.name) !== listYamlFiles({}).get(schema.name);
}

/** Also returns the change of each table that was read, by the name that its rows are stored under. */
export async function tableEdits(
  parts: Tables,
  exam: Examination,
): Promise<{ edits: UnsafeEdit[]; changes: Map<string, TableChange> }> {
  const { store, records } = parts;
  const schemas = tableSchemas(parts);
  const edits: UnsafeEdit[] = [];
  const changes = new Map<string, TableChange>();
  const stored = (await store.collectionNames()).flatMap((name) => /^records_(.+)/.exec(name)?.[1] ?? []);
  const countOf = async (name: string): Promise<number> => (stored.includes(name) ? rowsOf(store, name).count() : 0);

  for (const from of stored) {
    const [wanted, count] = [exam.renames.get(from), await countOf(from)];
    const schema = schemas.find(({ name }) => name === (wanted ?? from));
    const problem = `The schema ${from} has ${plural(count, 'stored record')}${wanted ? '' : ', and no YAML file defines them'}.`;
    if (!count) continue;
    if (wanted) {
      const isTaken = (await countOf(wanted)) || edits.some(({ step }) => step?.tables?.[0]?.[1] === wanted);
      if (!schema || isTaken) {
        edits.push({ problem, remedy: `${wanted} must be a schema that has no records yet.` });
        continue;
      }
      edits.push({ problem, remedy: `They move to ${wanted}.`, step: { tables: [[from, wanted]] } });
    }
    if (schema) {
      const change = tableChange(from, schema, exam);
      if (!needsSurvey(parts, change, exam)) continue;
      changes.set(from, change);
      edits.push(...editsIn(change, await surveyTable(store, records.table(schema), change), exam));
    } else if (exam.before?.tables.some(({ name }) => name === from) && !exam.accepted.has(from)) {
      const heir = schemas.find(({ name }) => !exam.before?.tables.some((table) => table.name === name));
      const remedy = `Check ARSIP_SCHEMAS. If the file was renamed: ${renameFlag(from, heir?.name)}. To keep them hidden: ${acceptFlag(from)}`;
      edits.push({ problem, remedy });
    }
  }
  return { edits, changes };
}
