/** From exact amounts to the office's currency: as sealed, else as the bank charged, else at the day's rate. */

import type { DocumentRecord } from '../documents/document.ts';
import type { Documents } from '../documents/documents.ts';
import type { DocumentFilter } from '../documents/filter.ts';
import { isAboutSpending } from '../documents/spending.ts';
import type { CurrencyTotal } from '../documents/view.ts';
import type { Day } from '../lib/dates.ts';
import { sumToMinor } from '../lib/money.ts';
import type { OfficeProfile } from '../office/office.ts';
import type { Viewer } from '../people/person.ts';
import type { FieldPath, Where } from '../platform/store/store.ts';
import type { Catalog } from '../topics/catalog.ts';
import { type Conversion, type Converted, convertedFrom } from './converted.ts';
import { convert, type RateSource, type Valuation } from './rate.ts';
import type { RateTable } from './table.ts';

export interface Converting {
  /** The spending among the matches. `totals` are its exact figures, which often show that nothing needs converting. */
  converted(viewer: Viewer, filter: DocumentFilter, totals: CurrencyTotal[]): Promise<Converted | null>;
  /** Each foreign document's part in that figure, by call code. One without a rate is absent. */
  valuations(documents: DocumentRecord[]): Promise<Map<string, Valuation>>;
}

type Condition = Where<DocumentRecord>;

export interface ConvertingParts {
  catalog: Catalog;
  documents: Documents;
  office: OfficeProfile;
}

export function createConverting(parts: ConvertingParts & { table: RateTable }): Converting {
  const { table, documents, office } = parts;
  const { records } = documents.repository;

  /** Documents that carry their worth in `field`. They are grouped by their currency, then their source and day if they have any. */
  async function carried(
    where: Condition,
    field: FieldPath<DocumentRecord>,
    groupBy: FieldPath<DocumentRecord>[],
  ): Promise<Conversion[]> {
    const exact = await records.sum({ where, groupBy, field: 'total' });
    const worths = exact.length ? await records.sum({ where, groupBy, field }) : [];
    const worthOf = new Map(worths.map(({ key, sum }) => [key.join(), BigInt(sum)]));
    return exact.map(({ key, count, sum }) => {
      const [currency, source = 'bank', day = null] = key as [string, RateSource?, (Day | null)?];
      return { currency, source, day, count, minor: BigInt(sum), worth: worthOf.get(key.join()) ?? 0n };
    });
  }

  async function atRates(where: Condition, into: string): Promise<Conversion[]> {
    const groups = await records.sum({ where, groupBy: ['currency', 'date'], field: 'total' });
    const days = groups.flatMap(({ key }) => (key[1] as Day | null) ?? []);
    const rateOf = await table.finder(into, days);
    return groups.map(({ key, count, sum }) => {
      const [currency, date] = key as [string, Day | null];
      const [rate, minor] = [date ? rateOf(currency, date) : null, BigInt(sum)];
      const worth = rate ? convert(minor, currency, into, rate) : 0n;
      return { currency, count, minor, worth, source: rate?.source ?? null, day: rate?.day ?? date };
    });
  }

  return {
    async converted(viewer, filter, totals) {
      const into = totals.length && isAboutSpending(filter, parts.catalog) ? (await office.get()).currency : null;
      const others = totals.map(({ currency }) => currency).filter((currency) => currency !== into);
      if (!into || !others.length) return null;
      const matches = await documents.inForce(viewer, { ...filter, spending: true });
      const foreign = { ...matches, currency: { in: others }, total: { ne: null } };
      const sealed = { ...foreign, 'seal.value.currency': into };
      const unsealed = { ...foreign, 'seal.value.currency': { ne: into } };
      const own = sumToMinor(totals.find(({ currency }) => currency === into)?.total ?? '0', into);
      // Running totals tell this at once. Without any such document, none has to be opened.
      const carriers = { anyOf: [{ 'seal.value.currency': into }, { 'charged.currency': into }] };
      if (records.tallies && !(await records.count({ ...carriers, currency: foreign.currency })))
        return convertedFrom(into, own, await atRates(foreign, into));
      return convertedFrom(into, own, [
        ...(await carried(sealed, 'seal.value.amount', ['currency', 'seal.value.source', 'seal.value.day'])),
        ...(await carried({ ...unsealed, 'charged.currency': into }, 'charged.amount', ['currency'])),
        ...(await atRates({ ...unsealed, 'charged.currency': { ne: into } }, into)),
      ]);
    },
    async valuations(given) {
      const valuations = new Map<string, Valuation>();
      const { currency: into } = await office.get();
      if (!into) return valuations;
      const foreign = given.filter(({ counted, currency }) => counted && currency !== into);
      const days = foreign.flatMap(({ date }) => date ?? []);
      const rateOf = await table.finder(into, days);
      // A day's sum in one currency is rounded once, so each document gets what it adds to that sum.
      const sums = new Map<string, bigint>();
      for (const { id, total, currency, date, seal, charged } of foreign) {
        const rate = date && currency && rateOf(currency, date);
        if (seal?.value?.currency === into) valuations.set(id, seal.value);
        else if (charged?.currency === into) valuations.set(id, { ...charged, source: 'bank', day: null });
        else if (rate && total !== null) {
          const before = sums.get(currency + date) ?? 0n;
          const after = before + BigInt(total);
          sums.set(currency + date, after);
          const amount = Number(convert(after, currency, into, rate) - convert(before, currency, into, rate));
          valuations.set(id, { amount, currency: into, source: rate.source, day: rate.day });
        }
      }
      return valuations;
    },
  };
}
