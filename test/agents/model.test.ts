import { afterAll, afterEach, describe, expect, test, vi } from 'vitest';
import { startGemini } from '../support/gemini.ts';
import { openOffice } from '../support/office.ts';
import { sendUiMessage } from '../support/ui-chat.ts';

const gemini = await startGemini();
const office = await openOffice({
  ...gemini.env,
  ARSIP_EMBEDDING_MODEL: 'off',
  ARSIP_MODEL_TOKENS_PER_DAY: '1000',
  LOG_LEVEL: 'silent',
});
afterAll(() => office.close().then(gemini.close));
afterEach(() => expect(gemini.faults.splice(0)).toEqual([]));

const call = (name: string, args = {}) => ({ calls: [{ name, args }] });
const expense = (total: string) => ({ name: 'record_expense', args: { title: 'Sample', total } });
const filedBy = async (person) => (await person.get('/api/documents')).body.documents;
const lastSent = () => JSON.stringify(gemini.requests.at(-1).body.contents);

test('the model works through several steps, and the cards come from the store', async () => {
  const person = await office.person({ role: 'admin' });
  gemini.script({ calls: [expense('3'), expense('12')] }, call('recent_documents', { limit: 1 }), {
    text: 'Anything else?',
  });
  const { cards } = await person.say('note my tea at 3 and the cab at 12, then show the last');
  expect(cards.map(({ text }) => text.split(/[ ?]/)[0])).toEqual(['Filed', 'Filed', 'Filed', 'Anything']);
  expect(await filedBy(person)).toMatchObject([{ total: '12.00' }, { total: '3.00' }]);
  expect(lastSent()).toContain(cards[1].documents[0].callCode);
});

test('history keeps real calls with their thought signatures, also around turns that the rules answered', async () => {
  const person = await office.person();
  gemini.script({ calls: [expense('3'), expense('4')] }, {}, { text: 'You are welcome.' });
  await person.say('teas at 3 and at 4');
  await person.say('/recent');
  expect((await person.say('thank you kindly')).text).toBe('You are welcome.');
  const parts = gemini.requests.at(-1).body.contents.flatMap((turn) => turn.parts);
  expect(parts.filter((part) => part.functionCall)).toMatchObject([{ thoughtSignature: expect.any(String) }, {}]);
});

test('prose is streamed a sentence at a time, and each part of the reply reaches the client once', async () => {
  gemini.script({ calls: [expense('3')] }, { text: 'Good tea. Anything else?' });
  const parts = [{ type: 'text', text: 'tea, three' }];
  const { text, drafts } = await sendUiMessage(office.url, await office.person(), { id: 'a', parts });
  expect(drafts[0]).toBe('Good tea. ');
  expect(text).toMatch(/^Good tea\. Anything else\?\n\nFiled \S+\nSample · \$3\.00 · [^\n]*$/);
});

test('a call code, an amount, a link or a "saved" in the model’s prose never reaches the person', async () => {
  const claims = 'Saved! It is USER1-FINANCE-FIN02-NA-0001. You spent $99. See https://example.com/x.';
  gemini.script({ text: `${claims} Anything else?` });
  expect((await (await office.person()).say('hello there')).text).toBe('Anything else?');
});

test('a model that only claims to have filed an expense is overruled by the rules', async () => {
  gemini.script({ text: 'Saved your taxi. Anything else?' });
  const { text, documents } = await (await office.person()).say('paid $12 for a taxi');
  expect(documents).toMatchObject([{ total: '12.00' }]);
  expect(text).toContain('built-in rules');
});

describe('a model’s write is only a draft', () => {
  test('when the person did not write its amount, and the amount that they wrote is offered too', async () => {
    const person = await office.person();
    gemini.script({ calls: [expense('185')] }, {});
    const draft = await person.say('taxi $18.50');
    expect(draft.buttons.map(({ label }) => label)).toEqual(['File', '$18.50 instead', 'No']);
    expect(await filedBy(person)).toEqual([]);
    await person.press(draft, '$18.50');
    expect(await filedBy(person)).toMatchObject([{ total: '18.50' }]);
  });

  test.each([
    ['how much did I spend this month?', expense('1200')],
    ['did I spend $12 on tea?', expense('12')],
    ['my salary of $3,400 came in', expense('3400')],
    ['taxi $12 yesterday', { name: 'record_expense', args: { title: 'Taxi', total: '12', date: '2020-01-02' } }],
  ])('after "%s"', async (text, made) => {
    const person = await office.person();
    gemini.script({ calls: [made] }, {});
    expect((await person.say(text)).text).toContain('File it?');
    expect(await filedBy(person)).toEqual([]);
  });

  test('when it changes a card that is no longer before the person, and their typed yes then writes it', async () => {
    const person = await office.person();
    gemini.script({ calls: [expense('870')] }, {}, { text: 'I keep no budgets.' });
    const [{ callCode }] = (await person.say('flight $870')).documents;
    await person.say('set a travel budget of $300');
    gemini.script(call('correct_document', { callCode, total: '350' }), {});
    await person.say('make it 350');
    expect(await filedBy(person)).toMatchObject([{ total: '870.00' }]);
    await person.say('yes');
    expect(await filedBy(person)).toMatchObject([{ total: '350.00' }]);
  });
});

test.each([
  ['makes no call', [{ text: 'I am only a language model.' }]],
  ['files only one of two', [{ calls: [expense('3')] }, {}]],
])('what the rules see is filed when the model %s', async (_, answers) => {
  const person = await office.person();
  gemini.script(...answers);
  expect((await person.say('tea $3 and taxi $12')).text).not.toContain('language model');
  expect(await filedBy(person)).toMatchObject([{ total: '12.00' }, { total: '3.00' }]);
});

test('a malformed or unknown call goes back to the model, which can mend it', async () => {
  const person = await office.person();
  gemini.script({ calls: [expense('twelve'), { name: 'drop_tables' }] }, { calls: [expense('12')] }, {});
  expect((await person.say('cab, all of 12')).cards).toHaveLength(1);
  expect(lastSent()).toMatch(/error.*total.*There is no tool/);
  expect(await filedBy(person)).toMatchObject([{ total: '12.00' }]);
});

test('a model that changes many documents one by one needs the button too', async () => {
  const person = await office.person();
  const filed = await Promise.all([1, 2, 3].map(() => person.file()));
  gemini.script(
    { calls: filed.map(({ callCode }) => ({ name: 'void_documents', args: { callCodes: [callCode] } })) },
    {},
  );
  expect((await person.say('clear the lot')).buttons).toHaveLength(6);
  expect(await filedBy(person)).toMatchObject(Array(3).fill({ status: 'filed' }));
});

test('"it" reaches the document that the last reply showed', async () => {
  const person = await office.person();
  gemini.script({ status: 400 });
  await person.say('taxi $12');
  const mend = ({ body }) =>
    call('correct_document', { callCode: /showed (\S+)\./.exec(body.contents.at(-1).parts[0].text)[1], total: 21 });
  gemini.script(mend, {});
  expect((await person.say('the digits are swapped, 21')).documents).toMatchObject([{ total: '21.00', revision: 1 }]);
});

test('one 429 is tried again', async () => {
  gemini.script({ status: 429 }, { text: 'Hello!' });
  expect((await (await office.person()).say('hi')).text).toBe('Hello!');
});

describe('the rules take over, and say so,', () => {
  test.each([
    ['at repeated 429s', [{ status: 429 }, { status: 429 }]],
    ['at a refused key', [{ status: 403 }]],
    ['at a blocked prompt', [{ blocked: true }]],
    ['at a blocked answer', [{ text: 'Well', finishReason: 'SAFETY' }]],
    ['at a malformed call', [{ finishReason: 'MALFORMED_FUNCTION_CALL' }]],
    ['at an empty answer', [{}]],
    ['at an answer out of tokens', [{ calls: [expense('99')], finishReason: 'MAX_TOKENS' }]],
    ['at a dropped connection', [{ calls: [expense('99')], cut: 'drop' }]],
    ['at a stream that just ends', [{ calls: [expense('99')], cut: 'end' }]],
    ['at a loop without end', Array(9).fill(call('recent_documents'))],
    ['without repeating what the model had filed', [{ calls: [expense('12.00')] }, { cut: 'drop' }]],
  ])('%s', async (_, answers) => {
    const person = await office.person();
    gemini.script(...answers);
    expect((await person.say('taxi $12 and tea $3')).text).toContain('built-in rules');
    expect(await filedBy(person)).toMatchObject([{ total: '3.00' }, { total: '12.00' }]);
  });

  test('when the turn is cut off after a write, which a second plan might have worded differently', async () => {
    const person = await office.person();
    const { file } = office.app.documents;
    const cutOff = (...draft) => file(...draft).then(() => Promise.reject(new Error('Sample fault')));
    vi.spyOn(office.app.documents, 'file').mockImplementationOnce(cutOff);
    gemini.script({ calls: [expense('3'), expense('12')] }, { calls: [expense('12'), expense('3')] });
    expect((await person.say('taxi $12 and tea $3')).text).toContain('built-in rules');
    expect(await filedBy(person)).toMatchObject([{ total: '12.00' }, { total: '3.00' }]);
  });

  test('once a person has used up the day’s tokens, while others keep the model', async () => {
    const person = await office.person();
    gemini.script({ text: 'Hello!', tokens: 1000 }, { text: 'Hello again!' });
    await person.say('hi');
    expect(await person.say('taxi $12')).toMatchObject({
      text: expect.stringContaining('allowance'),
      documents: [{ total: '12.00' }],
    });
    expect((await (await office.person()).say('hi')).text).toBe('Hello again!');
  });
});

test('commands, buttons and answers to a question cost no request', async () => {
  const person = await office.person();
  gemini.script(call('record_expense', { vendor: 'Sample Garage' }), {});
  await person.say('filled up at the garage');
  const before = gemini.requests.length;
  await person.press(await person.say('40'), 'Undo');
  await person.say('/help');
  expect(gemini.requests).toHaveLength(before);
  expect(await filedBy(person)).toMatchObject([{ vendor: 'Sample Garage', total: '40.00', status: 'void' }]);
});

test('a voice note is heard, shown and acted on; one that cannot be heard files nothing', async () => {
  const person = await office.person();
  const note = { name: 'note.ogg', bytes: 'OggS sample' };
  gemini.script({ text: 'taxi 12 dollars' }, { calls: [expense('12')] }, {});
  expect((await person.send(note)).text).toMatch(/^I heard: “taxi 12 dollars”\n\nFiled/);
  expect(gemini.requests.at(-3).body.contents[0].parts[0].inlineData.mimeType).toBe('audio/ogg');
  gemini.script({ blocked: true });
  expect(await person.send(note)).toMatchObject({ text: expect.stringContaining('could not make out'), documents: [] });
});
