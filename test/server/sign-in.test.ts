import { afterAll, expect, test } from 'vitest';
import { clientFor } from '../support/client.ts';
import { openOffice } from '../support/office.ts';

const office = await openOffice();
afterAll(office.close);

const post = (path: string, body: object, headers = {}) =>
  fetch(office.url + path, { method: 'POST', body: JSON.stringify(body), headers });
const secretOf = (link: string) => new URL(link).hash.slice(1);
const cookieOf = (response: Response) => response.headers.get('set-cookie').split(';')[0];
const me = (cookie: string, headers = {}) => fetch(`${office.url}/api/me`, { headers: { cookie, ...headers } });

async function signIn(person) {
  return cookieOf(await post('/api/sign-in', { secret: secretOf(await office.app.credentials.signInUrl(person.id)) }));
}

test("the first start's link makes one admin, and a mistake in the form does not spend it", async () => {
  const secret = secretOf(await office.app.credentials.setupUrl());
  const admin = {
    secret,
    email: 'boss@example.com',
    name: 'Sample Boss',
    handle: 'boss',
    department: 'Office',
    timeZone: 'Asia/Jakarta',
  };
  expect((await post('/api/setup', { ...admin, secret: 'guess' })).status).toBe(401);
  expect((await post('/api/setup', { ...admin, timeZone: 'Mars/Base' })).status).toBe(422);

  const cookie = cookieOf(await post('/api/setup', admin));
  expect(await (await me(cookie)).json()).toMatchObject({ role: 'admin', handle: 'BOSS', timeZone: 'Asia/Jakarta' });
  expect((await post('/api/setup', { ...admin, email: 'second@example.com', handle: 'second' })).status).toBe(401);
  expect(await office.app.credentials.setupUrl()).toBeNull();
});

test('a sign-in link works once, even when two race for it, and is no token', async () => {
  const secret = secretOf(await office.app.credentials.signInUrl((await office.person()).id));
  expect((await clientFor(office.url, secret).get('/api/me')).status).toBe(401);
  const answers = await Promise.all([post('/api/sign-in', { secret }), post('/api/sign-in', { secret })]);
  expect(answers.map(({ status }) => status).sort()).toEqual([200, 401]);
});

test('secrets are stored only as hashes', async () => {
  const person = await office.person();
  const session = (await signIn(person)).split('=')[1];
  const stored = JSON.stringify(await office.app.store.collection({ name: 'credentials' }).find());
  expect(stored).toContain(person.id);
  for (const secret of [session, person.token]) expect(stored).not.toContain(secret);
});

test('the cookie is refused from another origin, and after signing out', async () => {
  const cookie = await signIn(await office.person());
  expect(
    (await post('/api/chat-ingest', { message: 'help' }, { cookie, origin: 'https://elsewhere.example' })).status,
  ).toBe(403);
  expect((await me(cookie, { origin: office.url })).status).toBe(200);
  await post('/api/sign-out', {}, { cookie });
  expect((await me(cookie)).status).toBe(401);
});

test('a revoked token stops working, and only its owner can revoke it', async () => {
  const [person, other] = [await office.person(), await office.person()];
  const { id, token } = (await person.post('/api/me/tokens', { label: 'script' })).body;
  expect((await other.request('DELETE', `/api/me/tokens/${id}`)).status).toBe(404);
  expect((await clientFor(office.url, token).get('/api/me')).body.id).toBe(person.id);
  await person.request('DELETE', `/api/me/tokens/${id}`);
  expect((await clientFor(office.url, token).get('/api/me')).status).toBe(401);
});

test("a widget's token opens the chat and nothing else, and only an admin gets one for someone else", async () => {
  const [person, admin] = [await office.person(), await office.person({ role: 'admin' })];
  expect((await person.post('/api/widget/token', { email: admin.email })).status).toBe(403);
  const widget = clientFor(office.url, (await admin.post('/api/widget/token', { email: person.email })).body.token);
  expect((await widget.post('/api/chat-ingest', { message: 'help' })).status).toBe(202);
  expect((await widget.post('/api/me/tokens')).status).toBe(403);
  expect((await widget.get('/api/documents')).status).toBe(403);
});

test('sign-ins and what admins do are in the audit log', async () => {
  const admin = await office.person({ role: 'admin' });
  await signIn(admin);
  await admin.post('/api/admin/departments', { name: 'Legal' });
  expect((await admin.get('/api/admin/audit?limit=2')).body.entries).toMatchObject([
    { personId: admin.id, action: 'Add a department' },
    { personId: admin.id, action: 'Sign in' },
  ]);
});
