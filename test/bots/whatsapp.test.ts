import { once } from 'node:events';
import { createServer } from 'node:http';
import { proto } from '@whiskeysockets/baileys';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { type Office, openOffice } from '../support/office.ts';
import { startWhatsApp } from '../support/whatsapp.ts';
import { cancelButton, documentsOf, receipt } from './kit.ts';

let whatsapp: Awaited<ReturnType<typeof startWhatsApp>>;
let office: Office;

beforeAll(async () => {
  whatsapp = await startWhatsApp();
  office = await openOffice(whatsapp.env);
  await whatsapp.pair();
});
afterAll(() => office.close());

async function join() {
  const person = await office.person();
  return { person, phone: await whatsapp.link(person) };
}
const text = (words: string) => ({ text: words, linkPreview: null });

describe('receiving', () => {
  test('a phone id and an opaque id are one person', async () => {
    const [person, phone] = [await office.person(), whatsapp.phone()];
    const only = (remoteJid: string) => ({ key: { remoteJid, remoteJidAlt: undefined } });
    await phone.say(`/start ${(await person.post('/api/me/link-code')).body.code}`, only(phone.jid));
    await phone.sees('Linked');
    whatsapp.phoneIds.set(phone.lid, phone.jid.replace('@', ':0@'));
    const message = await phone.say('paid $1 to Shell', only(phone.lid));
    await phone.sees('$1.00');
    whatsapp.phoneIds.clear();
    phone.deliver(message);
    await phone.say('paid $2 to BP', only(phone.lid));
    await phone.sees('$2.00');
    expect(await documentsOf(person)).toHaveLength(2);
  });

  test('messages from while Arsip was offline are all handled, in order, even if the socket closes on them', async () => {
    const { person, phone } = await join();
    const messages = [await phone.write(text('paid $1 to Shell')), await phone.write(text('paid $2 to BP'))];
    messages[0].messageTimestamp = Date.parse('2026-03-14T10:00Z') / 1000;
    whatsapp.socket().ev.buffer();
    phone.deliver(messages, 'append');
    whatsapp.drop(428);
    await phone.sees('$2.00');
    expect(await documentsOf(person)).toMatchObject([{ total: '2.00' }, { total: '1.00', date: '2026-03-14' }]);
  });

  test('a message that could not be decrypted is handled when it comes again', async () => {
    const { phone } = await join();
    const message = await phone.write(text('paid $3 to Shell'));
    phone.deliver({ key: message.key, messageStubType: proto.WebMessageInfo.StubType.CIPHERTEXT });
    phone.deliver(message);
    await phone.sees('$3.00');
    expect(phone.bubbles).toHaveLength(2);
  });

  test('wrapped messages are unwrapped', async () => {
    const { phone } = await join();
    const file = await phone.write(phone.document(receipt('6001'), 'tools'));
    file.message = { ephemeralMessage: { message: { documentWithCaptionMessage: { message: file.message } } } };
    phone.deliver(file);
    await phone.sees('$86.40');
  });

  test("reactions, statuses and the number's own messages get no answer, and a location gets a polite line", async () => {
    const { phone } = await join();
    const own = await phone.say('paid $9 to Shell', { key: { fromMe: true } });
    await phone.say('paid $9 to Shell', { key: { remoteJid: 'status@broadcast', participant: phone.jid } });
    await phone.say('paid $9 to Shell', { key: { remoteJid: '120363000000000@newsletter' } });
    phone.deliver(await phone.write({ react: { text: '👍', key: own.key } }));
    phone.deliver(await phone.write({ location: { degreesLatitude: 1, degreesLongitude: 2 } }));
    await phone.sees('cannot read that kind');
    expect(phone.bubbles).toHaveLength(2);
  });

  test('in a group, Arsip acts only when mentioned, and answers in private', async () => {
    const { person, phone } = await join();
    const group = whatsapp.group();
    const key = { remoteJid: group.jid, remoteJidAlt: undefined, participant: phone.lid };
    const mention = { ...text('@900000000000001 paid $5 to Shell'), mentions: ['900000000000001@lid'] };
    await phone.say('paid $99 to Gossip', { key });
    phone.deliver(await phone.write(mention, { key }));
    await phone.sees('$5.00');
    await group.sees('private chat');
    expect(await documentsOf(person)).toMatchObject([{ vendor: 'Shell' }]);
    expect(group.bubbles).toHaveLength(1);
  });
});

describe('a file', () => {
  async function send(change: (file, id: string) => unknown) {
    const { person, phone } = await join();
    const message = await phone.write(phone.document(receipt('7001')));
    await change(message.message.documentMessage, message.key.id);
    phone.deliver(message);
    return { person, phone };
  }

  test('that has expired is asked for again', async () => {
    const { phone } = await send(({ directPath }) => whatsapp.media.delete(directPath));
    await phone.sees('$86.40');
  });

  test.each([
    [
      'is gone from the phone too',
      'send it again',
      ({ directPath }, id) => [whatsapp.media.delete(directPath), whatsapp.onPhones.delete(id)],
    ],
    ['was damaged on the way', 'send it again', ({ directPath }) => whatsapp.media.get(directPath).fill(0, 0, 8)],
    ['says that it is too big', 'too big', (file) => Object.assign(file, { fileLength: 51 * 2 ** 20 })],
    [
      'is bigger than it says',
      'too big',
      ({ directPath }) => whatsapp.media.set(directPath, Buffer.alloc(51 * 2 ** 20)),
    ],
  ])('that %s is not filed, and the person is told', async (_, told, change) => {
    const { person, phone } = await send(change);
    await phone.sees(told);
    expect(await documentsOf(person)).toEqual([]);
  });

  test("is fetched from no host but WhatsApp's", async () => {
    const requests = [];
    const server = createServer((request, response) => response.end(String(requests.push(request.url))));
    await once(server.listen(0, '127.0.0.1'), 'listening');
    onTestFinished(() => void server.close());
    const url = `http://127.0.0.1:${server.address().port}/file`;
    const { phone } = await send((file) => Object.assign(file, { url, directPath: null }));
    await phone.sees('could not fetch');
    expect(requests).toEqual([]);
  });
});

describe('a typed number', () => {
  test('picks from the latest list, and the list stays open for its other choices', async () => {
    const { person, phone } = await join();
    const card = { text: 'Pick', buttons: [{ label: 'Open', path: '/' }, cancelButton('One'), cancelButton('Two')] };
    await office.app.bots.tell(person.id, { cause: 'pick', card, channels: ['whatsapp'] });
    expect((await phone.sees('Pick')).text).toContain('1. One\n2. Two');
    for (const [number, answer] of [
      ['2', 'Cancelled'],
      ['1', 'Cancelled'],
      ['2', 'already used'],
    ]) {
      await phone.say(number);
      await phone.sees(answer);
    }
  });

  test('answers an open question rather than pressing a button', async () => {
    const { person, phone } = await join();
    phone.deliver(await phone.write(phone.document(receipt('8001', null))));
    expect((await phone.sees('for review')).text).toContain('#1. ');
    await phone.say('1');
    await phone.sees('$1.00');
    expect(await documentsOf(person)).toMatchObject([{ total: '1.00' }]);
  });
});

test('what Arsip sent can be sent again to a phone that could not decrypt it', async () => {
  const { phone } = await join();
  const [{ id, text: sent }] = phone.bubbles;
  await expect
    .poll(() => whatsapp.socket().config.getMessage({ id }))
    .toMatchObject({ extendedTextMessage: { text: sent } });
});

describe('edits', () => {
  test('one from an older phone, and one sealed under the phone id, both correct', async () => {
    const { person, phone } = await join();
    const sent = await phone.say('paid $45.50 to Shell');
    phone.editInClear(sent, 'paid $54.50 to Shell');
    await phone.sees('$54.50');
    await phone.edit(sent, 'paid $55.50 to Shell', phone.jid);
    await phone.sees('$55.50');
    expect(await documentsOf(person)).toMatchObject([{ total: '55.50' }]);
  });

  test('one that does not open is said not to have been applied', async () => {
    const { person, phone } = await join();
    const sent = await phone.say('paid $45.50 to Shell');
    await phone.edit(sent, 'paid $54.50 to Shell', 'somebody-else@lid');
    await phone.sees('could not read your edit, so nothing was changed');
    await phone.sees('$45.50');
    expect(await documentsOf(person)).toMatchObject([{ total: '45.50' }]);
  });
});

describe('a photo in HD', () => {
  async function halvesOf(phone: ReturnType<typeof whatsapp.phone>, number: string, isAnnounced = true) {
    const ordinary = await phone.write(phone.photo(receipt(number, '11.00'), 'for the workshop'));
    if (isAnnounced) ordinary.message.imageMessage.contextInfo = { pairedMediaType: 3 };
    const sharp = await phone.write(phone.photo(receipt(number, '77.00')));
    const messageContextInfo = { messageAssociation: { associationType: 10, parentMessageKey: ordinary.key } };
    sharp.message = { messageContextInfo, associatedChildMessage: { message: sharp.message } };
    return { ordinary, sharp };
  }

  test.each([
    ['ordinary', 'sharp'],
    ['sharp', 'ordinary'],
  ])('is filed once, sharp and with its caption, when the %s half comes first', async (first, second) => {
    const { person, phone } = await join();
    const halves = await halvesOf(phone, first);
    phone.deliver([halves[first], halves[second]]);
    await phone.sees('$77.00');
    expect(await documentsOf(person)).toHaveLength(1);
    expect(await office.app.inbox.messages.count({ personId: person.id, text: 'for the workshop' })).toBe(1);
  });

  test('is not filed again when its sharp half comes late', async () => {
    const { person, phone } = await join();
    const { ordinary, sharp } = await halvesOf(phone, 'late', false);
    phone.deliver(ordinary);
    await phone.sees('$11.00');
    phone.deliver(sharp);
    await phone.say('/help');
    await phone.sees('/recent');
    expect(await documentsOf(person)).toHaveLength(1);
    expect(phone.bubbles).toHaveLength(3);
  });
});
