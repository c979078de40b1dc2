import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { OPERATOR } from '../../src/people/person.ts';
import { SAMPLE_SCHEMAS } from '../src/records/schemas.ts';
import { type Colleague, type Office, openOffice } from '../support/office.ts';

let office: Office;
let admin: Colleague;
let manager: Colleague;
let member: Colleague;

beforeAll(async () => {
  office = await openOffice({ ARSIP_SCHEMAS: SAMPLE_SCHEMAS });
  admin = await office.person({ role: 'admin' });
  manager = await office.person({ role: 'manager' });
  member = await office.person();
});
afterAll(() => office.close());

const MEMBERS = '/api/records/members';
const sample = (_id: string, more = {}) => ({ _id, name: `Sample ${_id}`, email: `${_id}@example.com`, ...more });
const create = (_id: string, more = {}) => manager.post(MEMBERS, sample(_id, more));
const seed = (_id: string, more = {}) => office.app.records.create(OPERATOR, 'members', sample(_id, more));
const change = (id: string, changes: object) => manager.request('PUT', `${MEMBERS}/${id}`, changes);

async function stored(id: string) {
  const { records } = office.app;
  return (await records.table(records.schemaFor(OPERATOR, 'members')).rows.get(id))?.data;
}

describe('writing', () => {
  test('a new record is trimmed, typed and filled with defaults', async () => {
    const { status, body } = await create('new', { name: '  Zoë ', visits: '14', dues: 12.5, region: '' });
    expect(status).toBe(201);
    expect(body).toEqual({
      ...sample('new'),
      name: 'Zoë',
      nickname: null,
      visits: 14,
      dues: '12.5',
      joined_at: null,
      region: null,
      sites: [],
      tags: [],
      preferences: { newsletter: true, plan: 'basic' },
    });
    expect((await member.get(`${MEMBERS}/new`)).body).toEqual(body);
  });

  test('every fault is named by its path, and nothing is stored', async () => {
    const { status, body } = await create('bad', { email: 'x', dues: '1,5', sites: [{ street: 'Mill Lane' }] });
    expect(status).toBe(422);
    expect(body.error.errors).toEqual({
      email: ['E-mail must be an e-mail address.'],
      dues: ['Dues must be a number written like 45.50.'],
      'sites.0.town': ['Site Town is required with Sites.'],
    });
    expect((await manager.get(`${MEMBERS}/bad`)).status).toBe(404);
  });

  test('a change leaves the other fields alone, also one that is empty and not nullable', async () => {
    await create('part', { visits: 3, preferences: { newsletter: false } });
    const { body } = await change('part', { preferences: { plan: 'plus' } });
    expect(body).toMatchObject({ visits: 3, nickname: null, preferences: { newsletter: false, plan: 'plus' } });
    expect((await change('part', { nickname: null })).status).toBe(422);
  });

  test('a stored value that a newer rule forbids does not bar a change to another field', async () => {
    const { records } = office.app;
    const table = records.table(records.schemaFor(OPERATOR, 'members'));
    await table.rows.insert(
      table.rowOf(sample('old', { visits: -1, dues: 'waived' }), { cause: 'old', changedAt: '', changedBy: '' }),
    );
    expect((await change('old', { name: 'Renamed' })).body).toMatchObject({
      name: 'Renamed',
      visits: -1,
      dues: 'waived',
    });
    expect((await change('old', { visits: -2 })).status).toBe(422);
  });

  test('what `api`, `create` and `edit` bar is neither shown nor set', async () => {
    const barred = { joined_at: '2020-01-01', staff_remark: 'set by the API' };
    await create('barred', barred);
    expect(await stored('barred')).toMatchObject({ joined_at: null, staff_remark: null });

    await seed('kept', { joined_at: '2025-03-17 09:30', staff_remark: 'pays late' });
    const { body } = await change('kept', { ...barred, _id: 'other', name: 'Renamed' });
    expect(body).toMatchObject({ _id: 'kept', name: 'Renamed', joined_at: '2025-03-17T09:30:00.000Z' });
    expect(body).not.toHaveProperty('staff_remark');
    expect(await stored('kept')).toMatchObject({ staff_remark: 'pays late' });
    expect((await manager.get(`${MEMBERS}?q=late`)).body.count).toBe(0);
    expect((await manager.get(`${MEMBERS}?where=[{"field":"staff_remark","value":"pays late"}]`)).status).toBe(422);
    expect(JSON.stringify((await manager.get('/api/schemas')).body)).not.toMatch(/staff_remark|gate_code/);
  });

  test('hidden values stay with their item when another item is removed', async () => {
    const [mill, quay] = ['Mill Lane', 'Quay Road'].map((street) => ({ street, town: 'Dover' }));
    await seed('sites', {
      sites: [
        { ...mill, gate_code: '1' },
        { ...quay, gate_code: '2' },
      ],
    });
    await change('sites', { sites: [quay] });
    expect((await stored('sites'))?.sites).toEqual([{ ...quay, gate_code: '2' }]);
  });

  test('a unique value is refused for others and kept by its holder, even in a race', async () => {
    const racers = await Promise.all(['r1', 'r2', 'r3'].map((id) => create(id, { email: 'race@example.com' })));
    expect(racers.map(({ status }) => status).sort()).toEqual([201, 422, 422]);
    const winner = racers.find(({ status }) => status === 201)?.body;
    expect((await change(winner._id, { ...winner, nickname: 'First' })).status).toBe(200);
    expect((await create(winner._id)).body.error.errors).toHaveProperty('_id');
  });

  test('a taken value is reported along with the faults of other fields', async () => {
    await create('first');
    const { body } = await create('second', { name: '', email: 'first@example.com' });
    expect(Object.keys(body.error.errors)).toEqual(['name', 'email']);
  });

  test('`exists` looks in the other schema', async () => {
    expect((await create('lost', { region: 'KENT' })).body.error.errors).toHaveProperty('region');
    await manager.post('/api/records/regions', { code: 'KENT' });
    expect((await create('lost', { region: 'KENT' })).status).toBe(201);
  });

  test('the same cause makes one record, whether its key is made up or counted', async () => {
    const { records } = office.app;
    for (const [name, input] of [
      ['vendors', { name: 'Sample Paper' }],
      ['payslips', {}],
    ] as const) {
      const first = await records.create(OPERATOR, name, input, { cause: 'step 1' });
      expect(await records.create(OPERATOR, name, input, { cause: 'step 1' })).toEqual(first);
      expect(await records.count(OPERATOR, name)).toBe(1);
    }
  });

  test('a field may have any name', async () => {
    const fields = { id: 70, rev: 'b', 'net.pay': 1.5, $where: 'x' };
    expect((await admin.post('/api/records/payslips', fields)).body).toEqual({ ...fields, constructor: null });
    const where = [
      { field: 'net.pay', value: 1.5 },
      { field: '$where', value: 'x' },
    ];
    expect(await office.app.records.count(OPERATOR, 'payslips', { where })).toBe(1);
    expect((await admin.post('/api/records/payslips', {})).body.id).toBe(71);
  });

  test('a deleted record is gone, and frees its unique values', async () => {
    await create('gone');
    expect((await manager.request('DELETE', `${MEMBERS}/gone`)).status).toBe(200);
    expect((await manager.request('DELETE', `${MEMBERS}/gone`)).status).toBe(404);
    expect((await create('gone')).status).toBe(201);
  });
});

describe('finding', () => {
  beforeAll(async () => {
    for (const n of [1, 2, 3, 4, 5]) {
      await seed(`f${n}`, { name: `José Finder ${n}`, visits: n, dues: `${n * 4}.50`, tags: n % 2 ? ['odd'] : [] });
    }
  });

  async function idsWhere(where: object[]) {
    const ids = [];
    let cursor = '';
    do {
      const { body } = await member.get(
        `${MEMBERS}?q=FINDER+jose&limit=2&cursor=${cursor}&where=${encodeURIComponent(JSON.stringify(where))}`,
      );
      ids.push(...body.records.map(({ _id }) => _id));
      cursor = body.next;
      if (!cursor) expect(body.count).toBe(ids.length);
    } while (cursor);
    return ids.join(' ');
  }

  test('pages hold each match once, whatever the case and accents', async () => {
    expect(await idsWhere([])).toBe('f1 f2 f3 f4 f5');
  });

  test.each([
    ['visits', '>', '3', 'f4 f5'],
    ['visits', '!=', 3, 'f1 f2 f4 f5'],
    ['visits', 'in', [1, '5'], 'f1 f5'],
    ['dues', '>=', '8.5', 'f2 f3 f4 f5'],
    ['dues', '=', 4.5, 'f1'],
    ['tags', '=', 'odd', 'f1 f3 f5'],
    ['name', 'like', 'jos%2', 'f2'],
    ['preferences.newsletter', '=', false, ''],
    ['nickname', '=', null, 'f1 f2 f3 f4 f5'],
  ])('%s %s %j compares by the type of the field', async (field, operator, value, expected) => {
    expect(await idsWhere([{ field, operator, value }])).toBe(expected);
  });

  test('an object in place of a value is refused, not run', async () => {
    expect((await member.get(`${MEMBERS}?where=[{"field":"name","value":{"$ne":1}}]`)).status).toBe(422);
  });
});

describe('roles', () => {
  test('members read and managers write, unless the schema says otherwise', async () => {
    expect((await member.post(MEMBERS, sample('no'))).status).toBe(403);
    expect((await member.request('DELETE', `${MEMBERS}/new`)).status).toBe(403);
    expect((await member.get('/api/records/payslips')).status).toBe(404);
    expect(JSON.stringify((await member.get('/api/schemas')).body)).not.toContain('payslips');
    expect((await manager.get('/api/records/payslips')).status).toBe(200);
    expect((await manager.post('/api/records/payslips')).status).toBe(403);
  });
});

test("a header in two languages is said in the reader's, in the API and in chat", async () => {
  const budi = await office.person({ role: 'manager', locale: 'id-ID' });
  const refusal = async (person) =>
    JSON.stringify(
      (await person.post('/api/records/users', { email: 'kim@example.com', addresses: [{ street: 'A' }] })).body,
    );
  expect(await refusal(budi)).toMatch(/Nama wajib diisi.*Kota wajib diisi jika ada Alamat/);
  expect(await refusal(manager)).toMatch(/Name is required.*City is required with Addresses/);
  const { fields } = (await budi.get('/api/schemas/vendors')).body;
  expect(fields[1]).toMatchObject({ header: 'Name', label: { en: 'Name', id: 'Nama' } });

  await budi.post('/api/records/vendors', { name: 'Kertas Contoh', city: 'Bogor' });
  expect((await budi.say('daftar pemasok dengan kota Bogor')).text).toMatch(/Kota = bogor.*Nama: Kertas Contoh/is);
});

describe('a schema of documents', () => {
  const EXPENSES = '/api/records/expenses';

  test('its records are filed, revised and voided as documents, and seen by those who may', async () => {
    const { body } = await manager.post(EXPENSES, { date: '2026-03-01', vendor: 'Sample Cafe', total: '4.5' });
    expect(body).toMatchObject({ total: '4.50', currency: 'USD', topic: 'FIN-02', title: 'Sample Cafe' });
    const path = `${EXPENSES}/${body.callCode}`;
    expect((await member.get(path)).status).toBe(404);
    expect((await member.get(EXPENSES)).body.count).toBe(0);
    expect((await admin.get(EXPENSES)).body.records).toEqual([body]);

    await manager.request('PATCH', path, { total: '5' });
    expect((await manager.get(`/api/documents/${body.callCode}`)).body).toMatchObject({ revision: 1, total: '5.00' });
    expect((await manager.request('PATCH', path, { total: '5.005' })).status).toBe(422);

    await manager.request('DELETE', path);
    expect((await manager.get(`/api/documents/${body.callCode}`)).body.status).toBe('void');
    expect((await manager.get(EXPENSES)).body.count).toBe(0);
  });
});
