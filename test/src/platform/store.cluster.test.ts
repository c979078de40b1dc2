/** MongoDB refuses some things that SQLite takes, and the requests of one moment go to it together. */
import { expect, test } from 'vitest';
import { newId } from '../../../src/lib/ids.ts';
import { MEGABYTE } from '../../../src/lib/limits.ts';
import { openTwice } from '../../support/platforms.ts';

const [{ store }] = await openTwice();
const fresh = () => store.collection({ name: `c${newId()}` });
const outcomes = async (requests) => (await Promise.allSettled(requests)).map(({ value, reason }) => reason ?? value);
const nested = (depth: number) => (depth ? { inner: nested(depth - 1) } : 1);

test.for([
  ['just too large', () => 'x'.repeat(17_000_000), { kind: 'tooLarge' }],
  ['far too large', () => 'x'.repeat(20 * MEGABYTE), { kind: 'tooLarge' }],
  ['nested too deeply', () => nested(190), expect.any(Error)],
  ['nested far too deeply', () => nested(300), expect.any(Error)],
])('a record that is %s fails none of those inserted at the same moment', async ([, content, error]) => {
  const records = fresh();
  const given = [{ id: 'a' }, { id: 'b', content: content() }, { id: 'c' }, { id: 'a' }];
  const [first, refused, last, twin] = await outcomes(given.map(records.insert));
  expect({ refused, last }).toMatchObject({ refused: error, last: { id: 'c', rev: 0 } });
  expect([first, twin]).toEqual(expect.arrayContaining([{ id: 'a', rev: 0 }, null]));
  expect(await records.count()).toBe(2);
});

test('a find that is refused fails none of those made at the same moment', async () => {
  const records = fresh();
  await records.insert({ id: 'a', text: 'x' });
  const finds = ['x', 'x'.repeat(100_000)].map((contains) => records.find({ where: { text: { contains } }, limit: 1 }));
  expect(await outcomes(finds)).toEqual([[{ id: 'a', text: 'x', rev: 0 }], expect.any(Error)]);
});
