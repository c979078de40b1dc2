/** Documents by a column. Those without a value come last, whichever way the others run. Ties go by filing. */
import { z } from 'zod';
import { readPlace, writePlace } from '../platform/store/cursors.ts';
import type { Listing } from '../platform/store/listing.ts';
import type { Collection, Query, Where } from '../platform/store/store.ts';
import type { DocumentRecord } from './document.ts';

export const SORTS = ['date', '-date', 'total', '-total', 'vendor', '-vendor', 'due', '-due'] as const;
export type DocumentSort = (typeof SORTS)[number];

export const sortSchema = z
  .enum(SORTS)
  .describe("`-total` descends. Totals come a currency at a time, the caller's own first");

/** A stretch of the list that one index gives in order. The stretches follow each other in the order of their names. */
interface Stretch extends Pick<Query<DocumentRecord>, 'where' | 'orderBy'> {
  name: string;
}

const [FIRST, FOREIGN, EMPTY, NO_CURRENCY] = ['0', '1', '2', '3'];

export function sortedDocuments(
  records: Collection<DocumentRecord>,
  where: Where<DocumentRecord>,
  sort: DocumentSort,
  homeCurrency: string,
): Listing<DocumentRecord> {
  const column = sort.replace('-', '');
  const field = column === 'vendor' ? 'vendorKey' : (column as 'date' | 'total' | 'due');
  const placeSchema = z.tuple([z.literal(sort), z.string(), z.union([z.string(), z.number()]), z.string()]);
  const nameOf = (currency: string): string => (currency === homeCurrency ? FIRST : FOREIGN + currency);
  const amountsIn = (currency: string): Stretch => ({
    name: nameOf(currency),
    where: { currency, total: { gte: Number.MIN_SAFE_INTEGER } },
    orderBy: 'total',
  });

  /** Amounts in two currencies cannot be compared. The others are looked for only once the caller's own run out. */
  async function* byCurrency(): AsyncGenerator<Stretch> {
    yield amountsIn(homeCurrency);
    const sides = [{ lt: homeCurrency }, { gt: homeCurrency }];
    const groups = await Promise.all(
      sides.map((currency) => records.sum({ where: { allOf: [where, { currency }] }, groupBy: ['currency'] })),
    );
    const foreign = groups.flat().map(({ key }) => String(key[0]));
    yield* foreign.sort().map(amountsIn);
    yield { name: EMPTY, where: { currency: { in: [homeCurrency, ...foreign] }, total: null } };
    yield { name: NO_CURRENCY, where: { currency: null } };
  }

  const byValue: Stretch[] = [
    { name: FIRST, where: { [field]: { gte: '' } }, orderBy: field },
    { name: EMPTY, where: { [field]: null } },
  ];

  function cursorAfter({ order, currency, [field]: value }: DocumentRecord): string {
    if (field === 'total' && !currency) return writePlace([sort, NO_CURRENCY, order, order]);
    if (value == null) return writePlace([sort, EMPTY, order, order]);
    return writePlace([sort, field === 'total' && currency ? nameOf(currency) : FIRST, value, order]);
  }

  return {
    cursorAfter,
    async page({ limit, cursor }) {
      const [, from = '', value = '', id = ''] = cursor ? readPlace(cursor, placeSchema) : [];
      const found: DocumentRecord[] = [];
      for await (const stretch of field === 'total' ? byCurrency() : byValue) {
        if (stretch.name < from) continue;
        const [descending, after] = [sort.startsWith('-'), stretch.name === from ? { value, id } : undefined];
        const past = after && (descending ? { lt: id } : { gt: id });
        const query: Query<DocumentRecord> = stretch.orderBy
          ? { where: stretch.where, orderBy: stretch.orderBy, thenBy: 'order', after }
          : { where: { ...stretch.where, order: past }, orderBy: 'order' };
        const more = await records.find({
          ...query,
          where: { allOf: [where, query.where ?? {}] },
          descending,
          limit: limit + 1 - found.length,
          mayBeLong: true,
        });
        if (found.push(...more) > limit) break;
      }
      const last = found.length > limit && found[limit - 1];
      return { records: found.slice(0, limit), next: last ? cursorAfter(last) : null };
    },
  };
}
