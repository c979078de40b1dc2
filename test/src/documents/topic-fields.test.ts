import { fileURLToPath } from 'node:url';
import { afterAll, expect, test } from 'vitest';
import { readFileBytes } from '../../../src/platform/files/files.ts';
import { printedAmong, readLabelled } from '../../../src/reading/labelled.ts';
import { SAMPLE_READING, startGemini } from '../../support/gemini.ts';
import { openOffice } from '../../support/office.ts';
import { upload } from '../etl/importing.ts';

const WITH_POLICIES = { ARSIP_SCHEMAS: fileURLToPath(new URL('fixtures', import.meta.url)) };
const office = await openOffice(WITH_POLICIES);
afterAll(office.close);
const { fields } = office.app.catalog;

const POLICY = `INSURANCE POLICY
Policy Holder ID: PH-77120
Insurer: Sample Mutual
Sum insured: $250,000.00
Valid until 31 December 2047
`;
const paper = (text: string) => ({ name: 'policy.txt', bytes: text });
const policy = (person, extra = {}, more = {}) =>
  person.file({ topic: 'INS-01', title: 'Sample policy', extra, ...more });
const revise = (person, code: string, change) => person.post(`/api/documents/${code}/versions`, change);

test.each([
  ['Insurer  Sum insured\nAcme Ltd  1.200,50', 'de-DE', { insurer: 'Acme Ltd', cover: '1200.50' }],
  ['Insurer:  Acme Ltd  Sum insured:  Rp 5.000.000', 'id-ID', { insurer: 'Acme Ltd', cover: '5000000' }],
  ['Insurer\nAcme Ltd\nThe cover expires on March 5, 2028.', 'en-US', { insurer: 'Acme Ltd', endDate: '2028-03-05' }],
  [
    'Insurer means the company named above.\nThe insurer pays.\nIt expires when the van is sold, after 1/2/2027.',
    'en-US',
    {},
  ],
  ['Insurer:\nSum insured: 10', 'en-US', { cover: '10' }],
  ['Tanggal berakhir: 03/04/2027', 'id-ID', { endDate: '2027-04-03' }],
  ['Issued 25/04/2026\nEnd date: 03/04/2027', 'en-US', { endDate: '2027-04-03' }],
])('the labels in %j are read', (text, locale, values) => {
  expect(readLabelled(fields, text, locale)).toEqual(values);
});

test('a paper is read for its further fields, and a printed label names it in its call code', async () => {
  const person = await office.person();
  const [document] = (await person.send(paper(POLICY))).documents;
  expect(document.callCode).toMatch(/-INS01-PH77120-0001$/);
  expect(document.extra).toEqual({
    policyHolderId: 'PH-77120',
    insurer: 'Sample Mutual',
    cover: '250000.00',
    endDate: '2047-12-31',
  });
  expect((await policy(person, {}, { text: 'Policy holder ID 88-1' })).callCode).toMatch(/-881-0002$/);
  expect((await policy(person, {}, { number: 'N7' })).callCode).toMatch(/-N7-0003$/);
});

test("they are edited by API, one at a time, and a person's value outlasts a new text", async () => {
  const person = await office.person();
  const { callCode } = await policy(person, { insurer: 'Acme' });
  const { body } = await revise(person, callCode, { extra: { endDate: '2027-01-31', cover: 5 } });
  expect(body.versions[1].changes).toContainEqual({ field: 'extra.endDate', from: null, to: '2027-01-31' });
  expect((await revise(person, callCode, { text: POLICY, extra: { cover: null } })).body.extra).toEqual({
    insurer: 'Acme',
    endDate: '2027-01-31',
    policyHolderId: 'PH-77120',
  });
  expect((await revise(person, callCode, { extra: { endDate: 'soon' } })).body.error.message).toContain(
    'End date takes a day',
  );
  expect((await revise(person, callCode, { extra: { colour: 'red' } })).body.error.message).toContain(
    'endDate, insurer',
  );

  const letter = await person.file({ topic: 'GEN', text: POLICY });
  expect(letter.extra).toEqual({});
  expect((await revise(person, letter.callCode, { topic: 'INS-01' })).body.extra.endDate).toBe('2047-12-31');
});

test('they are set, shown, cleared and undone in chat', async () => {
  const person = await office.person();
  const { callCode, date } = await policy(person);
  const set = await person.say('0001 end date is 31 Dec 2027');
  expect(set.text).toContain('End date Dec 31, 2027');
  expect(set.documents).toMatchObject([{ date, extra: { endDate: '2027-12-31' } }]);
  expect((await person.say('set the insurer to Sample Mutual')).documents[0].extra.insurer).toBe('Sample Mutual');
  expect((await person.say(`ubah tanggal berakhir ${callCode} jadi 1 Maret 2028`)).documents[0].extra.endDate).toBe(
    '2028-03-01',
  );
  expect((await person.say('what is the end date of 0001?')).text).toContain('End date: Mar 1, 2028');
  expect((await person.say('clear the end date')).documents[0].extra).toEqual({ insurer: 'Sample Mutual' });
  expect((await person.say('undo')).documents[0].extra.endDate).toBe('2028-03-01');
  expect((await person.say('end date is whenever')).text).toContain('takes a day');
});

test('they are filtered, asked about, searched and exported', async () => {
  const person = await office.person();
  const early = await policy(person, { endDate: '2027-03-01', insurer: 'Walrus Mutual', cover: '900' });
  const late = await policy(person, { endDate: '2029-03-01', cover: '1000' });
  await policy(person);
  const codes = async (path: string) => (await person.get(path)).body.documents.map(({ callCode }) => callCode);
  const filtered = (extra: string) => codes(`/api/documents?extra=${encodeURIComponent(extra)}`);
  expect(await filtered('endDate<=2028-01-01;insurer=walrus mutual')).toEqual([early.callCode]);
  expect(await filtered('cover>950')).toEqual([late.callCode]);
  expect((await person.get('/api/documents?extra=colour=red')).status).toBe(422);
  expect(await codes('/api/documents?words=walrus')).toEqual([early.callCode]);
  expect(await codes('/api/documents/search?q=documents with end date after 2028')).toEqual([late.callCode]);
  for (const question of [
    'which documents have an end date in March 2027?',
    'dokumen dengan tanggal berakhir sebelum 2028',
    'list documents with sum insured under 1000',
  ])
    expect((await person.say(question)).documents, question).toMatchObject([{ callCode: early.callCode }]);

  const { files } = await person.say('export all documents as csv');
  const sheet = Buffer.from(await readFileBytes(office.app.files, files[0].sha256)).toString();
  expect(sheet).toContain('End date,Insurer,Sum insured,Policy Holder ID');
  expect(sheet).toContain('2027-03-01,Walrus Mutual,900');
});

test("a model's values are kept only where the paper prints them", () => {
  const found = { insurer: 'Sample Mutual', endDate: '2031-01-01', cover: '250000', colour: 'red' };
  expect(printedAmong(fields, found, POLICY)).toEqual({ insurer: 'Sample Mutual', cover: '250000' });
});

test('a model reads a field that has no label, and places a question that the rules cannot', async ({
  onTestFinished,
}) => {
  const gemini = await startGemini();
  const other = await openOffice({
    ...WITH_POLICIES,
    ...gemini.env,
    ARSIP_EMBEDDING_MODEL: 'off',
    LOG_LEVEL: 'silent',
  });
  onTestFinished(() => other.close().then(gemini.close));
  const person = await other.person();
  const extra = [{ key: 'endDate', value: '2030-06-30' }];
  gemini.script({ json: { ...SAMPLE_READING, topic: 'INS-01', total: null, extra } });
  const { documents } = await person.send(
    paper('INSURANCE POLICY\nThe policy holder is covered through 30 June 2030.'),
  );
  expect(documents[0].extra).toEqual({ endDate: '2030-06-30' });

  await person.file({ category: 'Fuel', total: '40.00' });
  const ask = async (question: string) => (await person.get(`/api/documents/search?q=${question}`)).body;
  const asked = gemini.requests.length;
  expect((await ask('how much did we spend on fuel?')).answer).toContain('$40.00');
  expect(gemini.requests.length).toBe(asked);
  gemini.script({ json: { measure: 'sum', spending: true, category: 'Fuel', vendor: null } });
  expect((await ask('wie viel haben wir für Treibstoff ausgegeben?')).answer).toContain('$40.00');
  gemini.script({ status: 400 });
  expect((await ask('wie viel haben wir für Treibstoff ausgegeben?')).count).toBe(0);
  expect(gemini.faults).toEqual([]);
});

test('a sheet fills, changes and clears them, and an export comes back unchanged', async () => {
  const person = await office.person();
  const { callCode } = await policy(person, { insurer: 'Acme', cover: '900.00', endDate: '2027-03-01' });
  const extraOf = async (code: string) => (await person.get(`/api/documents/${code}`)).body.extra;
  const { files } = await person.say('export all documents as csv');
  const exported = await upload(person, 'expenses', await readFileBytes(office.app.files, files[0].sha256));
  expect(exported.counts).toMatchObject({ unchanged: 1, invalid: 0 });

  const edit = await upload(person, 'expenses', `Call Code,Tanggal berakhir,Insurer\n${callCode},2029-05-31,\n`);
  await edit.commit();
  expect(await extraOf(callCode)).toEqual({ cover: '900.00', endDate: '2029-05-31' });
  await edit.undo();
  expect(await extraOf(callCode)).toEqual({ insurer: 'Acme', cover: '900.00', endDate: '2027-03-01' });

  const rows = ['2026-01-05,10,INS-01,Walrus', '2026-01-06,11,FIN-02,', '2026-01-07,12,FIN-02,Walrus'];
  const fresh = await upload(person, 'expenses', ['Date,Total,Topic,Insurer', ...rows].join('\n'));
  expect(fresh.problems).toMatchObject([{ row: 4, column: 'Insurer' }]);
  expect((await fresh.commit({ skip_invalid: true })).counts).toMatchObject({ create: 2, invalid: 1 });
  expect((await person.get('/api/documents?extra=insurer=Walrus')).body.documents).toMatchObject([{ total: '10.00' }]);
});
