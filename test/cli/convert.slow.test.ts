import { cpSync, mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { openApp } from '../../server/app.ts';
import { serve } from '../../server/serve.ts';
import { packagePath } from '../../src/lib/modules.ts';
import { parseSettings } from '../../src/platform/settings.ts';
import { convert } from '../../src/upkeep/definitions/convert.ts';
import { noDecisions } from '../../src/upkeep/definitions/edit.ts';
import { definitionWarnings } from '../../src/upkeep/definitions/warnings.ts';
import { isDamage } from '../../src/upkeep/finding.ts';
import { verify } from '../../src/upkeep/verify.ts';
import { upload } from '../src/etl/importing.ts';
import { runCli } from '../support/cli.ts';
import { clientFor } from '../support/client.ts';
import { addPerson } from '../support/office.ts';
import { freshProfile } from '../support/profile.ts';

const ASSETS = `primary_key: tag
fields:
  tag: { type: string, validator: required }
  serial: { type: string }
  room: { type: string }
  note: { type: string }
`;

/** An office with its own YAML, which is started for each step and stopped after it. */
async function editableOffice(services?: Record<string, string>) {
  const profile = await freshProfile(services);
  onTestFinished(profile.dispose);
  const folder = join(profile.folder, 'schemas');
  mkdirSync(folder);
  cpSync(packagePath('schemas/filing'), join(folder, 'filing'), { recursive: true });
  writeFileSync(join(folder, 'assets.yml'), ASSETS);
  const env = { ...profile.env, ARSIP_SCHEMAS: folder, PORT: '0', LOG_LEVEL: 'error' };
  let token: string;

  async function opened(use, options = {}) {
    const app = await openApp(parseSettings(env), options);
    return Promise.resolve(use(app)).finally(app.close);
  }
  return {
    env,
    folder,
    opened,
    start: () => opened(() => {}),
    edit: (file: string, from: string | RegExp, to: string) =>
      writeFileSync(join(folder, file), readFileSync(join(folder, file), 'utf8').replace(from, to)),
    apply: (renames = {}, ...accepted: string[]) =>
      opened((app) => convert(app, { renames: new Map(Object.entries(renames)), accepted: new Set(accepted) }), {
        forRepair: true,
      }),
    /** Serves it to an admin, and verifies it afterwards. */
    served: (use) =>
      opened(async (app) => {
        token ??= (await addPerson(app, { role: 'admin' })).token;
        const result = await use(clientFor(await serve(app), token), app);
        await app.search.catchUp();
        for await (const finding of verify(app)) expect(isDamage(finding) ? finding : null).toBeNull();
        return result;
      }),
  };
}

async function withAssets() {
  const office = await editableOffice();
  await office.served(async (admin) => {
    await admin.post('/api/records/assets', { tag: 'A', serial: 'B', room: '12', note: 'same' });
    await admin.post('/api/records/assets', { tag: 'B', serial: 'A', room: '007', note: 'same' });
  });
  const records = (name = 'assets') =>
    office.served(async (admin) => (await admin.get(`/api/records/${name}`)).body.records);
  return { ...office, records };
}

const spending = async (admin) => (await admin.get('/api/documents/totals?spending=true')).body.totals[0].total;

async function withSpending() {
  const office = await editableOffice();
  const invoice = await office.served(async (admin) => {
    await admin.file({ total: '4', category: 'parking fees' });
    return admin.file({ topic: 'FIN-01', total: '1000', vendor: 'Sample Oil', category: 'Fuel' });
  });
  return { ...office, invoice };
}

test('a recoded topic is refused, previewed and renamed, and its spending and call codes stay', async () => {
  const office = await withSpending();
  office.edit('filing/topics.yml', 'code: FIN-01', 'code: INV');
  await expect(office.start()).rejects.toThrow(/FIN-01 of 1 document[\s\S]*--rename FIN-01=INV/);
  expect((await runCli(['backup', office.folder], office.env)).code).toBe(0);
  const call = ['convert', '--rename', 'FIN-01=INV'];
  expect(await runCli(call, office.env)).toMatchObject({
    code: 0,
    stdout: expect.stringContaining('get the topic INV'),
  });
  await expect(office.start()).rejects.toThrow('no longer fits');
  expect((await runCli([...call, '--apply'], office.env)).code).toBe(0);
  await office.served(async (admin) => {
    expect(await spending(admin)).toBe('1004.00');
    expect((await admin.get(`/api/documents/${office.invoice.callCode}`)).body).toMatchObject({
      topic: 'INV',
      revision: 0,
    });
  });
});

test('a topic stops counting as spending only after the amount is shown, and not behind a running server', async () => {
  const office = await withSpending();
  await office.served(async () => {
    office.edit('filing/topics.yml', 'expense: true', 'expence: true');
    await expect(office.start()).rejects.toThrow('(USD 1000.00) will no longer count');
    await expect(office.apply()).rejects.toThrow('Stop every server');
  });
  await office.apply();
  expect(await office.served(spending)).toBe('4.00');
});

test('a renamed category keeps its documents, and a new one gathers those that had it as free text', async () => {
  const office = await withSpending();
  const found = (category: string) =>
    office.served(async (admin) => (await admin.get(`/api/documents?category=${category}`)).body.documents);
  office.edit('filing/categories.yml', 'categories:\n', 'categories:\n  - name: Parking Fees\n');
  expect(await found('Parking Fees')).toMatchObject([{ category: 'Parking Fees' }]);

  office.edit('filing/categories.yml', 'en: Fuel', 'en: Petrol');
  await expect(office.start()).rejects.toThrow('--rename Fuel=Petrol');
  await office.apply({ Fuel: 'Petrol' });
  expect(await found('Petrol')).toMatchObject([{ callCode: office.invoice.callCode }]);
});

test('safe edits just work', async () => {
  const office = await withAssets();
  await office.served((admin) => admin.file({ topic: 'FIN-01', total: '5' }));
  office.edit('assets.yml', / {2}note: .*/, '  bought: { type: date }');
  office.edit('filing/topics.yml', 'en: Invoice', 'en: Supplier bill');
  office.edit('filing/topics.yml', 'code: SO', 'code: SALE');
  office.edit('filing/categories.yml', 'en: Meals', 'en: Food');
  expect((await office.records())[0]).toEqual({ tag: 'A', serial: 'B', room: '12', bought: null });
});

test('a text that becomes a list keeps its value, and no earlier import can bring the old form back', async () => {
  const office = await withAssets();
  const { importId } = await office.served(async (admin) =>
    (await upload(admin, 'assets', 'tag,note\nA,new')).commit(),
  );
  office.edit('assets.yml', 'note: { type: string }', 'note: { type: array, object: { type: string } }');
  await expect(office.start()).rejects.toThrow('assets.note now has the type array of string');
  await office.apply();
  await office.served(async (admin) => {
    expect((await admin.request('PATCH', '/api/records/assets/A', { room: '1' })).body.note).toEqual(['new']);
    expect((await admin.post(`/api/etl/undo/${importId}`)).status).toBeGreaterThanOrEqual(400);
  });
});

test('a conversion that would lose a value waits until that is allowed', async () => {
  const office = await withAssets();
  office.edit('assets.yml', 'room: { type: string', 'room: { type: integer');
  await office.apply();
  await expect(office.start()).rejects.toThrow(/lost in 1 record \(B: "007"\).*--accept assets\.room/);
  await office.apply({}, 'assets.room');
  expect(await office.records()).toMatchObject([{ room: 12 }, { room: 7 }]);
});

test('a new key must be unique, and records that swap keys survive a conversion that is cut short', async () => {
  const office = await withAssets();
  office.edit('assets.yml', 'primary_key: tag', 'primary_key: note');
  await expect(office.start()).rejects.toThrow('empty or repeated in 1 record');
  office.edit('assets.yml', 'primary_key: note', 'primary_key: serial');

  const cutShort = (app) => {
    const { collection } = app.store;
    vi.spyOn(app.store, 'collection').mockImplementation((spec) => ({
      ...collection(spec),
      ...(spec.name === 'records_assets' && { putMany: () => Promise.reject(new Error('power cut')) }),
    }));
    return convert(app, noDecisions());
  };
  await expect(office.opened(cutShort, { forRepair: true })).rejects.toThrow('power cut');
  await expect(office.start()).rejects.toThrow('conversion of this data is not finished');
  await office.apply();
  await office.served((admin) => admin.request('PATCH', '/api/records/assets/A', { note: 'changed' }));
  expect(await office.records()).toMatchObject([
    { serial: 'A', tag: 'B', note: 'changed' },
    { serial: 'B', tag: 'A', note: 'same' },
  ]);
});

test('a renamed file and a renamed field take their values along', async () => {
  const office = await withAssets();
  renameSync(join(office.folder, 'assets.yml'), join(office.folder, 'gear.yml'));
  office.edit('gear.yml', 'room:', 'place:');
  await expect(office.start()).rejects.toThrow('--rename assets=gear');
  expect((await office.apply({ assets: 'gear' })).edits.at(-1).remedy).toContain('--rename gear.room=place');
  await expect(office.apply({ assets: 'gear', 'gear.room': 'place', Fule: 'Meals' })).rejects.toThrow('"Fule"');
  await office.apply({ assets: 'gear', 'gear.room': 'place' });
  expect(await office.records('gear')).toMatchObject([{ place: '12' }, { place: '007' }]);
});

test('data of format 1 is checked against the YAML before that is adopted', async () => {
  const office = await editableOffice({});
  cpSync(packagePath('test/fixtures/format-1'), office.env.ARSIP_DATA, { recursive: true });
  office.edit('filing/topics.yml', 'code: FIN-01', 'code: INV');
  await expect(office.start()).rejects.toThrow('--rename FIN-01=NEW');
  office.edit('filing/topics.yml', 'code: INV', 'code: FIN-01');
  await office.served(async (admin) => expect((await admin.get('/api/records/vendors')).body.count).toBe(1));
});

test('a misspelt key, an unread file and a workflow that names a dropped field get a warning', async () => {
  const office = await editableOffice();
  const definition = [
    { id: 'start', type: 'trigger', data: {} },
    { id: 'add', type: 'db_access', data: { table: 'assets', operation: 'insert', data: { tag: 'A', note: 'new' } } },
    { id: 'end', type: 'terminator', data: {} },
  ];
  await office.served(async (admin, app) => {
    expect((await admin.post('/api/workflows', { name: 'Stock', definition })).status).toBe(201);
    expect(await definitionWarnings(app)).toEqual([]);
  });
  office.edit('assets.yml', / {2}note: .*/, '');
  office.edit('filing/topics.yml', 'expense: true', 'expence: true');
  writeFileSync(join(office.folder, 'tools.yml.txt'), ASSETS);
  expect(await office.opened(definitionWarnings)).toEqual([
    expect.stringContaining('tools.yml.txt is not read'),
    expect.stringContaining('"expence" in the topic FIN-01 has no effect'),
    expect.stringMatching(/"Stock" will fail.*no field "note"/),
  ]);
});

test('an alias with no anchor names its file', async () => {
  const office = await editableOffice();
  office.edit('assets.yml', '{ type: string }', '*text');
  await expect(office.start()).rejects.toThrow(/assets\.yml.*alias/);
});
