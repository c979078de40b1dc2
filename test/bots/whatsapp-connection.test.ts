import { proto } from '@whiskeysockets/baileys';
import { afterAll, beforeAll, expect, onTestFinished, test, vi } from 'vitest';
import { clientVersion } from '../../bots/whatsapp/version.ts';
import { openApp } from '../../server/app.ts';
import { parseSettings } from '../../src/platform/settings.ts';
import { type Colleague, type Office, openOffice } from '../support/office.ts';
import { listen } from '../support/sse.ts';
import { startWhatsApp } from '../support/whatsapp.ts';
import { everyRecord, listsProblem, noticesOf, reaches } from './kit.ts';

let whatsapp: Awaited<ReturnType<typeof startWhatsApp>>;
let office: Office;
let admin: Colleague;

beforeAll(async () => {
  whatsapp = await startWhatsApp();
  office = await openOffice(whatsapp.env);
  admin = await office.person({ role: 'admin' });
});
afterAll(() => office.close());

const becomes = (state: string, more = {}) => reaches(admin, 'whatsapp', { state, ...more });
const connect = (body = {}) => admin.post('/api/admin/channels/whatsapp/connect', body);
const identity = () => Buffer.from(whatsapp.socket().config.auth.creds.noiseKey.private).toString('base64');
const storedKeys = () => office.app.store.collection({ name: 'whatsapp_keys' }).count();

// One device's life, in order.

test('an unpaired number shows a QR, and waits for an admin once nobody has scanned it', async () => {
  await becomes('pairing', { qr: expect.stringMatching(/^data:image/), pairingCode: null });
  expect(await everyRecord(office.app)).not.toContain('sample-ref');
  whatsapp.drop(408);
  await becomes('failing', { qr: null, detail: expect.stringContaining('No phone was paired') });
  expect(whatsapp.sockets).toHaveLength(1);
});

test('a stale client version is explained, and the current one is fetched as soon as it can be', async () => {
  const { revision } = whatsapp.web;
  whatsapp.web.revision = null;
  await connect();
  await becomes('failing', { detail: expect.stringMatching(/built-in client version.*WHATSAPP_VERSION/) });
  whatsapp.web.revision = revision;
  await becomes('pairing');
  expect(whatsapp.socket().config.version).toEqual([2, 3000, revision]);
});

test('WHATSAPP_VERSION overrides it, and a wrong one is named', async () => {
  const { signal } = new AbortController();
  expect(await clientVersion('2.3000.1060000000', signal)).toMatchObject({ version: [2, 3000, 1_060_000_000] });
  await expect(clientVersion('latest', signal)).rejects.toThrow('WHATSAPP_VERSION must look like');
});

test("when WhatsApp retires the QR's secret, this QR and the next carry a new one", async () => {
  const { ws, ev, config, sentNodes } = whatsapp.socket();
  const shownQr = async () => (await office.app.bots.pairingOf('whatsapp'))?.qr;
  const [retired, before] = [config.auth.creds.advSecretKey, await shownQr()];
  const attrs = { id: '7', from: 's.whatsapp.net', type: 'companion_reg_refresh' };
  ws.emit('CB:notification,type:companion_reg_refresh', { tag: 'notification', attrs });
  const renewed = config.auth.creds.advSecretKey;
  expect(renewed).not.toBe(retired);
  await expect.poll(shownQr).toBe(before.replace(retired, renewed));
  ev.emit('connection.update', { qr: `2@next-ref,noise,identity,${retired},1` });
  await expect.poll(shownQr).toBe(`2@next-ref,noise,identity,${renewed},1`);
  expect(sentNodes).toMatchObject([{ tag: 'ack', attrs: { id: '7', to: 's.whatsapp.net', class: 'notification' } }]);
});

test('a person at a terminal sees the QR there', async () => {
  const { isTTY } = process.stderr;
  const write = vi.spyOn(process.stderr, 'write').mockReturnValue(true);
  onTestFinished(() => {
    write.mockRestore();
    process.stderr.isTTY = isTTY;
  });
  process.stderr.isTTY = true;
  await connect();
  await expect.poll(() => write.mock.calls.join()).toMatch(/Linked devices.*▄▄▄/s);
});

test('an admin can pair by code, and open pages hear of it', async () => {
  const live = await listen(admin, '/api/live');
  expect((await connect({ phone: '0812 000' })).status).toBe(422);
  await connect({ phone: '+1 (555) 010-0000' });
  await becomes('pairing', { qr: null, pairingCode: 'CODE0000' });
  await whatsapp.pair();
  await becomes('connected', { account: '+15550100000', pairingCode: null });
  await expect.poll(() => live.named('progress').at(-1)).toMatchObject({ kind: 'channel', status: 'connected' });
  live.close();
});

test('keys outlive the socket, and no record holds them in clear', async () => {
  const secret = Buffer.from('a sample session secret');
  const { keys } = whatsapp.socket().config.auth;
  await keys.set({ session: { kept: secret, dropped: secret }, 'app-state-sync-key': { one: { keyData: secret } } });
  await keys.set({ session: { dropped: null } });
  whatsapp.drop(515);
  await whatsapp.ready();

  const again = whatsapp.socket().config.auth.keys;
  expect(await again.get('session', ['kept', 'dropped'])).toEqual({ kept: secret });
  expect((await again.get('app-state-sync-key', ['one'])).one).toBeInstanceOf(proto.Message.AppStateSyncKeyData);
  const records = await everyRecord(office.app);
  for (const clear of [secret.toString('base64'), identity()]) expect(records).not.toContain(clear);
});

test.each([428, 503, 408, 500, undefined])('after reason %s it reconnects as the same device', async (reason) => {
  const [before, sockets] = [identity(), whatsapp.sockets.length];
  // A fresh start, so that the back-off of the cases before does not add up.
  await connect();
  await expect.poll(() => whatsapp.sockets.length).toBe(sockets + 1);
  whatsapp.drop(reason);
  await whatsapp.ready();
  await becomes('connected');
  expect(identity()).toBe(before);
  await listsProblem(admin, 'whatsapp', `closed (${reason ?? '?'})`);
});

test.each([
  [440, 'took over'],
  [403, 'banned'],
  [402, 'banned'],
])('after reason %s it stops and alerts, and replies wait until an admin connects it', async (reason, detail) => {
  const person = await office.person();
  const phone = await whatsapp.link(person);
  const [before, sockets] = [identity(), whatsapp.sockets.length];
  whatsapp.drop(reason);
  await becomes('failing', { detail: expect.stringContaining(detail) });
  await office.app.bots.tell(person.id, { cause: 'held', card: { text: 'Held back' }, channels: ['whatsapp'] });
  await expect.poll(() => noticesOf(admin)).toContainEqual(expect.stringContaining(detail));
  expect(whatsapp.sockets).toHaveLength(sockets);
  await connect();
  await phone.sees('Held back');
  expect(identity()).toBe(before);
});

test('a restricted number shows as such, and the admins are told once of each sign', async () => {
  const { ev } = whatsapp.socket();
  const refusal = { key: { id: 'sample', fromMe: true }, update: { status: 0, messageStubParameters: ['463'] } };
  for (const _ of [1, 2]) ev.emit('messages.update', [refusal]);
  await becomes('connected', { detail: expect.stringContaining('error 463') });
  ev.emit('connection.update', { reachoutTimeLock: { isActive: true } });
  await becomes('failing', { detail: expect.stringContaining('has restricted') });
  ev.emit('connection.update', { reachoutTimeLock: { isActive: false } });
  await becomes('connected', { detail: 'Connected as +15550100000.' });
  expect((await noticesOf(admin)).filter((message) => message.includes('restricted'))).toHaveLength(2);
});

test.each([401, 411])('after reason %s it forgets its keys and offers to pair again', async (reason) => {
  const before = identity();
  whatsapp.drop(reason);
  await becomes('pairing');
  expect(await storedKeys()).toBe(0);
  expect(identity()).not.toBe(before);
  await whatsapp.pair();
  await becomes('connected');
});

test('under another secret the keys are kept, until an admin asks to pair again', async () => {
  await office.app.close();
  const app = await openApp(parseSettings({ ...office.env, ARSIP_SECRET: 'another sample secret' }));
  app.onClose(await app.bots.start());
  onTestFinished(app.close);
  const state = async () => (await app.bots.states()).find(({ name }) => name === 'whatsapp');
  await expect.poll(state).toMatchObject({ state: 'failing', detail: expect.stringContaining('ARSIP_SECRET') });
  expect(await app.store.collection({ name: 'whatsapp_keys' }).count()).toBe(1);
  await app.bots.reconnect('whatsapp', {});
  await expect.poll(state).toMatchObject({ state: 'pairing' });
});
