import { z } from 'zod';
import { ArsipError } from '../lib/errors.ts';
import { phraseSchema } from '../lib/phrase-schema.ts';
import { codePart, fold, spaced } from '../lib/text.ts';
import type { Settings } from '../platform/settings.ts';
import { listYamlFiles, readYamlFile } from '../platform/yaml-files.ts';
import { PAPER_KINDS, type PaperKind } from './paper-kinds.ts';
import { type TopicField, topicFieldsSchema, withFeatureField } from './topic-fields.ts';

/** Where a receipt or typed expense goes, and where anything unrecognised goes. */
export const RECEIPT_TOPIC = 'FIN-02';
export const GENERAL_TOPIC = 'GEN';

/** Where a kind goes when no topic lists it, as in a `topics.yml` that names no kinds. The first that exists is taken. */
const USUAL_TOPICS: Partial<Record<PaperKind, string[]>> = {
  invoice: ['FIN-01', RECEIPT_TOPIC],
  credit_note: ['FIN-01', RECEIPT_TOPIC],
  receipt: [RECEIPT_TOPIC],
  unknown: [RECEIPT_TOPIC],
  sales_order: ['SO'],
  purchase_request: ['PR'],
};

const cues = z.array(z.string()).default([]);
const heading = { code: z.coerce.string().regex(/[a-z0-9]/i), name: phraseSchema };
const topicSchema = z
  .object({
    ...heading,
    feature: z.string().default('vendor'),
    expense: z.boolean().default(false),
    kinds: z.array(z.enum(PAPER_KINDS)).default([]),
    cues,
    fields: topicFieldsSchema,
  })
  .transform((topic) => ({ ...topic, fields: withFeatureField(topic.fields, topic.feature) }));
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
  /** The further fields of all topics, each key once. */
  fields: TopicField[];
}

const topicsIn = (groups: TopicGroup[]): Topic[] =>
  groups.flatMap((group) => group.sections).flatMap((section) => section.topics);

/** The operator's files come last, so their topic replaces a built-in one of the same code. */
function withoutReplaced(groups: TopicGroup[]): TopicGroup[] {
  const kept = new Set(new Map(topicsIn(groups).map((topic) => [codePart(topic.code), topic])).values());
  return groups.map((group) => ({
    ...group,
    sections: group.sections.map((section) => ({ ...section, topics: section.topics.filter((one) => kept.has(one)) })),
  }));
}

/** Topics may share a field. A filter or a column then serves them all, so it has one type. */
function fieldsOf(topics: Topic[]): TopicField[] {
  const all = topics.flatMap(({ fields }) => fields);
  return [...new Set(all.map(({ key }) => key))].flatMap((key) => {
    const [first, ...others] = all.filter((field) => field.key === key);
    if (others.some(({ type }) => type !== first?.type))
      throw new ArsipError('invalid', 'topic.field_types', `The topics give the field ${key} two types. Rename one.`);
    return first ? { ...first, labels: [first, ...others].flatMap(({ labels }) => labels) } : [];
  });
}

export function loadCatalog(settings: Pick<Settings, 'ARSIP_SCHEMAS'>): Catalog {
  const fileSchema = z.strictObject({
    groups: z.array(groupSchema).default([]),
    categories: z.array(categorySchema).default([]),
  });
  const files = [...listYamlFiles(settings, 'filing').values()].map((path) => readYamlFile(path, fileSchema));
  const groups = withoutReplaced(files.flatMap((file) => file.groups));
  const topics = topicsIn(groups);
  const catalog = { groups, topics, fields: fieldsOf(topics), categories: files.flatMap((file) => file.categories) };
  for (const needed of [RECEIPT_TOPIC, GENERAL_TOPIC]) requireTopic(catalog, needed);
  return catalog;
}

/** By code, with or without its dash, or by name in either language. */
export function findTopic({ topics }: Catalog, codeOrName: string): Topic | undefined {
  const exact = topics.findLast(({ code }) => code === codeOrName);
  if (exact) return exact;
  const wanted = codePart(codeOrName);
  return topics.findLast(({ code, name }) => [code, ...Object.values(name)].some((form) => codePart(form) === wanted));
}

export function requireTopic(catalog: Catalog, codeOrName: string): Topic {
  const topic = findTopic(catalog, codeOrName);
  if (topic) return topic;
  const known = catalog.topics.map(({ code }) => code).join(', ');
  throw ArsipError.of('invalid', 'topic.unknown', { topic: codeOrName, known });
}

/** Where papers of this kind are filed. A kind that has no topic goes to the general one, which is no spending. */
export function topicOfKind(catalog: Catalog, kind: PaperKind): Topic {
  return (
    catalog.topics.findLast(({ kinds }) => kinds.includes(kind)) ??
    USUAL_TOPICS[kind]?.map((code) => findTopic(catalog, code)).find(Boolean) ??
    requireTopic(catalog, GENERAL_TOPIC)
  );
}

/** The kind that a topic mainly holds. */
export const kindOfTopic = (catalog: Catalog, code: string): PaperKind =>
  PAPER_KINDS.find((kind) => code !== GENERAL_TOPIC && topicOfKind(catalog, kind).code === code) ?? 'other';

export function findCategory({ categories }: Catalog, name: string): Category | undefined {
  return categories.find((category) => Object.values(category.name).some((form) => fold(form) === fold(name)));
}

/** Each filing tries every cue, so they are folded once. */
const foldedCues = new WeakMap<Category, { words: string; weight: number }[]>();

function cuesOf(category: Category): { words: string; weight: number }[] {
  const cues = foldedCues.get(category) ?? category.cues.map((cue) => ({ words: spaced(cue), weight: cue.length }));
  foldedCues.set(category, cues);
  return cues;
}

export function guessCategory({ categories }: Catalog, text: string): string | null {
  const said = spaced(text);
  const scores = categories.map((category) =>
    cuesOf(category).reduce((score, { words, weight }) => (said.includes(words) ? score + weight : score), 0),
  );
  const best = Math.max(0, ...scores);
  return best ? (categories[scores.indexOf(best)]?.name.en ?? null) : null;
}
