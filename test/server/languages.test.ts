import { cpSync, mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { extname, join, relative } from 'node:path';
import { afterAll, expect, onTestFinished, test } from 'vitest';
import { openApp } from '../../server/app.ts';
import { packagePath } from '../../src/lib/modules.ts';
import { parseSettings } from '../../src/platform/settings.ts';
import { contextOutsideChat } from '../../tools/kit/toolbox.ts';
import { ARSIP, spawnServer } from '../support/cli.ts';
import { clientFor, formOf } from '../support/client.ts';
import { addPerson, openOffice } from '../support/office.ts';
import { freshProfile } from '../support/profile.ts';
import { startTelegram } from '../support/telegram.ts';

const office = await openOffice();
afterAll(() => office.close());

const cutPdf = { name: 'x.pdf', bytes: '%PDF-1.4\n1 0 obj' };

test('an error keeps its code, and is worded by the locale of whoever asks', async () => {
  const person = await office.person({ locale: 'id-ID' });
  expect((await person.get('/api/documents/NOPE-1')).body.error).toEqual({
    code: 'document.unknown',
    message: 'Tidak ada dokumen NOPE-1. Periksa kodenya.',
  });
});

test("a request's faults are translated, whether Arsip or zod words them", async () => {
  const person = await office.person({ locale: 'id-ID' });
  const { error } = (await person.request('PATCH', '/api/me', { name: 5, timeZone: 'Nowhere' })).body;
  expect(error.message).toMatch(/name: Input tidak valid.*timeZone: Gunakan nama zona/);
});

test('no English is left in a limit, a status or the name of a topic', async () => {
  const person = await office.person({ locale: 'id-ID', role: 'admin' });
  const tooMany = await person.post('/api/chat-ingest', formOf({ file: Array(51).fill(cutPdf) }));
  expect(tooMany.body.error.message).toMatch(/paling banyak 50 berkas/);
  expect((await person.get('/api/records/vendors?where=x')).body.error.message).toMatch(/Tulis daftar JSON/);
  expect((await person.get('/api/documents?from=2026-02-30')).body.error.message).toMatch(/Tulis tanggal/);

  const definition = [{ id: 'start', type: 'trigger', data: {} }];
  const { id } = (await person.post('/api/workflows', { name: 'Contoh', definition })).body;
  const { runId } = (await person.post(`/api/workflows/${id}/run?wait=true`, {})).body;
  expect((await person.post(`/api/workflow-runs/${runId}/retry`)).body.error.message).toMatch(/berstatus selesai/);

  const { callCode } = await person.file({ topic: 'FIN-01' });
  const { nodes } = (await person.get(`/api/documents/${callCode}/graph`)).body;
  expect(nodes).toContainEqual(expect.objectContaining({ group: 'Topic', label: 'Faktur' }));
});

test.each([
  ['fr;q=0.9, id-ID;q=0.8, en;q=0.5', /^Masuk dengan tautan/],
  ['id;q=0, *', /^Sign in/],
  [';;, =', /^Sign in/],
])('signed out, Accept-Language "%s" chooses the language', async (accepted, message) => {
  const response = await fetch(`${office.url}/api/me`, { headers: { 'accept-language': accepted } });
  expect((await response.json()).error.message).toMatch(message);
});

test("a worker's error is stored, and follows its reader's language", async () => {
  const person = await office.person({ locale: 'id-ID' });
  const { uploadId } = (await person.post('/api/documents/upload-receipt', formOf({ receipt: cutPdf }))).body;
  const error = async () => (await person.get(`/api/uploads/${uploadId}`)).body.error;
  await expect.poll(error).toMatch(/^Berkas PDF ini terpotong/);
  await person.request('PATCH', '/api/me', { locale: 'en-US' });
  expect(await error()).toMatch(/^This PDF is cut off/);
  expect((await person.send(cutPdf, 'ini struk bensin kemarin')).text).toMatch(
    /^x\.pdf tidak tersimpan\. Berkas PDF ini/,
  );
});

test('a program written for the first release still passes its voice', async () => {
  const { app } = office;
  const viewer = await app.people.viewer((await office.person()).id);
  const voice = { locale: 'id-ID', say: ({ id }) => id, money: String, day: String, number: String };
  const { localizer: _, ...context } = contextOutsideChat(app, viewer, 'old');
  const { card } = await app.toolbox.run({ tool: 'recent_documents', input: {} }, { ...context, voice });
  expect(card.text).toMatch(/^Belum ada yang tersimpan/);
  const answer = await app.search.answer({ measure: 'count' }, { viewer, voice, today: context.today, pageSize: 5 });
  expect(JSON.stringify(answer)).toContain('dokumen');
});

/** A copy of the program with a folder of French, and nothing else changed. */
function withFrench(areas: Record<string, string>): string[] {
  const root = join(office.folder, 'program');
  const main = String(ARSIP.at(-1));
  const isBuilt = main.endsWith('.js');
  const layers = ['cli', 'server', 'bots', 'agents', 'tools', 'src'].map((layer) =>
    isBuilt ? `dist/${layer}` : layer,
  );
  for (const part of ['package.json', 'schemas', ...layers])
    cpSync(packagePath(part), join(root, part), { recursive: true });
  symlinkSync(packagePath('node_modules'), join(root, 'node_modules'), 'junction');
  const folder = join(root, isBuilt ? 'dist' : '', 'src/locales/fr');
  mkdirSync(folder);
  for (const [area, source] of Object.entries(areas)) writeFileSync(join(folder, area + extname(main)), source);
  return [...ARSIP.slice(0, -1), join(root, relative(packagePath(''), main))];
}

test('a partial third language is added by adding files alone', async () => {
  const program = withFrench({
    chat: "export const phrases = { thanks: 'Avec plaisir.' };",
    search: "export const phrases = { 'noun.topic': { one: '{topic}', other: '{topic}s' } };",
    bots: "export const phrases = { 'menu.help': 'Ce que je sais faire' };",
    documents: "export const errors = { 'document.unknown': 'Aucun document {code}.' };",
  });
  const schemas = join(office.folder, 'own');
  mkdirSync(join(schemas, 'filing'), { recursive: true });
  const topics = readFileSync(packagePath('schemas/filing/topics.yml'), 'utf8');
  writeFileSync(join(schemas, 'filing/topics.yml'), topics.replace('{ en: Invoice,', '{ fr: Facture, en: Invoice,'));
  const profile = await freshProfile();
  const app = await openApp(parseSettings(profile.env));
  const { token } = await addPerson(app, { locale: 'fr-FR' });
  await app.close();
  const telegram = await startTelegram();
  const server = await spawnServer({ ...profile.env, ...telegram.env, ARSIP_SCHEMAS: schemas }, program);
  onTestFinished(async () => {
    await server.stop();
    await Promise.all([telegram.close(), profile.dispose()]);
  });
  const person = clientFor(server.url, token);

  expect((await person.get('/api/languages')).body.languages).toContainEqual({ code: 'fr', name: 'français' });
  expect((await person.say('thanks')).text).toBe('Avec plaisir.');
  expect((await person.say('/recent')).text).toMatch(/^Nothing is filed yet/);
  expect((await person.get('/api/documents/NOPE-1')).body.error.message).toBe('Aucun document NOPE-1.');
  expect(JSON.stringify((await person.get('/api/catalog')).body)).toContain('"fr":"Facture"');
  expect((await person.say('how many invoices?')).text).toContain('facture');
  await expect
    .poll(() => telegram.callsTo('setMyCommands').find(({ params }) => params.language_code === 'fr')?.params.commands)
    .toEqual(
      expect.arrayContaining([
        { command: 'help', description: 'Ce que je sais faire' },
        { command: 'unlink', description: 'Unlink this chat' },
      ]),
    );
});
