import { afterAll, expect, test } from 'vitest';
import { formOf } from '../support/client.ts';
import { openOffice } from '../support/office.ts';

const office = await openOffice({ ARSIP_RATE_LIMIT: '20' });
afterAll(office.close);

const nested = (depth: number) => (depth ? [nested(depth - 1)] : 0);

test.each([
  ['a long message', { message: 'x'.repeat(16_001) }, 413, /16000 characters/],
  ['a large body', { message: 'x'.repeat(3_000_000) }, 413, /larger than 2 MB/],
  ['deep nesting', { message: 'x', more: nested(40) }, 413, /deeper than 32/],
  ['too many files', formOf({ file: Array(51).fill({ name: 'a.txt', bytes: 'a' }) }), 422, /up to 50 files/],
  ['an empty message', { message: ' ' }, 422, /Send a message/],
])('%s is refused with the reason', async (_, body, status, reason) => {
  const answer = await (await office.person()).post('/api/chat-ingest', body);
  expect(answer).toMatchObject({ status, body: { error: { message: expect.stringMatching(reason) } } });
});

test('a body that is not JSON is a 400', async () => {
  const { token } = await office.person();
  const answer = await fetch(`${office.url}/api/documents`, {
    method: 'POST',
    body: '{"title":',
    headers: { authorization: `Bearer ${token}` },
  });
  expect([answer.status, (await answer.json()).error.code]).toEqual([400, 'body.malformed']);
});

test("one person's flood is told when to come back, and others go on", async () => {
  const [busy, calm] = [await office.person(), await office.person()];
  const answers = await Promise.all(Array.from({ length: 45 }, () => busy.get('/api/me')));
  const refused = answers.find(({ status }) => status === 429);
  expect(Number(refused.headers.get('retry-after'))).toBeGreaterThanOrEqual(0);
  expect(refused.body.error.code).toBe('rate.exceeded');
  expect((await calm.get('/api/me')).status).toBe(200);
});

test('an over-long question is refused with its limit', async () => {
  const answer = await (await office.person()).get(`/api/documents/search?q=${'a'.repeat(501)}`);
  expect(answer).toMatchObject({ status: 422, body: { error: { message: expect.stringMatching(/500 characters/) } } });
});
