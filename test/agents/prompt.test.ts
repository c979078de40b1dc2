/** What a model is sent, and what of its text may reach a person. */

import { streamText } from 'ai';
import fc from 'fast-check';
import { afterAll, expect, onTestFinished, test } from 'vitest';
import { openLlm } from '../../src/platform/models/llm.ts';
import { parseSettings } from '../../src/platform/settings.ts';
import { startGemini } from '../support/gemini.ts';
import { openOffice } from '../support/office.ts';
import { startOpenAi } from '../support/openai.ts';
import { sendUiMessage } from '../support/ui-chat.ts';

const server = await startOpenAi();
const office = await openOffice({ ...server.env, ARSIP_EMBEDDING_MODEL: 'off', LOG_LEVEL: 'silent' });
afterAll(() => office.close().then(server.close));

const namesIn = ({ tools }) => tools.map((tool) => tool.function.name);

async function firstRequestFor(text: string) {
  server.script({ status: 400 });
  await (await office.person({ role: 'admin' })).say(text);
  const request = server.requests.at(-1);
  expect(JSON.stringify([request.messages[0], request.tools]).length).toBeLessThanOrEqual(8000);
  return request;
}

test.each([
  ['hello', ['record_expense', 'ask_documents']],
  ['taxi $12', ['record_expense', 'ask_documents']],
  ['how much did we spend on fuel?', ['ask_documents', 'record_expense']],
  ['export last month to Excel', ['export_documents']],
  ['send me March as a PDF', ['send_report']],
])('the prompt for "%s" fits, and has what the message needs', async (text, needed) => {
  expect(namesIn(await firstRequestFor(text))).toEqual(expect.arrayContaining([...needed, 'more_tools']));
});

test('after a card, the model may also correct it', async () => {
  const person = await office.person();
  server.script({ status: 400 }, { status: 400 });
  await person.say('taxi $12');
  await person.say('hmm');
  const everyday = ['record_expense', 'correct_document', 'ask_documents'];
  expect(namesIn(server.requests.at(-1))).toEqual(expect.arrayContaining(everyday));
});

test('a prompt starts as the last one did, so that a server can reuse its work', async () => {
  const person = await office.person();
  const starts = new Set<string>();
  for (const text of ['taxi $12', 'tea $3', 'how much did we spend on fuel?', 'lunch $9', 'no, it was 8']) {
    server.script({ status: 400 });
    await person.say(text);
    const { messages, tools } = server.requests.at(-1);
    starts.add(JSON.stringify([messages[0], tools.slice(0, 2)]));
  }
  expect(starts.size).toBe(1);
});

test('the prompt fits however many tools there are', async () => {
  const { all } = office.app.toolbox;
  const count = all.length;
  onTestFinished(() => void all.splice(count));
  const help = all.find(({ name }) => name === 'help');
  all.push(...Array.from({ length: 200 }, (_, n) => ({ ...help, name: `sample_tool_${n}`, understand: undefined })));
  expect(namesIn(await firstRequestFor('taxi $12'))).toEqual(['record_expense', 'ask_documents', 'more_tools']);
});

test('the model can have every other tool, and no schema holds a pattern', async () => {
  const names = office.app.toolbox.all.map(({ name }) => name);
  const asking = (args) => ({ calls: [{ name: 'more_tools', args }] });
  server.script(asking({}), asking({ names }), { calls: [{ name: 'list_workflows' }] }, { text: 'Anything else?' });
  const { cards } = await (await office.person({ role: 'admin' })).say('surprise me');
  const [first, second, third] = server.requests.slice(-4);
  expect(namesIn(first)).not.toContain('list_workflows');
  expect(second.messages.at(-1).content).toContain('list_workflows');
  expect(namesIn(third)).toEqual(expect.arrayContaining(['list_workflows', 'send_report', 'correct_document']));
  expect(namesIn(third)).not.toContain('cancel');
  expect(JSON.stringify(third.tools)).not.toContain('"pattern"');
  expect(cards).toHaveLength(2);
});

async function answerTo(text: string, written: string) {
  server.script({ text: written });
  const sent = await sendUiMessage(office.url, await office.person(), { id: 'a', parts: [{ type: 'text', text }] });
  return { text: sent.text, seen: [...sent.drafts, sent.text].join('\n') };
}

test.each([
  '<think>Sample musing. More of it.</think>\n\nHello!',
  'Sample musing. More of it.\n</think>\nHello!',
  '<|channel|>analysis<|message|>Sample musing.<|end|><|start|>assistant<|channel|>final<|message|>Hello!<|return|>',
  'Hello! <think>Sample musing. More',
  'Hello! (See the card.)',
])('of %j, only the greeting is ever shown', async (written) => {
  const { text, seen } = await answerTo('hi', written);
  expect(text.trim()).toBe('Hello!');
  expect(seen).not.toMatch(/musing|card|</);
});

test.each([
  'Sure. <tool_call>{"name": "ask_documents", "arguments": {}}</tool_call>',
  '<function=ask_documents>\n<parameter=measure>sum</parameter></function>',
  '[TOOL_CALLS]ask_documents[ARGS]{}',
  '```json\n{"name": "ask_documents"}\n```',
  'ask_documents(measure="sum")',
  '(Answered with cards: {"ran":["ask_documents"],"shown":[]})',
])('%j is never shown, and the rules answer', async (written) => {
  const { text, seen } = await answerTo('how much did we spend?', written);
  expect(text).toMatch(/no expenses.*built-in rules/s);
  expect(seen).not.toMatch(/ask_documents|Answered|[<{`]/);
});

test('text that is streamed as it comes holds no markup either', async () => {
  const gemini = await startGemini();
  onTestFinished(gemini.close);
  const model = await openLlm(parseSettings(gemini.env), null).modelFor(null);
  const pieces = fc.array(fc.constantFrom('Yes.', '1 < 2', '[A]', '<think> musing </think>'), { minLength: 1 });
  const check = fc.asyncProperty(
    pieces,
    fc.constantFrom('', ' { "musing": 1 }', ' <tool_call> musing'),
    async (said, end) => {
      gemini.script({ text: said.join(' ') + end });
      const shown = await streamText({ model, prompt: 'Hello' }).text;
      expect(shown.replace(/\s+/g, ' ').trim()).toBe(said.filter((piece) => !piece.includes('musing')).join(' '));
    },
  );
  await fc.assert(check, { seed: 3, numRuns: 25 });
});
