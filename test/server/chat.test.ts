import { afterAll, expect, test } from 'vitest';
import { openOffice } from '../support/office.ts';
import { sampleText } from '../support/samples.ts';
import { sendUiMessage } from '../support/ui-chat.ts';

const office = await openOffice();
afterAll(office.close);

const say = (person, id: string, text: string, options = {}) =>
  sendUiMessage(office.url, person, { id, parts: [{ type: 'text', text }] }, options);
const totalsOf = async (person) => (await person.get('/api/documents')).body.documents.map(({ total }) => total);

test("the AI SDK's client gets the reply as text and as data, and regenerating files nothing again", async () => {
  const person = await office.person();
  const { text, reply } = await say(person, 'a', 'taxi $12');
  expect(text).toBe(reply.text);
  expect(reply.documents).toMatchObject([{ total: '12.00' }]);
  expect((await say(person, 'a', 'taxi $12', { trigger: 'regenerate-message' })).text).toBe(text);
  expect(await totalsOf(person)).toEqual(['12.00']);
});

test('an edited message corrects its expense, while other words under a reused id are a new message', async () => {
  const person = await office.person();
  await say(person, 'a', 'taxi $12');
  await say(person, 'a', 'taxi $21', { messageId: 'a' });
  await say(person, 'a', 'tea $3');
  expect(await totalsOf(person)).toEqual(['3.00', '21.00']);
});

test('a file part is filed byte for byte, and a button is pressed by its id', async () => {
  const person = await office.person();
  const url = `data:text/plain;base64,${Buffer.from(sampleText()).toString('base64')}`;
  const parts = [{ type: 'file', mediaType: 'text/plain', filename: 'receipt.txt', url }];
  const { reply } = await sendUiMessage(office.url, person, { id: 'a', parts });
  expect((await person.get(`/api/documents/${reply.documents[0].callCode}/file`)).body).toBe(String(sampleText()));
  const press = reply.buttons.find(({ label }) => label === 'Undo').id;
  expect((await say(person, 'b', 'Undo', { body: { press } })).reply.documents).toMatchObject([{ status: 'void' }]);
});

test.each([
  ['no message', [], 422],
  ['only blanks', [{ role: 'user', parts: [{ type: 'text', text: ' ' }] }], 422],
  ['a file by its address', [{ role: 'user', parts: [{ type: 'file', url: `${office.url}/healthz` }] }], 422],
  ['too long a text', [{ role: 'user', content: 'a'.repeat(16_001) }], 413],
])('%s is refused before the stream starts', async (_, messages, status) => {
  const answer = await (await office.person()).post('/api/chat', { messages });
  expect(answer).toMatchObject({ status, body: { error: { message: expect.any(String) } } });
});

test('history is kept for its owner alone, newest first', async () => {
  const person = await office.person();
  await person.say('hello');
  const { messageId } = await person.say('tea $3');
  const { messages } = (await person.get('/api/chat/messages')).body;
  expect(messages).toMatchObject([{ text: 'tea $3', reply: { documents: [{ total: '3.00' }] } }, { text: 'hello' }]);
  const admin = await office.person({ role: 'admin' });
  expect((await admin.get(`/api/chat/messages/${messageId}`)).status).toBe(404);
});
