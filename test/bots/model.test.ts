import { afterAll, afterEach, beforeAll, expect, test } from 'vitest';
import { startGemini } from '../support/gemini.ts';
import { type Office, openOffice } from '../support/office.ts';
import { startTelegram } from '../support/telegram.ts';
import { startWhatsApp } from '../support/whatsapp.ts';
import { documentsOf, receipt, voiceNote } from './kit.ts';

let office: Office;
let gemini: Awaited<ReturnType<typeof startGemini>>;
const networks = {};

beforeAll(async () => {
  gemini = await startGemini();
  Object.assign(networks, { telegram: await startTelegram(), whatsapp: await startWhatsApp() });
  office = await openOffice({ ...gemini.env, ...networks.telegram.env, ...networks.whatsapp.env });
  await networks.whatsapp.pair();
});
afterEach(() => expect(gemini.faults).toEqual([]));
afterAll(async () => {
  await office.close();
  await Promise.all([networks.telegram.close(), gemini.close()]);
});

const recordExpense = { name: 'record_expense', args: { vendor: 'Shell', total: '45.50', currency: 'USD' } };

test.each(['telegram', 'whatsapp'])('on %s, a voice note reaches the model as audio and is acted on', async (name) => {
  const person = await office.person();
  const phone = await networks[name].link(person);
  const asked = gemini.requests.length;
  gemini.script({ text: 'paid $45.50 to Shell' }, { calls: [recordExpense] }, { text: 'Done.' });
  await phone.sendVoice(voiceNote);
  await phone.sees('Filed');
  expect(gemini.requests[asked].body.contents[0].parts).toMatchObject([
    { inlineData: { mimeType: 'audio/ogg', data: btoa(voiceNote.bytes) } },
  ]);
  expect(await documentsOf(person)).toMatchObject([{ vendor: 'Shell', total: '45.50' }]);
});

test.each(['telegram', 'whatsapp'])('on %s, a stranger reaches no model', async (name) => {
  const stranger = networks[name].phone();
  const asked = gemini.requests.length;
  await stranger.say('how much did we spend?');
  await stranger.sendVoice(voiceNote);
  await expect.poll(() => stranger.bubbles).toHaveLength(2);
  expect(gemini.requests).toHaveLength(asked);
});

test("the model's words show as a Telegram draft before the reply is whole", async () => {
  const phone = await networks.telegram.link(await office.person());
  gemini.script({ text: 'Let me look.', calls: [{ name: 'recent_documents' }] }, async () => {
    await expect.poll(() => phone.drafts.join()).toContain('Let me look.');
    return { text: 'Nothing so far.' };
  });
  phone.say('anything new in my archive?');
  await phone.sees('Nothing so far.');
  expect(phone.bubbles).toHaveLength(2);
});

test("the bot's token is in no prompt", async () => {
  const phone = await networks.telegram.link(await office.person());
  const asked = gemini.requests.length;
  phone.sendFile(receipt('9001'), { caption: 'for the workshop' });
  await phone.sees('$86.40');
  gemini.script({ text: 'Wood screws.' });
  phone.say('what was on it?');
  await phone.sees('Wood screws.');
  const prompts = JSON.stringify([gemini.requests.slice(asked), gemini.embeddingRequests]);
  expect(prompts).toContain('for the workshop');
  expect(prompts).not.toContain(networks.telegram.env.TELEGRAM_BOT_TOKEN.split(':')[1]);
});
