import { afterAll, afterEach, expect, test } from 'vitest';
import { startGemini } from '../../support/gemini.ts';
import { type Sample, samplePdf, samplePhoto, sampleText } from '../../support/samples.ts';
import { openReader } from './reader.ts';

const gemini = await startGemini();
const reader = openReader(gemini.env);
afterAll(gemini.close);
afterEach(() => expect(gemini.faults).toEqual([]));

const ANSWER = {
  text: 'As the model saw it',
  topic: 'FIN-02',
  vendor: 'Model Mart',
  date: '2026-03-14',
  currency: 'EUR',
  subtotal: '20.00',
  tax: '2.00',
  total: '22.00',
};
const PRINTED = { vendor: 'Model Mart', total: '22.00', tax: '2.00' };
const OFFICE = { name: 'Example Studio', aliases: [], taxId: null };
const readAs = (changes: object, printed: Sample = PRINTED) => {
  gemini.script({ json: { ...ANSWER, ...changes } });
  return reader.read(sampleText(printed), { currency: 'USD', office: OFFICE });
};

test.each([
  ['photo', samplePhoto, 'image/jpeg', 'As the model saw it'],
  ['PDF', samplePdf, 'application/pdf', 'Wood screws'],
])('a %s goes to the model in one call with a schema and no tools', async (_, make, mimeType, text) => {
  gemini.requests.length = 0;
  gemini.script({ json: ANSWER });
  expect(await reader.read(await make(PRINTED))).toMatchObject({
    vendor: 'Model Mart',
    total: '22.00',
    currency: 'EUR',
    text: expect.stringContaining(text),
    doubts: [],
  });
  expect(gemini.requests).toMatchObject([{ body: { contents: [{ parts: [{ inlineData: { mimeType } }] }] } }]);
  expect(gemini.requests[0].body.generationConfig.responseSchema.required).toEqual(
    expect.arrayContaining(['vendor', 'date', 'total']),
  );
  expect(JSON.stringify(gemini.requests[0].body.generationConfig)).not.toContain('pattern');
  expect(gemini.requests[0].body.tools).toBeUndefined();
});

test.each([
  ['total', 'subtotal and tax disagree', { total: '32.00' }],
  ['total', 'the change disagrees', { subtotal: null, cash: '50.00', change: '8.00' }],
  ['total', 'the items disagree', { subtotal: null, tax: null, items: [{ description: 'Tea', amount: '4.00' }] }],
  ['total', 'the model says so', { unsure: ['total'] }],
  ['total', 'the currency has no such coin', { currency: 'JPY', subtotal: null, total: '22.50' }],
  ['total', 'there is none', { total: null }],
  ['date', 'it lies ahead', { date: '2031-01-01' }],
  ['date', 'there is no such day', { date: '2026-02-31' }],
  ['currency', 'there is no such code', { currency: 'Euros' }],
])("the model's %s is doubted when %s", async (field, _, changes) => {
  expect((await readAs(changes)).doubts).toEqual([field]);
});

test('a receipt that the model invented gives way to what is printed', async () => {
  expect(await readAs({}, {})).toMatchObject({ vendor: 'Sample Hardware', total: '86.40', doubts: [] });
});

test.each([
  ['total', { subtotal: '30.00', total: '32.00' }],
  ['total', { subtotal: null, tax: null, total: '20.00' }],
  ['vendor', { vendor: 'Invented Traders' }],
  ['date', { date: '2026-03-15' }],
])("the model's %s is doubted when the page shows another: %j", async (field, changes) => {
  expect((await readAs(changes)).doubts).toEqual([field]);
});

test.each([
  ['QUOTATION', {}, { kind: 'quote', topic: 'QT', doubts: [] }],
  ['CREDIT NOTE', {}, { kind: 'credit_note', total: '-22.00', tax: '-2.00', doubts: [] }],
  ['INVOICE', { topic: 'QT' }, { kind: 'unknown', doubts: ['topic'] }],
  ['INVOICE', { topic: 'FIN-01', vendor: 'Example Studio' }, { kind: 'invoice', vendor: 'Model Mart' }],
])('a paper headed %s is held to the rules when the model answers %j', async (title, changes, expected) => {
  expect(await readAs(changes, { ...PRINTED, title })).toMatchObject(expected);
});

test('a number for an amount and an unknown topic are put right', async () => {
  expect(await readAs({ total: 22, topic: 'NOPE', category: 'meals' })).toMatchObject({
    total: '22.00',
    topic: 'FIN-02',
    category: 'Meals',
    doubts: [],
  });
});

test.each([
  ['is rate-limited', { status: 429 }],
  ['blocks the answer', { blocked: true }],
  ['writes no JSON', { text: 'About twenty, I think' }],
  ['writes another shape', { json: { ...ANSWER, total: '1.234,50' } }],
  ['answers an empty object', { json: {} }],
])('the local reader serves when the model %s', async (_, answer) => {
  gemini.script(answer, answer);
  expect(await reader.read(sampleText())).toMatchObject({ vendor: 'Sample Hardware', total: '86.40' });
});

test('a file that is at fault is refused before the model sees it', async () => {
  gemini.requests.length = 0;
  await expect(reader.read(await samplePdf({}, { userPassword: 'sample' }))).rejects.toThrow(/password/);
  expect(gemini.requests).toEqual([]);
});
