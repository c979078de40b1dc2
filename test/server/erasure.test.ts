import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, expect, onTestFinished, test, vi } from 'vitest';
import { openApp } from '../../server/app.ts';
import { sha256 } from '../../src/lib/ids.ts';
import { parseSettings } from '../../src/platform/settings.ts';
import { formOf } from '../support/client.ts';
import { findingsIn } from '../support/findings.ts';
import { type Office, openOffice } from '../support/office.ts';

const office = await openOffice();
afterAll(office.close);
const admin = await office.person({ role: 'admin' });
const owner = await office.person();
await admin.request('PATCH', '/api/workflows/large-expense-approval', { enabled: true });

const paper = (word: string, number: number) => ({
  name: `${word}.txt`,
  bytes: `${word.toUpperCase()} CLINIC\nReceipt No: R-${number}\n2026-03-04\n${word} therapy 600.00\nTOTAL $600.00\nCash`,
});
const erase = (person, callCode: string) =>
  person.post(`/api/documents/${callCode}/erase`, { reason: 'Sent by mistake' });

/** The records, stored files and bytes of the data folder that hold a word. */
async function placesOf(word: string, { app }: Pick<Office, 'app'> = office): Promise<string[]> {
  const places = new Map<string, string>();
  for (const name of await app.store.collectionNames()) {
    places.set(name, JSON.stringify(await app.store.collection({ name }).find()));
  }
  for await (const hash of app.files.list()) places.set(hash, String(await (await app.files.open(hash)).toArray()));
  places.set('graph', JSON.stringify(await app.graph.matching([word], { scope: 'everyone', limit: 1 })));
  const folder = app.settings.ARSIP_DATA;
  for (const entry of app.settings.MONGODB_URL ? [] : readdirSync(folder, { withFileTypes: true })) {
    if (entry.isFile()) places.set(entry.name, readFileSync(join(folder, entry.name), 'latin1'));
  }
  return [...places].flatMap(([place, text]) => (text.toLowerCase().includes(word) ? place : []));
}

test("the owner asks, an admin's button erases, and no byte of the document is left", async () => {
  const [{ callCode }] = (await owner.send(paper('zqxwort', 101), 'my zqxwort visit')).documents;
  expect((await owner.say('change the vendor to Zqxwort Care')).text).toMatch(/^Updated/);
  await owner.say('how much did I spend by vendor?');
  await admin.say(`show ${callCode}`);
  expect((await admin.say('export all receipts as csv')).files).toHaveLength(1);
  // The filing and the correction each set off a run, and only one of them asks.
  await expect.poll(async () => (await admin.get('/api/approvals')).body.approvals).toHaveLength(1);
  await office.app.search.catchUp();
  expect(await placesOf('zqxwort')).toEqual(expect.arrayContaining(['texts', 'messages', 'workflow_runs', 'graph']));

  expect((await erase(owner, callCode)).status).toBe(403);
  expect((await owner.say(`please erase ${callCode}: it is private`)).text).toMatch(/asked the admins/);
  const request = async () =>
    (await admin.get('/api/chat/messages')).body.messages.find(({ reply }) => reply?.text.includes('asks to erase'))
      ?.reply;
  await expect.poll(request).toBeDefined();
  expect((await admin.press(await request(), 'Erase')).text).toContain(`Erased ${callCode}`);

  expect(await placesOf('zqxwort')).toEqual([]);
  expect((await owner.get(`/api/documents/${callCode}`)).body).toMatchObject({
    status: 'void',
    erased: { by: admin.name },
  });
  expect((await owner.get(`/api/documents/${callCode}/file?revision=0`)).status).toBe(404);
  expect((await owner.post(`/api/documents/${callCode}/versions`, { voided: false })).status).toBe(410);
  expect((await owner.say('/undo')).text).toMatch(/nothing to undo/);
  expect((await admin.get('/api/approvals')).body.approvals).toEqual([]);
  expect((await office.app.audit.list({ limit: 1 })).records).toMatchObject([
    { subject: `${callCode}: it is private` },
  ]);
  expect((await owner.say('taxi $9')).documents[0].callCode).toMatch(/0002$/);
  expect(await findingsIn(office)).toEqual([]);
});

test('an original that another document has stays for it, and what the erased one replaced counts again', async () => {
  const other = await office.person();
  const [[mine], [theirs]] = [
    (await owner.send(paper('vkjplum', 102))).documents,
    (await other.send(paper('vkjplum', 102))).documents,
  ];
  const old = await owner.file({ total: '5.00' });
  await owner.post(`/api/documents/${mine.callCode}/links`, { type: 'SUPERSEDES', to: old.callCode });
  expect((await erase(admin, mine.callCode)).body).toMatchObject({ finished: true, sameFileIn: [theirs.callCode] });
  expect((await other.get(`/api/documents/${theirs.callCode}/file`)).body).toContain('VKJPLUM');
  expect((await other.get(`/api/documents/${theirs.callCode}/text`)).body.text).toContain('VKJPLUM');
  expect((await owner.get(`/api/documents/${old.callCode}`)).body.superseded).toBe(false);
  expect((await other.say('hapus permanen')).text).toContain(theirs.callCode);
  await erase(admin, theirs.callCode);
  // A workflow's step that was under way clears its own line a moment later.
  await expect.poll(() => placesOf('vkjplum')).toEqual([]);
  expect(await findingsIn(office)).toEqual([]);
});

test('an erasure that was cut short is finished by the next start, and audited once', async () => {
  const first = await openOffice();
  const boss = await first.person({ role: 'admin' });
  const [{ callCode }] = (await boss.send(paper('jwqfern', 103))).documents;
  vi.spyOn(first.app.files, 'remove').mockRejectedValue(new Error('Cut short'));
  expect((await erase(boss, callCode)).body.finished).toBe(false);
  await first.app.close();

  const app = await openApp(parseSettings(first.env));
  onTestFinished(() => app.close().then(first.close));
  app.work();
  await expect
    .poll(async () => (await app.documents.repository.records.get(callCode)).remains, { timeout: 20_000 })
    .toBeNull();
  expect(await placesOf('jwqfern', { app })).toEqual([]);
  expect((await app.audit.list({ limit: 9 })).records.filter(({ subject }) => subject.includes(callCode))).toHaveLength(
    1,
  );
  expect(await findingsIn({ app })).toEqual([]);
});

test('a refused file is not kept, from the chat or from the API', async () => {
  const [inChat, byApi] = ['%PDF-1.4 cut off', '%PDF-1.5 cut off'];
  expect((await owner.send({ name: 'a.pdf', bytes: inChat })).text).toMatch(/was not filed/);
  await owner.post('/api/documents/upload-receipt', formOf({ receipt: { name: 'b.pdf', bytes: byApi } }));
  const isKept = (bytes: string) =>
    office.app.files.open(sha256(bytes)).then(
      (stream) => Boolean(stream.destroy()),
      () => false,
    );
  await expect.poll(() => Promise.all([inChat, byApi].map(isKept)), { timeout: 20_000 }).toEqual([false, false]);
  expect(await findingsIn(office)).toEqual([]);
});

test('bytes that are stored again while they wait to be discarded stay', async () => {
  const { files, discards, store } = office.app;
  const [again, gone] = [await files.put(Buffer.from('sent again')), await files.put(Buffer.from('let go'))];
  await discards.soon([again.sha256, gone.sha256]);
  await files.put(Buffer.from('sent again'));
  await expect.poll(() => store.collection({ name: 'discards' }).count()).toBe(0);
  await expect(files.open(gone.sha256)).rejects.toThrow();
  expect(String(await (await files.open(again.sha256)).toArray())).toBe('sent again');
});
