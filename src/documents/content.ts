import { isDeepStrictEqual } from 'node:util';
import { z } from 'zod';
import { daySchema } from '../lib/dates.ts';
import { amountSchema, currencySchema, toAmount, toMinor } from '../lib/money.ts';
import { codePart } from '../lib/text.ts';
import { type Catalog, findCategory, requireTopic } from '../topics/catalog.ts';
import { vendorKeyOf } from '../vendors/name.ts';
import type { Content, DocumentRecord } from './document.ts';

const line = (max: number) => z.string().trim().min(1).max(max);
const amount = z.union([amountSchema, z.number().transform(String).pipe(amountSchema)]);

export const lineItemSchema = z.object({
  description: z.string().max(500),
  quantity: z.number().nullable().default(null),
  amount: amountSchema.nullable().default(null),
});

/** The fields as people and programs state them. Null clears one. */
export const fieldsSchema = z
  .object({
    title: line(300),
    topic: line(100),
    vendor: line(200).nullable(),
    date: daySchema.nullable(),
    total: amount.nullable(),
    tax: amount.nullable(),
    currency: currencySchema.nullable(),
    number: line(100).nullable(),
    category: line(100).nullable(),
    items: z.array(lineItemSchema).max(1000),
    text: z.string(),
  })
  .partial();
export type Fields = z.output<typeof fieldsSchema>;

export const BLANK: Omit<Content, 'title' | 'topic'> = {
  vendor: null,
  date: null,
  total: null,
  tax: null,
  currency: null,
  number: null,
  category: null,
  items: [],
  doubts: [],
  file: null,
  textId: null,
  voided: false,
};

/** Lays stated fields over content. When only the currency changes, the amounts keep their face value. */
export function applyFields(catalog: Catalog, content: Content, fields: Fields, homeCurrency: string): Content {
  const { text: _, ...given }: Fields = Object.fromEntries(
    Object.entries(fields).filter(([, value]) => value !== undefined),
  );
  const face = (minor: number | null): string | null =>
    minor === null || !content.currency ? null : toAmount(minor, content.currency);
  const { total, tax, ...next } = { ...content, total: face(content.total), tax: face(content.tax), ...given };
  const currency = next.currency ?? (total === null && tax === null ? null : homeCurrency);
  const minor = (value: string | null): number | null =>
    value === null || !currency ? null : toMinor(value, currency);
  return {
    ...next,
    currency,
    total: minor(total),
    tax: minor(tax),
    topic: given.topic ? requireTopic(catalog, given.topic).code : content.topic,
    category: next.category && (findCategory(catalog, next.category)?.name.en ?? next.category),
  };
}

export function changesBetween(before: Content, after: Content): Partial<Content> {
  return Object.fromEntries(
    Object.entries(after).filter(([field, value]) => !isDeepStrictEqual(value, before[field as keyof Content])),
  );
}

type Derived = Pick<DocumentRecord, 'status' | 'month' | 'vendorKey' | 'numberKey' | 'liveFile'>;

export function derivedFrom(content: Content): Derived {
  const standing = content.doubts.length ? 'review' : 'filed';
  return {
    status: content.voided ? 'void' : standing,
    month: content.date?.slice(0, 7) ?? null,
    vendorKey: content.vendor && vendorKeyOf(content.vendor),
    numberKey: codePart(content.number ?? '') || null,
    liveFile: content.voided ? null : (content.file?.sha256 ?? null),
  };
}
