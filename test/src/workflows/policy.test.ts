import { afterAll, expect, test } from 'vitest';
import { receipt } from '../../bots/kit.ts';
import { formOf } from '../../support/client.ts';
import { openOffice } from '../../support/office.ts';
import { listen } from '../../support/sse.ts';
import { code, detailOf, noticesOf, runsOf, save, step, trigger } from './samples.ts';

const office = await openOffice();
afterAll(office.close);
const admin = await office.person({ role: 'admin', department: 'Board', name: 'Adam Admin' });
const manager = await office.person({ role: 'manager', name: 'Mira Manager' });
const clerk = await office.person({ name: 'Carl Clerk' });

const WORKFLOW = 'large-expense-approval';
const usd = (amount: string) => ({ amount, currency: 'USD' });
const setPolicy = (policy: object) => admin.request('PATCH', '/api/admin/policy', policy);
const standing = async (callCode: string, person = manager) =>
  (await person.get(`/api/documents/${callCode}/approval`)).body;
const requestsFor = async (person, callCode: string) =>
  (await person.get('/api/approvals')).body.approvals.filter(({ document }) => document.callCode === callCode);
const reaches = (callCode: string, status: string) =>
  expect.poll(async () => (await standing(callCode)).approval?.status).toBe(status);

async function pending(fields = {}, owner = clerk): Promise<string> {
  const { callCode } = await owner.file({ total: '300.00', ...fields });
  await reaches(callCode, 'pending');
  return callCode;
}

/** Files an expense and waits until the workflows have had their say. */
async function isAsked(fields: object): Promise<boolean> {
  const { callCode } = await clerk.file(fields);
  const { records } = office.app.documents.repository;
  await expect.poll(async () => (await records.get(callCode)).unseen.workflows).toBeNull();
  await expect.poll(async () => (await runsOf(admin, WORKFLOW)).some(({ status }) => status === 'running')).toBe(false);
  return (await standing(callCode)).approval !== null;
}

test('an office keeps its own approval workflow until the policy is switched on in its place', async () => {
  const own = [
    trigger({ on: ['document.filed'] }),
    code('limit', 'state.large = Number(state.document.total) > 50'),
    step(
      'large',
      'conditional',
      { variable1: 'large', operator: '==', variable2: true },
      { true: [step('ask', 'approval')] },
    ),
  ];
  await admin.request('PATCH', `/api/workflows/${WORKFLOW}`, { enabled: true, definition: own });
  expect((await setPolicy({ asksApproval: false, approvalAbove: [usd('200')] })).body).toMatchObject({
    asksApproval: false,
    approvalAbove: [usd('200.00')],
    otherWorkflows: [{ id: WORKFLOW, isReplaced: true }],
  });
  expect(await isAsked({ total: '60.00' })).toBe(true);
  expect((await setPolicy({ asksApproval: true })).body).toMatchObject({ asksApproval: true, otherWorkflows: [] });
  expect([await isAsked({ total: '200.00' }), await isAsked({ total: '200.01' })]).toEqual([false, true]);
});

test('a run under the limit shows each of its steps, notes nothing, and stores no line of log', async () => {
  expect(await isAsked({ total: '5.00' })).toBe(false);
  const [{ runId, startedAt, endedAt }] = await runsOf(admin, WORKFLOW);
  const { steps, state } = await detailOf(admin, runId);
  const quiet = { input: state, error: null, missing: [], notes: [], ms: expect.any(Number) };
  expect(steps).toMatchObject([
    { ...quiet, nodeId: 'filed', type: 'trigger', label: null, handle: null, output: null },
    { ...quiet, nodeId: 'large', type: 'conditional', label: 'Over the limit?', handle: 'false', output: null },
    { ...quiet, nodeId: 'done', type: 'terminator', output: { approval: null } },
  ]);
  const times = [startedAt, ...steps.map((one) => one.startedAt), endedAt];
  expect(times).toEqual(times.toSorted());
  expect(await office.app.store.collection({ name: 'workflow_steps' }).count({ runId })).toBe(0);
});

test('a run by hand on a document starts with the state of a real filing, also after a correction', async () => {
  const id = await save(admin, [trigger({ on: ['document.filed'] })]);
  const { callCode } = await clerk.file({ total: '6.00' });
  await expect.poll(async () => (await runsOf(admin, id))[0]?.status).toBe('completed');
  const [{ output: real }] = await runsOf(admin, id);
  const byHand = async () =>
    (await admin.post(`/api/workflows/${id}/run?wait=true&document=${callCode}`, {})).body.output;
  expect(real.changed).toEqual(expect.arrayContaining(['total', 'vendor']));
  expect(await byHand()).toEqual(real);

  await clerk.post(`/api/documents/${callCode}/versions`, { total: '7.00' });
  expect(await byHand()).toMatchObject({ changed: real.changed, document: { total: '7.00' } });
  await admin.request('DELETE', `/api/workflows/${id}`);
});

test('another currency is compared at its rate, and without a rate it is asked about', async () => {
  const inFrancs = (total: string) => isAsked({ total, currency: 'CHF', date: '2026-03-04' });
  expect(await inFrancs('1.00')).toBe(true);
  await office.app.rates.set(await office.app.people.viewer(admin.id), {
    from: 'CHF',
    to: 'USD',
    rate: '1.25',
    date: '2026-03-04',
  });
  expect([await inFrancs('160.00'), await inFrancs('160.01')]).toEqual([false, true]);
});

test('nobody is asked twice when a workflow of the office asks what the policy would', async () => {
  const id = await save(admin, [
    trigger({ on: ['document.filed'] }),
    code('wait', 'state.a = 1'),
    step('ask', 'approval'),
  ]);
  const callCode = await pending();
  await expect.poll(async () => (await runsOf(admin, WORKFLOW))[0].status).toBe('completed');
  expect(await requestsFor(manager, callCode)).toHaveLength(1);
  await admin.request('DELETE', `/api/workflows/${id}`);
});

test('the named approver is asked, but never about their own, and a bad policy is refused whole', async () => {
  await setPolicy({ approverIds: [admin.id] });
  expect((await standing(await pending())).waitingFor).toEqual(['Adam Admin']);
  await setPolicy({ approverIds: [manager.id] });
  expect((await standing(await pending({}, manager))).waitingFor).toEqual(['Adam Admin']);
  const before = (await setPolicy({ approverIds: [] })).body;
  const faults = [
    { approverIds: [clerk.id] },
    { receiptAbove: [usd('-1')] },
    { receiptAbove: [usd('1.234')] },
    { approvalAbove: [usd('1'), usd('2')] },
  ];
  for (const fault of faults) expect((await setPolicy({ asksApproval: false, ...fault })).status).toBe(422);
  expect((await setPolicy(before)).body).toEqual(before);
});

test('a breach is shown on the card and the page, in the language of the reader, and the expense is filed', async () => {
  await setPolicy({ receiptAbove: [usd('25')], categoryLimits: [{ category: 'fuel', ...usd('40') }] });
  expect((await clerk.say('paid $25 to Shell for gas')).text).not.toContain('policy');
  const card = await clerk.say('paid $86.40 to Texaco for gas');
  expect(card.text).toMatch(/over \$25\.00 needs a receipt[\s\S]*over the limit of \$40\.00 for Fuel/);
  const [{ callCode, counted }] = card.documents;
  expect([counted, (await standing(callCode)).breaches]).toMatchObject([
    true,
    [{ rule: 'receipt' }, { rule: 'category' }],
  ]);
  await clerk.post('/api/chat-ingest?wait=true', formOf({ file: receipt('5001'), replyTo: card.messageId }));
  expect((await standing(callCode)).breaches.map(({ rule }) => rule)).not.toContain('receipt');
  const budi = await office.person({ locale: 'id-ID', currency: 'IDR' });
  expect((await budi.say('parkir 20rb')).text).toMatch(/Kebijakan kantor.*Tidak ada kurs/);
  await setPolicy({ receiptAbove: [], categoryLimits: [] });
});

test('a rejection has its reason, and a resubmission counts once and goes to the same approver', async () => {
  const live = await listen(manager, '/api/live');
  const callCode = await pending();
  const resubmit = () => clerk.post(`/api/documents/${callCode}/resubmit`);
  expect(await resubmit()).toMatchObject({
    status: 409,
    body: { error: { message: expect.stringContaining('is waiting') } },
  });
  const { requestId } = await standing(callCode);
  expect((await standing(callCode, clerk)).requestId).toBeNull();
  const reject = () => manager.post(`/api/approvals/${requestId}`, { decision: 'rejected', reason: 'Name the client' });
  expect((await Promise.all([reject(), reject()])).map(({ status }) => status).sort()).toEqual([200, 409]);
  await expect
    .poll(() => standing(callCode))
    .toMatchObject({ mayResubmit: true, approval: { reason: 'Name the client' } });
  await expect
    .poll(async () => (await noticesOf(clerk)).filter(({ message }) => message === 'Name the client'))
    .toHaveLength(1);

  await Promise.all([resubmit(), resubmit()]);
  const [request, another] = await requestsFor(manager, callCode);
  expect(another).toBeUndefined();
  await manager.post(`/api/approvals/${request.id}`, { decision: 'approved' });
  await reaches(callCode, 'approved');
  expect((await resubmit()).body.error.message).toContain('was approved by Mira Manager');
  expect(live.named('approvals')).not.toEqual([]);
  live.close();
});

test.each([
  ['en-US', 'reject CODE: the total was 54.50', 'the total was 54.50', 'Reject', 'too pricey for two', 'resubmit CODE'],
  ['id-ID', 'tolak CODE karena tanpa struk', 'tanpa struk', 'Tolak', 'terlalu mahal', 'ajukan ulang CODE'],
])('in %s a reason is given in chat before or after the press', async (locale, command, reason, label, why, again) => {
  const head = await office.person({ role: 'manager', department: `Finance/${locale}`, locale });
  const owner = await office.person({ department: `Finance/${locale}`, locale });
  const callCode = await pending({}, owner);
  await head.press(await head.say(command.replace('CODE', callCode)), label);
  await expect
    .poll(async () => (await standing(callCode)).approval)
    .toMatchObject({ status: 'rejected', reason, revision: 0 });
  expect((await owner.say(again.replace('CODE', '0001'))).documents).toMatchObject([
    { approval: { status: 'pending' } },
  ]);
  await head.press(await head.say('/approvals'), label);
  await head.say(why);
  const { comments } = (await owner.get(`/api/documents/${callCode}/comments`)).body;
  expect(comments.map(({ text }) => text)).toEqual([reason, why]);
  await expect.poll(async () => (await standing(callCode)).approval).toMatchObject({ status: 'rejected', reason: why });
});

test('own money is approved once, in its claim, which shows what is over a limit', async () => {
  await setPolicy({
    asksApproval: true,
    approvalAbove: [usd('200')],
    categoryLimits: [{ category: 'Fuel', ...usd('80') }],
  });
  expect(await isAsked({ total: '900.00', paidWith: 'own' })).toBe(false);
  const callCode = await pending({ category: 'Fuel' });
  const payWith = (paidWith: string) => clerk.post(`/api/documents/${callCode}/versions`, { paidWith });
  await payWith('own');
  await expect.poll(() => standing(callCode)).toMatchObject({ approval: null, requestId: null });
  const claim = (await clerk.post('/api/claims', { title: 'Fuel', callCodes: [callCode] })).body;
  expect(claim.lines[0].breaches).toEqual([expect.stringContaining('$80.00')]);
  expect((await clerk.say(`was ${callCode} approved?`)).text).toContain('“Fuel”, which is a draft');
  await payWith('office');
  await reaches(callCode, 'pending');
});
