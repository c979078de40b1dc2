import { afterAll, expect, test } from 'vitest';
import { openOffice } from '../../support/office.ts';
import { startWhatsApp } from '../../support/whatsapp.ts';
import { code, detailOf, noticesOf, runsOf, save, start, step, trigger } from './samples.ts';

const whatsapp = await startWhatsApp();
const office = await openOffice(whatsapp.env);
afterAll(office.close);
await whatsapp.pair();
const admin = await office.person({ role: 'admin', department: 'Board' });
const director = await office.person({ role: 'manager', department: 'Works', name: 'Dina Director' });
const manager = await office.person({ role: 'manager', department: 'Works/Yard', name: 'Mira Manager' });
const deputy = await office.person({ role: 'manager', department: 'Works/Yard' });
const clerk = await office.person({ department: 'Works/Yard', name: 'Carl Clerk' });

const asking = (data = {}) => [
  trigger(),
  step('ask', 'approval', data, {
    approved: [code('yes', 'state.went = "yes"')],
    rejected: [code('no', 'state.went = "no"')],
  }),
];
const waitingFor = async (person, callCode: string) =>
  (await person.get('/api/approvals')).body.approvals.find(({ document }) => document?.callCode === callCode);
const approvalOf = async (callCode: string) => (await admin.get(`/api/documents/${callCode}`)).body.approval;

async function cardFor(person, callCode: string) {
  const find = async () =>
    (await person.get('/api/chat/messages')).body.messages.find(
      ({ reply }) => reply?.documents[0]?.callCode === callCode,
    )?.reply;
  await expect.poll(find).toBeDefined();
  return find();
}

async function request(owner = clerk, data = {}) {
  const document = await owner.file({ vendor: 'Sample Timber', total: '900.00' });
  const workflowId = await save(admin, asking(data), { starters: { role: 'member' } });
  return { workflowId, callCode: document.callCode, ...(await start(owner, workflowId, { document })) };
}

test("the department's managers get the card, the first decision counts, and the document records it", async () => {
  const { runId, status, callCode } = await request();
  expect(status).toBe('waiting');
  expect((await approvalOf(callCode)).status).toBe('pending');
  expect(await waitingFor(director, callCode)).toBeUndefined();
  expect((await clerk.say('which expenses are awaiting approval?')).documents).toMatchObject([{ callCode }]);

  expect((await manager.press(await cardFor(manager, callCode), 'Approve')).text).toBe(
    `Approved ${callCode} for Carl Clerk.`,
  );
  expect((await deputy.press(await cardFor(deputy, callCode), 'Reject')).text).toMatch(
    /Too late.*approved by Mira Manager/,
  );
  await expect.poll(() => detailOf(clerk, runId)).toMatchObject({ status: 'completed', output: { went: 'yes' } });
  expect(await approvalOf(callCode)).toMatchObject({ status: 'approved', by: 'Mira Manager' });
  expect((await clerk.say(`was ${callCode} approved?`)).text).toContain('approved by Mira Manager');
  await expect.poll(async () => (await noticesOf(clerk))[0]?.title).toBe('“Sample” is done');
});

test('an approver on WhatsApp gets the card, and answers with a numbered choice', async () => {
  const head = await office.person({ role: 'manager', department: 'Depot', name: 'Hana Head' });
  const phone = await whatsapp.link(head);
  const { callCode } = await request(await office.person({ department: 'Depot' }));
  await phone.press(await phone.sees('$900.00'), 'Reject');
  await phone.sees(`Rejected ${callCode}`);
  await expect.poll(() => approvalOf(callCode)).toMatchObject({ status: 'rejected', by: 'Hana Head' });
});

test('of two decisions at once, exactly one is taken', async () => {
  const { runId, callCode } = await request();
  const path = `/api/approvals/${(await waitingFor(manager, callCode)).id}`;
  const [yes, no] = await Promise.all([
    manager.post(path, { decision: 'approved' }),
    deputy.post(path, { decision: 'rejected' }),
  ]);
  expect([yes.status, no.status].sort()).toEqual([200, 409]);
  await expect
    .poll(() => detailOf(clerk, runId))
    .toMatchObject({ output: { went: yes.status === 200 ? 'yes' : 'no' } });
});

test('nobody approves their own: it goes to the next one up, and with nobody there the run fails', async () => {
  const { callCode } = await request(director);
  expect(await waitingFor(director, callCode)).toBeUndefined();
  const { id } = await waitingFor(admin, callCode);
  for (const person of [director, clerk]) {
    expect((await person.post(`/api/approvals/${id}`, { decision: 'approved' })).status).toBe(404);
  }
  expect((await request(admin)).error).toMatch(/"ask": nobody can approve/);
  expect((await request(manager, { to: [manager.email, clerk.email] })).error).toMatch(/nobody can approve/);
});

test('an amount that changed after the card was sent is shown again before it can be approved', async () => {
  const { callCode } = await request();
  const card = await cardFor(manager, callCode);
  await clerk.post(`/api/documents/${callCode}/versions`, { total: '9000.00' });
  const again = await manager.press(card, 'Approve');
  expect(again.text).toMatch(/has changed[\s\S]*\$9,000\.00/);
  expect((await approvalOf(callCode)).status).toBe('pending');
  await manager.press(again, 'Reject');
  await expect.poll(() => approvalOf(callCode)).toMatchObject({ status: 'rejected' });
});

test('typing "approve" brings the buttons, and an outcome says when the amount changed after it', async () => {
  const { callCode } = await request();
  expect((await clerk.say(`is ${callCode} approved yet?`)).text).toContain('is waiting for approval');
  const card = await manager.say(`approve ${callCode}`);
  expect((await approvalOf(callCode)).status).toBe('pending');
  await manager.press(card, 'Approve');
  await expect.poll(() => approvalOf(callCode)).toMatchObject({ status: 'approved' });
  await clerk.post(`/api/documents/${callCode}/versions`, { total: '9000.00' });
  expect((await clerk.say(`who approved ${callCode}?`)).text).toMatch(/by Mira Manager.*changed since/);
});

test('approvers are reminded', async () => {
  const { runId } = await request(clerk, { to: director.email, remindAfterHours: 0.0002 });
  await expect.poll(async () => (await noticesOf(director))[0]?.title).toBe('Reminder: approval needed');
  expect((await director.say('what needs my approval?')).buttons.map(({ label }) => label)).toEqual([
    'Approve',
    'Reject',
  ]);
  await clerk.post(`/api/workflow-runs/${runId}/cancel`);
});

test('a request that nobody answers lapses, and takes the rejected branch', async () => {
  const { runId, callCode } = await request(clerk, { timeoutHours: 0.0002 });
  await expect
    .poll(() => detailOf(clerk, runId))
    .toMatchObject({ output: { went: 'no', approval: { status: 'expired' } } });
  expect((await approvalOf(callCode)).status).toBe('expired');
});

test('cancelling a run withdraws its request', async () => {
  const { runId, callCode } = await request();
  await clerk.post(`/api/workflow-runs/${runId}/cancel`);
  expect((await manager.press(await cardFor(manager, callCode), 'Approve')).text).toMatch(/closed without a decision/);
  await expect.poll(() => approvalOf(callCode)).toMatchObject({ status: 'expired' });
});

test('a run keeps the version that it began with, even when the workflow is deleted', async () => {
  const { runId, workflowId, callCode } = await request();
  await admin.request('PUT', `/api/workflows/${workflowId}`, { definition: [trigger()] });
  await admin.request('DELETE', `/api/workflows/${workflowId}`);
  await manager.post(`/api/approvals/${(await waitingFor(manager, callCode)).id}`, { decision: 'approved' });
  await expect.poll(() => detailOf(clerk, runId)).toMatchObject({ version: 1, output: { went: 'yes' } });
});

test('the example asks about an expense over its limit, also one corrected upwards, and tells the sender', async () => {
  await admin.request('PATCH', '/api/workflows/large-expense-approval', { enabled: true });
  const small = await clerk.file({ total: '500.00' });
  await clerk.file({ total: '50000', currency: 'IDR' });
  const statuses = async () => (await runsOf(admin, 'large-expense-approval')).map(({ status }) => status);
  await expect.poll(statuses).toEqual(['completed', 'completed']);

  await clerk.post(`/api/documents/${small.callCode}/versions`, { total: '500.01' });
  const card = await cardFor(manager, small.callCode);
  expect(card.text).toContain('Carl Clerk filed an expense over the limit.');
  await manager.press(card, 'Approve');
  await expect.poll(async () => (await noticesOf(clerk))[0].message).toBe(`Mira Manager approved ${small.callCode}.`);
});
