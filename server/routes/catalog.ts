import { z } from 'zod';
import { languageName } from '../../src/lib/localizer.ts';
import { phraseViewSchema } from '../../src/lib/phrase-schema.ts';
import { LANGUAGES } from '../../src/locales/dictionaries.ts';
import { TOPIC_FIELD_TYPES } from '../../src/topics/topic-fields.ts';
import { route } from '../http/route.ts';

const name = phraseViewSchema;
const fields = z.array(z.object({ key: z.string(), name, type: z.enum(TOPIC_FIELD_TYPES) }));
const catalogSchema = z.object({
  topics: z.array(z.object({ code: z.string(), name, fields })),
  fields: fields.describe('The further fields of all topics. A document holds them in `extra`'),
  categories: z.array(z.object({ name })).describe('A document holds its category by the English name'),
});
export type CatalogView = z.infer<typeof catalogSchema>;

export default [
  route({
    method: 'get',
    path: '/api/catalog',
    summary: 'The topics and expense categories, named in each language',
    returns: catalogSchema,
    handle: async ({ app }) => catalogSchema.parse(app.catalog),
  }),
  route({
    method: 'get',
    path: '/api/languages',
    summary: 'The languages that Arsip speaks, each by its own name',
    returns: z.object({ languages: z.array(z.object({ code: z.string(), name: z.string() })) }),
    handle: async () => ({ languages: LANGUAGES.map((code) => ({ code, name: languageName(code, code) })) }),
  }),
];
