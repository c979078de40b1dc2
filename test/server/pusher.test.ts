import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import Echo from 'laravel-echo';
import Pusher from 'pusher-js';
import { afterAll, describe, expect, onTestFinished, test, vi } from 'vitest';
import { WebSocket } from 'ws';
import { spawnServer } from '../support/cli.ts';
import { formOf } from '../support/client.ts';
import { openOffice } from '../support/office.ts';

const office = await openOffice({ ARSIP_SOCKET_ORIGINS: 'https://front.example' });
const second = await spawnServer(office.env);
afterAll(async () => {
  await second.stop();
  await office.close();
});

function echoFor(person, url: string) {
  const echo = new Echo({
    broadcaster: 'reverb',
    Pusher,
    key: 'arsip',
    wsHost: '127.0.0.1',
    wsPort: Number(new URL(url).port),
    forceTLS: false,
    enabledTransports: ['ws'],
    withoutInterceptors: true,
    // The signature comes from the first process, wherever the socket is.
    authEndpoint: `${office.url}/broadcasting/auth`,
    bearerToken: person.token,
  });
  onTestFinished(() => echo.disconnect());
  return echo;
}

async function hear(channel, event: string) {
  const heard = [];
  await new Promise((resolve, reject) =>
    channel
      .listen(event, (data) => heard.push(data))
      .subscribed(resolve)
      .error(reject),
  );
  return heard;
}

async function rawSocket(path = '/app/arsip?protocol=7', options = {}) {
  const socket = new WebSocket(office.url.replace('http', 'ws') + path, options);
  const frames = [];
  socket.on('message', (raw) => {
    const { data, ...frame } = JSON.parse(String(raw));
    frames.push({ ...frame, data: JSON.parse(data) });
  });
  const closed = once(socket, 'close').then(([code]) => code);
  await once(socket, 'message');
  onTestFinished(() => socket.terminate());
  const ask = async (frame) => {
    const seen = frames.length;
    socket.send(typeof frame === 'string' ? frame : JSON.stringify(frame));
    await expect.poll(() => frames.length).toBeGreaterThan(seen);
    return frames[seen];
  };
  const grant = async (person, channel: string) =>
    (await person.post('/broadcasting/auth', { socket_id: frames[0].data.socket_id, channel_name: channel })).body;
  const subscribe = (channel: string, signed) => ask({ event: 'pusher:subscribe', data: { channel, ...signed } });
  return { socket, frames, closed, ask, grant, subscribe };
}

describe.each([
  ['one process', office.url],
  ['two processes', second.url],
])('laravel-echo on %s', (_, url) => {
  test('private channels carry notifications, replies and upload stages', async () => {
    const person = await office.person();
    const echo = echoFor(person, url);
    const notifications = await hear(echo.private(`user.${person.id}`), '.notification.created');
    const usual = [];
    await hear(
      echo.private(`App.Models.User.${person.id}`).notification((one) => usual.push(one)),
      '.none',
    );
    const replies = await hear(echo.private(`chat.${person.id}`), '.message.sent');

    await office.app.notifications.send(person.id, {
      cause: 'c',
      kind: 'general',
      type: 'info',
      title: 'Hello',
      message: '',
    });
    const { messageId, text } = await person.say('help');
    await expect.poll(() => notifications).toMatchObject([{ title: 'Hello' }]);
    await expect.poll(() => usual).toMatchObject([{ title: 'Hello', type: 'info', read: false }]);
    await expect.poll(() => replies).toMatchObject([{ messageId, reply: { text } }]);

    const { body } = await person.post(
      '/api/documents/upload-receipt',
      formOf({ receipt: { name: 'a.txt', bytes: 'A sample note' } }),
    );
    const stages = await hear(echo.private(`upload-status.${body.uploadId}`), '.upload.status');
    await expect.poll(() => stages).toContainEqual(expect.objectContaining({ status: 'done' }));
  });

  test('presence shows who comes and goes, and a whisper reaches everyone but its sender', async () => {
    const department = `Room ${new URL(url).port}`;
    const [first, later] = [await office.person({ department }), await office.person({ department })];
    const name = `department.${first.departmentId}`;
    const seen = [];
    const note = (what: string) => (who) => seen.push([what, [who].flat().map(({ id }) => id)]);
    echoFor(first, office.url)
      .join(name)
      .here(note('here'))
      .joining(note('joining'))
      .leaving(note('leaving'))
      .listenForWhisper('typing', note('typing'));
    await expect.poll(() => seen).toEqual([['here', [first.id]]]);

    // A slow store must not let the whisper overtake the news that its sender has joined.
    const { get } = office.app.people;
    const slowed = vi.spyOn(office.app.people, 'get').mockImplementation((id) => sleep(200).then(() => get(id)));
    onTestFinished(() => slowed.mockRestore());
    const echo = echoFor(later, url);
    const members = new Set();
    const echoed = [];
    const room = echo.join(name).listenForWhisper('typing', (data) => echoed.push(data));
    room.here((here) => here.map(({ id }) => members.add(id))).joining(({ id }) => members.add(id));
    await expect.poll(() => members).toEqual(new Set([first.id, later.id]));
    room.whisper('typing', { id: 'keys' });
    await expect.poll(() => seen).toHaveLength(3);
    echo.disconnect();
    await expect
      .poll(() => seen.slice(1))
      .toEqual([
        ['joining', [later.id]],
        ['typing', ['keys']],
        ['leaving', [later.id]],
      ]);
    expect(echoed).toEqual([]);
  });
});

test("someone else's channel is not signed", async () => {
  const [person, other] = [await office.person(), await office.person({ department: 'Sales' })];
  for (const channel_name of [
    `private-user.${other.id}`,
    `private-chat.${other.id}`,
    `private-upload-status.${other.id}`,
    `presence-department.${other.departmentId}`,
    'private-admins',
  ]) {
    expect((await person.post('/broadcasting/auth', { socket_id: '1.2', channel_name })).status).toBe(403);
  }
});

test('a forged, reused or altered signature gets error 4009', async () => {
  const [person, colleague] = [await office.person(), await office.person()];
  const [own, thief] = [await rawSocket(), await rawSocket()];
  const channel = `private-user.${person.id}`;
  const room = `presence-department.${person.departmentId}`;
  const signed = await own.grant(person, channel);
  const member = await thief.grant(person, room);
  const refused = { event: 'pusher:error', data: { code: 4009 } };

  expect(await thief.subscribe(channel, { auth: `arsip:${'0'.repeat(64)}` })).toMatchObject(refused);
  expect(await thief.subscribe(channel, signed)).toMatchObject(refused);
  expect(
    await thief.subscribe(room, { ...member, channel_data: member.channel_data.replaceAll(person.id, colleague.id) }),
  ).toMatchObject(refused);
  expect(await thief.ask({ event: 'client-typing', channel, data: {} })).toMatchObject(refused);
  expect(await own.subscribe(channel, signed)).toMatchObject({ event: 'pusher_internal:subscription_succeeded' });
});

test('malformed and oversized frames get an error and harm no other client', async () => {
  const [rude, polite] = [await rawSocket(), await rawSocket()];
  for (const frame of [
    '{',
    'null',
    '{"event":5}',
    '{"event":"pusher:subscribe"}',
    JSON.stringify({ event: 'client-x', data: 'x'.repeat(11_000) }),
  ]) {
    expect(await rude.ask(frame)).toMatchObject({ event: 'pusher:error' });
  }
  rude.socket.send('x'.repeat(2_000_000));
  expect(await rude.closed).toBe(1009);
  expect(await polite.ask({ event: 'pusher:ping', data: {} })).toMatchObject({ event: 'pusher:pong' });
});

test('a flood of whispers gets error 4301 and the socket stays open', async () => {
  const person = await office.person();
  const client = await rawSocket();
  const channel = `private-chat.${person.id}`;
  await client.subscribe(channel, await client.grant(person, channel));
  for (let count = 0; count < 100; count++)
    client.socket.send(JSON.stringify({ event: 'client-typing', channel, data: {} }));
  await expect.poll(() => client.frames.at(-1).data.code).toBe(4301);
  expect(client.socket.readyState).toBe(WebSocket.OPEN);
});

test.each([
  ['/app/other?protocol=7', {}, 4001],
  ['/elsewhere', {}, 4005],
  ['/app/arsip?protocol=4', {}, 4007],
  ['/app/arsip', {}, 4008],
  ['/app/arsip?protocol=7', { origin: 'https://stranger.example' }, 4009],
])('connecting to %s with %o is closed with %i', async (path, options, code) => {
  expect(await (await rawSocket(path, options)).closed).toBe(code);
});

test('a listed origin may connect and call the API with a token', async () => {
  const origin = 'https://front.example';
  expect((await rawSocket(undefined, { origin })).frames[0].event).toBe('pusher:connection_established');
  const { headers } = await fetch(`${office.url}/broadcasting/auth`, { method: 'OPTIONS', headers: { origin } });
  expect(headers.get('access-control-allow-origin')).toBe(origin);
  expect(headers.get('access-control-allow-credentials')).toBeNull();
});

test("disabling a person closes their sockets, even on the admins' channel", async () => {
  const [, admin] = [await office.person({ role: 'admin' }), await office.person({ role: 'admin' })];
  const client = await rawSocket();
  await client.subscribe('private-admins', await client.grant(admin, 'private-admins'));
  await office.cli('user', 'disable', admin.email);
  expect(await client.closed).toBe(4009);
});
