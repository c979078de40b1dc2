import { z } from 'zod';
import { phraseViewSchema } from '../lib/phrase-schema.ts';
import type { Viewer } from '../people/person.ts';
import type { RecordSchema, SchemaField } from './schema.ts';
import { sortKeysOf } from './sorting.ts';

/** A schema as the API tells it: without the fields whose `api` is false. */
export const schemaViewSchema = z.object({
  name: z.string(),
  label: phraseViewSchema,
  primaryKey: z.string(),
  fields: z.array(z.custom<SchemaField>().meta({ type: 'object' })),
  sortable: z.array(z.string()).describe('The keys of the fields that `sort` takes'),
  documents: z.boolean().describe('Its records are filed documents'),
  writable: z.boolean().describe('The caller may create, change and import its records'),
});
export type SchemaView = z.infer<typeof schemaViewSchema>;

function shown<Kind extends SchemaField>(field: Kind): Kind {
  if (field.type === 'array') return { ...field, item: shown(field.item) };
  return field.type === 'object' ? { ...field, fields: allShown(field.fields) } : field;
}

const allShown = (fields: SchemaField[]): SchemaField[] => fields.filter(({ api }) => api).map(shown);

export function viewOfSchema(schema: RecordSchema, viewer: Viewer): SchemaView {
  const { name, label, primaryKey, fields, documents, roles } = schema;
  const writable = roles.write.includes(viewer.role);
  return {
    name,
    label,
    primaryKey,
    fields: allShown(fields),
    sortable: sortKeysOf(schema),
    documents: Boolean(documents),
    writable,
  };
}
