import { generateText } from 'ai';
import { afterAll, beforeEach, expect, onTestFinished, test, vi } from 'vitest';
import { openLlm } from '../../src/platform/models/llm.ts';
import { parseSettings } from '../../src/platform/settings.ts';
import { openOffice } from '../support/office.ts';
import { startOpenAi } from '../support/openai.ts';

const server = await startOpenAi();
const office = await openOffice({
  ...server.env,
  ARSIP_MODEL: 'sample-model',
  ARSIP_EMBEDDING_MODEL: 'off',
  LOG_LEVEL: 'silent',
});
afterAll(() => office.close().then(server.close));
beforeEach(office.app.llm.resume);

const calls = [{ name: 'record_expense', args: { vendor: 'Sample Cafe', total: '7' } }];

test('an OpenAI-compatible server runs the same loop, and gets its calls back with their results', async () => {
  server.script({ calls }, { text: 'Anything else?' });
  const { text, documents } = await (await office.person()).say('the usual at the cafe, seven');
  expect(documents).toMatchObject([{ vendor: 'Sample Cafe', total: '7.00' }]);
  expect(text).toMatch(/Anything else\?$/);
  const { model, messages } = server.requests.at(-1);
  expect(model).toBe('sample-model');
  expect(messages.map(({ role }) => role)).toEqual(['system', 'user', 'assistant', 'tool']);
  expect(messages[3].tool_call_id).toBe(messages[2].tool_calls[0].id);
});

test.each([
  ['is busy', [{ status: 429 }, { status: 429 }]],
  ['stops midway', [{ calls, cut: 'end' }]],
])('when it %s, the rules answer', async (_, answers) => {
  server.script(...answers);
  const { text, documents } = await (await office.person()).say('taxi $12');
  expect(documents).toMatchObject([{ total: '12.00' }]);
  expect(text).toContain('built-in rules');
});

test.each([
  [{ status: 429, message: 'You exceeded your current quota.' }, 'quota'],
  [{ status: 400, message: 'The request exceeds the available context size.' }, 'context is too small'],
  [{ status: 404, message: 'model "sample-model" not found' }, 'does not have that model'],
  [{ status: 401 }, 'refused the key'],
])('the cause of %j is named', async (answer, cause) => {
  server.script(answer, answer);
  expect((await (await office.person()).say('hello')).text).toMatch(new RegExp(`${cause}.*built-in rules`));
});

test('after three messages that it fails, the rules answer at once until the pause is over', async () => {
  const person = await office.person();
  server.script();
  for (const _ of [1, 2, 3]) await person.say('hello');
  const before = server.requests.length;
  expect(await person.say('taxi $12')).toMatchObject({
    text: expect.stringContaining('failed several times'),
    documents: [{ total: '12.00' }],
  });
  expect(server.requests).toHaveLength(before);

  const now = Date.now;
  const clock = vi.spyOn(Date, 'now').mockImplementation(() => now() + 121_000);
  onTestFinished(() => clock.mockRestore());
  server.script({ text: 'Hello!' });
  expect((await person.say('hello')).text).toBe('Hello!');
});

test('its reasoning is not sent back to it', async () => {
  server.script({ reasoning: 'Sample musing', calls: [{ name: 'recent_documents' }] }, { text: 'Anything else?' });
  expect((await (await office.person()).say('what came in')).text).not.toContain('musing');
  expect(JSON.stringify(server.requests.at(-1))).not.toMatch(/musing|reasoning_content/);
});

test.each([
  [{ ARSIP_MODEL: 'sample-model' }, { model: 'sample-model', temperature: 0, max_tokens: 4096 }],
  [{}, { model: 'gpt-5.6-luna', temperature: 0, max_completion_tokens: 4096, reasoning_effort: 'none' }],
  [
    { ARSIP_MODEL: 'o3', ARSIP_MODEL_REASONING: 'low', ARSIP_MODEL_OUTPUT_TOKENS: 'off' },
    { model: 'o3', reasoning_effort: 'low' },
  ],
])('with %j, a request holds what that model takes', async (env, expected) => {
  server.script({ status: 400 });
  const model = await openLlm(parseSettings({ ...server.env, ...env }), null).modelFor(null);
  await expect(generateText({ model, prompt: 'Hello' })).rejects.toThrow('Refused');
  const { messages: _, ...sent } = server.requests.at(-1);
  expect(sent).toEqual(expected);
});

test('a voice note goes to the transcription route, and without one the reply says so', async () => {
  const person = await office.person();
  const note = { name: 'note.ogg', bytes: 'OggS sample' };
  expect((await person.send(note)).text).toContain('transcription route');
  server.audio.heard = 'taxi 12 dollars';
  server.script({ status: 400 });
  expect((await person.send(note)).documents).toMatchObject([{ total: '12.00' }]);
  expect(server.audio.forms[0]).toMatch(/whisper-1.*filename="note\.ogg".*OggS sample/s);
});
