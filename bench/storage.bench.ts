// What a typed expense costs on disk, in arsip.db and graph.db. `npm run bench -- storage 500` types that many.
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { openApp } from '../server/app.ts';
import { serve } from '../server/serve.ts';
import { DAY_MS, fromNow } from '../src/lib/dates.ts';
import { parseSettings } from '../src/platform/settings.ts';
import { openForReading } from '../src/platform/sqlite/database.ts';
import { POLICY_WORKFLOW } from '../src/workflows/approvals/policy-workflow.ts';
import { scratchFolder } from './kit/arsip.ts';
import { printTable } from './kit/measure.ts';
import { addPeople, post } from './kit/people.ts';

const SENDERS = 10;
const EXPENSES = Math.ceil(Number(process.argv[2] ?? 2000) / SENDERS) * SENDERS;

/** Pages that pruning has freed do not count: new records fill them before a file grows. */
function bytesInUse(folder: string): number {
  const sizes = ['arsip.db', 'graph.db'].map((name) => {
    const db = openForReading(join(folder, name));
    const [row] = db.all<{ bytes: number }>(`SELECT (page_count - freelist_count) * page_size AS bytes
      FROM pragma_page_count, pragma_freelist_count, pragma_page_size`);
    db.close();
    return row?.bytes ?? 0;
  });
  return sizes.reduce((sum, size) => sum + size);
}

async function measure(asksApproval: boolean): Promise<Record<string, string | number>> {
  const env = { ARSIP_DATA: scratchFolder(), PORT: '0', LOG_LEVEL: 'error', ARSIP_RATE_LIMIT: 'off' };
  const senders = await addPeople(env, SENDERS, 'admin');
  const app = await openApp(parseSettings(env));
  const url = await serve(app);
  const headers = { authorization: `Bearer ${senders[0]?.token}`, 'content-type': 'application/json' };
  await fetch(`${url}/api/admin/policy`, { method: 'PATCH', headers, body: JSON.stringify({ asksApproval }) });
  const empty = bytesInUse(env.ARSIP_DATA);
  const perExpense = (): number => (bytesInUse(env.ARSIP_DATA) - empty) / EXPENSES;

  let cents = 100;
  async function sendAll({ token }: { token: string }): Promise<void> {
    for (let sent = 0; sent < EXPENSES / SENDERS; sent++) {
      const message = `paid $${(++cents / 100).toFixed(2)} to Sample Shop ${'ABCDEFGH'[cents % 8]} for paper`;
      await post(`${url}/api/chat-ingest?wait=true`, token, { message });
    }
  }
  await Promise.all(senders.map(sendAll));
  while ((await app.jobs.counts()).some(({ waiting, running }) => waiting + running)) await sleep(200);

  const runs = await app.store
    .collection<{ id: string; workflowId: string }>({ name: 'workflow_runs' })
    .count({ workflowId: POLICY_WORKFLOW });
  const fresh = perExpense();
  await app.retention.prune(fromNow(400 * DAY_MS));
  const pruned = perExpense();
  await app.close();
  return { 'approval workflow': asksApproval ? 'on' : 'off', runs, 'bytes, new': fresh, 'bytes, pruned': pruned };
}

printTable([await measure(false), await measure(true)]);
