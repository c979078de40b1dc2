import { afterAll, expect, onTestFinished, test, vi } from 'vitest';
import { ArsipError } from '../../src/lib/errors.ts';
import { openOffice } from '../support/office.ts';

const office = await openOffice({ LOG_LEVEL: 'silent' });
afterAll(office.close);

function spyOnFiling() {
  const { documents } = office.app;
  const file = documents.file;
  const spy = vi.spyOn(documents, 'file');
  onTestFinished(() => spy.mockRestore());
  return { spy, file };
}

test('messages are handled in the order they came, without waiting for replies', async () => {
  const person = await office.person();
  for (const message of ['taxi $12', 'no, it was 21', 'tea $3']) await person.post('/api/chat-ingest', { message });
  expect((await person.say('/recent')).documents).toMatchObject([{ total: '3.00' }, { total: '21.00' }]);
});

test('a turn that fails after its write runs again and files once', async () => {
  const person = await office.person();
  const { spy, file } = spyOnFiling();
  spy.mockImplementationOnce((...call) => file(...call).then(() => Promise.reject(new Error('Sample fault'))));
  expect((await person.say('paid $12 to Sample Cabs')).text).toMatch(/^Filed/);
  expect((await person.get('/api/documents')).body.documents).toHaveLength(1);
});

test('a turn that keeps failing ends in an apology, and does not hold back the next', async () => {
  const person = await office.person();
  const { spy, file } = spyOnFiling();
  spy.mockImplementation((viewer, draft) =>
    draft.fields.total === '13' ? Promise.reject(new Error('Sample secret')) : file(viewer, draft),
  );
  const { messageId } = (await person.post('/api/chat-ingest', { message: 'taxi $13' })).body;
  expect((await person.say('tea $3')).documents).toMatchObject([{ total: '3.00' }]);
  const { text } = (await person.get(`/api/chat/messages/${messageId}`)).body.reply;
  expect(text).toMatch(/^Sorry/);
  expect(text).not.toContain('secret');
});

test('an expense outlasts an outage, however many attempts that takes', { timeout: 60_000 }, async () => {
  const person = await office.person();
  const { spy } = spyOnFiling();
  const outage = new ArsipError('unavailable', 'store.down', 'The store is down.');
  spy.mockRejectedValueOnce(outage).mockRejectedValueOnce(outage).mockRejectedValueOnce(outage);
  expect((await person.say('taxi $12')).documents).toMatchObject([{ total: '12.00' }]);
});
