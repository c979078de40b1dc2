import { join } from 'node:path';
import { afterAll, expect, onTestFinished, test, vi } from 'vitest';
import { DAY_MS, fromNow } from '../../src/lib/dates.ts';
import { sha256 } from '../../src/lib/ids.ts';
import { parseSettings } from '../../src/platform/settings.ts';
import { update } from '../../src/platform/store/records.ts';
import { backUp } from '../../src/upkeep/backup.ts';
import { upkeepNote } from '../../src/upkeep/notes.ts';
import { openBackup, restore } from '../../src/upkeep/restore.ts';
import { detailOf, noticesOf, runOnce, save, start, step, trigger } from '../src/workflows/samples.ts';
import { clientFor, formOf } from '../support/client.ts';
import { findingsIn } from '../support/findings.ts';
import { openOffice } from '../support/office.ts';

const office = await openOffice();
afterAll(office.close);
const { app } = office;
const admin = await office.person({ role: 'admin', department: 'Board' });

const pruneAfter = (days: number) => app.retention.prune(fromNow(days * DAY_MS));
const chatOf = async (person) => (await person.get('/api/chat/messages')).body.messages;
const titlesOf = async (person) => (await noticesOf(person)).map(({ title }) => title);
const count = (name: string, where = {}) => app.store.collection({ name }).count(where);
const statusOf = async (person, path: string) => (await person.get(path)).status;
const ended = (runId: string) => expect.poll(() => count('workflow_runs', { id: runId, dueAt: null })).toBe(1);

async function notify(person, titles: string[]) {
  for (const title of titles) await admin.post('/api/notifications', { email: person.email, title, message: 'Sample' });
  await expect.poll(() => count('notifications', { unforwarded: true })).toBe(0);
}

test('an answered message goes after a year. Its document stays, and sending it again files nothing twice', async () => {
  const person = await office.person();
  const [typed] = (await person.say('taxi $18', { id: 'one' })).documents;
  const note = { name: 'note.txt', bytes: 'Minutes of the sample meeting' };
  const [sent] = (await person.send(note)).documents;
  const { messageId } = await person.say('help');
  await app.store.collection({ name: 'chat_posts' }).insert({ id: 'post', messageId });

  await pruneAfter(364);
  expect(await chatOf(person)).toHaveLength(3);
  await pruneAfter(366);
  expect([await chatOf(person), await count('chat_posts')]).toEqual([[], 0]);
  expect((await person.get(`/api/documents/${sent.callCode}/file`)).body).toBe(note.bytes);
  expect((await person.say('taxi $18', { id: 'one' })).documents[0].callCode).toBe(typed.callCode);
  expect((await person.get('/api/documents')).body.documents).toHaveLength(2);
});

test('an open question, an undelivered reply and a file that has no document stay', async () => {
  const person = await office.person();
  await person.say('paid $31.50 to Sample Shop for paper');
  const question = await person.say('paid $31.50 to Sample Shop for paper');
  const [withFile, waiting] = [await person.say('help'), await person.say('help')];
  const file = { name: 'receipt.jpg', mediaType: 'image/jpeg', ...(await app.files.put(Buffer.from('never filed'))) };
  await update(app.inbox.messages, withFile.messageId, () => ({ attachments: [file] }));
  await update(app.inbox.messages, waiting.messageId, () => ({ undelivered: true }));

  await pruneAfter(400);
  const kept = await app.inbox.messages.find({ where: { personId: person.id }, orderBy: 'order' });
  expect(kept.map(({ id }) => id)).toEqual([question, withFile, waiting].map(({ messageId }) => messageId));
  await person.press(question, question.buttons[1].label);
  expect((await person.get('/api/documents')).body.documents).toHaveLength(2);
  await pruneAfter(400);
  expect(await app.inbox.messages.count({ personId: person.id })).toBe(2);
});

test("a person's newest notification stays, so that the next one follows it in the sequence", async () => {
  const person = await office.person();
  await notify(person, ['First', 'Second', 'Third']);
  await pruneAfter(89);
  expect(await titlesOf(person)).toHaveLength(3);
  await pruneAfter(91);
  await notify(person, ['Fourth']);
  expect(await noticesOf(person)).toMatchObject([{ id: `${person.id}-00000004` }, { title: 'Third' }]);
});

test('a run stays while it waits, and while its document can be resubmitted. Then it goes with its log', async () => {
  const [manager, clerk] = [await office.person({ role: 'manager' }), await office.person()];
  const document = await clerk.file({ vendor: 'Sample Timber', total: '900.00' });
  const workflowId = await save(admin, [trigger(), step('ask', 'approval')], { starters: { role: 'member' } });
  const { runId } = await start(clerk, workflowId, { document });
  async function answer(label: string) {
    const open = async () => (await chatOf(manager)).find(({ reply }) => reply.buttons[0]?.used === false)?.reply;
    await expect.poll(open).toBeDefined();
    await notify(manager, ['Later']);
    await pruneAfter(400);
    expect((await noticesOf(manager)).map(({ kind }) => kind)).toContain('approval');
    await manager.press(await open(), label);
  }

  await answer('Reject');
  await ended(runId);
  await pruneAfter(400);
  expect((await clerk.post(`/api/documents/${document.callCode}/resubmit`)).body.approval.status).toBe('pending');
  await answer('Approve');
  await expect.poll(() => count('workflow_runs', { dueAt: { ne: null } })).toBe(0);
  await pruneAfter(400);
  expect([await statusOf(clerk, `/api/workflow-runs/${runId}`), await count('workflow_steps')]).toEqual([404, 0]);
  expect((await clerk.get(`/api/documents/${document.callCode}`)).body.approval.status).toBe('approved');
});

test('each step shows the state before it, though only a step that changes the state stores it', async () => {
  const check = (id: string) => step(id, 'conditional', { variable1: 'n', operator: '>', variable2: 0 }, { true: [] });
  const find = step('find', 'tool', { tool: 'recent_documents', outputKey: 'found' });
  const { runId } = await runOnce(admin, [trigger(), check('before'), find, check('after')], { n: 1 });
  const { steps, state } = await detailOf(admin, runId);
  expect(state).toHaveProperty('found');
  expect(steps.map(({ input }) => input)).toEqual([{ n: 1 }, { n: 1 }, { n: 1 }, state]);
  expect(steps[0]).toMatchObject({ label: null, handle: null, error: null, missing: [], notes: [] });
  expect(await count('workflow_steps', { runId, json: { contains: '"input"' } })).toBe(1);
});

test('ended uploads, imports, exports and failed jobs go, and leave no file behind', async () => {
  const person = await office.person({ role: 'manager' });
  const receipt = { name: 'again.txt', bytes: 'Sample Shop\nReceipt\n2026-03-04\nTOTAL USD 12.00\n' };
  await person.send(receipt);
  const { uploadId } = (await person.post('/api/documents/upload-receipt', formOf({ receipt }))).body;
  await app.uploads.finished(await app.people.viewer(person.id), uploadId);

  const file = { name: 'sheet.csv', bytes: 'Date,Vendor,Total,Currency\n2026-03-05,Sample Fuel,7,USD\n' };
  const { importId } = (await person.post('/api/etl/upload', formOf({ file, schema_name: 'expenses' }))).body;
  await app.etl.cancel(await app.people.viewer(person.id), importId);
  await update(app.store.collection({ name: 'imports' }), importId, () => ({ cleanUpAt: fromNow(-1) }));

  const [report] = (await person.say('export my documents as csv')).files;
  const exports = app.store.collection({ name: 'exports' });
  for (const { id } of await exports.find()) await update(exports, id, () => ({ expiresAt: fromNow(-1) }));

  onTestFinished(app.jobs.work({ queue: 'sample', concurrency: 1, attempts: 1, run: () => Promise.reject('no') }));
  await app.jobs.add('sample', 'one');
  await expect.poll(() => app.jobs.failed()).toHaveLength(1);
  await expect.poll(() => count('imports', { cleanUpAt: null })).toBe(1);
  await expect.poll(() => exports.count({ status: 'expired' })).toBe(1);

  expect((await pruneAfter(29)).filter(({ count }) => count)).toEqual([]);
  await pruneAfter(400);
  expect([await count('imports'), await exports.count(), await app.jobs.failed()]).toEqual([0, 0, []]);
  expect(await statusOf(person, `/api/uploads/${uploadId}`)).toBe(404);
  await expect.poll(() => count('discards')).toBe(0);
  await expect(app.files.open(report.sha256)).rejects.toThrow('missing');
  (await app.files.open(sha256(receipt.bytes))).destroy();
  expect(await findingsIn(office)).toEqual([]);
});

test('in a large archive, files that are let go share a pass, whose turn comes less often as it grows', async () => {
  const large = vi.spyOn(app.documents.repository.records, 'count').mockResolvedValue(240_000);
  onTestFinished(() => large.mockRestore());
  const [first, later] = [await app.files.put(Buffer.from('first')), await app.files.put(Buffer.from('later'))];
  await app.discards.soon([first.sha256]);
  await expect.poll(() => count('discards')).toBe(0);
  await expect(app.files.open(first.sha256)).rejects.toThrow('missing');
  const { until } = await upkeepNote(app.store, 'discards', { until: '' }).read();
  expect((Date.parse(until) - Date.now()) / DAY_MS).toBeCloseTo(1, 1);

  await app.discards.nowOrSoon([later.sha256]);
  await app.store.collection({ name: 'discards' }).insert({ id: 'due', hash: later.sha256, at: fromNow(-DAY_MS) });
  await app.discards.tasks[0].run('all', { isLast: true });
  expect(await count('discards')).toBe(2);
  await app.discards.now([later.sha256]);
  await expect(app.files.open(later.sha256)).rejects.toThrow('missing');
});

test('what a backup of format 1 brings stays until an admin agrees', async () => {
  const person = await office.person();
  await notify(person, ['Old', 'Newest']);
  const notifications = app.store.collection({ name: 'notifications' });
  await update(notifications, `${person.id}-00000001`, () => ({ createdAt: fromNow(-100 * DAY_MS) }));
  await app.store.collection({ name: 'meta' }).putMany([{ id: 'format', version: 1 }]);
  const { path } = await backUp(app, join(office.folder, 'old.zip'));
  await app.store.collection({ name: 'meta' }).putMany([{ id: 'format', version: 2 }]);

  const restored = await openOffice({ ARSIP_KEEP_RUNS_DAYS: 'off' });
  onTestFinished(restored.close);
  const archive = await openBackup(path);
  await restore(restored.app, archive).finally(archive.close);
  const [itsAdmin, itsPerson] = [admin, person].map(({ token }) => clientFor(restored.url, token));

  const { keptBefore, periods } = (await itsAdmin.get('/api/admin/retention')).body;
  expect(periods).toContainEqual({ kind: 'runs', days: null });
  expect((await restored.app.retention.prune(fromNow(999 * DAY_MS))).filter(({ count }) => count)).toEqual([]);
  const shown = await restored.cli('prune');
  expect(shown.stdout).toMatch(/notifications +1 +older than 90 days/);
  expect(shown.stderr).toContain(keptBefore);
  const { counts } = (await itsAdmin.get('/api/admin/retention/preview')).body;
  expect(counts).toContainEqual({ kind: 'notifications', count: 1 });
  expect((await itsPerson.post('/api/admin/retention/prune')).status).toBe(403);
  expect(await titlesOf(itsPerson)).toEqual(['Newest', 'Old']);

  expect((await itsAdmin.post('/api/admin/retention/prune')).status).toBe(202);
  await expect.poll(() => titlesOf(itsPerson)).toEqual(['Newest']);
  expect((await itsAdmin.get('/api/admin/retention')).body.keptBefore).toBeNull();
});

test('a period that is too short for the chat platforms is refused', () => {
  expect(() => parseSettings({ ARSIP_KEEP_MESSAGES_DAYS: '2' })).toThrow('from 7 up, or "off"');
  expect(() => parseSettings({ ARSIP_BACKUP_KEEP: '0' })).toThrow('from 1 up, or "off"');
});
