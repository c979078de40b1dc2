import { isDeepStrictEqual } from 'node:util';
import { z } from 'zod';
import { daySchema } from '../lib/dates.ts';
import { amountSchema, currencySchema, toAmount, toStoredMinor } from '../lib/money.ts';
import { codePart } from '../lib/text.ts';
import { type Catalog, findCategory, RECEIPT_TOPIC, requireTopic } from '../topics/catalog.ts';
import { vendorKeyOf } from '../vendors/name.ts';
import { COUNT_AS, type Content, type DocumentRecord } from './document.ts';
import { extraChangesSchema, extraKeysOf, withExtra } from './extra.ts';
import {
  AMOUNT_FIELDS,
  type AmountField,
  byField,
  DOCUMENT_FIELDS,
  type DocumentField,
  FIELD_NAMES,
  type FieldTexts,
  type FieldValues,
  isAmountField,
  isField,
  OPTIONAL_FIELDS,
  PAID_WITH,
  REQUIRED_FIELDS,
  type StoredFields,
  textOfValue,
} from './fields.ts';
import { tagKeyOf, tagsSchema } from './tags.ts';

export const lineItemSchema = z.object({
  description: z.string().max(500),
  quantity: z.number().nullable().default(null),
  amount: amountSchema.nullable().default(null),
});

const amount = z.union([amountSchema, z.number().transform(String).pipe(amountSchema)]);

function schemaOf(field: DocumentField): z.ZodType<string, string | number> {
  const { type, maxLength = 200 } = DOCUMENT_FIELDS[field];
  const text = z.string().trim().min(1).max(maxLength);
  return type === 'day' ? daySchema : type === 'amount' ? amount : type === 'currency' ? currencySchema : text;
}

/** The fields as people and programs state them. Null clears one. */
export const fieldsSchema = z
  .object({
    ...byField(REQUIRED_FIELDS, schemaOf),
    ...byField(OPTIONAL_FIELDS, (field) => schemaOf(field).nullable()),
    paidWith: z.enum(PAID_WITH).nullable().describe('"own" is to be paid back'),
    tags: tagsSchema.nullable().describe('Replaces all of its tags'),
    extra: extraChangesSchema,
    items: z.array(lineItemSchema).max(1000),
    text: z.string(),
    countAs: z
      .enum(COUNT_AS)
      .nullable()
      .describe(
        '"expense" counts it whatever its topic. "personal" and "other" leave it out. Null lets the topic decide',
      ),
  })
  .partial();
export type Fields = z.output<typeof fieldsSchema>;

export function valuesOf(stored: StoredFields): FieldValues {
  const { currency } = stored;
  const decimal = (minor: number | null): string | null =>
    minor == null || !currency ? null : toAmount(minor, currency);
  const values = byField(FIELD_NAMES, (field) =>
    isAmountField(field) ? decimal(stored[field]) : (stored[field] ?? null),
  );
  return { ...values, tags: stored.tags ?? [] } as FieldValues;
}

export function textsOf(stored: StoredFields): FieldTexts {
  const values = valuesOf(stored);
  return { ...values, tags: textOfValue(values.tags) };
}

/** Lays stated fields over content. When only the currency changes, the amounts keep their face value. */
export function applyFields(catalog: Catalog, content: Content, fields: Fields, homeCurrency: string): Content {
  // A reading says more than a document stores.
  const given: Omit<Fields, 'text' | 'extra'> = Object.fromEntries(
    Object.entries(fields).filter(
      ([field, value]) => value !== undefined && (isField(field) || field === 'items' || field === 'countAs'),
    ),
  );
  const next = { ...content, ...valuesOf(content), ...given };
  const currency = next.currency ?? (AMOUNT_FIELDS.every((field) => next[field] === null) ? null : homeCurrency);
  function minor(field: AmountField): number | null {
    // What is stored stays, even if it was stored before there was a limit.
    if (!(field in given) && currency === content.currency) return content[field] ?? null;
    return next[field] === null || !currency ? null : toStoredMinor(next[field], currency);
  }
  const topic = given.topic ? requireTopic(catalog, given.topic).code : content.topic;
  return {
    ...next,
    currency,
    ...byField(AMOUNT_FIELDS, minor),
    tags: next.tags?.length ? next.tags : null,
    topic,
    extra: fields.extra ? withExtra(catalog, { topic, extra: content.extra }, fields.extra) : content.extra,
    category: next.category && (findCategory(catalog, next.category)?.name.en ?? next.category),
  };
}

export function changesBetween(before: Partial<Content>, after: Content): Partial<Content> {
  return Object.fromEntries(
    Object.entries(after).filter(([field, value]) => !isDeepStrictEqual(value, before[field as keyof Content] ?? null)),
  );
}

type Derived = Pick<
  DocumentRecord,
  'status' | 'month' | 'vendorKey' | 'numberKey' | 'liveFile' | 'paperTotal' | 'tagKey' | 'extraKeys' | 'extraCount'
>;

export function derivedFrom(content: Content): Derived {
  const standing = content.doubts.length ? 'review' : 'filed';
  return {
    status: content.voided ? 'void' : standing,
    month: content.date?.slice(0, 7) ?? null,
    vendorKey: content.vendor && vendorKeyOf(content.vendor),
    numberKey: codePart(content.number ?? '') || null,
    tagKey: tagKeyOf(content.tags),
    extraKeys: extraKeysOf(content.extra),
    extraCount: content.extra ? Object.keys(content.extra).length : null,
    liveFile: content.voided ? null : (content.file?.sha256 ?? null),
    paperTotal: content.file || content.topic !== RECEIPT_TOPIC ? content.total : null,
  };
}
