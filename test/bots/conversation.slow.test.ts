import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { sha256 } from '../../src/lib/ids.ts';
import { ON_THE_WEB } from '../../src/notifications/presence.ts';
import { type Attachment, clientFor } from '../support/client.ts';
import { startSmtp } from '../support/mail.ts';
import { type Office, openOffice } from '../support/office.ts';
import { samplePhoto } from '../support/samples.ts';
import { listen } from '../support/sse.ts';
import { startTelegram } from '../support/telegram.ts';
import { webPhone } from '../support/web-phone.ts';
import { startWhatsApp } from '../support/whatsapp.ts';
import { startWhatsAppCloud } from '../support/whatsapp-cloud.ts';
import { cancelButton, documentsOf, everyRecord, receipt, voiceNote } from './kit.ts';

let office: Office;
let photo: Attachment;
let smtp: Awaited<ReturnType<typeof startSmtp>>;
const networks = { web: { link: webPhone } };
const BOTS = ['telegram', 'whatsapp', 'whatsapp-cloud'];

beforeAll(async () => {
  const cloud = await startWhatsAppCloud();
  smtp = await startSmtp();
  const deliver = (bytes: Buffer) => office.app.mailInbox.receive({ bytes, size: bytes.length });
  Object.assign(networks, {
    mail: { link: (person) => smtp.phone(person, deliver) },
    telegram: await startTelegram(),
    whatsapp: await startWhatsApp(),
    'whatsapp-cloud': cloud,
  });
  office = await openOffice({ ...networks.telegram.env, ...networks.whatsapp.env, ...cloud.env, ...smtp.env });
  cloud.deliverTo(office.url);
  await networks.whatsapp.pair();
  photo = { name: 'photo.jpg', bytes: await samplePhoto({}, 'jpeg') };
});

afterAll(async () => {
  await office.close();
  await smtp.close();
  await networks.telegram.close();
  networks['whatsapp-cloud'].close();
});

async function join(channel: string, fields = {}) {
  const person = await office.person(fields);
  return { person, phone: await networks[channel].link(person) };
}

// Mail goes no further than files: its text is never a command or an answer.
describe.each(['web', ...BOTS, 'mail'])('files on %s', (channel) => {
  test('a photo is filed, with the very bytes that were sent', async () => {
    const { person, phone } = await join(channel);
    await phone.sendPhoto(photo, 'for the workshop');
    const card = await phone.sees('$86.40');
    const [document] = await documentsOf(person);
    expect(card.text).toContain(document.callCode);
    expect((await person.get(`/api/documents/${document.callCode}/file`)).bytes.equals(photo.bytes)).toBe(true);
  });

  test('an album gets one summary', async () => {
    const { person, phone } = await join(channel);
    await phone.sendAlbum([receipt('1001', '10.00'), receipt('1002', '20.00'), receipt('1003', '12.75')]);
    await phone.sees('$42.75');
    expect(await documentsOf(person)).toHaveLength(3);
    expect(phone.bubbles.filter(({ text }) => text.includes('Filed'))).toHaveLength(1);
  });
});

describe.each(['web', ...BOTS])('on %s', (channel) => {
  test('a typed expense is filed, and corrected by a reply to its card', async () => {
    const { person, phone } = await join(channel);
    await phone.say('paid $45.50 to Shell for gas today');
    const card = await phone.sees('$45.50');
    await phone.say('paid $10 to BP for gas today');
    await phone.sees('$10.00');
    await phone.say('no, it was 54.50', { replyTo: card });
    await phone.sees('$54.50');
    expect((await documentsOf(person)).map(({ total }) => total)).toEqual(['10.00', '54.50']);
  });

  test("a question is answered with the sum of the asker's own documents", async () => {
    const { person, phone } = await join(channel);
    await (await office.person()).say('paid $99 to Shell for gas today');
    await person.say('paid $45.50 to Shell for gas today');
    await person.say('paid $10 to BP for gas today');
    await phone.say('how much did we spend on fuel?');
    await phone.sees('$55.50');
  });

  test('a button works once', async () => {
    const { person, phone } = await join(channel);
    await phone.say('paid $7 to Sample Cafe');
    const card = structuredClone(await phone.sees('$7.00'));
    await phone.press(card, 'Undo');
    await expect.poll(() => documentsOf(person).then(([first]) => first?.status ?? 'void')).toBe('void');
    await phone.press(card, 'Undo');
    await phone.sees('already used');
  });

  test("a vendor's name arrives as its characters, whatever markup it looks like", async () => {
    const { person, phone } = await join(channel);
    await person.file({ vendor: '<b>A&B*_', total: '5.00', currency: 'USD' });
    await phone.say('/recent');
    expect((await phone.sees('$5.00')).text).toContain('<b>A&B*_');
  });
});

test('on the web, a stranger is refused', async () => {
  expect((await clientFor(office.url, 'nobody').post('/api/chat-ingest', { message: 'hello' })).status).toBe(401);
});

describe.each(BOTS)('the %s bot', (channel) => {
  const codeFor = async (person) => (await person.post('/api/me/link-code')).body.code;
  const tell = (person, card, cause = 'sample') =>
    office.app.bots.tell(person.id, { cause, card, channels: [channel] });

  test('gives a stranger one line, and keeps nothing that they sent', async () => {
    const stranger = networks[channel].phone();
    await stranger.sendPhoto(receipt('666'), 'words of a stranger');
    await stranger.sees('not linked');
    await expect.poll(() => everyRecord(office.app)).not.toContain('words of a stranger');
    await expect(office.app.files.open(sha256(receipt('666').bytes))).rejects.toThrow('missing');
    expect(stranger.bubbles).toHaveLength(1);
  });

  test('takes a code once, and not after 15 minutes', async () => {
    const person = await office.person();
    const [first, second] = [networks[channel].phone(), networks[channel].phone()];
    const code = await codeFor(person);
    await first.say(`/start ${code.toLowerCase()}`);
    await first.sees('Linked');
    await second.say(`/start ${code}`);
    await second.sees('wrong, used or expired');

    const late = (await person.post('/api/me/link-code')).body;
    expect((Date.parse(late.expiresAt) - Date.now()) / 60_000).toBeCloseTo(15, 0);
    const codes = office.app.store.collection({ name: 'link_codes' });
    await codes.replace({ ...(await codes.get(sha256(late.code))), expiresAt: new Date(Date.now() - 1).toISOString() });
    await second.say(`/start ${late.code}`);
    await second.sees('wrong, used or expired');
    expect((await person.get('/api/me/chats')).body.chats).toMatchObject([{ channel }]);
  });

  test('stops listening to someone who keeps mistyping codes', async () => {
    const phone = networks[channel].phone();
    // Twice the limit, in case the limiter's window turns over in between.
    for (let tries = 0; tries < 11; tries++) await phone.say(`/start WRONG${tries}`);
    await phone.sees('Too many wrong codes');
  });

  test('sends a sign-in link that works, and that no record holds', async () => {
    const { phone } = await join(channel);
    await phone.say('/login');
    const [, secret] = /sign-in#(\S+)/.exec((await phone.sees('sign-in#')).text);
    expect(await everyRecord(office.app)).not.toContain(secret);
    await expect(office.app.credentials.redeemLink(secret)).resolves.toBeTruthy();
  });

  test.each([
    ['/unlink', ({ phone }) => Promise.resolve(phone.say('/unlink')).then(() => phone.sees('unlinked'))],
    [
      'unlinking on the web',
      async ({ person }) =>
        person.request('DELETE', `/api/me/chats/${(await person.get('/api/me/chats')).body.chats[0].id}`),
    ],
    ['disabling the person', ({ person }) => office.app.people.change(person.id, { disabled: true })],
  ])('after %s, treats the chat as a stranger and tells it nothing', async (_, end) => {
    const { person, phone } = await join(channel);
    await end({ person, phone });
    await tell(person, { text: 'A private figure' });
    await phone.say('paid $5 to Shell');
    await phone.sees('not linked');
    await expect.poll(() => office.app.inbox.messages.count({ personId: person.id, undelivered: true })).toBe(0);
    expect(JSON.stringify(phone.bubbles)).not.toContain('private figure');
  });

  test('takes an edited message as a correction, each time', async () => {
    const { person, phone } = await join(channel);
    const sent = await phone.say('paid $45.50 to Shell for gas');
    await phone.sees('$45.50');
    await phone.edit(sent, 'paid $45.50 to Shell for gas');
    await phone.edit(sent, 'paid $54.50 to Shell for gas');
    await phone.sees('$54.50');
    await phone.edit(sent, 'paid $55.50 to Shell for gas');
    await phone.sees('$55.50');
    expect(await documentsOf(person)).toMatchObject([{ total: '55.50', revision: 2 }]);
    expect(phone.bubbles).toHaveLength(4);
  });

  test('says that a voice note needs a model', async () => {
    const { phone } = await join(channel);
    await phone.sendVoice(voiceNote);
    await phone.sees('only with a model');
  });

  test('passes on a notification to someone who is not on the web, and not while they are', async () => {
    const { person, phone } = await join(channel);
    const notify = (title: string) => office.cli('notify', person.email, '--title', title, '--message', 'By Friday');
    const notifications = office.app.store.collection({ name: 'notifications' });
    const page = await listen(person, '/api/live');
    await notify('Read on the web');
    await expect.poll(() => notifications.count({ personId: person.id, unforwarded: false })).toBe(1);
    page.close();
    await expect.poll(() => office.app.notifications.presence.members(ON_THE_WEB)).not.toContain(person.id);
    await notify('Month end');
    await phone.sees('Month end');
    expect(phone.bubbles.slice(1).map(({ text }) => text)).toEqual(['Month end\nBy Friday']);
  });

  test('answers /help, and takes the last change back on /undo', async () => {
    const { person, phone } = await join(channel);
    await phone.say('/help');
    await phone.sees('/recent');
    await phone.say('paid $5 to Shell');
    await phone.say('/undo');
    await expect.poll(async () => (await person.get('/api/documents?status=void')).body.documents).toHaveLength(1);
  });

  test('splits a long reply, keeps its buttons to the end, and sends its files as files', async () => {
    const { person, phone } = await join(channel);
    const lines = Array.from({ length: 400 }, (_, line) => `<i>Line ${line} of a long 🧾 reply</i>`);
    const file = { ...(await office.app.files.put(Buffer.from('a,b'))), name: 'März.csv', mediaType: 'text/csv' };
    await tell(person, { text: lines.join('\n'), files: [file], buttons: [cancelButton('Dismiss')] });
    expect(String((await phone.sees('März.csv')).file.bytes)).toBe('a,b');
    const parts = phone.bubbles.slice(1, -1);
    expect(parts.map(({ text }) => text).join('\n')).toContain(lines.join('\n'));
    expect(parts.map(({ buttons }) => buttons.length)).toEqual([0, 0, 0, 1]);
  });

  test('says that a message is too long instead of dropping it', async () => {
    const { phone } = await join(channel, { locale: 'id-ID' });
    expect(phone.bubbles[0].text).toContain('Tertaut');
    await phone.say('x'.repeat(17_000));
    await phone.sees('16000');
  });
});

test("nobody can unlink someone else's chat or read the channels' states", async () => {
  const { person } = await join('telegram');
  const other = await office.person();
  const [{ id }] = (await person.get('/api/me/chats')).body.chats;
  expect((await other.request('DELETE', `/api/me/chats/${id}`)).status).toBe(404);
  expect((await other.get('/api/admin/channels')).status).toBe(403);
});

test('a link code comes with a deep link and a QR code for each channel', async () => {
  const { code, channels } = (await (await office.person()).post('/api/me/link-code')).body;
  const qr = expect.stringMatching(/^data:image\/svg/);
  expect(channels).toMatchObject([
    { name: 'telegram', url: `https://t.me/sample_arsip_bot?start=${code}`, qr },
    { name: 'whatsapp', url: `https://wa.me/15550100000?text=%2Fstart%20${code}`, qr },
    { name: 'whatsapp-cloud', url: `https://wa.me/15550100001?text=%2Fstart%20${code}`, qr },
  ]);
});
