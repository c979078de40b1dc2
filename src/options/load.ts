import { z } from 'zod';
import { verbatim } from '../lib/localizer.ts';
import type { Settings } from '../platform/settings.ts';
import { listYamlFiles, readYamlFile } from '../platform/yaml-files.ts';
import type { List } from './lists.ts';
import { compoundSourceSchema, type Level, type OptionSource, simpleSourceSchema } from './source.ts';

const FIELD_KEYS = [
  'text_fields',
  'search_fields',
  'type_field',
  'order_field',
  'value_field',
  'parent_field',
  'primary_key',
  'foreign_key',
  'self_referencing_key',
] as const;
type Entry = Pick<Level, 'records' | 'filter'> & { [Key in (typeof FIELD_KEYS)[number]]?: string | string[] | null };

/** The sources in `schemas/options`, built in and the operator's, by name. */
export function loadSources(
  settings: Pick<Settings, 'ARSIP_SCHEMAS'>,
  lists: Map<string, List>,
): Map<string, OptionSource> {
  const files = [...listYamlFiles(settings, 'options', { nested: true })];
  return new Map(files.map(([name, path]) => [name, readSource(name, path, lists)]));
}

function checkNames(entry: Entry, at: PropertyKey[], lists: Map<string, List>, context: z.RefinementCtx): void {
  const fault = (key: string, message: string): void =>
    context.addIssue({ code: 'custom', path: [...at, key], message });
  const known = lists.get(entry.records)?.fields;
  if (!known) {
    fault('records', `there is no schema or built-in list "${entry.records}"`);
    return;
  }
  const named = { ...entry, filter: Object.keys(entry.filter) };
  for (const key of [...FIELD_KEYS, 'filter'] as const) {
    const unknown = [named[key] ?? []].flat().find((field) => !known.includes(field));
    if (unknown) fault(key, `${entry.records} has no field "${unknown}". It has ${known.join(', ')}`);
  }
}

function readSource(name: string, path: string, lists: Map<string, List>): OptionSource {
  const unlabelled = verbatim(name);
  if ('levels' in readYamlFile(path, z.looseObject({}))) {
    const checked = compoundSourceSchema.superRefine(({ levels }, context) => {
      for (const [at, level] of levels.entries()) checkNames(level, ['levels', at], lists, context);
    });
    const { label = unlabelled, levels, eager_load: eager } = readYamlFile(path, checked);
    return { name, label, levels, eager, root: null };
  }
  const checked = simpleSourceSchema.superRefine((entry, context) => checkNames(entry, [], lists, context));
  const file = readYamlFile(path, checked);
  const { label = unlabelled, eager_load: eager, root_parent_value: root, value_field, parent_field, ...rest } = file;
  const keys = { primary_key: value_field, self_referencing_key: parent_field };
  const level = { ...rest, ...keys, type: rest.type ?? name, prefix: '', selectable: true };
  return { name, label, levels: [level], eager, root: root === null ? null : String(root) };
}
