import fc from 'fast-check';
import { expect, test } from 'vitest';
import { addDays } from '../../../src/lib/dates.ts';
import { newId } from '../../../src/lib/ids.ts';
import { SMALL_TABLE_ROWS } from '../../../src/platform/sqlite/long-reads.ts';
import { openTwice } from '../../support/platforms.ts';

const [here, there] = await openTwice();
const tallies = {
  by: { month: ['month'], day: ['month', 'day'], shop: ['shop', 'month'], all: ['shop', 'month', 'day'] },
  large: ['all'],
  keys: ['paid'],
  flags: ['note'],
  summands: ['amount'],
  calendar: { day: 'day', month: 'month' },
};
const pair = () => [{ tallies }, {}].map((more) => here.store.collection({ name: `c${newId()}`, ...more }));
const sorted = (groups) => groups.map(({ key, count, sum }) => `${JSON.stringify(key)} ${count} ${sum}`).sort();

const day = fc.oneof(
  fc.integer({ min: 0, max: 130 }).map((days) => addDays('2023-11-20', days)),
  fc.constantFrom('2023-12-01', '2023-12-31', '2024-02-01', '2024-02-28', '2024-02-29'),
);
const shop = fc.constantFrom('a', 'b', '', "it's");
const maybe = (value) => fc.option(value, { nil: undefined });
const record = fc
  .record({
    id: fc.integer({ max: 40, min: 0 }).map(String),
    day: fc.option(day),
    shop: fc.oneof(maybe(shop), fc.constant(null)),
    paid: fc.boolean(),
    note: fc.option(fc.constantFrom('x', 'y')),
    amount: fc.option(fc.oneof(fc.integer(), fc.maxSafeInteger())),
  })
  .map((one) => ({ ...one, month: one.day?.slice(0, 7) ?? null }));
const condition = fc.oneof(
  { arbitrary: fc.record({ day: fc.record({ gte: maybe(day), lte: maybe(day) }) }), weight: 4 },
  fc.record({
    day: fc.oneof(fc.constantFrom(null, { gte: '' }, { ne: null }, { lte: '2024' }), day, fc.record({ lt: day })),
  }),
  fc.record({ shop: fc.oneof(fc.option(shop), fc.record({ ne: fc.option(shop) }), fc.record({ gt: shop })) }),
  fc.record({ shop: fc.record({ in: fc.array(shop) }) }),
  fc.record({ paid: fc.boolean() }),
  fc.record({ note: fc.constantFrom(null, { ne: null }, 'x') }),
  fc.record({ amount: fc.constantFrom({ ne: null }, { gt: 0 }) }),
);
const query = fc.record({
  where: fc.record({
    allOf: fc.array(condition, { maxLength: 2 }),
    anyOf: fc.option(fc.array(condition, { maxLength: 2 }), { nil: undefined, freq: 2 }),
  }),
  groupBy: fc.shuffledSubarray(['month', 'day', 'shop', 'paid', 'note'], { maxLength: 2 }),
  field: maybe(fc.constant('amount')),
});

test('running totals give the sums that the records give, after any writes', async () => {
  const both = pair();
  const step = fc.asyncProperty(
    fc.array(record),
    fc.option(shop),
    fc.array(query, { minLength: 15, maxLength: 15 }),
    async (records, closed, queries) => {
      const distinct = [...new Map(records.map((one) => [one.id, one])).values()];
      for (const collection of both) {
        await collection.putMany(distinct);
        await collection.remove({ shop: closed, paid: true });
      }
      for (const asked of queries) expect(sorted(await both[0].sum(asked))).toEqual(sorted(await both[1].sum(asked)));
    },
  );
  await fc.assert(step, { seed: 1, numRuns: 40 });
});

test('records from before there were running totals are in them, and a large collection answers the same', async () => {
  const name = `c${newId()}`;
  const size = SMALL_TABLE_ROWS + 1;
  const records = Array.from({ length: size }, (_, at) => ({ id: String(at), shop: 'a', amount: 2 }));
  await here.store.collection({ name }).insertMany(records);
  const [mine, theirs] = [here, there].map(({ store }) => store.collection({ name, tallies }));
  await theirs.insert({ id: 'last', shop: 'a', amount: 5 });

  expect(await mine.sum({ groupBy: ['shop'], field: 'amount' })).toEqual([
    { key: ['a'], count: size + 1, sum: 2 * size + 5 },
  ]);
  expect(await mine.find({ where: { amount: 5 }, mayBeLong: true })).toEqual([
    { id: 'last', shop: 'a', amount: 5, rev: 0 },
  ]);
  expect((await here.store.collectionNames()).filter((one) => one.startsWith(name))).toEqual([name]);
});
