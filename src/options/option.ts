import { z } from 'zod';

const id = z.union([z.string(), z.number().transform(String)]);

export const optionQuerySchema = z.object({
  search: z.string().max(500).nullish().describe('Words that an item must hold'),
  page: z.coerce.number().int().min(1).default(1),
  perPage: z.coerce.number().int().min(1).max(1000).default(50),
  parentId: id.nullish().describe("An item's value, or with `parentType` its key"),
  parentType: z.string().nullish(),
  keys: z.array(id).max(1000).optional().describe('Only the items with these keys, to name what a field holds'),
});
export type OptionQuery = z.output<typeof optionQuerySchema>;

const optionSchema = z.object({
  value: z.union([z.string(), z.number()]).describe("The key, in a compound tree behind its level's prefix"),
  key: z.union([z.string(), z.number()]),
  text: z.string(),
  _type: z.string(),
  hasChildren: z.boolean(),
  selectable: z.boolean(),
  link: z.string().nullable().describe('A page of the web app about it'),
  record: z.record(z.string(), z.unknown()),
});
export type Option = z.infer<typeof optionSchema> & { children?: Option[] };

const children = z.array(z.custom<Option>()).optional().describe('Options like this one');

export const optionPageSchema = z.object({
  options: z.array(optionSchema.extend({ children })),
  total: z.number().describe('The items at this depth, over all pages'),
});
export type OptionPage = z.infer<typeof optionPageSchema>;
