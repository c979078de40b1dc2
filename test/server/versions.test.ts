import { Readable } from 'node:stream';
import { afterAll, expect, test } from 'vitest';
import { sha256 } from '../../src/lib/ids.ts';
import { formOf } from '../support/client.ts';
import { openOffice } from '../support/office.ts';
import { sampleText } from '../support/samples.ts';

const office = await openOffice();
afterAll(office.close);
const { documents, people } = office.app;

const revise = (person, { callCode }, change) => person.post(`/api/documents/${callCode}/versions`, change);
const detail = async (person, { callCode }) => (await person.get(`/api/documents/${callCode}`)).body;
const undo = async (person, cause: string) => documents.undo(await people.viewer(person.id), { cause });
const fileOf = (sample) => ({ name: 'sample.txt', bytes: sampleText(sample) });

test('a correction is a version with its author and its difference', async () => {
  const person = await office.person({ name: 'Sample Ana' });
  const filed = await person.file({ vendor: 'Shell', total: '45.50' });
  const { status, body } = await revise(person, filed, { total: '54.50' });
  expect([status, body.revision, body.total]).toEqual([201, 1, '54.50']);
  expect((await detail(person, { callCode: filed.callCode.toLowerCase() })).versions).toMatchObject([
    { id: `${filed.callCode}:0`, total: '45.50' },
    { id: `${filed.callCode}:1`, authorName: 'Sample Ana', changes: [{ field: 'total', from: '45.50', to: '54.50' }] },
  ]);
});

test('edits made at the same moment all survive', async () => {
  const person = await office.person();
  const filed = await person.file();
  const changes = [{ total: '1.00' }, { vendor: 'Globex' }, { date: '2026-01-02' }, { number: '77' }, { title: 'New' }];
  await Promise.all(changes.map((change) => revise(person, filed, change)));
  expect(await detail(person, filed)).toMatchObject(Object.assign({ revision: 5 }, ...changes));
});

test('a document that is sent back whole changes only where it differs, and keeps its doubts', async () => {
  const person = await office.person();
  const [doubted] = (await person.send({ name: 'vague.txt', bytes: 'Sample Shop\nRECEIPT\nThank you' })).documents;
  expect(doubted.status).toBe('review');
  for (const filed of [doubted, await person.file({ total: '5.00' })]) {
    const before = await detail(person, filed);
    expect((await revise(person, filed, before)).body).toMatchObject(before);
    const { body } = await revise(person, filed, { ...before, note: 'Seen' });
    expect(body).toMatchObject({ note: 'Seen', doubts: before.doubts, file: before.file });
    expect(body.versions.at(-1).changes).toEqual([{ field: 'note', from: null, to: 'Seen' }]);
  }
});

test('a bad change is refused by name and changes nothing', async () => {
  const person = await office.person();
  const filed = await person.file({ total: '5.00' });
  const changes = [{}, { totl: '1' }, { total: '1,5' }, { total: '1.005' }, { date: '2026-02-30' }, { topic: 'NOPE' }];
  for (const change of [...changes, formOf({ file: { name: 'empty.txt', bytes: '' } })]) {
    expect((await revise(person, filed, change)).status).toBe(422);
  }
  expect(await detail(person, filed)).toMatchObject({ revision: 0, total: '5.00' });
  expect((await revise(person, { callCode: 'NO-SUCH-CODE-X-0001' }, { total: '1' })).status).toBe(404);
});

test("a new file is read at once, leaves a person's values alone, and the old file stays", async () => {
  const person = await office.person();
  const [first, second] = [fileOf({}), fileOf({ total: '99.00', date: '2026-04-01', symbol: '€' })];
  const [filed] = (await person.send(first)).documents;
  await revise(person, filed, { total: '80.00' });
  const { body } = await revise(person, filed, formOf({ file: second, number: 'A-1' }));
  expect(body).toMatchObject({ revision: 2, total: '80.00', currency: 'USD', date: '2026-04-01', number: 'A-1' });
  expect((await person.get(`/api/documents/${filed.callCode}/file`)).body).toBe(second.bytes);
  expect((await person.get(`/api/documents/${filed.callCode}/file?revision=0`)).body).toBe(first.bytes);
  expect((await person.get(`/api/documents/${filed.callCode}/file?revision=3`)).status).toBe(404);
});

test('a file that cannot be read is kept as a version, and the answer says so', async () => {
  const person = await office.person();
  const filed = await person.file({ total: '5.00' });
  const { body } = await revise(person, filed, formOf({ file: { name: 'a.bin', bytes: new Uint8Array([0, 1, 2]) } }));
  expect(body).toMatchObject({ revision: 1, total: '5.00', file: { size: 3 }, unread: expect.any(String) });
});

test('a confirmed value counts as stated', async () => {
  const person = await office.person();
  const fields = { title: 'Sample', topic: 'FIN-02', total: '7.00' };
  const { id } = await documents.file(person, { cause: 'doubted', fields, doubts: ['total', 'duplicate'], read: true });
  expect((await revise(person, { callCode: id }, { confirm: true })).body).toMatchObject({
    status: 'filed',
    doubts: [],
  });
  expect((await revise(person, { callCode: id }, formOf({ file: fileOf({}) }))).body.total).toBe('7.00');
});

test('a voided document leaves the totals, frees its file, and can be restored', async () => {
  const person = await office.person();
  const [filed] = (await person.send(fileOf({}))).documents;
  await revise(person, filed, { voided: true });
  expect((await person.get('/api/documents/totals')).body).toEqual({
    count: 0,
    totals: [],
    spending: { totals: [], leftOut: [] },
    converted: null,
  });
  const [again] = (await person.send(fileOf({}))).documents;
  expect(again.callCode).not.toBe(filed.callCode);
  expect((await revise(person, filed, { voided: false })).status).toBe(409);
  await revise(person, again, { status: 'void' });
  expect((await revise(person, filed, { voided: false })).body.status).toBe('filed');
});

test('undo walks back one step at a time, and a repeated undo does not go further', async () => {
  const person = await office.person();
  const first = await person.file({ total: '1.00' });
  const second = await person.file({ total: '2.00' });
  await expect.poll(() => new Date().toISOString() > second.filedAt).toBe(true);
  await revise(person, first, { total: '100', currency: 'JPY' });
  for (const _ of [1, 2]) {
    expect(await undo(person, 'one')).toMatchObject({ undone: 1, document: { total: 100, currency: 'USD' } });
  }
  expect(await undo(person, 'two')).toMatchObject({ undone: 0, document: { id: second.callCode, status: 'void' } });
  expect(await undo(person, 'three')).toMatchObject({ undone: 0, document: { id: first.callCode, status: 'void' } });
  expect(await undo(person, 'four')).toBeNull();
});

test("undo keeps a colleague's later change, and refuses to overwrite one", async () => {
  const [person, manager] = [await office.person(), await office.person({ role: 'manager' })];
  const filed = await person.file({ total: '1.00' });
  await revise(person, filed, { total: '2.00' });
  await revise(manager, filed, { number: '9' });
  expect((await person.post(`/api/documents/${filed.callCode}/undo`)).body).toMatchObject({
    total: '1.00',
    number: '9',
  });
  await revise(person, filed, { currency: 'JPY' });
  await revise(manager, filed, { total: '500' });
  expect((await person.post(`/api/documents/${filed.callCode}/undo`)).status).toBe(409);
});

test("a short code means one's own document, and suggestions stay within what one may see", async () => {
  const owner = await office.person({ department: 'Legal' });
  const manager = await office.person({ department: 'Legal', role: 'manager' });
  const stranger = await people.viewer((await office.person()).id);
  const [theirs, own] = [await owner.file({ vendor: 'Shell' }), await manager.file({ vendor: 'BP' })];
  const viewer = await people.viewer(manager.id);
  const meant = async (reference: string) => (await documents.meantBy(viewer, reference)).map(({ id }) => id);
  for (const reference of ['…-0001', '1', '#0001']) expect(await meant(reference)).toEqual([own.callCode]);
  expect(await meant('shell-0001')).toEqual([theirs.callCode]);
  const slip = theirs.callCode.replace('SHELL', 'SHEL');
  expect((await documents.nearest(viewer, slip))[0]).toBe(theirs.callCode);
  expect([await documents.nearest(stranger, slip), await documents.meantBy(stranger, '0001')]).toEqual([[], []]);
});

test('a refused change or message leaves no file behind, and takes none from another document', async () => {
  const person = await office.person();
  const [taken, fresh] = [fileOf({ total: '31.00' }), fileOf({ total: '32.00' })];
  const [[other], filed] = [(await person.send(taken)).documents, await person.file()];
  const isStored = async ({ bytes }) =>
    (await Readable.from(office.app.files.list()).toArray()).includes(sha256(bytes));

  expect((await revise(person, filed, formOf({ file: fresh, topic: 'NOPE' }))).status).toBe(422);
  expect((await person.post('/api/chat-ingest', formOf({ file: fresh, message: 'x'.repeat(16_001) }))).status).toBe(
    413,
  );
  expect(await isStored(fresh)).toBe(false);

  expect((await revise(person, filed, formOf({ file: taken }))).status).toBe(409);
  expect((await person.get(`/api/documents/${other.callCode}/file`)).body).toBe(taken.bytes);
  expect((await revise(person, filed, formOf({ file: fresh }))).status).toBe(201);
  expect(await isStored(fresh)).toBe(true);
});
