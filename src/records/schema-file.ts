/** The keys of a schema's YAML file, and what each may hold. */
import { z } from 'zod';
import { phraseSchema } from '../lib/phrase-schema.ts';
import { ROLES, type Role } from '../people/person.ts';
import { PLAIN_TYPES } from './schema.ts';
import { isObject } from './values.ts';

const TYPES = [...PLAIN_TYPES, 'array', 'object'] as const;

const formMode = z.literal([true, false, 'RO', 'VO'], 'use true, false, RO or VO').optional();
const flag = z.boolean('use true or false').optional();

const title = z.custom((written) => !isObject(written)).pipe(z.coerce.string().trim().min(1));
const header = z.union([title, z.object({ en: title }).catchall(title)], 'write a text, or { en: Name, id: Nama }');

// Not `z.record`, which would pass over a field named __proto__ without a word.
const entries = z.custom<Record<string, unknown>>(isObject, 'list the fields by name');

/** `object` is left for the reader of fields: it holds sub-fields, or one field that describes an array's items. */
export const fieldEntrySchema = z.strictObject({
  type: z.enum(TYPES, `use one of ${TYPES.join(', ')}`),
  object: entries.optional(),
  header: header.nullish(),
  default: z.unknown().optional(),
  validator: z.union([z.string(), z.array(z.string())], 'write rules such as "required|max:120"').nullish(),
  source: z.string().optional(),
  aliases: z.array(z.string()).optional(),
  edit: formMode,
  create: formMode,
  view: flag,
  api: flag,
});
export type FieldEntry = z.infer<typeof fieldEntrySchema>;

const role = z.enum(ROLES);
const roles = z.union(
  [
    role.transform((least): Role[] => ROLES.slice(ROLES.indexOf(least))),
    z.array(role).transform((listed): Role[] => [...new Set([...listed, 'admin' as const])]),
  ],
  `use one of ${ROLES.join(', ')}, or a list of them`,
);

export const schemaFileSchema = z.strictObject(
  {
    primary_key: z.string('name the field that tells records apart'),
    fields: entries,
    label: phraseSchema.optional(),
    aliases: z.array(z.string()).optional(),
    roles: z.strictObject({ read: roles.prefault('member'), write: roles.prefault('manager') }).prefault({}),
    documents: z.strictObject({ topic: z.string() }).optional(),
  },
  { error: (issue) => (issue.code === 'invalid_type' ? 'a schema needs `primary_key` and `fields`' : undefined) },
);
export type SchemaFile = z.infer<typeof schemaFileSchema>;

/** A mistake in a schema, with the keys that lead to it, from which its line is found. */
export class SchemaFault extends Error {
  constructor(
    readonly at: PropertyKey[],
    message: string,
  ) {
    super(message);
  }
}
