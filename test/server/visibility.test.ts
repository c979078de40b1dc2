/** Every route and tool is tried by every role with the ids of someone else's things. A new one is covered unasked. */
import { afterAll, describe, expect, test } from 'vitest';
import { loadRoutes } from '../../server/http/api.ts';
import { ArsipError } from '../../src/lib/errors.ts';
import { newId } from '../../src/lib/ids.ts';
import { contextOutsideChat } from '../../tools/kit/toolbox.ts';
import { importInto, linesIn, ofxOf } from '../support/bank.ts';
import { clientFor, formOf } from '../support/client.ts';
import { openOffice } from '../support/office.ts';

const office = await openOffice();
afterAll(office.close);
const { app } = office;
const routes = (await loadRoutes()).filter(({ access }) => access !== 'public');

const admin = await office.person({ role: 'admin', department: 'Board' });
const owner = await office.person({ role: 'manager', department: 'Finance/Payables' });
const accountant = await office.person({ role: 'accountant', department: 'Board' });
const insiders = {
  owner,
  accountant,
  'manager above': await office.person({ role: 'manager', department: 'Finance' }),
  admin,
};
const outsiders = {
  'member beside': await office.person({ department: 'Finance/Payables' }),
  'manager below': await office.person({ role: 'manager', department: 'Finance/Payables/Petty Cash' }),
  'manager elsewhere': await office.person({ role: 'manager', department: 'Sales' }),
};

/** Nobody else has this vendor, amount or currency, so a count or a sum that takes it in shows too. */
const SECRET = /zanzibar|7,?777\.|\bCHF\b/i;
const receipt = 'Zanzibar Pearls\nReceipt\n2026-03-04\nPenalty for late delivery\nTOTAL CHF 7777.77\n';
const { messageId, documents } = await owner.send({ name: 'zanzibar.txt', bytes: receipt });
const [{ callCode, file }] = documents;
const upload = await owner.post(
  '/api/documents/upload-receipt',
  formOf({ receipt: { name: 'zanzibar.txt', bytes: receipt } }),
);
const sheet = { name: 'zanzibar.csv', bytes: 'Date,Vendor,Total,Currency\n2026-03-05,Zanzibar Pearls,7777,CHF\n' };
const { importId } = (await owner.post('/api/etl/upload', formOf({ file: sheet, schema_name: 'expenses' }))).body;
const { exportId } = (await owner.post('/api/export-zip')).body;
const definition = [{ id: 'start', type: 'trigger', data: {} }];
const workflow = (await admin.post('/api/workflows', { name: 'Echo', definition, starters: 'member' })).body;
const { runId } = (await admin.post(`/api/workflows/${workflow.id}/run?wait=true`, { vendor: 'Zanzibar' })).body;
await admin.post('/api/notifications', { email: owner.email, title: 'Zanzibar', message: 'Sample' });
await owner.post(`/api/documents/${callCode}/comments`, { text: 'Bought in Zanzibar' });
const [notification] = (await owner.get('/api/notifications')).body.notifications;
const ids = [callCode, messageId, upload.body.uploadId, importId, exportId, runId, notification.id, owner.id];
const statement = ofxOf([['2026-03-05', '-7777.77', 'ZANZIBAR PEARLS']], { currency: 'CHF' });
const { statementId } = (await importInto(admin, 'Zanzibar card', statement)).body;
const [line] = await linesIn(admin, 'Zanzibar card');
await admin.request('PATCH', `/api/bank/accounts/${line.accountId}`, { holderId: owner.id });
ids.push(statementId, line.id, line.accountId);
const fare = await owner.file({ title: 'Ferry to Zanzibar', total: '61', currency: 'CHF', date: '2026-01-09' });
const claim = (await owner.post('/api/claims', { title: 'Zanzibar trip', callCodes: [fare.callCode] })).body;
await owner.post(`/api/claims/${claim.id}/submit`);
ids.push(claim.id);

/** A document of the person's own that an admin has linked to the secret one. */
async function neighbourOf(person): Promise<string> {
  const own = await person.file({ vendor: 'Sample Shop', total: '5', date: '2026-03-04', text: 'late delivery' });
  await admin.post(`/api/documents/${own.callCode}/links`, { type: 'REFERS_TO', to: callCode });
  return own.callCode;
}

/** One input with a value for every field that can name something. Each route and tool takes the fields that it knows. */
const aimAt = (code: string, own: string) => ({
  ...{ callCode: code, callCodes: [code], to: code, importId, uploadId: upload.body.uploadId, requestId: runId },
  ...{ type: 'SUPERSEDES', from: own, total: '1', decision: 'approved', verdict: 'file', withFile: true },
  ...{ schema: 'expenses', source: 'people', email: owner.email, message: `show ${code.slice(-4)}` },
  ...{ text: 'Sample' },
  ...{ statementId, lines: [line.number], answer: 'unmatch' },
  ...{ claimId: claim.id, title: 'Sample', change: 'withdraw' },
  ...{ socket_id: '1.1', channel_name: `private-user.${owner.id}` },
});

function pathsOf(template: string, own: string): string[] {
  const values = { code: [callCode, own], to: [callCode], id: ids, sha256: [file.sha256], position: ['0'] };
  const names = { schema: ['expenses'], source: ['people'], name: ['telegram'], month: ['2026-03'] };
  const [whole, name] = /:(\w+)/.exec(template) ?? [];
  return name
    ? { ...values, ...names }[name].flatMap((value) => pathsOf(template.replace(whole, value), own))
    : [template];
}

async function call(person, method: string, path: string, body: object) {
  const query = `?wait=true&depth=3${path.endsWith('/search') ? '&q=late+delivery' : ''}`;
  const response = await person.open(method.toUpperCase(), path + query, method === 'get' ? undefined : body);
  if (!response.headers.get('content-type')?.includes('event-stream'))
    return { status: response.status, text: await response.text() };
  const reader = response.body.getReader();
  const { value = [] } = await reader.read();
  await reader.cancel();
  return { status: response.status, text: String(Buffer.from(value)) };
}

async function runTool(person, tool: string, input: object): Promise<string> {
  const context = { ...contextOutsideChat(app, await app.people.viewer(person.id), newId()), pressed: true };
  return app.toolbox.run({ tool, input }, context).then(JSON.stringify, (error) => {
    if (!(error instanceof ArsipError)) throw error;
    return error.message;
  });
}

/** A refusal may repeat the code that it was given. */
const shown = (text: string, asked: unknown): string =>
  JSON.stringify(asked).includes(callCode) ? text.replaceAll(callCode, '') : text;

test('without a token, every route that is not public answers 401', async () => {
  for (const { method, path } of routes) {
    expect(
      (await call(clientFor(office.url, 'none'), method, pathsOf(path, callCode)[0], {})).status,
      `${method} ${path}`,
    ).toBe(401);
  }
});

test.each(Object.keys(insiders))('the %s finds the document by each way that is closed to others', async (role) => {
  const person = insiders[role];
  const own = `/api/documents/${callCode}`;
  for (const path of [
    '/api/documents',
    '/api/documents/totals',
    '/api/documents/search',
    '/api/claims',
    '/api/owed',
    '/api/vendors',
    '/api/dashboard',
    own,
    `${own}/file`,
    `${own}/graph`,
    `${own}/comments`,
  ]) {
    expect((await call(person, 'get', path, {})).text, path).toMatch(SECRET);
  }
  for (const tool of ['ask_documents', 'recent_documents', 'send_report'])
    expect(await runTool(person, tool, {}), tool).toMatch(SECRET);
  for (const tool of ['show_document', 'list_comments'])
    expect(await runTool(person, tool, { callCode }), tool).toMatch(SECRET);
});

describe.each(Object.keys(outsiders))('a %s', (role) => {
  const person = outsiders[role];

  test('reads and changes nothing of it through any route', async () => {
    const own = await neighbourOf(person);
    const before = (await owner.get(`/api/documents/${callCode}`)).body;
    for (const { method, path: template, access } of routes) {
      for (const path of pathsOf(template, own)) {
        for (const body of method === 'get' ? [{}] : [{}, aimAt(callCode, own)]) {
          const { status, text } = await call(person, method, path, body);
          const label = `${method} ${path}`;
          expect(shown(text, [path, body]), label).not.toMatch(SECRET);
          expect(status, label).toBeLessThan(500);
          if (access === 'admin' || access === 'accountant') expect(status, label).toBe(403);
          if (ids.some((id) => path.includes(id))) expect(status, label).toBeGreaterThanOrEqual(400);
        }
      }
    }
    expect((await owner.get(`/api/documents/${callCode}`)).body).toEqual(before);
  });

  test('reads and changes nothing of it through any tool', async () => {
    const own = await neighbourOf(person);
    const before = (await owner.get(`/api/documents/${callCode}`)).body;
    const inputs = [
      {},
      { callCode: own },
      { callCode: callCode.slice(-4) },
      { about: 'late delivery' },
      { measure: 'sum', groupBy: 'vendor', person: owner.email },
      { filter: { person: owner.email } },
      { month: '2026-03', force: true, reason: 'Sample' },
      { callCode, decision: 'book' },
      { callCode, total: '1' },
      { callCode: own, to: callCode },
      aimAt(callCode, own),
    ];
    for (const { name } of app.toolbox.all) {
      for (const input of inputs) expect(shown(await runTool(person, name, input), input), name).not.toMatch(SECRET);
    }
    expect((await owner.get(`/api/documents/${callCode}`)).body).toEqual(before);
  });
});
