import { existsSync, statSync } from 'node:fs';
import { parse } from 'node:path';
import { z } from 'zod';
import { ArsipError } from '../lib/errors.ts';
import { verbatim } from '../lib/localizer.ts';
import type { Settings } from '../platform/settings.ts';
import { listYamlFiles, readYamlFile } from '../platform/yaml-files.ts';
import { checkReferences, checkSchema, type Neighbours } from './check-schema.ts';
import { readFields } from './read-fields.ts';
import { columnsOf, type RecordSchema, type SchemaField } from './schema.ts';
import { SchemaFault, type SchemaFile, schemaFileSchema } from './schema-file.ts';

type Folders = Pick<Settings, 'ARSIP_SCHEMAS'>;

/** The built-in schemas and the operator's, by name. */
export function loadSchemas(settings: Folders): Map<string, RecordSchema> {
  const files = listYamlFiles(settings);
  const neighbours = { schemas: [...files.keys()], sources: [...listYamlFiles(settings, 'options').keys()] };
  return new Map([...files].map(([name, path]) => [name, readSchema(path, neighbours)]));
}

/** One schema, by its name or by the path of a YAML file. */
export function loadSchema(settings: Folders, nameOrPath: string): RecordSchema {
  const files = listYamlFiles(settings);
  const path = files.get(nameOrPath) ?? nameOrPath;
  if (existsSync(path) && statSync(path).isFile()) return readSchema(path);
  throw unknownSchema(nameOrPath, [...files.keys()]);
}

export function unknownSchema(name: string, known: string[]): ArsipError {
  return ArsipError.of('missing', 'schema.unknown', { name, known: known.join(', ') });
}

function readSchema(path: string, neighbours?: Neighbours): RecordSchema {
  const checked = schemaFileSchema.transform((file, context) => {
    try {
      return schemaOf(parse(path).name, file, neighbours);
    } catch (error) {
      if (!(error instanceof SchemaFault)) throw error;
      context.addIssue({ code: 'custom', path: error.at, message: error.message });
      return z.NEVER;
    }
  });
  return readYamlFile(path, checked);
}

function schemaOf(name: string, file: SchemaFile, neighbours?: Neighbours): RecordSchema {
  const origins = new Map<SchemaField, string[]>();
  const fields = readFields(file.fields, origins);
  const title = name
    .replace(/[_-]schema$/, '')
    .replace(/[_-]+/g, ' ')
    .replace(/^./, (first) => first.toUpperCase());
  const schema: RecordSchema = {
    name,
    label: file.label ?? verbatim(title),
    aliases: file.aliases,
    primaryKey: file.primary_key,
    fields,
    columns: columnsOf(fields),
    roles: file.roles,
    documents: file.documents ?? null,
  };
  checkSchema(schema, origins);
  if (neighbours) checkReferences(schema, origins, neighbours);
  return schema;
}
