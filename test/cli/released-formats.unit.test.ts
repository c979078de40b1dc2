/** Each `test/fixtures/format-N` is a data folder as its release wrote it. Never make one again: add a migration. */
import { cpSync } from 'node:fs';
import { expect, onTestFinished, test } from 'vitest';
import { openApp } from '../../server/app.ts';
import { serve } from '../../server/serve.ts';
import { packagePath } from '../../src/lib/modules.ts';
import { parseSettings } from '../../src/platform/settings.ts';
import { runCli } from '../support/cli.ts';
import { clientFor } from '../support/client.ts';
import { freshProfile } from '../support/profile.ts';

/** Serves a copy of the folder, once `arsip verify` has found it whole. */
async function openFolder(name: string) {
  const { env, dispose } = await freshProfile({});
  onTestFinished(dispose);
  cpSync(packagePath(`test/fixtures/${name}`), env.ARSIP_DATA, { recursive: true });
  expect(await runCli(['verify'], env)).toMatchObject({ code: 0, stdout: '' });

  const app = await openApp(parseSettings({ ...env, PORT: '0' }));
  onTestFinished(app.close);
  const url = await serve(app);
  const people = await app.people.list();
  const signIn = async (role: string) =>
    clientFor(url, await app.credentials.issue('token', people.find((person) => person.role === role).id));
  return { app, admin: await signIn('admin'), member: await signIn('member') };
}

test('a data folder of format 1 opens whole, and work goes on in it', async () => {
  const { app, admin, member } = await openFolder('format-1');
  const read = async (path: string) => (await member.get(path)).body;

  const pruned = await app.retention.prune('2999-01-01T00:00:00.000Z');
  expect(pruned.filter(({ count }) => count)).toEqual([]);

  const [voided, invoice, typed, receipt] = (await read('/api/documents')).documents;
  expect([voided, invoice, typed, receipt]).toMatchObject([
    { status: 'void' },
    { callCode: 'MEMBER-PAYABLES-FIN01-INV7-0001', total: '120.00', currency: 'EUR' },
    { vendor: 'Sample Fuel', total: '54.50', revision: 1 },
    { total: '86.40', tax: '6.40', date: '2026-03-04' },
  ]);
  expect(await read(`/api/documents/${receipt.callCode}/file`)).toMatch(/^SAMPLE HARDWARE\n/);
  expect(JSON.stringify(await read(`/api/documents/${invoice.callCode}/links`))).toContain(receipt.callCode);
  expect((await read('/api/documents/search?q=about+late+delivery')).documents[0].callCode).toBe(invoice.callCode);
  expect((await read('/api/documents/totals')).totals).toMatchObject([{ total: '120.00' }, { total: '140.90' }]);
  expect((await read('/api/chat/messages')).messages).toHaveLength(3);
  expect((await read('/api/notifications')).notifications).toMatchObject([{ title: 'Month end' }]);
  expect((await admin.get('/api/records/vendors')).body.records).toMatchObject([{ name: 'Sample Timber' }]);

  const { id } = (await admin.get('/api/workflows')).body.workflows.find(({ name }) => name === 'Double');
  expect((await admin.post(`/api/workflows/${id}/run?wait=true`, { n: 4 })).body.output).toEqual({ n: 8 });
  expect((await member.say('taxi $18')).documents[0].callCode).toMatch(/-0004$/);
});

test('a data folder of format 2 opens whole, and its closed month stays closed', async () => {
  const { admin, member } = await openFolder('format-2');
  const read = async (path: string) => (await admin.get(path)).body;

  const [quote, hotel, taxi, receipt] = (await read('/api/documents')).documents;
  expect([quote, hotel, taxi, receipt]).toMatchObject([
    { total: '900.00', notCounted: 'topic' },
    { total: '100.00', currency: 'EUR', counted: true },
    { total: '19.50', revision: 1, paidWith: 'own', tags: ['apollo'] },
    { total: '86.40', paidWith: 'office' },
  ]);
  expect(await read(`/api/documents/${receipt.callCode}/file`)).toMatch(/^SAMPLE HARDWARE\n/);
  expect((await read(`/api/documents/${taxi.callCode}/comments`)).comments).toMatchObject([
    { text: 'Who rode along?' },
  ]);
  expect(await read(`/api/claims/${taxi.claimId}`)).toMatchObject({ status: 'approved', callCodes: [taxi.callCode] });
  expect((await read('/api/bank/lines')).lines).toMatchObject([
    { amount: '1.00', status: 'ignored' },
    { amount: '-7.00', status: 'missing' },
    { amount: '-86.40', status: 'matched', callCodes: [receipt.callCode] },
  ]);
  expect(await read('/api/months/2026-03')).toMatchObject({
    status: 'closed',
    totals: [{ total: '100.00' }, { total: '105.90' }],
    converted: { total: '215.90' },
  });

  expect((await admin.post(`/api/documents/${receipt.callCode}/versions`, { total: '1.00' })).status).toBe(409);
  expect((await member.say('taxi $18')).documents[0].callCode).toMatch(/-0004$/);
});
