import { readdirSync, readFileSync } from 'node:fs';
import { afterAll, expect, test } from 'vitest';
import { openOffice } from '../support/office.ts';

const office = await openOffice({ ARSIP_WIDGET_ORIGINS: 'https://intranet.example.com' });
afterAll(() => office.close());

const get = (path: string, headers = {}) => fetch(office.url + path, { headers });
const policyOf = async (path: string) => (await get(path)).headers.get('content-security-policy');

test('every page is the app, under a policy that allows only its own scripts and no framing', async () => {
  for (const path of ['/', '/sign-in', '/documents/USER1-FINANCE-FIN02-SHELL-0001', '/widget/sign-in']) {
    expect(await (await get(path)).text()).toContain('<div id="app">');
    expect(await policyOf(path)).toMatch(/^default-src 'none'; script-src 'self';.*frame-ancestors 'none'$/);
  }
});

test('only the listed sites may frame the widget', async () => {
  expect(await policyOf('/widget')).toMatch(/frame-ancestors 'self' https:\/\/intranet\.example\.com$/);
});

test('an unknown route or file is an error and not the app', async () => {
  for (const path of [
    '/api/nothing',
    '/assets/gone.js',
    '/nothing.js',
    '/index.html',
    '/assets/..%2f..%2f..%2fpackage.json',
  ]) {
    const response = await get(path);
    expect([path, response.status, (await response.json()).error.code]).toEqual([path, 404, 'route.unknown']);
  }
});

test('scripts are compressed and cached for good, while the page that names them is not', async () => {
  const page = await get('/');
  const script = await get(/\/assets\/[^"]+\.js/.exec(await page.text())[0], { 'accept-encoding': 'gzip' });
  expect(page.headers.get('cache-control')).toBe('no-cache');
  expect(script.headers.get('cache-control')).toContain('immutable');
  expect(script.headers.get('content-encoding')).toBe('gzip');
});

test('the widget script needs no sign-in and is under 5 KB', async () => {
  const response = await get('/widget.js');
  expect(response.headers.get('content-type')).toContain('javascript');
  expect((await response.arrayBuffer()).byteLength).toBeLessThan(5000);
});

test('no page turns text into markup', () => {
  const sources = readdirSync('web', { recursive: true, encoding: 'utf8' }).filter((file) =>
    /\.(vue|ts|js)$/.test(file),
  );
  const parsesMarkup = (file: string) =>
    /v-html|innerHTML|outerHTML|insertAdjacentHTML/.test(readFileSync(`web/${file}`, 'utf8'));
  expect(sources.length).toBeGreaterThan(0);
  expect(sources.filter(parsesMarkup)).toEqual([]);
});
