import { once } from 'node:events';
import { createServer } from 'node:http';
import Provider from 'oidc-provider';
import { afterAll, expect, test } from 'vitest';
import { OTHER_CHECKS } from '../../server/checkup.ts';
import { freePort } from '../services/servers.ts';
import { openOffice } from '../support/office.ts';

const port = await freePort();
const issuer = `http://127.0.0.1:${port}`;
const client = { client_id: 'arsip', client_secret: 'sample-secret/+' };
const office = await openOffice({
  OIDC_ISSUER: issuer,
  OIDC_CLIENT_ID: client.client_id,
  OIDC_CLIENT_SECRET: client.client_secret,
});
const provider = new Provider(issuer, {
  clients: [{ ...client, redirect_uris: [`${office.url}/api/sso/callback`] }],
  claims: { email: ['email', 'email_verified'] },
  pkce: { required: () => true },
  findAccount: (_, login) => ({
    accountId: login,
    claims: () => ({
      sub: login,
      email: login.replace('unverified:', ''),
      email_verified: !login.startsWith('unverified:'),
    }),
  }),
});
const server = createServer(provider.callback());
await once(server.listen(port, '127.0.0.1'), 'listening');
const stopProvider = () => server.close().closeAllConnections();
afterAll(() => office.close().finally(stopProvider));

const admin = await office.person({ role: 'admin' });
const member = await office.person();

/** Keeps cookies and follows redirects, as far as the page where it stops. */
function openBrowser() {
  const cookies = new Map<string, string>();
  async function visit(url: string, init = {}, stopAt = /^$/) {
    if (stopAt.test(url)) return { url };
    const headers = { accept: 'text/html', cookie: [...cookies].map((pair) => pair.join('=')).join('; ') };
    const response = await fetch(url, { ...init, headers, redirect: 'manual' });
    for (const cookie of response.headers.getSetCookie()) cookies.set(...cookie.split(';')[0].split(/=(.*)/s, 2));
    const next = response.headers.get('location');
    return next ? visit(new URL(next, url).href, {}, stopAt) : { url, response };
  }
  return {
    visit,
    /** Gives the address that the provider sends the browser back to. */
    async vouchFor(login: string) {
      let page = await visit(`${office.url}/api/sso/start`);
      for (const fields of [{ prompt: 'login', login, password: 'any' }, { prompt: 'consent' }])
        page = await visit(page.url, { method: 'POST', body: new URLSearchParams(fields) }, /\/api\/sso\/callback/);
      return page.url;
    },
    me: async () => (await (await visit(`${office.url}/api/me`)).response.json()).email,
  };
}

async function faultOn({ url }) {
  return (await (await fetch(`${office.url}/api/sso${new URL(url).search}`)).json()).fault;
}

test('a verified address of a known person signs in, whatever its case, and the answer works once', async () => {
  const browser = openBrowser();
  const answer = await browser.vouchFor(member.email.toUpperCase());
  expect((await browser.visit(answer)).url).toBe(`${office.url}/`);
  expect(await browser.me()).toBe(member.email);
  expect(await faultOn(await browser.visit(answer))).toContain('Start again');
});

test.for([
  ['an unverified address', async () => `unverified:${admin.email}`, 'not confirmed'],
  ['a stranger', async () => 'stranger@example.com', 'Ask an admin'],
  [
    'a disabled person',
    () =>
      office
        .person()
        .then(({ id }) => office.app.people.change(id, { disabled: true }))
        .then(({ email }) => email),
    'Ask an admin',
  ],
])('%s gets no session, and is told why', async ([, login, reason]) => {
  const browser = openBrowser();
  expect(await faultOn(await browser.visit(await browser.vouchFor(await login())))).toContain(reason);
  expect(await browser.me()).toBeUndefined();
});

test('an answer that was meant for another browser signs nobody in', async () => {
  const [one, other] = [openBrowser(), openBrowser()];
  await other.visit(`${office.url}/api/sso/start`);
  expect(await faultOn(await other.visit(await one.vouchFor(admin.email)))).toContain('did not sign you in');
  expect(await other.me()).toBeUndefined();
});

test('the doctor names a wrong address, client or secret', async () => {
  const checkWith = (changed: object) => OTHER_CHECKS.sso({ ...office.app.settings, ...changed });
  expect(await checkWith({})).toContain(`${office.url}/api/sso/callback`);
  await expect(checkWith({ OIDC_ISSUER: `${issuer}/realm` })).rejects.toThrow('Check OIDC_ISSUER');
  for (const name of ['OIDC_CLIENT_ID', 'OIDC_CLIENT_SECRET'])
    await expect(checkWith({ [name]: 'wrong' })).rejects.toThrow(name);
});

test('while the provider is down, the page and the API say so, and other ways in go on', async () => {
  const browser = openBrowser();
  const answer = await browser.vouchFor(member.email);
  stopProvider();
  expect(await faultOn(await browser.visit(answer))).toContain('not answering');
  expect((await fetch(`${office.url}/api/sso/start`)).status).toBe(503);
  expect((await member.get('/api/me')).status).toBe(200);
});
