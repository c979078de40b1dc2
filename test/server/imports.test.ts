import { afterAll, beforeAll, beforeEach, describe, expect, test } from 'vitest';
import { importCollection } from '../../src/etl/imports/import.ts';
import { update } from '../../src/platform/store/records.ts';
import { follow, rowsOf, sheetOf, upload } from '../src/etl/importing.ts';
import { SAMPLE_SCHEMAS } from '../src/records/schemas.ts';
import { formOf } from '../support/client.ts';
import { type Colleague, type Office, openOffice } from '../support/office.ts';

let office: Office;
let manager: Colleague;
let member: Colleague;

beforeAll(async () => {
  office = await openOffice({ ARSIP_SCHEMAS: SAMPLE_SCHEMAS });
  manager = await office.person({ role: 'manager' });
  member = await office.person();
});
afterAll(() => office.close());
beforeEach(() => table().rows.remove({}));

const MEMBERS = `Member No,Name,E-mail,Dues,Site Street,Site Town,sites.gate_code,Tag
M1,Ani Contoh,ani@example.com,12.50,1 Mill Lane,Ashford,1111,board
,,,,2 Quay Road,Dover,2222,
M2,Budi Contoh,budi@example.com,7,,,,`;

const table = () => office.app.records.table(office.app.records.schemaFor(manager, 'members'));
const members = (text = MEMBERS, fields = {}) => upload(manager, 'members', text, fields);
const stored = async () => (await manager.get('/api/records/members')).body.records;
const counts = (some: object) => ({ create: 0, update: 0, unchanged: 0, invalid: 0, ...some });

async function storedFiles() {
  const hashes = [];
  for await (const hash of office.app.files.list()) hashes.push(hash);
  return hashes.sort();
}

test('nothing is stored before the commit, which happens once and leaves no buffer behind', async () => {
  const before = await storedFiles();
  const sheet = await members();
  expect(sheet).toMatchObject({ status: 'ready', total: 2, counts: counts({ create: 2 }), problems: [] });
  expect((await manager.get(`/api/etl/preview/${sheet.importId}?offset=1`)).body).toMatchObject([
    { _id: 'M2', dues: '7' },
  ]);
  expect(await stored()).toEqual([]);

  const commits = await Promise.all([sheet.commit({ convert_id: true }), sheet.commit({ convert_id: true })]);
  expect([...commits, await sheet.commit()]).toMatchObject(
    Array(3).fill({ status: 'committed', counts: { create: 2 } }),
  );
  expect((await stored()).map(({ extId }) => extId).sort()).toEqual(['M1', 'M2']);
  await expect.poll(storedFiles).toEqual(before);
});

test('progress ends in Completed or Failed, for a late listener too, and either end is notified', async () => {
  const sheet = await members();
  const early = follow(manager, 'progress', sheet.importId);
  await sheet.commit();
  for (const events of [await early, await follow(manager, 'commit-progress', sheet.importId)]) {
    expect(events.at(-1)).toMatchObject({ processed: 2, total: 2, status: 'Completed' });
  }

  const failed = await members('Member No,Dues\nM9,1');
  const error = expect.stringMatching(/required columns "Name", "E-mail" are missing/);
  expect(await follow(manager, 'buffer-progress', failed.importId)).toMatchObject([{ status: 'Failed', error }]);
  await expect(failed.commit()).rejects.toThrow(/^422/);
  const { notifications } = (await manager.get('/api/notifications')).body;
  expect(notifications.slice(0, 2)).toMatchObject([
    { type: 'danger' },
    { type: 'success', message: expect.stringMatching(/2 new/) },
  ]);
});

test('invalid records block the commit unless they are skipped, and come back as a workbook to fix', async () => {
  const sheet = await members(
    `${MEMBERS}\nM3,Citra,citra@,"1,234.5",,,,new\n,,,,,,,vip\nM4,Dewi,dewi@example.com,lots,,,,`,
  );
  expect(sheet.counts).toEqual(counts({ create: 2, invalid: 2 }));
  expect(sheet.problems).toMatchObject([
    { row: 5, column: 'E-mail', value: 'citra@' },
    { row: 7, column: 'Dues' },
  ]);
  await expect(sheet.commit()).rejects.toThrow(/^422.*row 5, E-mail/);
  expect(await sheet.commit({ skip_invalid: true })).toMatchObject({ counts: { create: 2, invalid: 2 } });

  const fixing = await sheetOf((await manager.get(sheet.problemRowsUrl)).bytes);
  expect(rowsOf(fixing).map((cells) => cells[3] ?? null)).toEqual(['Dues', 1234.5, null, 'lots']);
  fixing.getCell('C2').value = 'citra@example.com';
  fixing.getCell('D4').value = 3;
  const fixed = await upload(manager, 'members', await fixing.workbook.xlsx.writeBuffer());
  expect(fixed).toMatchObject({ counts: counts({ create: 2 }), problems: [] });
});

describe('over stored records', () => {
  beforeEach(async () => void (await (await members()).commit()));

  test('an upsert counts what changes, and leaves alone the fields whose column is absent', async () => {
    const sheet = await members('Member No,Dues,Site Street,Site Town\nM1,12.5,2 Quay Road,Dover\nM2,7.00,,\nM3,1,,');
    expect(sheet.counts).toEqual(counts({ update: 1, unchanged: 1, invalid: 1 }));
    expect(sheet.problems[0].message).toMatch(/required column "Name" is missing/);
    await sheet.commit({ skip_invalid: true });
    const { data } = await table().rows.get('M1');
    expect(data).toMatchObject({ name: 'Ani Contoh', tags: ['board'], sites: [{ town: 'Dover', gate_code: '2222' }] });
  });

  test('the same file again changes nothing, and neither does its undo', async () => {
    const before = await stored();
    const sheet = await members();
    expect(await sheet.commit()).toMatchObject({ status: 'committed', counts: counts({ unchanged: 2 }) });
    await sheet.undo();
    expect(await stored()).toEqual(before);
  });

  test('without upsert, a known key is a problem and nothing is overwritten', async () => {
    const sheet = await members(MEMBERS.replace('Ani Contoh', 'Someone Else'));
    await expect(sheet.commit({ upsert: false })).rejects.toThrow(/^422.*already has this key/);
    expect((await stored())[0].name).toBe('Ani Contoh');
  });

  test('a unique value that is stored is a problem, unless it is the field to upsert by', async () => {
    const sheet = await members('Member No,Name,E-mail\nX1,Ani Renamed,ani@example.com');
    expect(sheet.problems).toMatchObject([{ row: 2, column: 'E-mail', message: expect.stringMatching(/taken/) }]);
    await expect(sheet.commit({ upsert_field: 'shoe' })).rejects.toThrow(/^422.*cannot be matched/);
    await sheet.commit({ upsert: true, upsert_field: 'email' });
    expect(await stored()).toMatchObject([{ _id: 'M1', name: 'Ani Renamed' }, { _id: 'M2' }]);
  });

  test('two rows that find the same record do not overwrite each other', async () => {
    const sheet = await members('Name,Dues\nAni Contoh,1\nAni Contoh,2', { upsert_field: 'name' });
    expect(sheet).toMatchObject({ counts: counts({ update: 1, invalid: 1 }), problems: [{ row: 3, column: 'Name' }] });
  });

  test('a value taken after the preview stops the commit', async () => {
    const sheet = await members('Member No,Name,E-mail\nM3,Citra,citra@example.com');
    await manager.post('/api/records/members', { _id: 'M9', name: 'Quicker', email: 'citra@example.com' });
    await expect(sheet.commit()).rejects.toThrow(/^422/);
  });

  test('undo restores the earlier values, except the records edited since, which it lists', async () => {
    const before = await stored();
    const rows = ['M1', 'M2', 'M3', 'M4'].map((key) => `${key},Imported,${key}@example.org`);
    const sheet = await members(['Member No,Name,E-mail', ...rows].join('\n'));
    await sheet.commit();
    for (const key of ['M2', 'M4']) await manager.request('PATCH', `/api/records/members/${key}`, { name: 'Edited' });

    for (const undone of [await sheet.undo(), await sheet.undo()]) {
      expect(undone).toMatchObject({ status: 'undone', undo: { kept: ['M4', 'M2'], keptCount: 2 } });
    }
    expect(await stored()).toMatchObject([before[0], { _id: 'M2', name: 'Edited' }, { _id: 'M4', name: 'Edited' }]);
    await expect(sheet.commit()).rejects.toThrow(/^409/);
  });
});

test('with convert_id, the same file again finds its records by extId', async () => {
  await (await members()).commit({ convert_id: true });
  const again = await (await members(MEMBERS.replace(',7,', ',8,'))).commit({ convert_id: true, upsert: true });
  expect(again.counts).toEqual(counts({ update: 1, unchanged: 1 }));
  expect((await stored()).filter(({ _id }) => _id.startsWith('M'))).toEqual([]);
});

test('expenses are filed as documents with call codes, and an undo voids them', async () => {
  const sheet = await upload(
    member,
    'expenses',
    'Date;Vendor;Total\n17/03/2026;Shell;1.045,50\n02/04/2026;Sample Café;€4,20',
  );
  expect(sheet.conventions.map(({ convention }) => convention)).toEqual(['day first', 'decimal comma']);
  await sheet.commit();
  const documents = async () => (await member.get('/api/documents')).body.documents.toReversed();
  expect(await documents()).toMatchObject([
    { callCode: 'USER2-FINANCE-FIN02-SHELL-0001', date: '2026-03-17', total: '1045.50', currency: 'USD' },
    { callCode: 'USER2-FINANCE-FIN02-SAMPLECAFE-0002', date: '2026-04-02', total: '4.20', currency: 'EUR' },
  ]);

  const correction = await upload(member, 'expenses', 'Call Code,Total\nuser2-finance-fin02-shell-0001,104.55');
  expect((await correction.commit()).counts).toEqual(counts({ update: 1 }));
  expect((await documents())[0]).toMatchObject({ total: '104.55', vendor: 'Shell', revision: 1 });
  await correction.undo();
  await member.post('/api/documents/USER2-FINANCE-FIN02-SAMPLECAFE-0002/versions', { total: '4.30' });
  expect((await sheet.undo()).undo.kept).toEqual(['USER2-FINANCE-FIN02-SAMPLECAFE-0002']);
  expect((await member.get('/api/documents/USER2-FINANCE-FIN02-SHELL-0001')).body).toMatchObject({
    status: 'void',
    total: '1045.50',
  });
});

test("only those who may write a schema import it, and an import is nobody else's to see", async () => {
  const form = formOf({ schema_name: 'members', file: { name: 'sample.csv', bytes: MEMBERS } });
  expect((await member.post('/api/etl/upload', form)).status).toBe(403);
  const { importId } = await members();
  for (const path of ['imports', 'preview', 'problems', 'buffer-progress']) {
    expect((await member.get(`/api/etl/${path}/${importId}`)).status).toBe(404);
  }
  expect((await member.post(`/api/etl/commit/${importId}`)).status).toBe(404);
});

test('a preview that nobody commits expires, and its files go', async () => {
  const before = await storedFiles();
  const sheet = await members();
  await update(office.app.store.collection(importCollection), sheet.importId, () => ({ cleanUpAt: '2020-01-01' }));
  await expect.poll(storedFiles).toEqual(before);
  expect((await sheet.view()).status).toBe('expired');
  expect((await manager.get(`/api/etl/preview/${sheet.importId}`)).status).toBe(410);
});
