import { constraintsOf } from './constraints.ts';
import { DOCUMENT_SCHEMA_FIELDS } from './document-fields.ts';
import { compileRules } from './rules/compile.ts';
import { RuleFault } from './rules/rule.ts';
import type { RecordSchema, SchemaField } from './schema.ts';
import { SchemaFault } from './schema-file.ts';

/** The keys that lead to each field in the file. */
type Origins = Map<SchemaField, string[]>;

/** Throws a `SchemaFault` on the first thing that cannot work. */
export function checkSchema(schema: RecordSchema, origins: Origins): void {
  checkPrimaryKey(schema);
  checkHeaders(schema, origins);
  checkRules(schema, origins);
  if (schema.documents) checkDocumentFields(schema);
}

/** The names of the other files of an install. */
export interface Neighbours {
  schemas: string[];
  sources: string[];
}

export function checkReferences(schema: RecordSchema, origins: Origins, { schemas, sources }: Neighbours): void {
  const fault = (field: SchemaField, key: string, message: string): SchemaFault =>
    new SchemaFault([...(origins.get(field) ?? []), key], message);
  for (const { field } of schema.columns) {
    const { source } = field;
    if (source && !sources.includes(source)) throw fault(field, 'source', `there is no options/${source}.yml`);
  }
  for (const { rule, field, table } of constraintsOf(schema)) {
    if (rule === 'exists' && !schemas.includes(table)) throw fault(field, 'validator', `there is no schema "${table}"`);
  }
}

function checkPrimaryKey({ primaryKey, fields }: RecordSchema): void {
  const field = fields.find(({ name }) => name === primaryKey);
  if (!field) throw new SchemaFault(['primary_key'], `"${primaryKey}" is not one of the fields`);
  if (field.type !== 'string' && field.type !== 'integer') {
    throw new SchemaFault(['fields', primaryKey, 'type'], 'a primary key is a string or an integer');
  }
}

function checkHeaders({ columns }: RecordSchema, origins: Origins): void {
  const owners = new Map<string, string>();
  for (const { field } of columns) {
    const header = field.header.toLowerCase();
    const owner = owners.get(header);
    if (owner) {
      const message = `"${field.header}" is already the header of ${owner}. Give each column its own`;
      throw new SchemaFault([...(origins.get(field) ?? []), 'header'], message);
    }
    owners.set(header, field.key);
  }
}

function checkRules(schema: RecordSchema, origins: Origins): void {
  for (const [field, at] of origins) {
    try {
      compileRules(schema, field);
    } catch (error) {
      throw error instanceof RuleFault ? new SchemaFault([...at, 'validator'], error.message) : error;
    }
  }
  const unnamed = constraintsOf(schema).find(({ table }) => !table);
  if (unnamed) {
    throw new SchemaFault([...(origins.get(unnamed.field) ?? []), 'validator'], `write ${unnamed.rule}:SCHEMA,FIELD`);
  }
}

function checkDocumentFields({ primaryKey, fields }: RecordSchema): void {
  if (primaryKey !== 'callCode') throw new SchemaFault(['primary_key'], 'the primary key of documents is callCode');
  for (const { name, type } of fields) {
    const wanted = DOCUMENT_SCHEMA_FIELDS.get(name);
    const known = [...DOCUMENT_SCHEMA_FIELDS.keys()].join(', ');
    if (!wanted) throw new SchemaFault(['fields', name], `a document has no such field. It has ${known}`);
    if (wanted !== type) throw new SchemaFault(['fields', name, 'type'], `use ${wanted}`);
  }
}
