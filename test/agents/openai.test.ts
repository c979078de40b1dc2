import { afterAll, expect, test } from 'vitest';
import { openOffice } from '../support/office.ts';
import { startOpenAi } from '../support/openai.ts';

const server = await startOpenAi();
const office = await openOffice({ ...server.env, ARSIP_MODEL: 'sample-model', ARSIP_EMBEDDING_MODEL: 'off' });
afterAll(() => office.close().then(server.close));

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
