import { z } from 'zod';
import type { Phrase } from '../lib/localizer.ts';
import { phraseSchema } from '../lib/phrase-schema.ts';

const names = z.union([z.string().transform((name) => [name]), z.array(z.string()).min(1)], 'list some fields');
const plain = z.union([z.string(), z.number(), z.boolean(), z.null()]);

const reading = {
  records: z.string('name the schema, or the built-in list, to read'),
  text_fields: names,
  search_fields: names.optional(),
  text_separator: z.string().default(' - '),
  filter: z.record(z.string(), z.union([plain, z.array(plain)])).default({}),
  type_field: z.string().optional(),
  order_field: z.string().optional(),
  link: z.string().startsWith('/').optional(),
};
const shared = { label: phraseSchema.optional(), eager_load: z.boolean().default(false) };

/** A list, or with `parent_field` a tree. */
export const simpleSourceSchema = z.strictObject({
  ...shared,
  ...reading,
  type: z.string().optional(),
  value_field: z.string().optional(),
  parent_field: z.string().optional(),
  root_parent_value: plain.default(null),
});

const levelSchema = z.strictObject({
  ...reading,
  type: z.string('name this kind of item, such as "section"'),
  prefix: z.string('give the text that starts the values of this level').min(1),
  primary_key: z.string().optional(),
  parent_type: z.string().nullish(),
  foreign_key: z.string().nullish(),
  self_referencing_key: z.string().nullish(),
  selectable: z.boolean().default(true),
});
export type Level = z.infer<typeof levelSchema>;

export const compoundSourceSchema = z
  .strictObject({ ...shared, levels: z.array(levelSchema).min(1) })
  .superRefine(({ levels }, context) => {
    for (const [at, { type, prefix, parent_type, foreign_key }] of levels.entries()) {
      const fault = (key: string, message: string): void =>
        context.addIssue({ code: 'custom', path: ['levels', at, key], message });
      const earlier = levels.slice(0, at);
      if (earlier.some((level) => level.type === type)) fault('type', 'give each level its own type');
      if (earlier.some((level) => level.prefix.startsWith(prefix) || prefix.startsWith(level.prefix))) {
        fault('prefix', 'no prefix may begin with another');
      }
      if (parent_type && !earlier.some((level) => level.type === parent_type)) {
        fault('parent_type', 'name the type of an earlier level');
      }
      if (Boolean(parent_type) !== Boolean(foreign_key))
        fault('foreign_key', 'parent_type and foreign_key go together');
    }
  });

/** A list and a tree are each one level with no prefix. */
export interface OptionSource {
  name: string;
  label: Phrase;
  levels: Level[];
  eager: boolean;
  /** The parent that the top items name. With null, so does any item whose parent cannot be found. */
  root: string | null;
}
