/** What a model is asked about a document, and the checks that its answer must pass. */
import { z } from 'zod';
import { daySchema } from '../../lib/dates.ts';
import { amountSchema, isCurrency } from '../../lib/money.ts';
import { shorten } from '../../lib/text.ts';
import {
  type Catalog,
  findCategory,
  findTopic,
  GENERAL_TOPIC,
  kindOfTopic,
  RECEIPT_TOPIC,
  requireTopic,
} from '../../topics/catalog.ts';
import { doubtsAmong, type Reading, type ReadingDefaults } from '../reading.ts';
import { formatAmount, UNIT } from '../rules/amounts.ts';
import { isPossibleDay } from '../rules/date.ts';
import type { AmountLine, AmountRole } from '../rules/entries.ts';
import { MAX_ITEMS } from '../rules/items.ts';
import { MAX_CITES } from '../rules/number.ts';
import { totalCandidates } from '../rules/total.ts';
import { chooseTotal } from '../rules/verdict.ts';

const words = z.string().nullable().default(null);
const amount = z.preprocess((value) => (typeof value === 'number' ? String(value) : value), amountSchema).nullable();
const part = amount.default(null);

export const answerSchema = z.object({
  text: z.string().default('').describe('The printed text, line by line, up to 4000 characters'),
  topic: words,
  isCreditNote: z.boolean().default(false),
  category: words,
  vendor: words.describe('The seller, never the buyer'),
  date: words.describe('The day of issue as YYYY-MM-DD'),
  due: words.describe('The day by which to pay as YYYY-MM-DD, if one is printed'),
  paid: z.boolean().default(false).describe('Whether it says that it has been paid in full'),
  number: words.describe("The document's own number"),
  cites: z
    .array(z.object({ kind: z.enum(['invoice', 'order', 'quote']), number: z.string() }))
    .default([])
    .describe('The numbers of other documents that it refers to'),
  currency: words.describe('ISO 4217; null unless a symbol, address or language shows it'),
  items: z
    .array(
      z.object({
        description: z.string(),
        quantity: z.number().nullable().default(null),
        amount: part.describe('For the whole line'),
      }),
    )
    .default([]),
  subtotal: part,
  discount: part,
  service: part.describe('Service charge, shipping and other fees'),
  tax: part,
  tip: part,
  rounding: part,
  total: amount.describe('What was finally owed; negative for a refund'),
  cash: part.describe('Cash handed over'),
  change: part,
  extra: z.array(z.object({ key: z.string(), value: words })).default([]),
  unsure: z.array(z.string()).default([]).describe('Those of total, date, vendor and currency that were hard to read'),
});
export type ModelReading = z.output<typeof answerSchema>;

const ROLES = {
  subtotal: 'subtotal',
  discount: 'discount',
  service: 'charge',
  tax: 'tax',
  tip: 'tip',
  rounding: 'rounding',
  total: 'due',
  cash: 'cash',
  change: 'change',
} as const satisfies Partial<Record<keyof ModelReading, AmountRole>>;

const thousandths = (text: string): number => Math.round(Number(text) * UNIT);

/** The answer as the lines of a receipt, so that the rules can do their sums on it. */
function entriesOf(answer: ModelReading): AmountLine[] {
  const lines = [
    ...answer.items.map((item) => ({ role: 'other' as AmountRole, text: item.amount })),
    ...Object.entries(ROLES).map(([field, role]) => ({ role, text: answer[field as keyof typeof ROLES] })),
  ];
  return lines.flatMap(({ role, text }, row): AmountLine[] => {
    if (text === null) return [];
    const value = Math.abs(thousandths(text));
    return [
      { row, role, label: '', value, values: [value], negative: text.startsWith('-'), form: 'money', confidence: 1 },
    ];
  });
}

function addsUp(answer: ModelReading): boolean {
  const chosen = chooseTotal([totalCandidates(entriesOf({ ...answer, items: answer.items.slice(0, MAX_ITEMS) }))]);
  return answer.total !== null && chosen?.sure === true && chosen.value === thousandths(answer.total);
}

export function readingOf(answer: ModelReading, sender: ReadingDefaults, catalog: Catalog): Reading {
  const stated = answer.currency?.toUpperCase() ?? null;
  const currency = stated && isCurrency(stated) ? stated : sender.currency;
  const money = (text: string | null): string | null =>
    text === null ? null : formatAmount(thousandths(text), currency);
  const line = (text: string | null, max: number): string | null =>
    shorten(text?.replace(/\s+/g, ' ').trim() ?? '', max) || null;
  const [total, vendor, date] = [
    money(answer.total),
    line(answer.vendor, 200),
    daySchema.safeParse(answer.date).data ?? null,
  ];
  const topic = findTopic(catalog, answer.topic ?? '') ?? requireTopic(catalog, total ? RECEIPT_TOPIC : GENERAL_TOPIC);
  const isUnsure = (field: string): boolean => answer.unsure.includes(field);

  return {
    text: answer.text,
    kind: answer.isCreditNote && topic.expense ? 'credit_note' : kindOfTopic(catalog, topic.code),
    vendor,
    date,
    due: daySchema.safeParse(answer.due).data ?? null,
    paid: answer.paid,
    cites: answer.cites.slice(0, MAX_CITES).map(({ kind, number }) => ({ kind, number: shorten(number, 100) })),
    total,
    currency: total && currency,
    tax: total && money(answer.tax),
    number: line(answer.number, 100),
    topic: topic.code,
    category: findCategory(catalog, answer.category ?? '')?.name.en ?? null,
    items: answer.items
      .slice(0, MAX_ITEMS)
      .map((item) => ({ ...item, description: shorten(item.description, 200), amount: money(item.amount) })),
    ...(answer.extra.length > 0 && {
      extra: Object.fromEntries(answer.extra.flatMap(({ key, value }) => (value ? [[key, value.trim()]] : []))),
    }),
    doubts: doubtsAmong({
      total: isUnsure('total') || (answer.total === null ? topic.expense : total === null || !addsUp(answer)),
      currency: total !== null && (isUnsure('currency') || (stated !== null && stated !== currency)),
      date: isUnsure('date') || (date ? !isPossibleDay(date, sender.today) : topic.expense),
      vendor: isUnsure('vendor') || (topic.expense && !vendor),
    }),
  };
}
