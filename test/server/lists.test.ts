/** Lists of documents and of records: their order, saved views, and what was deleted. */
import { afterAll, describe, expect, test } from 'vitest';
import { OPERATOR } from '../../src/people/person.ts';
import { daysOf } from '../../web/pages/documents/periods.ts';
import { SAMPLE_SCHEMAS } from '../src/records/schemas.ts';
import { pagesOf } from '../support/exports.ts';
import { openOffice } from '../support/office.ts';

const office = await openOffice({ ARSIP_SCHEMAS: SAMPLE_SCHEMAS });
afterAll(office.close);
const manager = await office.person({ role: 'manager', department: 'Sales' });
const member = await office.person();

async function pagedThrough(person, path: string, list: string, limit: number) {
  const found = [];
  let cursor = '';
  do {
    const { body } = await person.get(`${path}&limit=${limit}&cursor=${cursor}`);
    found.push(...body[list]);
    cursor = body.next;
  } while (cursor && found.length < 50);
  return found;
}

describe('documents', async () => {
  const papers = [
    { title: 'a', vendor: 'zebra', date: '2026-03-02', total: '100.00', due: '2026-05-01', topic: 'FIN-01' },
    { title: 'b', vendor: 'Apple', date: '2026-03-01', total: '20.00' },
    { title: 'c', vendor: 'Érable', date: '2026-03-03', total: '50000', currency: 'IDR' },
    { title: 'd', date: '2026-03-04', total: '3.00', currency: 'EUR', due: '2026-04-01', topic: 'FIN-01' },
    { title: 'e', vendor: 'Mango', total: '-5.00' },
    { title: 'f', vendor: 'Mango', date: '2026-03-01', total: '20.00' },
    { title: 'g' },
    { title: 'h', date: '2026-03-05', currency: 'EUR' },
  ];
  for (const paper of papers) await member.file(paper);
  await manager.file({ title: 'x', vendor: 'Hidden', date: '2026-03-02', total: '7', currency: 'CHF' });

  test.each([
    ['date', /^(bf|fb)acdh(eg|ge)$/],
    ['-date', /^hdca(bf|fb)(eg|ge)$/],
    ['total', /^e(bf|fb)adc(gh|hg)$/],
    ['-total', /^a(bf|fb)edc(gh|hg)$/],
    ['vendor', /^bc(ef|fe)a[dgh]{3}$/],
    ['-vendor', /^a(ef|fe)cb[dgh]{3}$/],
    ['due', /^da[^da]{6}$/],
    ['-due', /^ad[^da]{6}$/],
  ])('sorted by %s come once each in pages of any size, with missing values last', async (sort, order) => {
    const titlesBy = async (limit: number) =>
      (await pagedThrough(member, `/api/documents?sort=${sort}`, 'documents', limit))
        .map(({ title }) => title)
        .join('');
    const whole = await titlesBy(50);
    expect([whole, new Set(whole).size]).toEqual([expect.stringMatching(order), papers.length]);
    for (const limit of [1, 3]) expect(await titlesBy(limit)).toBe(whole);
  });

  test('a sort keeps the filter, and refuses an unknown column or the cursor of another order', async () => {
    const { documents, next } = (await member.get('/api/documents?sort=-total&vendor=Mango&limit=1')).body;
    expect(documents).toMatchObject([{ title: 'f' }]);
    expect((await member.get(`/api/documents?sort=date&cursor=${next}`)).body.error.code).toBe('cursor.invalid');
    expect((await member.get('/api/documents?sort=colour')).status).toBe(422);
  });

  test('as records sort by the same columns', async () => {
    const records = await pagedThrough(member, '/api/records/expenses?sort=-total', 'records', 2);
    expect(records.slice(0, 2).map(({ total }) => total)).toEqual(['100.00', '20.00']);
    expect((await member.get('/api/records/expenses?sort=category')).body.error.message).toContain('total');
  });

  test('with no original can be listed apart', async () => {
    const person = await office.person();
    await person.send({ name: 'r.txt', bytes: 'Sample Shop\nReceipt\n2026-03-04\nTOTAL $9.00\n' });
    const { callCode } = await person.file({ total: '4' });
    expect((await person.get('/api/documents?noOriginal=true')).body.documents).toMatchObject([{ callCode }]);
    expect((await person.get('/api/documents/totals?noOriginal=true')).body.count).toBe(1);
  });

  test('are counted when a search finds only a superseded one, and found by a number that looks like a year', async () => {
    const person = await office.person();
    const old = await person.file({ topic: 'FIN-01', number: 'INV-2019', date: '2024-05-01' });
    const search = async (q: string) => (await person.get(`/api/documents/search?q=${q}`)).body;
    expect(await search('2019')).toMatchObject({ count: 1, documents: [{ callCode: old.callCode }] });
    expect((await search('2024')).question).toEqual({ from: '2024-01-01', to: '2024-12-31' });
    const newer = await person.file({ topic: 'FIN-01', number: 'B-7' });
    await person.post(`/api/documents/${newer.callCode}/links`, { type: 'SUPERSEDES', to: old.callCode });
    expect((await search('INV-2019')).count).toBe(1);
  });
});

test('a date preset is whole months, across the turn of a year', () => {
  expect(daysOf('lastMonth', '2028-03-31')).toEqual({ from: '2028-02-01', to: '2028-02-29' });
  expect(daysOf('lastQuarter', '2027-02-10')).toEqual({ from: '2026-10-01', to: '2026-12-31' });
  expect(daysOf('lastYear', '2027-02-10')).toEqual({ from: '2026-01-01', to: '2026-12-31' });
});

test("a saved view is its person's alone, and is replaced by its name", async () => {
  await member.post('/api/me/views', { name: 'Fuel', query: { category: 'Fuel' } });
  const view = (await member.post('/api/me/views', { name: 'fuel', query: { period: 'thisMonth' } })).body;
  expect((await manager.get('/api/me/views')).body.views).toEqual([]);
  expect((await manager.request('DELETE', `/api/me/views/${view.id}`)).status).toBe(404);
  expect((await member.get('/api/me/views')).body.views).toEqual([view]);
  await member.request('DELETE', `/api/me/views/${view.id}`);
  expect((await member.get('/api/me/views')).body.views).toEqual([]);
});

describe('records', async () => {
  const MEMBERS = '/api/records/members';
  const DELETED = '/api/deleted-records/members';
  const rows = [
    { _id: 'a', name: 'Zoe', dues: '100.00', visits: 10, staff_remark: 'Hidden remark' },
    { _id: 'b', name: 'ana', dues: '20.5', visits: 2 },
    { _id: 'c', name: 'Émile', visits: 9, preferences: { newsletter: false } },
    { _id: 'd', name: 'ana', dues: '-3' },
  ];
  for (const row of rows)
    await office.app.records.create(OPERATOR, 'members', { ...row, email: `${row._id}@example.com` });

  test.each([
    ['name', 'bdca'],
    ['-name', 'acbd'],
    ['dues', 'dbac'],
    ['-visits', 'acbd'],
    ['preferences.newsletter', 'cabd'],
    [`-dues&where=${encodeURIComponent('[{"field":"name","operator":"!=","value":"Zoe"}]')}`, 'bdc'],
  ])('sort by %s as a person would, in pages of any size', async (sort, order) => {
    for (const limit of [1, 50]) {
      const records = await pagedThrough(manager, `${MEMBERS}?sort=${sort}`, 'records', limit);
      expect(records.map(({ _id }) => _id).join('')).toBe(order);
    }
  });

  test('do not sort by a hidden field', async () => {
    expect((await manager.get(`${MEMBERS}?sort=staff_remark`)).status).toBe(422);
  });

  test('export as a PDF in the order asked for, without hidden fields', async () => {
    const order = { schema: 'members', format: 'pdf', sort: 'dues' };
    const { exportId } = (await manager.post('/api/etl/export', order)).body;
    await office.app.exports.finished(await office.app.people.viewer(manager.id), exportId);
    const [text] = await pagesOf((await manager.get(`/api/exports/${exportId}/files/0`)).bytes);
    expect(text).toMatch(/Dues.*-3.*20\.5.*Zoe.*100\.00.*Émile/);
    expect(text).not.toContain('Hidden');
  });

  test('that were deleted come back whole, for those who may write', async () => {
    await manager.request('DELETE', `${MEMBERS}/a`);
    const { deleted } = (await manager.get(DELETED)).body;
    expect(deleted).toMatchObject([{ deletedBy: manager.name, record: { name: 'Zoe' } }]);
    expect(JSON.stringify(deleted)).not.toContain('Hidden');
    const path = `${DELETED}/${deleted[0].id}/restore`;
    expect([(await member.get(DELETED)).status, (await member.post(path)).status]).toEqual([403, 403]);
    expect([(await manager.post(path)).status, (await manager.post(path)).status]).toEqual([200, 404]);
    const { records } = office.app;
    expect((await records.table(records.schemaFor(OPERATOR, 'members')).rows.get('a')).data).toMatchObject(rows[0]);
  });

  test('never come back over a newer one, and can be removed for good', async () => {
    await manager.request('DELETE', `${MEMBERS}/b`);
    await manager.post(MEMBERS, { _id: 'b', name: 'Newer', email: 'newer@example.com' });
    const [{ id }] = (await manager.get(DELETED)).body.deleted;
    expect((await manager.post(`${DELETED}/${id}/restore`)).status).toBe(422);
    expect((await manager.get(`${MEMBERS}/b`)).body.name).toBe('Newer');
    expect((await manager.request('DELETE', `${DELETED}/${id}`)).status).toBe(200);
    expect((await manager.get(DELETED)).body.deleted).toEqual([]);
  });
});

test('a kept order of records follows each write', async () => {
  const path = '/api/records/vendors';
  const names = async () =>
    (await pagedThrough(manager, `${path}?q=ordered&sort=name`, 'records', 1)).map(({ name }) => name);
  for (const name of ['b', 'c']) await manager.post(path, { _id: name, name: `${name} ordered` });
  expect(await names()).toEqual(['b ordered', 'c ordered']);
  await manager.post(path, { name: 'a ordered' });
  await manager.request('PATCH', `${path}/b`, { name: 'd ordered' });
  expect(await names()).toEqual(['a ordered', 'c ordered', 'd ordered']);
});

test('the directories answer to their short names in chat, and come as a PDF', async () => {
  await manager.post('/api/records/users', { name: 'Sample Contact', email: 'contact@example.com' });
  for (const [request, file] of [
    ['ekspor pengguna', /^users.*xlsx$/],
    ['ekspor direktori kontak', /^users.*xlsx$/],
    ['export users as pdf', /^users.*pdf$/],
  ] as const) {
    expect((await manager.say(request)).files, request).toMatchObject([{ name: expect.stringMatching(file) }]);
  }
});
