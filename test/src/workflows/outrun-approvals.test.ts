import { join } from 'node:path';
import { afterAll, expect, onTestFinished, test, vi } from 'vitest';
import { openApp } from '../../../server/app.ts';
import { dismissOverlooked, listOverlooked } from '../../../src/documents/overlooked.ts';
import { MIGRATIONS } from '../../../src/migrations.ts';
import { OPERATOR } from '../../../src/people/person.ts';
import { parseSettings } from '../../../src/platform/settings.ts';
import { update } from '../../../src/platform/store/records.ts';
import { backUp } from '../../../src/upkeep/backup.ts';
import { runCli } from '../../support/cli.ts';
import { findingsIn } from '../../support/findings.ts';
import { openOffice } from '../../support/office.ts';
import { freshProfile } from '../../support/profile.ts';
import { inDays, invoiceFor, receiptFor } from '../../support/purchases.ts';
import { code, save, trigger } from './samples.ts';

const office = await openOffice();
afterAll(office.close);
const admin = await office.person({ role: 'admin', department: 'Board' });
const manager = await office.person({ role: 'manager', department: 'Works', name: 'Mira Manager' });
const clerk = await office.person({ department: 'Works' });
await admin.request('PATCH', '/api/workflows/large-expense-approval', { enabled: true });

const read = async (callCode: string) => (await admin.get(`/api/documents/${callCode}`)).body;
const change = async (callCode: string, fields) =>
  (await clerk.post(`/api/documents/${callCode}/versions`, fields)).body;

async function requestFor(person, callCode: string) {
  const find = async () =>
    (await person.get('/api/approvals')).body.approvals.filter(({ document }) => document.callCode === callCode);
  await expect.poll(find, { timeout: 20_000 }).toHaveLength(1);
  return (await find())[0];
}

async function approved(fields = {}): Promise<string> {
  const { callCode } = await clerk.file({ vendor: 'Sample Timber', total: '600.00', date: '2026-03-04', ...fields });
  await manager.post(`/api/approvals/${(await requestFor(manager, callCode)).id}`, { decision: 'approved' });
  await expect.poll(async () => (await read(callCode)).approval.status).toBe('approved');
  return callCode;
}

test.each([
  ['while it is void', [{ voided: true }, { total: '9000.00' }, { voided: false }]],
  ['under another topic', [{ topic: 'GEN' }, { total: '9000.00' }, { topic: 'FIN-02' }]],
  ['to another vendor', [{ vendor: 'Sample Yachts' }]],
  ['to another currency', [{ currency: 'KWD', total: '499' }]],
  ['to another day', [{ date: '2026-04-04' }]],
])('an approval ends with a change %s, and the manager is asked again', async (_, changes) => {
  const callCode = await approved();
  for (const fields of changes) await change(callCode, fields);
  expect((await read(callCode)).approval.status).not.toBe('approved');
  await manager.post(`/api/approvals/${(await requestFor(manager, callCode)).id}`, { decision: 'rejected' });
  await expect
    .poll(async () => (await read(callCode)).versions.flatMap(({ decisions }) => decisions))
    .toMatchObject([
      { status: 'approved', by: 'Mira Manager', revision: 0 },
      { status: 'rejected', revision: changes.length },
    ]);
});

test('an approval outlasts what leaves its facts alone, and ends on an undo that does not', async () => {
  const callCode = await approved();
  const harmless = [
    { title: 'Planks' },
    { vendor: 'SAMPLE TIMBER' },
    { voided: true },
    { voided: false },
    { number: 'A1' },
  ];
  for (const fields of harmless) expect((await change(callCode, fields)).approval.status).toBe('approved');
  expect((await clerk.post(`/api/documents/${callCode}/undo`)).body.approval.status).toBe('outdated');
});

test('an approval that a correction ends is not listed as overlooked', async () => {
  const callCode = await approved({ total: '610.00' });
  expect((await change(callCode, { total: '61.00' })).approval.status).toBe('outdated');
  expect((await manager.get('/api/overlooked-approvals')).body.documents).toEqual([]);
  expect((await clerk.request('DELETE', `/api/overlooked-approvals/${callCode}`)).status).toBe(403);
});

test('a purchase request that becomes an invoice is asked about', async () => {
  const { callCode } = await clerk.file({ topic: 'PR', total: '8000.00' });
  await change(callCode, { topic: 'FIN-01' });
  expect((await requestFor(manager, callCode)).document.total).toBe('8000.00');
});

test('a request whose approver is moved or disabled passes up, at last to the admins', async () => {
  const director = await office.person({ role: 'manager', department: 'Depot' });
  const head = await office.person({ role: 'manager', department: 'Depot/Yard' });
  const { callCode } = await (await office.person({ department: 'Depot/Yard' })).file({ total: '700.00' });
  await requestFor(head, callCode);
  await admin.request('PATCH', `/api/admin/people/${head.id}`, { departmentId: admin.departmentId });
  await requestFor(director, callCode);
  await admin.request('PATCH', `/api/admin/people/${director.id}`, { disabled: true });
  const { id } = await requestFor(admin, callCode);
  expect((await admin.post(`/api/approvals/${id}`, { decision: 'approved' })).status).toBe(200);
  expect(await findingsIn(office)).toEqual([]);
}, 45_000);

test('restoring a backup of format 1 ends the approvals that were outrun, and mends the example', async () => {
  const [kept, outrun] = [await clerk.file({ total: '60.00' }), await clerk.file({ total: '60.00' })];
  const approval = { status: 'approved', by: 'Mira Manager', at: new Date().toISOString() };
  await change(kept.callCode, { title: 'Planks' });
  await change(outrun.callCode, { total: '90.00' });
  const { store, documents } = office.app;
  for (const { callCode } of [kept, outrun]) await update(documents.repository.records, callCode, () => ({ approval }));
  const rule = "const isNewAmount = changed.includes('total') || changed.includes('currency');";
  const workflowId = await save(admin, [trigger(), code('limit', rule)]);
  await update(store.collection({ name: 'meta' }), 'format', () => ({ version: 1 }));
  const archive = join(office.folder, 'format-1.zip');
  await backUp(office.app, archive);

  const { env, dispose } = await freshProfile();
  expect((await runCli(['restore', archive], env)).code).toBe(0);
  const app = await openApp(parseSettings(env));
  onTestFinished(() => app.close().then(dispose));
  await MIGRATIONS[0](app.store);
  expect(await app.documents.findMany(OPERATOR, [kept.callCode, outrun.callCode])).toMatchObject([
    { approval: { status: 'approved', revision: 0 }, decisions: [approval] },
    { approval: { status: 'outdated' }, decisions: [approval] },
  ]);
  const listed = async () => (await listOverlooked(app.documents, OPERATOR, { limit: 20 })).records.map(({ id }) => id);
  expect(await listed()).toEqual([outrun.callCode]);
  await dismissOverlooked(app.documents, OPERATOR, outrun.callCode);
  expect(await listed()).toEqual([]);
  const view = await app.workflows.viewOf(OPERATOR, await app.workflows.get(OPERATOR, workflowId));
  expect([view.version, JSON.stringify(view.definition)]).toEqual([2, expect.stringContaining('state.undecided')]);
}, 60_000);

test.each([
  ['takes over from a void invoice', '7101', (invoice) => change(invoice, { voided: true })],
  [
    'is called separate',
    '7102',
    (to, receipt) => clerk.post(`/api/documents/${receipt}/purchase`, { to, same: false }),
  ],
])('the manager is asked about a receipt that %s', async (_, number, act) => {
  const deal = { vendor: 'Sample Roofing Ltd', number, total: `${number}.00`, date: inDays(-10) };
  const [invoice] = (await clerk.send(invoiceFor(deal))).documents;
  const [receipt] = (await clerk.send(receiptFor(deal))).documents;
  const { records } = office.app.documents.repository;
  await expect.poll(async () => (await records.get(receipt.callCode))?.unseen.workflows).toBeNull();
  expect(await read(receipt.callCode)).toMatchObject({ notCounted: 'same_purchase', approval: null });
  await act(invoice.callCode, receipt.callCode);
  await requestFor(manager, receipt.callCode);
});

test('workflows that see a receipt before its filing has ended know that it belongs to an invoice', async () => {
  const deal = { vendor: 'Sample Roofing Ltd', number: '7103', total: '7103.00', date: inDays(-10) };
  await clerk.send(invoiceFor(deal));
  const { records, wake } = office.app.documents.repository;
  const { insert } = records;
  let whenSeen: unknown;
  const held = vi.spyOn(records, 'insert').mockImplementationOnce(async (record) => {
    const inserted = await insert(record);
    await wake('workflows');
    await vi.waitUntil(async () => (await records.get(record.id)).unseen.workflows === null, 30_000);
    whenSeen = await records.get(record.id);
    return inserted;
  });
  onTestFinished(() => held.mockRestore());
  const [receipt] = (await clerk.send(receiptFor(deal))).documents;
  expect(whenSeen).toMatchObject({ id: receipt.callCode, notCounted: 'same_purchase', approval: null });
});
