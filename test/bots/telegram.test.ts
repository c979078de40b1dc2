import { afterAll, afterEach, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { type Colleague, type Office, openOffice } from '../support/office.ts';
import { startTelegram } from '../support/telegram.ts';
import { Refusal } from '../support/telegram-api.ts';
import { cancelButton, documentsOf, reaches, receipt } from './kit.ts';

let telegram: Awaited<ReturnType<typeof startTelegram>>;
let office: Office;
let admin: Colleague;

beforeAll(async () => {
  telegram = await startTelegram();
  office = await openOffice(telegram.env);
  admin = await office.person({ role: 'admin' });
});
afterEach(() => telegram.mend());
afterAll(async () => {
  await office.close();
  await telegram.close();
});

async function join() {
  const person = await office.person();
  const tell = (text: string, more = {}) =>
    office.app.bots.tell(person.id, { cause: text, card: { text, ...more }, channels: ['telegram'] });
  return { person, tell, phone: await telegram.link(person) };
}
const textsOf = (phone) => phone.bubbles.slice(1).map(({ text }) => text);

describe('receiving', () => {
  test('an update that comes again is handled once', async () => {
    const { person, phone } = await join();
    const update = phone.say('paid $5 to Shell');
    await phone.sees('$5.00');
    telegram.push({ message: update.message });
    phone.say('paid $6 to BP');
    await phone.sees('$6.00');
    expect(await documentsOf(person)).toHaveLength(2);
    expect(textsOf(phone)).toHaveLength(2);
  });

  test('a message waits for the file sent before it, and other people do not', async () => {
    const [{ phone }, other] = [await join(), await join()];
    telegram.fail('getFile', new Refusal(502, 'Bad Gateway'));
    phone.sendFile(receipt('2001'));
    phone.say('paid $5 to Shell');
    other.phone.say('paid $6 to BP');
    await other.phone.sees('$6.00');
    telegram.mend();
    await phone.sees('$5.00');
    expect(textsOf(phone)).toEqual([expect.stringContaining('$86.40'), expect.stringContaining('$5.00')]);
  });

  test('a file over 20 MB is named as not filed, and its caption files nothing', async () => {
    const { person, phone } = await join();
    phone.sendFile({ name: 'scan.pdf', bytes: '' }, { size: 21 * 2 ** 20, caption: 'paid $5 to Shell' });
    await phone.sees(/scan\.pdf is too big.*20 MB/);
    expect(await documentsOf(person)).toEqual([]);
  });

  test('album items with captions of their own keep them apart', async () => {
    const { person, phone } = await join();
    phone.sendAlbum([receipt('2002', '1.00'), receipt('2003', '2.00')], ['first', 'second']);
    await phone.sees('$2.00');
    const { records } = await office.app.inbox.history(
      { channel: 'telegram', chatId: `${phone.id}`, personId: person.id },
      { limit: 2 },
    );
    expect(records.map(({ text, attachments }) => [text, attachments.length])).toEqual([
      ['second', 1],
      ['first', 1],
    ]);
  });

  test('a forward is dated by its original, and is no command', async () => {
    const { person, phone } = await join();
    const forward_origin = { type: 'hidden_user', date: Date.parse('2026-03-14T10:00Z') / 1000 };
    phone.say('/unlink', { forward_origin });
    phone.say('paid $5 to Shell today', { forward_origin });
    await phone.sees('$5.00');
    expect(await documentsOf(person)).toMatchObject([{ date: '2026-03-14' }]);
  });

  test('a sticker gets a polite line, and a broken update stops nothing', async () => {
    const { phone } = await join();
    telegram.push({ message: { from: { id: phone.id } } });
    phone.send({ sticker: { file_id: 'sticker' } });
    await phone.sees('cannot read that kind');
  });

  test('a second poller shows as a fault until it is gone', async () => {
    const { phone } = await join();
    telegram.fail('getUpdates', new Refusal(409, 'Conflict: terminated by other getUpdates request'));
    phone.say('/start');
    await reaches(admin, 'telegram', { state: 'failing', detail: expect.stringContaining('Another program') });
    telegram.mend();
    phone.say('paid $5 to Shell');
    await phone.sees('$5.00');
    await reaches(admin, 'telegram', { state: 'connected', account: 'sample_arsip_bot' });
  });

  test('the command menu is set in both languages', () => {
    const menus = telegram.callsTo('setMyCommands').map(({ params }) => params);
    expect(menus.map(({ language_code }) => language_code)).toEqual([undefined, 'id']);
    expect(menus[0].commands.map(({ command }) => command).sort()).toEqual([
      'help',
      'login',
      'recent',
      'start',
      'undo',
      'unlink',
    ]);
  });
});

describe('in a group', () => {
  test('Arsip acts only when addressed, as the sender, and keeps figures and links private', async () => {
    const { person, phone } = await join();
    const { chat, ...group } = telegram.group();
    phone.say('paid $99 to Gossip', { chat });
    phone.say('/login@another_bot', { chat });
    phone.say('@Sample_Arsip_bot paid $5 to Shell', { chat });
    await phone.sees('$5.00');
    phone.say('/login@sample_arsip_bot', { chat, replyTo: await group.sees('private chat') });
    await phone.sees('sign-in#');
    await group.sees('private chat');
    expect(await documentsOf(person)).toMatchObject([{ vendor: 'Shell' }]);
    expect(group.bubbles).toHaveLength(2);
  });

  test('an album is filed whole when one caption addresses Arsip', async () => {
    const { person, phone } = await join();
    const { chat } = telegram.group();
    phone.sendAlbum([receipt('3001'), receipt('3002')], [], { chat });
    phone.sendAlbum([receipt('3003', '1.00'), receipt('3004', '2.00')], [undefined, '@sample_arsip_bot'], { chat });
    await phone.sees('$3.00');
    expect(await documentsOf(person)).toHaveLength(2);
  });

  test('a code that the group has seen links nobody', async () => {
    const { code } = (await (await office.person()).post('/api/me/link-code')).body;
    const [phone, group] = [telegram.phone(), telegram.group()];
    phone.say(`/start@sample_arsip_bot ${code}`, { chat: group.chat });
    await group.sees('no longer works');
    phone.say(`/start ${code}`);
    await phone.sees('wrong, used or expired');
  });
});

describe('replying', () => {
  test('flood control is waited out, and replies stay in order', async () => {
    const { phone, tell } = await join();
    telegram.fail('sendMessage', new Refusal(429, 'Too Many Requests: retry after 2', { retry_after: 2 }), {
      times: 1,
    });
    await tell('one');
    await tell('two');
    await phone.sees('two');
    const [refused, again] = telegram.callsTo('sendMessage').filter(({ params }) => params.text === 'one');
    expect(again.at - refused.at).toBeGreaterThanOrEqual(1990);
    expect(textsOf(phone)).toEqual(['one', 'two']);
  });

  test('a reply cut short goes on where it stopped', async () => {
    const { phone, tell } = await join();
    telegram.fail('sendMessage', new Refusal(502, 'Bad Gateway'), { after: 1, times: 2 });
    await tell(['a', 'b', 'c'].map((letter) => letter.repeat(3000)).join('\n'));
    await phone.sees('ccc');
    expect(textsOf(phone).map((text) => text[0])).toEqual(['a', 'b', 'c']);
  });

  test('someone who blocked the bot is not tried again, and is answered once they are back', async () => {
    const { person, phone, tell } = await join();
    phone.blocked = true;
    await tell('unwanted');
    await expect.poll(() => office.app.inbox.messages.count({ personId: person.id, undelivered: true })).toBe(0);
    phone.blocked = false;
    await tell('welcome back');
    await phone.sees('welcome back');
    expect(telegram.callsTo('sendMessage').filter(({ params }) => params.text === 'unwanted')).toHaveLength(1);
  });

  test('a link button that Telegram refuses moves into the text, and a refused file becomes a link', async () => {
    const { phone, tell } = await join();
    office.app.settings.PUBLIC_URL = 'https://arsip.example.com';
    onTestFinished(() => {
      office.app.settings.PUBLIC_URL = undefined;
    });
    const file = { ...(await office.app.files.put(Buffer.from('big'))), name: 'big.pdf', mediaType: 'application/pdf' };
    telegram.fail('sendMessage', new Refusal(400, 'Bad Request: BUTTON_URL_INVALID'), { times: 1 });
    telegram.fail('sendDocument', new Refusal(413, 'Request Entity Too Large'));
    await tell('Ready', { files: [file], buttons: [{ label: 'Open', path: '/documents' }, cancelButton('No')] });
    expect((await phone.sees('Open: https://arsip.example.com/documents')).buttons).toMatchObject([{ label: 'No' }]);
    await phone.sees(`/files/${file.sha256}`);
  });

  test('no button opens a loopback address, which on a phone is the phone itself', async () => {
    const { phone, tell } = await join();
    await tell('Ready', { buttons: [{ label: 'Open', path: '/documents' }] });
    expect((await phone.sees(`Open: ${office.url}/documents`)).buttons).toEqual([]);
  });

  test("a button is its owner's alone, and goes away once used", async () => {
    const [{ phone, tell }, other] = [await join(), await join()];
    await tell('Sure?', { buttons: [cancelButton('No')] });
    const offer = await phone.sees('Sure?');
    other.phone.press(offer, 'No');
    await other.phone.sees('not yours');
    phone.press(offer, 'No');
    await phone.sees('Cancelled');
    await expect.poll(() => offer.buttons).toEqual([]);
  });

  test('a press counts even when it is too late to acknowledge it', async () => {
    const { phone, tell } = await join();
    const why = 'Bad Request: query is too old and response timeout expired or query ID is invalid';
    telegram.fail('answerCallbackQuery', new Refusal(400, why));
    await tell('Sure?', { buttons: [cancelButton('No')] });
    phone.press(await phone.sees('Sure?'), 'No');
    await phone.sees('Cancelled');
  });
});

describe('while a turn is under way', () => {
  /** Holds back the person's turn at the point where it files an upload. */
  async function slowTurn(number: string) {
    const { phone } = await join();
    const { uploads } = office.app;
    const { start } = uploads;
    const finish = await new Promise<() => void>((resolve) => {
      uploads.start = async (...args) => {
        uploads.start = start;
        await new Promise((resume) => resolve(resume));
        return start(...args);
      };
      phone.sendFile(receipt(number));
    });
    return { phone, finish };
  }

  test('the chat shows typing and a draft, then one message', async () => {
    const { phone, finish } = await slowTurn('4001');
    await expect.poll(() => phone.drafts).toContain('Reading your receipt…');
    finish();
    expect((await phone.sees('$86.40')).versions).toHaveLength(1);
    expect(telegram.callsTo('sendChatAction').some(({ params }) => params.chat_id === phone.id)).toBe(true);
  });

  test.each([
    ['unknown', new Refusal(404, 'Not Found')],
    ['never answered', 'hang'],
  ])('with drafts and typing %s, a status gives way to the result in place', async (_, fault) => {
    for (const method of ['sendMessageDraft', 'sendChatAction']) telegram.fail(method, fault);
    const { phone, finish } = await slowTurn('4002');
    await expect.poll(() => textsOf(phone)).toEqual(['Reading your receipt…']);
    finish();
    await phone.sees('$86.40');
    expect(textsOf(phone)).toHaveLength(1);
  });

  test('a draft that meets flood control waits, and no message takes its place', async () => {
    const flood = new Refusal(429, 'Too Many Requests: retry after 2', { retry_after: 2 });
    telegram.fail('sendMessageDraft', flood, { times: 1 });
    const { phone, finish } = await slowTurn('4004');
    await expect.poll(() => phone.drafts).toContain('Reading your receipt…');
    expect(textsOf(phone)).toEqual([]);
    finish();
    await phone.sees('$86.40');
    const [refused, again] = telegram.callsTo('sendMessageDraft').filter(({ params }) => params.chat_id === phone.id);
    expect(again.at - refused.at).toBeGreaterThanOrEqual(1990);
  });

  test('a status that was deleted does not swallow the result', async () => {
    telegram.fail('sendMessageDraft', new Refusal(404, 'Not Found'));
    const { phone, finish } = await slowTurn('4003');
    await phone.sees('Reading');
    phone.bubbles.pop();
    finish();
    await phone.sees('$86.40');
  });
});
