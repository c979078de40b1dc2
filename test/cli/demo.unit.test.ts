import { existsSync, mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { runCli, spawnCli } from '../support/cli.ts';

function scratch() {
  const folder = mkdtempSync(join(tmpdir(), 'arsip-test-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  return folder;
}

async function signIn(link: string) {
  const { origin, hash } = new URL(link);
  const answer = await fetch(`${origin}/api/sign-in`, {
    method: 'POST',
    headers: { origin, 'content-type': 'application/json' },
    body: JSON.stringify({ secret: hash.slice(1) }),
  });
  const cookie = answer.headers.get('set-cookie').split(';')[0];
  return async (path: string) => (await fetch(origin + path, { headers: { cookie } })).json();
}

const demoFoldersIn = (folder: string) => readdirSync(folder).filter((name) => name.startsWith('arsip-demo'));

test('the demo serves a furnished office, ignores the real settings and leaves nothing behind', async () => {
  const folder = scratch();
  const demo = spawnCli(['demo'], {
    TMPDIR: folder,
    ARSIP_DATA: join(folder, 'real'),
    // Each of these would stop a start that read it.
    ...{ MONGODB_URL: 'real', REDIS_URL: 'real', TELEGRAM_API_ROOT: 'real', OPENAI_BASE_URL: 'real' },
  });
  onTestFinished(() => demo.stop());
  await vi.waitFor(() => expect(demo.output.stderr).toContain('Ctrl+C'), { timeout: 100_000 });
  const [admin, manager, member] = await Promise.all(demo.output.stdout.match(/http\S+/g).map(signIn));

  const figures = await admin('/api/dashboard');
  expect(figures.totals.map(({ currency }) => currency).sort()).toEqual(['IDR', 'USD']);
  expect(new Set(figures.byMonth.map(({ group }) => group)).size).toBe(12);
  expect(figures.review.count).toBe(2);
  expect((await admin('/api/documents/totals')).spending.totals).toEqual(figures.totals);
  // An answer puts the asker's own currency first.
  expect((await admin('/api/documents/search?q=total+spending')).totals).toEqual(figures.totals.toReversed());
  expect(figures.leftOut.map(({ reason }) => reason)).toEqual(['unconfirmed', 'personal', 'same_purchase', 'topic']);
  expect(figures.due.overdueCount).toBe(1);
  const roof = await admin('/api/documents/KIM-PAYABLES-FIN01-INV3310-0003/purchase');
  expect(roof.papers.map(({ role }) => role)).toEqual(['quote', 'order', 'invoice', 'reminder', 'receipt']);
  expect((await member('/api/dashboard')).documentCount).toBeLessThan(figures.documentCount);
  expect((await admin('/api/documents/KIM-PAYABLES-FIN01-INV2058-0002')).versions).toHaveLength(3);
  expect((await admin('/api/records/vendors')).count).toBe(6);
  const asked = async () => (await manager('/api/notifications')).notifications.map(({ kind }) => kind);
  // About an expense above the limit, and about a claim.
  await expect.poll(asked, { timeout: 30_000 }).toEqual(['approval', 'approval']);

  expect(demoFoldersIn(folder)).toHaveLength(1);
  expect(await demo.stop('SIGINT')).toBe(0);
  expect(demoFoldersIn(folder)).toEqual([]);
  expect(existsSync(join(folder, 'real'))).toBe(false);
}, 150_000);

test('a demo that cannot start says why and leaves nothing behind', async () => {
  const folder = scratch();
  const { code, stderr } = await runCli(['demo', '--port', 'eighty'], { TMPDIR: folder });
  expect([code, stderr]).toEqual([1, expect.stringContaining('use a port number')]);
  expect(demoFoldersIn(folder)).toEqual([]);
});
