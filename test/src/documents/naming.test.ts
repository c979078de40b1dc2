import { afterAll, expect, test } from 'vitest';
import { openOffice } from '../../support/office.ts';

const office = await openOffice();
afterAll(office.close);

async function withPapers() {
  const person = await office.person();
  const request = await person.file({ topic: 'PR', number: 'PR-2023-015', title: 'Chairs', total: '9.00' });
  const invoice = await person.file({
    topic: 'FIN-01',
    number: 'INV-2023-042',
    title: 'First',
    total: '10.00',
    text: 'one',
  });
  await person.post(`/api/documents/${invoice.callCode}/versions`, { title: 'Second', total: '20.00', text: 'two' });
  const links = async () => (await person.get(`/api/documents/${request.callCode}/links`)).body.links;
  return { person, request: request.callCode, invoice: invoice.callCode, links };
}

test('a version has an address of its own', async () => {
  const { person, invoice } = await withPapers();
  const get = (path: string) => person.get(`/api/documents/${path}`);
  expect((await get(`${invoice}:0`)).body).toMatchObject({
    callCode: invoice,
    revision: 0,
    title: 'First',
    total: '10.00',
  });
  expect((await get(`${invoice}:1`)).body).toEqual((await get(invoice)).body);
  expect((await get(`${invoice}:0/text`)).body.text).toBe('one');
  expect((await get(`${invoice}:2`)).status).toBe(404);
  expect((await (await office.person()).get(`/api/documents/${invoice}:0`)).status).toBe(404);
  for (const message of [
    `show ${invoice}:0`,
    `show version 0 of ${invoice}`,
    `lihat ${invoice} revisi 0`,
    'show INV-2023-042:0',
  ])
    expect((await person.say(message)).documents, message).toMatchObject([{ revision: 0, total: '10.00' }]);
});

test('a link keeps the version that was named, and the graph says which that is', async () => {
  const { person, request, invoice, links } = await withPapers();
  const link = (to: string) => person.post(`/api/documents/${request}/links`, { type: 'REFERS_TO', to });
  expect((await link(`${invoice}:7`)).status).toBe(404);
  await link(invoice);
  expect(await links()).toMatchObject([{ to: `${invoice}:1` }]);
  expect((await link(`${invoice}:0`)).body.to).toBe(`${invoice}:0`);
  await link(invoice);
  expect(await links()).toMatchObject([{ from: `${request}:0`, to: `${invoice}:0` }]);

  const { nodes } = (await person.get(`/api/documents/${request}/graph`)).body;
  const { versions } = (await person.get(`/api/documents/${invoice}`)).body;
  const [createdAt, versionId] = [versions[0].at, `${invoice}:0`];
  expect(nodes).toContainEqual(
    expect.objectContaining({ id: versionId, title: 'First', versionId, revisionNumber: 0, createdAt }),
  );
  expect(nodes).toContainEqual(expect.objectContaining({ id: invoice, title: 'Second', revisionNumber: 1, createdAt }));

  await person.request('DELETE', `/api/documents/${request}/links/${invoice}:0`);
  expect((await person.say(`${request} refers to ${invoice}:0`)).text).toContain(`${invoice}:0`);
  expect(await links()).toMatchObject([{ to: `${invoice}:0` }]);
});

test("a paper's own number works wherever a call code does", async () => {
  const { person, request, invoice, links } = await withPapers();
  await person.say('PR-2023-015 was initiated by INV-2023-042, note: see INV-2023-042 page 2');
  expect(await links()).toMatchObject([{ type: 'INITIATED_BY', direction: 'out', comment: 'see INV-2023-042 page 2' }]);
  for (const question of ['which invoice initiated PR-2023-015?', 'faktur mana yang memicu pr-2023-015?'])
    expect((await person.say(question)).documents, question).toMatchObject([{ callCode: invoice }]);
  expect((await person.say('PR-2023-015 total is 12')).documents).toMatchObject([
    { callCode: request, total: '12.00' },
  ]);
  expect((await person.say('number is INV-2023-042')).documents).toMatchObject([
    { callCode: request, number: 'INV-2023-042' },
  ]);
  await person.say('undo');
  expect((await person.get('/api/documents/inv-2023-042')).body.callCode).toBe(invoice);
  expect((await person.post('/api/documents/PR-2023-015/comments', { text: 'Fine' })).status).toBeLessThan(300);
  expect((await person.say('void PR-2023-015')).documents).toMatchObject([{ callCode: request, status: 'void' }]);
  expect((await (await office.person()).get('/api/documents/INV-2023-042')).status).toBe(404);
});

test('a number that two papers have means neither', async () => {
  const { person, invoice, links } = await withPapers();
  const twin = await person.file({ topic: 'FIN-01', number: 'INV-2023-042', vendor: 'Another Sample', total: '77.00' });
  const { text } = await person.say('PR-2023-015 was initiated by INV-2023-042');
  for (const code of [invoice, twin.callCode]) expect(text).toContain(code);
  expect(await links()).toEqual([]);
  expect((await person.get('/api/documents/INV-2023-042')).status).toBe(409);
});
