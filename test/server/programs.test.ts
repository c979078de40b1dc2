/** What outside programs rely on: nothing that they send is dropped in silence, and a wrong address is an error. */
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, describe, expect, test, vi } from 'vitest';
import { loadRoutes } from '../../server/http/api.ts';
import { type RoundTripDifference, roundTrip } from '../../src/etl/round-trip.ts';
import { OPERATOR } from '../../src/people/person.ts';
import { upload } from '../src/etl/importing.ts';
import { clientFor, formOf } from '../support/client.ts';
import { openOffice } from '../support/office.ts';

const schemas = mkdtempSync(join(tmpdir(), 'arsip-schemas-'));
mkdirSync(join(schemas, 'options/product'), { recursive: true });
writeFileSync(join(schemas, 'options/product/category.yml'), 'records: goods\ntext_fields: [name]');
writeFileSync(join(schemas, 'options/bought.yml'), 'records: expenses\ntext_fields: [vendor]');
writeFileSync(
  join(schemas, 'goods.yml'),
  `primary_key: code
fields:
  code: { type: string, validator: required }
  name: { type: string, validator: 'string|max:12' }
  serial: { type: string, edit: false }
  sizes: { type: array, validator: 'nullable|array|min:1', object: { label: { type: string } } }`,
);
const office = await openOffice({ ARSIP_SCHEMAS: schemas });
afterAll(async () => {
  await office.close();
  rmSync(schemas, { recursive: true });
});
const { app } = office;
const admin = await office.person({ role: 'admin' });
const member = await office.person();
const ignoredBy = ({ headers }) => headers.get('arsip-ignored');

describe('a field that a route does not use', () => {
  test('is named by every route, in its query or its body', async () => {
    for (const route of (await loadRoutes()).filter(({ readsRequest }) => !readsRequest)) {
      const { method, path, body } = route;
      // The request for a trial keeps each route that writes from doing so.
      const address = `${path.replace(/:\w+/g, 'none')}?stray=1&dry-run=1`;
      const response = await admin.open(method.toUpperCase(), address, method === 'get' ? undefined : { loose: 1 });
      await response.body?.cancel();
      const takesAnyField = body?.safeParse({ loose: 1 }).data?.loose === 1;
      const expected = method === 'get' || takesAnyField ? 'stray, dry-run' : 'stray, dry-run, loose';
      expect.soft(ignoredBy(response), `${method} ${path}`).toBe(expected);
      if (method !== 'get') expect.soft(response.status, `${method} ${path}`).toBe(422);
    }
  });

  test('does not fail the request, and is listed in the answer at any depth', async () => {
    const items = [{ description: 'Tea', quantity: null, amount: '2.00', colour: 'green' }];
    const answer = await member.post('/api/documents', { title: 'Tea', topic: 'FIN-02', 'amöunt\r\n': '2', items });
    expect(answer).toMatchObject({ status: 201, body: { title: 'Tea', ignored: ['amöunt\r\n', 'items.0.colour'] } });
    expect(ignoredBy(answer)).toBe('am%C3%B6unt%0D%0A, items.0.colour');

    const chat = await member.post('/api/chat-ingest?wait=true', formOf({ message: 'hello', channel: 'sms' }));
    expect(chat).toMatchObject({ status: 200, body: { ignored: ['channel'], reply: {} } });
    expect((await member.get('/api/documents?vendor=a&vendor=b&page=2')).body.ignored).toEqual(['vendor.1', 'page']);
    const where = encodeURIComponent('[{"field":"name","op":">","value":"a"}]');
    expect((await admin.get(`/api/records/goods?where=${where}`)).body.ignored).toEqual(['where.0.op']);
  });

  test('leaves no trace when there is none, and a short header when there are many', async () => {
    const clean = await member.get('/api/documents?limit=1');
    expect([ignoredBy(clean), Object.keys(clean.body)]).toEqual([null, ['documents', 'next']]);
    const many = Object.fromEntries(Array.from({ length: 500 }, (_, n) => [`${'x'.repeat(90)}${n}`, 1]));
    const answer = await member.request('PATCH', '/api/me', many);
    expect([answer.status, ignoredBy(answer).length < 2100]).toEqual([200, true]);
  });

  test('is refused when it asks for a trial that the route cannot give', async () => {
    const order = { title: 'Trial', topic: 'FIN-02', vendor: 'Trial Shop' };
    const { status, body } = await member.post('/api/documents', { ...order, dry_run: true });
    expect([status, body.error.code]).toEqual([422, 'input.no_dry_run']);
    expect((await member.get('/api/documents?vendor=Trial+Shop')).body.documents).toEqual([]);
    expect((await member.post('/api/documents', { ...order, dry_run: false })).status).toBe(201);
  });

  test('of a record is one that the schema lacks, or a change that it bars', async () => {
    const sizes = [{ label: 'S', width: 3 }];
    const made = await admin.post('/api/records/goods', { code: 'g1', name: 'Cup', serial: 'A', sizes, price: 1 });
    expect(ignoredBy(made)).toBe('sizes.0.width, price');
    expect(ignoredBy(await admin.request('PUT', '/api/records/goods/g1', made.body))).toBeNull();
    const barred = await admin.request('PUT', '/api/records/goods/g1', { code: 'g2', serial: 'B' });
    expect([ignoredBy(barred), barred.body]).toEqual(['code, serial', made.body]);
  });
});

describe('what Arsip gives out', () => {
  test('is taken back by PUT, by POST and from a sheet', async () => {
    const { body } = await admin.post('/api/records/goods', { code: 'bare' });
    expect(body).toEqual({ code: 'bare', name: null, serial: null, sizes: [] });
    expect(await admin.request('PUT', '/api/records/goods/bare', body)).toMatchObject({ status: 200, body });
    expect((await admin.post('/api/records/goods', { ...body, code: 'copy' })).status).toBe(201);
    await (await upload(admin, 'goods', 'code,name,serial,sizes.label\nsheet,Mug,,\n')).commit();
    expect((await admin.get('/api/records/goods/sheet')).body.sizes).toEqual([]);
  });

  test('and would not take back is reported by the test of the pipeline', async () => {
    const schema = app.records.schemaFor(OPERATOR, 'goods');
    const { rows, rowOf } = app.records.table(schema);
    const stamp = { cause: 'older rules', changedAt: '2026-01-01T00:00:00.000Z', changedBy: admin.id };
    await rows.insert(rowOf({ code: 'long', name: 'A name from before the limit' }, stamp));
    const found: RoundTripDifference[] = [];
    const order = { viewer: OPERATOR, schema, path: join(office.folder, 'trip.xlsx'), limit: 100 };
    await roundTrip(app, order, (difference) => found.push(difference));
    expect(found).toMatchObject([{ key: 'long', field: 'name', refusal: expect.stringContaining('12') }]);
  });
});

describe('`user_id` on a message', () => {
  const send = (client, user_id: unknown) =>
    client.post('/api/chat-ingest?wait=true', { message: 'paid $45.50 to Shell for gas today', user_id });

  test("lets an admin send in that person's name, by id or address", async () => {
    for (const key of ['id', 'email']) {
      const person = await office.person();
      expect((await send(admin, person[key])).body.reply.documents).toMatchObject([{ ownerId: person.id }]);
      expect((await person.get('/api/chat/messages')).body.messages).toHaveLength(1);
    }
    expect((await send(admin, 17)).status).toBe(404);
  });

  test("is refused to others and to an admin's widget, unless it is their own", async () => {
    const widget = clientFor(office.url, (await admin.post('/api/widget/token')).body.token);
    expect([(await send(member, admin.id)).status, (await send(widget, member.id)).status]).toEqual([403, 403]);
    expect((await send(member, member.id)).status).toBe(200);
  });
});

describe('an option source', () => {
  const textsOf = async (person, source: string, search?: string) =>
    (await person.post(`/api/${source}/get-option`, { search })).body.options.map(({ text }) => text);

  test('may have a nested name', async () => {
    await admin.post('/api/records/goods', { code: 'n1', name: 'Nested' });
    for (const name of ['product/category', 'product%2Fcategory']) {
      expect(await textsOf(admin, name, 'nested')).toEqual(['Nested']);
    }
  });

  test('reads its records again only when they have changed', async () => {
    await textsOf(admin, 'product/category');
    const reading = vi.spyOn(app.records, 'all');
    await textsOf(admin, 'product/category', 'fresh');
    expect(reading).not.toHaveBeenCalled();
    await admin.post('/api/records/goods', { code: 'f1', name: 'Fresh 1' });
    expect(await textsOf(admin, 'product/category', 'fresh')).toEqual(['Fresh 1']);
    await admin.request('DELETE', '/api/records/goods/f1');
    await (await upload(admin, 'goods', 'code,name\nf2,Fresh 2\n')).commit();
    expect(await textsOf(admin, 'product/category', 'fresh')).toEqual(['Fresh 2']);
  });

  test('of documents shows each person their own', async () => {
    expect(await textsOf(admin, 'bought', 'private')).toEqual([]);
    await admin.file({ vendor: 'Private Shop', total: '5' });
    expect(await textsOf(admin, 'bought', 'private')).toEqual(['Private Shop']);
    expect(await textsOf(member, 'bought', 'private')).toEqual([]);
  });
});

describe("the caller's language", () => {
  test.each(['application/json', 'text/event-stream', 'application/json, text/plain, */*'])(
    'words the 404 of an unknown path that is asked for as %s',
    async (accept) => {
      const person = await office.person({ locale: 'id-ID' });
      const { status, body } = await person.request('GET', '/no/such/path', undefined, { headers: { accept } });
      expect([status, body.error.message]).toEqual([404, expect.stringContaining('Tidak ada GET /no/such/path')]);
    },
  );

  test('words the answer to an upload, and replies to bare files once the locale has changed', async () => {
    const person = await office.person({ locale: 'id-ID' });
    const receipt = (total: number) => ({
      name: 'r.txt',
      bytes: `Sample Shop\nReceipt\n2026-03-04\nTOTAL $${total}.00\n`,
    });
    const stored = await person.post('/api/documents/upload-receipt', formOf({ receipt: receipt(1) }));
    expect(stored.body.message).toBe('Tersimpan. Sedang dibaca.');
    await person.say('beli bensin 50rb kemarin');
    await person.request('PATCH', '/api/me', { locale: 'en-US' });
    const { messageId } = await person.send(receipt(2));
    expect((await app.inbox.messages.get(messageId)).language).toBe('en');
  });
});

test("a person's own sign-in link signs in that person, once", async () => {
  const { signInUrl, qr } = (await member.post('/api/me/link')).body;
  expect(qr).toMatch(/^data:image\/svg/);
  const spend = () => clientFor(office.url, '').post('/api/sign-in', { secret: signInUrl.split('#')[1] });
  expect([(await spend()).body.id, (await spend()).status]).toEqual([member.id, 401]);
});
