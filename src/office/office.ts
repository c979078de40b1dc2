/** Who the office is, so that the reader can tell its own invoices from its suppliers'. */
import { z } from 'zod';
import { currencySchema } from '../lib/money.ts';
import type { People } from '../people/people.ts';
import { insertOnce, update } from '../platform/store/records.ts';
import type { Store } from '../platform/store/store.ts';

const ID = 'office';

const name = z.string().trim().max(200);
const blankIsNone = (text: string | null): string | null => text || null;

export const officeViewSchema = z.object({
  name: z.string().nullable(),
  aliases: z.array(z.string()).describe('Other names that its papers print, such as a brand'),
  taxId: z.string().nullable(),
  currency: z.string().nullable().describe("That of its books. The first admin's, until it is set"),
});
export type OfficeView = z.infer<typeof officeViewSchema>;

export const officeChangeSchema = z
  .object({
    name: name.nullable().transform(blankIsNone),
    aliases: z
      .array(name)
      .max(20)
      .transform((aliases) => [...new Set(aliases.filter(Boolean))]),
    taxId: z.string().trim().max(50).nullable().transform(blankIsNone),
    currency: currencySchema,
  })
  .partial();

export interface OfficeProfile {
  get(): Promise<OfficeView>;
  /** What is left out stays. Documents that are already filed do not change. */
  change(fields: z.output<typeof officeChangeSchema>): Promise<OfficeView>;
}

export function createOfficeProfile({ store, people }: { store: Store; people: People }): OfficeProfile {
  const offices = store.collection<OfficeView & { id: string }>({ name: 'office' });
  const unnamed = { id: ID, name: null, aliases: [], taxId: null, currency: null };

  async function get(): Promise<OfficeView> {
    const office = officeViewSchema.parse((await offices.get(ID)) ?? unnamed);
    return { ...office, currency: office.currency ?? (await people.admins())[0]?.currency ?? null };
  }

  return {
    get,
    async change(fields) {
      await insertOnce(offices, unnamed);
      await update(offices, ID, () =>
        Object.fromEntries(Object.entries(fields).filter(([, value]) => value !== undefined)),
      );
      return get();
    },
  };
}
