import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { newId } from '../../../src/lib/ids.ts';
import { findPage, inBatches, insertOnce, update } from '../../../src/platform/store/records.ts';
import { DuplicateKeyError } from '../../../src/platform/store/store.ts';
import { openTwice } from '../../support/platforms.ts';

const [here, there] = await openTwice();
const fresh = (indexes = {}) => here.store.collection({ name: `c${newId()}`, indexes });
const unique = (...fields) => fresh({ key: { fields, unique: true } });
const ids = (records) => records.map(({ id }) => id).join('');

describe('writing', () => {
  test('an id is taken once, and the first record stays', async () => {
    const records = fresh();
    expect(await records.insert({ id: 'a', n: 1 })).toEqual({ id: 'a', n: 1, rev: 0 });
    expect(await records.insert({ id: 'a', n: 2 })).toBeNull();
    expect(await insertOnce(records, { id: 'a', n: 3 })).toEqual({ id: 'a', n: 1, rev: 0 });
    expect(await records.get('A')).toBeNull();
  });

  test('any JSON comes back as it went in, whatever its keys', async () => {
    const records = fresh();
    const tricky = ['a.b', '$set', '$ref', '$id', '_id', '_bsontype', '__proto__', '%2e', '%', '', 'nul\0', 'language'];
    const keyed = (value) => fc.dictionary(fc.oneof(fc.constantFrom(...tricky), fc.string({ minLength: 4 })), value);
    const roundTrip = fc.asyncProperty(keyed(fc.oneof(fc.jsonValue(), keyed(fc.constant('$rev')))), async (fields) => {
      const record = JSON.parse(JSON.stringify({ ...fields, id: newId(), nested: [fields] }));
      await records.insert(record);
      expect(await records.get(record.id)).toEqual({ ...record, rev: 0 });
      await records.replace({ ...record, rev: 0 });
      await records.putMany([record]);
      expect(await records.get(record.id)).toEqual({ ...record, rev: 2 });
      expect(JSON.stringify((await records.get(record.id)).nested)).toBe(JSON.stringify(record.nested));
    });
    await fc.assert(roundTrip, { seed: 1, numRuns: 60 });
  });

  test('an undefined field is left out, and a date is kept as its text', async () => {
    const records = fresh();
    await records.insert({ id: 'a', gone: undefined, at: new Date(0) });
    expect(await records.get('a')).toStrictEqual({ id: 'a', at: '1970-01-01T00:00:00.000Z', rev: 0 });
  });

  test('a stale replace loses, and a replace drops the fields that it lacks', async () => {
    const records = fresh();
    await records.insert({ id: 'a', old: true });
    expect(await records.replace({ id: 'a', rev: 0, n: 1 })).toEqual({ id: 'a', rev: 1, n: 1 });
    expect(await records.replace({ id: 'a', rev: 0, n: 2 })).toBeNull();
    expect(await records.replace({ id: 'b', rev: 0 })).toBeNull();
    expect(await records.find()).toEqual([{ id: 'a', rev: 1, n: 1 }]);
  });

  test('updates from two processes at once lose none', async () => {
    const sides = [here, there].map(({ store }) => store.collection({ name: 'counters' }));
    await sides[0].insert({ id: 'a', n: 0 });
    await Promise.all(Array.from({ length: 20 }, (_, at) => update(sides[at % 2], 'a', ({ n }) => ({ n: n + 1 }))));
    expect(await sides[1].get('a')).toMatchObject({ n: 20 });
  });

  test('of many who claim one unique key at once, one gets it', async () => {
    const spec = { name: 'claims', indexes: { key: { fields: ['series', 'n'], unique: true } } };
    const sides = [here, there].map(({ store }) => store.collection(spec));
    const claims = Array.from({ length: 20 }, (_, at) => sides[at % 2].insert({ id: `${at}`, series: 'S', n: 1 }));
    expect((await Promise.all(claims)).filter(Boolean)).toHaveLength(1);
  });

  test('a unique key exempts null and absent fields, and minds case', async () => {
    const records = unique('owner', 'file.hash');
    const files = [null, null, {}, {}, { hash: null }, { hash: 'x' }, { hash: 'X' }, { hash: 'x' }];
    for (const [at, file] of files.entries()) await records.insert({ id: `${at}`, owner: 'o', file });
    expect(ids(await records.find())).toBe('0123456');
    await expect(update(records, '0', () => ({ file: { hash: 'x' } }))).rejects.toThrow(DuplicateKeyError);
  });

  test('a write that is refused fails none of those made at the same moment', async () => {
    const records = unique('n');
    const [, second] = [await records.insert({ id: 'a', n: 1 }), await records.insert({ id: 'b', n: 2 })];
    const writes = [
      records.insert({ id: 'c', n: 3 }),
      records.replace({ ...second, n: 1 }),
      records.insert({ id: 'd', n: 4 }),
    ];
    expect((await Promise.allSettled(writes)).map(({ status }) => status)).toEqual([
      'fulfilled',
      'rejected',
      'fulfilled',
    ]);
    expect((await records.find()).map(({ n }) => n)).toEqual([1, 2, 3, 4]);
  });

  test('two indexes may cover the same fields', async () => {
    const records = fresh({ one: { fields: ['n'] }, two: { fields: ['n'], unique: true }, byId: { fields: ['id'] } });
    expect(await records.putMany(['a', 'b'].map((id) => ({ id, n: 1 })))).toEqual(['b']);
  });

  test('a bulk insert overwrites nothing, and names the records that it refused', async () => {
    const records = unique('email');
    await records.insert({ id: 'a', email: 'old' });
    const batch = Object.entries({ a: 'new', b: 'old', c: 'c' }).map(([id, email]) => ({ id, email }));
    expect(await records.insertMany(batch)).toEqual(['a', 'b']);
    expect(await records.find()).toMatchObject([{ email: 'old' }, { email: 'c' }]);
  });

  test('a bulk write names the records that a unique key refused, and writes the others', async () => {
    const records = unique('email');
    await records.insert({ id: 'a', email: 'a', old: true });
    const batch = Object.entries({ b: 'a', a: 'a', c: 'c', d: 'c' }).map(([id, email]) => ({ id, email, rev: 9 }));
    expect(await records.putMany(batch)).toEqual(['b', 'd']);
    expect(await records.putMany([])).toEqual([]);
    expect(await records.find()).toEqual([
      { id: 'a', email: 'a', rev: 1 },
      { id: 'c', email: 'c', rev: 0 },
    ]);
  });

  test('replacing many passes over those that changed meanwhile', async () => {
    const records = fresh();
    await records.putMany([{ id: 'a' }, { id: 'b' }]);
    const read = await records.find();
    await update(records, 'b', () => ({ n: 1 }));
    await records.replaceMany(read.map((record) => ({ ...record, n: 2 })));
    await records.replaceMany([]);
    expect((await records.find()).map(({ n }) => n)).toEqual([2, 1]);
  });

  test('removing takes the matches alone, and counts them', async () => {
    const records = fresh();
    await records.putMany([1, 2, 3].map((n) => ({ id: `${n}`, n })));
    expect(await records.remove({ n: { gt: 1 } })).toBe(2);
    expect(ids(await records.find())).toBe('1');
  });

  test('the store lists its collections, and none that hold files', async () => {
    await here.store.collection({ name: 'listed' }).insert({ id: 'a' });
    await here.files.put(Buffer.from('sample'));
    const names = await there.store.collectionNames();
    expect(names.filter((name) => !/^c/.test(name)).sort()).toEqual(['listed', 'meta']);
  });
});

describe('reading', async () => {
  const records = fresh({ n: { fields: ['n'] } });
  await records.putMany([
    { id: 'a', n: 2, text: 'Kopi (1.5)', tags: ['x', 'y'], open: true, deep: { $k: 'v' }, total: 2 ** 40 },
    { id: 'b', n: 1, text: 'kopi 105', tags: ['xy'], open: false, total: 2 ** 40 + 1 },
    { id: 'c', n: 2, text: '$n', tags: [], open: true, total: -5 },
    { id: 'd', n: null, text: 'Éclair' },
    { id: 'e' },
  ]);

  test.for([
    [{ n: 2 }, 'ac'],
    [{ n: '2' }, ''],
    [{ n: null }, 'de'],
    [{ n: undefined }, 'abcde'],
    [{ n: { ne: null } }, 'abc'],
    [{ n: { ne: 2 } }, 'bde'],
    [{ n: { lt: 2 } }, 'b'],
    [{ n: { gt: 1, lte: 2, gte: undefined } }, 'ac'],
    [{ n: { in: [1, 3] } }, 'b'],
    [{ id: { in: [] } }, ''],
    [{ open: false }, 'b'],
    [{ open: { ne: true } }, 'bde'],
    [{ text: '$n' }, 'c'],
    [{ text: { gte: 'a' } }, 'bd'],
    [{ text: { contains: 'Kopi' } }, 'a'],
    [{ text: { contains: '1.5' } }, 'a'],
    [{ text: { contains: '(' } }, 'a'],
    [{ text: { contains: '%' } }, ''],
    [{ tags: { has: 'x' } }, 'a'],
    [{ 'deep.$k': 'v' }, 'a'],
    [{ $where: 'true' }, ''],
    [{ "it's": null, n: 1 }, 'b'],
    [{ anyOf: [{ n: 1 }, { n: 2, total: -5 }], open: true }, 'c'],
    [{ anyOf: [] }, ''],
    [{ anyOf: [{}] }, 'abcde'],
    [{ allOf: [{ anyOf: [{ n: 1 }, { n: 2 }] }, { id: { gt: 'a' } }] }, 'bc'],
    [{ allOf: [] }, 'abcde'],
  ])('the filter %j finds "%s"', async ([where, found]) => {
    expect(ids(await records.find({ where }))).toBe(found);
    expect(await records.count(where)).toBe(found.length);
  });

  test.for([{ $ne: null }, { ne: { $gt: '' } }, { in: [{ $gt: '' }] }, { constructor: 1 }, ['a'], [[]]])(
    'an object where a value belongs is refused: %j',
    async (value) => {
      await expect(records.find({ where: { text: value } })).rejects.toThrow(TypeError);
      await expect(records.remove({ id: value })).rejects.toThrow(TypeError);
      await expect(records.get(value)).rejects.toThrow(TypeError);
    },
  );

  test('null sorts first, and ties go by id', async () => {
    expect(ids(await records.find({ orderBy: 'n' }))).toBe('debac');
    expect(ids(await records.find({ orderBy: 'n', descending: true, limit: 3 }))).toBe('cab');
    expect(await records.find({ limit: 0 })).toEqual([]);
  });

  test('finds that are made at one moment each get the answer that they get alone', async () => {
    const queries = Array.from({ length: 120 }, (_, at) => ({
      where: [{}, { n: 1 }, { n: { gt: 1 } }, { n: 99 }, { n: null }][at % 5],
      orderBy: at % 3 ? 'n' : 'id',
      descending: at % 2 === 0,
      limit: 1 + (at % 7),
    }));
    const alone = [];
    for (const query of queries) alone.push(await records.find(query));
    expect(await Promise.all(queries.map((query) => records.find(query)))).toEqual(alone);
  });

  test.for([false, true])('pages skip and repeat nothing across ties (descending: %s)', async (descending) => {
    const query = { where: { anyOf: [{ n: 1 }, { n: 2 }] }, orderBy: 'n', descending, limit: 1 };
    const seen = [];
    for await (const batch of inBatches(records, query)) seen.push(...batch);
    expect(ids(seen)).toBe(descending ? 'cab' : 'bac');
    await expect(findPage(records, { limit: 1, cursor: 'made-up' })).rejects.toThrow('cursor is not valid');
  });

  test('sums are exact, per group, and an absent key joins null', async () => {
    expect(await records.sum({ groupBy: ['n', 'open'], field: 'total' })).toEqual([
      { key: [null, null], count: 2, sum: 0 },
      { key: [1, 0], count: 1, sum: 2 ** 40 + 1 },
      { key: [2, 1], count: 2, sum: 2 ** 40 - 5 },
    ]);
    expect(await records.sum({ groupBy: [], field: 'total' })).toEqual([{ key: [], count: 5, sum: 2 ** 41 - 4 }]);
    expect(await records.sum({ where: { n: 1 }, groupBy: ['id'] })).toEqual([{ key: ['b'], count: 1, sum: 0 }]);
    expect(await records.sum({ where: { n: 9 }, groupBy: [] })).toEqual([]);
  });
});
