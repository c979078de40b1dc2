import { afterAll, expect, onTestFinished, test } from 'vitest';
import { openOffice } from '../support/office.ts';

const office = await openOffice({ ARSIP_SECRET: 'a-sample-secret-of-some-length', LOG_LEVEL: 'silent' });
const admin = await office.person({ role: 'admin' });
const manager = await office.person({ role: 'manager' });
afterAll(() => office.close());

const failedJobs = async () => (await admin.get('/api/admin/jobs/failed')).body.jobs;
const audited = async (query = '') => (await admin.get(`/api/admin/audit${query}`)).body;

test.each([
  'GET /api/admin/system',
  'GET /api/admin/filing',
  'GET /api/admin/audit',
  'GET /api/admin/jobs/failed',
  'GET /metrics',
  'POST /api/admin/jobs/retry',
  'POST /api/admin/model/test',
  'POST /api/admin/models/pull',
])('%s is for admins alone', async (call) => {
  const [method, path] = call.split(' ');
  expect((await manager.request(method, path)).status).toBe(403);
});

test('a failed job is listed without secrets, and runs again on request', async () => {
  const done: string[] = [];
  let isBroken = true;
  async function run(key: string) {
    if (isBroken) throw new Error('Refused a-sample-secret-of-some-length');
    done.push(key);
  }
  onTestFinished(office.app.jobs.work({ queue: 'samples', concurrency: 1, attempts: 1, run }));
  const job = { queue: 'samples', key: 'one' };
  await office.app.jobs.add(job.queue, job.key);
  await expect.poll(failedJobs).toEqual([{ ...job, error: 'Refused [hidden]' }]);
  expect((await admin.get('/metrics')).body).toContain('arsip_jobs{queue="samples",state="failed"} 1');

  isBroken = false;
  expect((await admin.post('/api/admin/jobs/retry', job)).status).toBe(202);
  await expect.poll(() => done).toEqual(['one']);
  expect(await failedJobs()).toEqual([]);
  expect((await admin.post('/api/admin/jobs/retry', job)).body.error.code).toBe('job.unknown');
});

test('metrics count documents, and name requests by route so that no call code is in them', async () => {
  const { callCode } = await manager.file({ total: '5.00' });
  await manager.get(`/api/documents/${callCode}`);
  const { body } = await admin.get('/metrics');
  expect(body).toContain('arsip_documents{status="filed"} 1');
  expect(body).toContain('route="/api/documents/:code"');
  expect(body).not.toContain(callCode);
});

test('the audit log says who changed whom, newest first, and holds no sign-in link', async () => {
  const newcomer = { email: 'new@example.com', name: 'Sample Newcomer', handle: 'NEW', department: 'Finance' };
  const { person, signInUrl } = (await admin.post('/api/admin/people', newcomer)).body;
  await admin.request('PATCH', `/api/admin/people/${person.id}`, { role: 'manager' });
  expect((await admin.post('/api/admin/people', newcomer)).status).toBe(409);

  const first = await audited('?limit=1');
  const second = await audited(`?limit=1&cursor=${first.next}`);
  expect([...first.entries, ...second.entries]).toMatchObject([
    { personName: admin.name, action: 'Change or disable a person', subject: 'new@example.com: role = manager' },
    { personName: admin.name, action: 'Invite a person', subject: 'new@example.com (member)' },
  ]);
  expect(JSON.stringify(await audited())).not.toContain(new URL(signInUrl).hash.slice(1));
});

test('the filing rules are shown by group and section', async () => {
  const { groups, categories } = (await admin.get('/api/admin/filing')).body;
  expect(groups[0].sections[0].topics[0]).toMatchObject({ code: 'FIN-01', feature: 'number', expense: true });
  expect(categories[0]).toMatchObject({ name: { en: 'Fuel' }, cues: expect.arrayContaining(['fuel']) });
});
