import fc from 'fast-check';
import { afterAll, expect, test } from 'vitest';
import { openOffice } from '../support/office.ts';
import { eventsOf, listen } from '../support/sse.ts';

const office = await openOffice();
afterAll(office.close);

const notify = (person, title: string, more = {}) =>
  office.app.notifications.send(person.id, {
    cause: title,
    kind: 'general',
    type: 'info',
    title,
    message: '',
    ...more,
  });

test('`arsip notify` reaches a stream that another process serves', async () => {
  const person = await office.person();
  const stream = await listen(person, '/api/notifications/stream');
  expect(stream.response.headers.get('x-accel-buffering')).toBe('no');
  const sent = await office.cli(
    'notify',
    person.email,
    '--title',
    'Lunch',
    '--message',
    'one\n\ndata: two',
    '--type',
    'success',
  );
  expect(sent.code).toBe(0);
  await expect
    .poll(() => stream.named('new-notification'))
    .toMatchObject([{ title: 'Lunch', message: 'one\n\ndata: two', type: 'success', read_at: null }]);
  stream.close();
});

test('the same cause notifies once, and reading in one tab shows in the other', async () => {
  const person = await office.person();
  await Promise.all(['a', 'a', 'b', 'c'].map((title) => notify(person, title)));
  const tab = await listen(person, '/api/live');
  const { body } = await person.get('/api/notifications');
  expect(body).toMatchObject({ unread_count: 3, next: null });

  await person.post(`/api/notifications/${body.notifications[0].id}/read`);
  await expect.poll(() => tab.named('unread').at(-1)).toEqual({ unread_count: 2 });
  await person.post('/api/notifications/mark-all-read');
  await expect.poll(() => tab.named('unread').at(-1)).toEqual({ unread_count: 0 });
  tab.close();
});

test("nobody reads, marks or replays another person's notifications", async () => {
  const [owner, other] = [await office.person(), await office.person({ role: 'admin' })];
  await notify(owner, 'first');
  await notify(owner, 'second');
  const { id } = (await owner.get('/api/notifications')).body.notifications[1];
  expect((await other.post(`/api/notifications/${id}/read`)).status).toBe(404);
  const stream = await listen(other, '/api/notifications/stream', { 'last-event-id': id });
  await notify(other, 'own');
  await expect.poll(() => stream.named('new-notification')).toMatchObject([{ title: 'own' }]);
  stream.close();
});

test("a program's own type, link and data come back as they were sent", async () => {
  const [admin, person] = [await office.person({ role: 'admin' }), await office.person()];
  const notice = {
    title: 'A task',
    type: 'task_assigned',
    link: 'https://front.example/tasks/7',
    data: { taskId: 7, $set: { 'a.b': [1, null] } },
  };
  const send = (more = {}) => admin.post('/api/notifications', { email: person.email, ...notice, ...more });
  const listed = async () => (await person.get('/api/notifications')).body.notifications;
  expect((await send()).status).toBe(201);
  for (const bad of [
    { link: 'javascript:1' },
    { link: '//other.example' },
    { type: 'a b' },
    { data: { a: 'x'.repeat(4000) } },
  ])
    expect((await send(bad)).status).toBe(422);
  expect(await listed()).toMatchObject([{ ...notice, read: false }]);
  await person.post('/api/notifications/mark-all-read');
  expect(await listed()).toMatchObject([{ read: true }]);
});

test('a muted kind is not raised', async () => {
  const person = await office.person();
  await person.request('PUT', '/api/me/notification-choices', { mutedKinds: ['export'] });
  await notify(person, 'muted', { kind: 'export' });
  await notify(person, 'heard');
  expect((await person.get('/api/notifications')).body.notifications).toMatchObject([{ title: 'heard' }]);
});

test('a client cut off at random during 1,000 notifications ends with each exactly once, in order', async () => {
  const person = await office.person();
  const titles = Array.from({ length: 1000 }, (_, number) => `n${number}`);
  const cuts = fc.sample(fc.integer({ min: 1, max: 80 }), { seed: 7, numRuns: 1000 });
  const sending = (async () => {
    for (const title of titles) {
      await notify(person, title);
      await new Promise(setImmediate);
    }
  })();

  const received = [];
  let lastId = '0';
  while (received.length < titles.length) {
    const leaveAt = Math.min(received.length + cuts.pop(), titles.length);
    const response = await person.open('GET', '/api/notifications/stream', undefined, {
      headers: { 'last-event-id': lastId },
    });
    for await (const { event, id, data } of eventsOf(response)) {
      if (event !== 'new-notification') continue;
      lastId = id;
      if (received.push(data.title) === leaveAt) break;
    }
  }
  await sending;
  expect(received).toEqual(titles);
});

test.each([{ disabled: true }, { role: 'manager' }])('a change of access (%o) closes open streams', async (change) => {
  const [person, admin] = [await office.person(), await office.person({ role: 'admin' })];
  const stream = await listen(person, '/api/live');
  await admin.request('PATCH', `/api/admin/people/${person.id}`, change);
  await stream.ended;
  expect((await person.get('/api/me')).status).toBe(change.disabled ? 401 : 200);
});
