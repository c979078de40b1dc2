import { z } from 'zod';
import { ArsipError } from '../lib/errors.ts';
import { phraseSchema } from '../lib/phrase-schema.ts';
import { codePart, fold, mentions } from '../lib/text.ts';
import type { Settings } from '../platform/settings.ts';
import { listYamlFiles, readYamlFile } from '../platform/yaml-files.ts';

/** Where a receipt or typed expense goes, and where anything unrecognised goes. */
export const RECEIPT_TOPIC = 'FIN-02';
export const GENERAL_TOPIC = 'GEN';

const cues = z.array(z.string()).default([]);
const heading = { code: z.coerce.string().regex(/[a-z0-9]/i), name: phraseSchema };
const topicSchema = z.object({
  ...heading,
  feature: z.string().default('vendor'),
  expense: z.boolean().default(false),
  cues,
});
const groupSchema = z.object({ ...heading, sections: z.array(z.object({ ...heading, topics: z.array(topicSchema) })) });
const categorySchema = z.object({ name: phraseSchema, cues });

export type Topic = z.infer<typeof topicSchema>;
export type TopicGroup = z.infer<typeof groupSchema>;
/** Documents store a category by its English name. */
export type Category = z.infer<typeof categorySchema>;

/** Topics and expense categories, from `schemas/filing`. Plain data, so that it can travel to a worker process. */
export interface Catalog {
  groups: TopicGroup[];
  topics: Topic[];
  categories: Category[];
}

export function loadCatalog(settings: Pick<Settings, 'ARSIP_SCHEMAS'>): Catalog {
  const fileSchema = z.strictObject({
    groups: z.array(groupSchema).default([]),
    categories: z.array(categorySchema).default([]),
  });
  const files = [...listYamlFiles(settings, 'filing').values()].map((path) => readYamlFile(path, fileSchema));
  const groups = files.flatMap((file) => file.groups);
  const topics = groups.flatMap((group) => group.sections).flatMap((section) => section.topics);
  const catalog = { groups, topics, categories: files.flatMap((file) => file.categories) };
  for (const needed of [RECEIPT_TOPIC, GENERAL_TOPIC]) requireTopic(catalog, needed);
  return catalog;
}

/** By code, with or without its dash, or by name in either language. */
export function findTopic({ topics }: Catalog, codeOrName: string): Topic | undefined {
  const wanted = codePart(codeOrName);
  return topics.find(({ code, name }) => [code, name.en, name.id].some((form) => codePart(form) === wanted));
}

export function requireTopic(catalog: Catalog, codeOrName: string): Topic {
  const topic = findTopic(catalog, codeOrName);
  if (topic) return topic;
  const known = catalog.topics.map(({ code }) => code).join(', ');
  throw new ArsipError('invalid', 'topic.unknown', `There is no topic "${codeOrName}". The topics are ${known}.`);
}

export function findCategory({ categories }: Catalog, name: string): Category | undefined {
  return categories.find((category) => [category.name.en, category.name.id].some((form) => fold(form) === fold(name)));
}

export function guessCategory({ categories }: Catalog, text: string): string | null {
  const isMentioned = mentions(text);
  const scores = categories.map((category) => category.cues.filter(isMentioned).join('').length);
  const best = Math.max(0, ...scores);
  return best ? (categories[scores.indexOf(best)]?.name.en ?? null) : null;
}
