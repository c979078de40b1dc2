import { afterAll, expect, test } from 'vitest';
import { vendorKeyOf } from '../../src/vendors/name.ts';
import { openOffice } from '../support/office.ts';

const office = await openOffice();
afterAll(office.close);
const admin = await office.person({ role: 'admin' });

const vendorsOf = async (person, vendor: string) =>
  (await person.get(`/api/documents?vendor=${encodeURIComponent(vendor)}`)).body.documents
    .map((one) => one.vendor)
    .sort();
const correct = (person, { callCode }, change) => person.post(`/api/documents/${callCode}/versions`, change);

test.each([
  ['ACME Corp.', 'Acme, Inc', 'PT. Acme Tbk', 'The Acme Company', 'acme S.A.', 'Acme #1042', 'acme.com', 'Acme & Co.'],
  ["McDonald's", 'MCDONALDS', 'Mc Donald’s Store 12'],
  ['Café Müller GmbH & Co. KG', 'cafe muller'],
  ['Marks & Spencer', 'Marks and Spencer plc'],
])('spellings of %s are one vendor', (...names) => {
  expect(new Set(names.map(vendorKeyOf)).size).toBe(1);
});

test('names that merely look alike stay apart', () => {
  const names = ['Uber', 'Uber Eats', 'Shell', 'Shelly', 'Studio 54', 'Studio 55', 'Co', 'The', '☕', '🍕', '東京電力'];
  expect(new Set(names.map(vendorKeyOf)).size).toBe(names.length);
});

test('a whole name finds that vendor alone, and a part of a name all that have it', async () => {
  const [person, other] = [await office.person(), await office.person()];
  for (const vendor of ['ACME Corp', 'Acme, Inc.', 'Acme Logistics']) await person.file({ vendor });
  await other.file({ vendor: 'Acme Logistics' });
  expect(await vendorsOf(person, 'acme')).toEqual(['ACME Corp', 'Acme, Inc.']);
  expect(await vendorsOf(person, 'logistics')).toEqual(['Acme Logistics']);
  expect(await vendorsOf(other, 'acme')).toEqual(['Acme Logistics']);
  for (const vendor of ['acm', 'nobody', '%', '" OR 1']) expect(await vendorsOf(person, vendor)).toEqual([]);
});

test('a merge joins lists, totals and the graph, shows nobody a hidden name, and can be taken back', async () => {
  const [person, other] = [await office.person(), await office.person()];
  const own = await person.file({ vendor: 'IBM', total: '1' });
  const theirs = await other.file({ vendor: 'Big Blue Machines', total: '2' });
  const merge = { from: 'ibm', into: 'Big Blue Machines' };
  expect((await person.post('/api/vendors/merge', merge)).status).toBe(403);
  expect((await admin.post('/api/vendors/merge', { ...merge, from: 'Nobody' })).status).toBe(404);
  await admin.post('/api/vendors/merge', merge);
  expect((await admin.get('/api/vendors?q=ibm')).body.vendors).toMatchObject([
    { name: 'Big Blue Machines', aliases: ['IBM'], documents: 2, totals: [{ total: '3.00' }] },
  ]);
  const graph = `/api/documents/${own.callCode}/graph`;
  expect(String((await admin.get(graph)).bytes)).toContain(theirs.callCode);
  for (const path of [graph, '/api/vendors']) expect(String((await person.get(path)).bytes)).not.toMatch(/blue/i);

  await admin.post('/api/vendors/split', { name: 'IBM' });
  expect(await vendorsOf(admin, 'IBM')).toEqual(['IBM']);
  expect(String((await admin.get(graph)).bytes)).not.toContain(theirs.callCode);
});

test("a corrected spelling and category are remembered for that person's next document", async () => {
  const [person, other] = [await office.person(), await office.person()];
  await correct(person, await person.file({ vendor: 'Starbuks' }), { vendor: 'Starbucks', category: 'Travel' });
  expect(await person.file({ vendor: 'STARBUKS', title: 'Coffee' })).toMatchObject({
    vendor: 'Starbucks',
    category: 'Travel',
  });
  expect((await person.file({ vendor: 'Starbucks', category: 'Meals' })).category).toBe('Meals');
  expect(await other.file({ vendor: 'Starbuks' })).toMatchObject({ vendor: 'Starbuks', category: null });
});

test('moving a purchase to another vendor, or an undone correction, teaches nothing', async () => {
  const person = await office.person();
  await correct(person, await person.file({ vendor: 'Shell' }), { vendor: 'BP' });
  const slip = await person.file({ vendor: 'Globex' });
  await correct(person, slip, { vendor: 'Globux' });
  await person.post(`/api/documents/${slip.callCode}/undo`);
  for (const vendor of ['Shell', 'Globex']) expect((await person.file({ vendor })).vendor).toBe(vendor);
});
