/** Mileage and per diem: expenses whose amount comes from one of the office's rates, and that have no receipt. */
import { z } from 'zod';
import type { Allowance, DocumentRecord } from '../documents/document.ts';
import type { Documents } from '../documents/documents.ts';
import { tagsSchema } from '../documents/tags.ts';
import { type Day, dayIn, daySchema } from '../lib/dates.ts';
import { ArsipError } from '../lib/errors.ts';
import { schemaMessage } from '../lib/input.ts';
import { localizerFor, phrase } from '../lib/localizer.ts';
import type { Viewer } from '../people/person.ts';
import type { Store } from '../platform/store/store.ts';
import { type Catalog, findCategory, RECEIPT_TOPIC } from '../topics/catalog.ts';
import {
  ALLOWANCE_UNITS,
  type AllowanceRate,
  allowanceRateSchema,
  kindOfUnit,
  positiveSchema,
  priceOf,
  rateFor,
} from './rate.ts';

const ID = 'rates';
const CATEGORIES = { mileage: 'Transport', per_diem: 'Travel' };

export const allowanceRatesSchema = z.object({
  rates: z
    .array(allowanceRateSchema)
    .max(200)
    .refine(
      (rates) => new Set(rates.map(({ per, currency, from }) => `${per} ${currency} ${from}`)).size === rates.length,
      schemaMessage(phrase('claims.input.rateTwice')),
    ),
});

export const newAllowanceSchema = z.object({
  quantity: positiveSchema.describe('The distance or the number of days, such as "42.5"'),
  unit: z.enum(ALLOWANCE_UNITS).describe('`mi` or `km` for mileage, `day` for per diem'),
  date: daySchema.optional().describe('It picks the rate. Leave it out for today'),
  title: z.string().trim().min(1).max(300).optional(),
  tags: tagsSchema.optional(),
  note: z.string().trim().min(1).max(1000).optional(),
});
export type NewAllowance = z.output<typeof newAllowanceSchema>;
type Measure = Pick<NewAllowance, 'quantity' | 'unit'>;

export interface Allowances {
  /** The newest first. */
  rates(): Promise<AllowanceRate[]>;
  /** Replaces them all. What is already filed keeps its amount. */
  setRates(rates: AllowanceRate[]): Promise<AllowanceRate[]>;
  /** Throws, and says what to do, when no rate holds on that day. */
  price(viewer: Viewer, measure: Measure, day: Day): Promise<{ total: string; currency: string; allowance: Allowance }>;
  file(viewer: Viewer, allowance: NewAllowance & { cause: string }): Promise<DocumentRecord>;
  /** Works a filed one out anew. */
  correct(viewer: Viewer, callCode: string, change: Measure & { cause: string; date?: Day }): Promise<DocumentRecord>;
}

export function createAllowances(parts: { store: Store; catalog: Catalog; documents: Documents }): Allowances {
  const { catalog, documents } = parts;
  const stored = parts.store.collection<{ id: string; rates: AllowanceRate[] }>({ name: 'allowance_rates' });
  const rates: Allowances['rates'] = async () => (await stored.get(ID))?.rates ?? [];

  const price: Allowances['price'] = async (viewer, { quantity, unit }, day) => {
    const [kind, rate] = [kindOfUnit(unit), rateFor(await rates(), unit, day, viewer.currency)];
    if (!rate) {
      const next = phrase(viewer.role === 'admin' ? 'claims.setRate' : 'claims.askForRate');
      const values = { kind: phrase(`claims.kind.${kind}`), day: localizerFor(viewer.locale).day(day), next };
      throw ArsipError.of('invalid', 'allowance.no_rate', values);
    }
    const allowance = { kind, quantity, unit, rate: rate.amount, per: rate.per };
    return { total: priceOf(quantity, unit, rate), currency: rate.currency, allowance };
  };

  return {
    rates,
    price,
    async setRates(given) {
      await stored.putMany([{ id: ID, rates: given.toSorted((a, b) => b.from.localeCompare(a.from)) }]);
      return rates();
    },
    async file(viewer, { cause, quantity, unit, date = dayIn(viewer.timeZone), ...said }) {
      const { allowance, ...amount } = await price(viewer, { quantity, unit }, date);
      const title = said.title ?? localizerFor(viewer.locale).t(`claims.title.${allowance.kind}`);
      const category = findCategory(catalog, CATEGORIES[allowance.kind])?.name.en;
      const fields = { ...said, ...amount, title, date, category, topic: RECEIPT_TOPIC, paidWith: 'own' } as const;
      return documents.file(viewer, { cause, fields, allowance });
    },
    async correct(viewer, callCode, { cause, date: given, ...measure }) {
      const document = await documents.get(viewer, callCode);
      const date = given ?? document.date ?? dayIn(viewer.timeZone);
      const { allowance, ...amount } = await price(
        { ...viewer, currency: document.currency ?? viewer.currency },
        measure,
        date,
      );
      // A title that quotes the old figure would contradict the new working.
      const old = document.allowance?.quantity.replace('.', '[.,]');
      const title = old && document.title.replace(new RegExp(`(?<![\\d.,])${old}(?![.,]?\\d)`), measure.quantity);
      return documents.revise(viewer, callCode, { cause, fields: { ...amount, date, title }, allowance });
    },
  };
}
