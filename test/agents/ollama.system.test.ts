/** This proves the protocol and the guards. The model is far too small to be of use, and may say anything. */
import { readFile } from 'node:fs/promises';
import { afterAll, afterEach, beforeAll, expect, test } from 'vitest';
import { documentsOf } from '../bots/kit.ts';
import { startOllama } from '../services/ollama.ts';
import { type Colleague, type Office, openOffice } from '../support/office.ts';

const SLOW = { timeout: 900_000 };
const DEFAULT_CONTEXT = 4096;

let ollama: Awaited<ReturnType<typeof startOllama>>;
let office: Office;
let admin: Colleague;
let requestsSeen = 0;

beforeAll(async () => {
  ollama = await startOllama();
  office = await openOffice({
    OPENAI_BASE_URL: `${ollama.url}/v1`,
    ARSIP_MODEL: ollama.model,
    ARSIP_MODEL_TIMEOUT_SECONDS: '600',
    // It rambles until it is stopped. This is room for a whole reading.
    ARSIP_MODEL_OUTPUT_TOKENS: '400',
  });
  admin = await office.person({ role: 'admin' });
}, SLOW.timeout);

afterAll(async () => {
  await office?.close();
  await ollama?.close();
});

// Ollama cuts a prompt without a word to its client, so its own log is the witness.
afterEach(() => {
  const log = ollama.log();
  const all = (pattern: RegExp) => [...log.matchAll(pattern)].map(([, figure]) => Number(figure));
  const prompts = all(/loading cache slot.* prompt=(\d+)/g);
  expect(prompts.length, 'the model was asked').toBeGreaterThan(requestsSeen);
  requestsSeen = prompts.length;
  expect(new Set(all(/Operation:commit.* KvSize:(\d+)/g))).toEqual(new Set([DEFAULT_CONTEXT]));
  expect(Math.max(...prompts)).toBeLessThan(DEFAULT_CONTEXT);
  expect(
    log.match(/.*(truncating input|context limit hit|SIGSEGV|panic|runner terminated|parse grammar).*/g),
  ).toBeNull();
  expect(new Set(all(/\| (\d+) \|.*"\/v1\/chat\/completions"/g))).toEqual(new Set([200]));
  expect(ollama.isRunning()).toBe(true);
});

const filed = async () => (await documentsOf(admin)).map(({ vendor, total, currency }) => [vendor, total, currency]);
const SHELL = ['Shell', '45.50', 'USD'];
const TAXI = [null, '21.50', 'EUR'];

test('typed expenses are filed as they were typed, and a correction is applied', SLOW, async () => {
  expect((await admin.say('paid $45.50 to Shell for gas today')).text).toContain('$45.50');
  await admin.say('taxi 12.50 EUR');
  await admin.say('no, it was 21.50');
  expect(await filed()).toEqual([TAXI, SHELL]);
});

test('a question gets the true figure and no other, and small talk files nothing', SLOW, async () => {
  const { text } = await admin.say('how much did we spend on fuel?');
  expect(new Set(text.match(/[$€]\s?\d[\d.,]*\d/g))).toEqual(new Set(['$45.50']));
  const chat = await admin.say('what do you think of our office plants?');
  expect(chat.text.replace('paid $12 for lunch', '')).not.toMatch(/[$€]\s?\d|USER1-/);
  expect(await filed()).toEqual([TAXI, SHELL]);
});

test('the sample receipt is filed as it is printed, though the model cannot see it', SLOW, async () => {
  const { documents } = await admin.send({ name: 'photo.jpg', bytes: await readFile('web/public/sample-receipt.jpg') });
  expect(documents).toMatchObject([{ vendor: 'CORNER HARDWARE', total: '86.40', date: '2026-12-18', counted: true }]);
  expect(await filed()).toHaveLength(3);
});
