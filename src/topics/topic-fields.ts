/** The further fields that an operator declares for a topic, such as a contract's end date. */
import { z } from 'zod';
import type { Phrase } from '../lib/localizer.ts';
import { phraseSchema } from '../lib/phrase-schema.ts';
import { spaced } from '../lib/text.ts';

export const TOPIC_FIELD_TYPES = ['text', 'day', 'number'] as const;
/** What record schemas call them. */
const OTHER_NAMES: Record<string, string> = { string: 'text', date: 'day', decimal: 'number', integer: 'number' };
const BUILT_IN_FEATURES = ['vendor', 'number'];

export interface TopicField {
  key: string;
  name: Phrase;
  type: (typeof TOPIC_FIELD_TYPES)[number];
  /** What it is printed after, its names included. The longest come first. */
  labels: string[];
}

const label = z.string().regex(/\p{L}/u, 'a label needs a letter');

export const topicFieldsSchema = z
  .record(
    z.string().regex(/^[a-z][a-zA-Z0-9_]{0,39}$/, 'a key is one word that starts with a small letter, such as endDate'),
    z.strictObject({
      name: phraseSchema.refine(
        (name) => Object.values(name).every((text) => /\p{L}/u.test(text)),
        'a name needs a letter',
      ),
      type: z.preprocess((given) => OTHER_NAMES[String(given)] ?? given, z.enum(TOPIC_FIELD_TYPES)).default('text'),
      labels: z.array(label).default([]),
    }),
  )
  .default({})
  .transform((fields) =>
    Object.entries(fields).map(([key, { name, type, labels }]): TopicField => {
      const all = [...new Set([...Object.values(name), ...labels])];
      return { key, name, type, labels: all.sort((a, b) => b.length - a.length) };
    }),
  );

/** By its key, its name or one of its labels. */
export function findField(fields: TopicField[], said: string): TopicField | undefined {
  return fields.find(({ key, labels }) => [key, ...labels].some((form) => spaced(form) === spaced(said)));
}

/** A `feature` that names no field of its topic declares one: "Policy Holder ID" is the text `policyHolderId`. */
export function withFeatureField(fields: TopicField[], feature: string): TopicField[] {
  if (BUILT_IN_FEATURES.includes(feature) || findField(fields, feature) || !/\p{L}/u.test(feature)) return fields;
  const words = spaced(feature)
    .replace(/[^a-z0-9 ]/g, '')
    .trim();
  const key = words.replace(/ +(.)/g, (_, first: string) => first.toUpperCase()) || 'feature';
  return [...fields, { key, name: phraseSchema.parse(feature), type: 'text', labels: [feature] }];
}
