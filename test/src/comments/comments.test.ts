import { join } from 'node:path';
import Echo from 'laravel-echo';
import Pusher from 'pusher-js';
import { afterAll, describe, expect, onTestFinished, test } from 'vitest';
import { openApp } from '../../../server/app.ts';
import { OPERATOR } from '../../../src/people/person.ts';
import { parseSettings } from '../../../src/platform/settings.ts';
import { backUp } from '../../../src/upkeep/backup.ts';
import { documentsOf, everyRecord } from '../../bots/kit.ts';
import { runCli } from '../../support/cli.ts';
import { findingsIn } from '../../support/findings.ts';
import { openOffice } from '../../support/office.ts';
import { freshProfile } from '../../support/profile.ts';
import { startTelegram } from '../../support/telegram.ts';
import { startWhatsApp } from '../../support/whatsapp.ts';
import { noticesOf } from '../workflows/samples.ts';

const networks = { telegram: await startTelegram(), whatsapp: await startWhatsApp() };
const office = await openOffice({ ...networks.telegram.env, ...networks.whatsapp.env });
afterAll(async () => {
  await office.close();
  await networks.telegram.close();
});
await networks.whatsapp.pair();
const admin = await office.person({ role: 'admin', department: 'Board', name: 'Adam Admin' });
const manager = await office.person({ role: 'manager', name: 'Mira Manager' });
const outsider = await office.person({ name: 'Otto Outsider' });

const pathOf = (callCode: string) => `/api/documents/${callCode}/comments`;
const textsOf = async (callCode: string) => (await admin.get(pathOf(callCode))).body.comments.map(({ text }) => text);

async function dinner(fields = {}) {
  const owner = await office.person(fields);
  const { callCode } = await owner.file({ vendor: 'Sample Bistro', total: '120.00', currency: 'USD' });
  return { owner, callCode };
}

/** A new person whose dinner the manager has commented on, with the card that this brought to their web chat. */
async function asked(text: string, fields = {}) {
  const { owner, callCode } = await dinner(fields);
  await manager.post(pathOf(callCode), { text });
  const find = async () => (await owner.get('/api/chat/messages')).body.messages[0];
  await expect.poll(find).toBeDefined();
  const { messageId, reply } = await find();
  const outcome = async () => ({
    replies: (await textsOf(callCode)).slice(1),
    totals: (await documentsOf(owner)).map(({ total }) => total),
  });
  return { owner, callCode, card: { messageId, ...reply }, outcome };
}

test('a stock Echo client sees who is here, who is typing, and each comment once', async () => {
  const { owner, callCode } = await dinner();
  const [seen, comments] = [[], []];
  function joinAs({ token }) {
    const echo = new Echo({
      ...{ broadcaster: 'reverb', Pusher, key: 'arsip', forceTLS: false, enabledTransports: ['ws'] },
      ...{ wsHost: '127.0.0.1', wsPort: Number(new URL(office.url).port), withoutInterceptors: true },
      ...{ authEndpoint: `${office.url}/broadcasting/auth`, bearerToken: token },
    });
    onTestFinished(() => echo.disconnect());
    return echo.join(`document.${callCode}`);
  }
  joinAs(owner)
    .here((members) => seen.push(`here ${members.length}`))
    .joining(({ name }) => seen.push(`joined ${name}`))
    .listenForWhisper('typing', ({ name }) => seen.push(`typing ${name}`))
    .listen('.comment.created', (comment) => comments.push(comment));
  await expect.poll(() => seen).toEqual(['here 1']);
  const room = joinAs(manager).here(() => room.whisper('typing', { name: 'Mira' }));
  await expect.poll(() => seen).toEqual(['here 1', 'joined Mira Manager', 'typing Mira']);
  expect(await new Promise((resolve) => joinAs(outsider).error(resolve))).toMatchObject({ status: 403 });

  const question = { id: 'once', text: '<b>Who</b> was *there*?' };
  await Promise.all([manager.post(pathOf(callCode), question), manager.post(pathOf(callCode), question)]);
  await owner.post(pathOf(callCode), { text: 'The team' });
  await expect
    .poll(() => comments)
    .toMatchObject([{ author: 'Mira Manager', text: question.text }, { text: 'The team' }]);
  expect((await owner.get(pathOf(callCode))).body.comments).toEqual(comments);
});

test('a mention tells whoever may see the document, and grants nothing to anyone else', async () => {
  const { owner, callCode } = await dinner();
  const { status, body } = await owner.post(pathOf(callCode), {
    text: `@adam, @${outsider.handle}: see a@otto.example`,
  });
  expect([status, body.told, body.unreached]).toEqual([201, ['Adam Admin'], [`@${outsider.handle}`]]);
  await expect.poll(async () => (await noticesOf(admin))[0]?.title).toBe(`${owner.name} mentioned you on ${callCode}`);
  expect(await noticesOf(outsider)).toEqual([]);
  expect((await outsider.get(pathOf(callCode))).status).toBe(404);
  expect((await outsider.post(pathOf(callCode), { text: 'Hello' })).status).toBe(404);
  expect((await owner.post(pathOf(callCode), { text: 'And again' })).body.told).toEqual(['Adam Admin']);
  for (const text of [' ', 'x'.repeat(2001)]) expect((await owner.post(pathOf(callCode), { text })).status).toBe(422);
});

test.each(Object.keys(networks))(
  'on %s a comment arrives, and each way of replying lands in the thread',
  async (name) => {
    const { owner, callCode } = await dinner();
    const phone = await networks[name].link(owner);
    await manager.post(pathOf(callCode), { text: 'How many were at this <dinner>?' });
    const card = await phone.sees('How many were at this <dinner>?');
    await phone.say('4 people');
    await phone.sees('Added to the comments');
    await phone.say('undo', { replyTo: card });
    await phone.sees('Added to the comments');
    await manager.post(pathOf(callCode), { text: 'Thanks for that.' });
    await phone.press(await phone.sees('Thanks for that.'), 'Reply');
    await phone.sees('Write your comment');
    await phone.say('which receipts do you need?');
    await phone.sees('Added to the comments');
    expect((await textsOf(callCode)).slice(1)).toEqual([
      '4 people',
      'undo',
      'Thanks for that.',
      'which receipts do you need?',
    ]);
    expect(await documentsOf(owner)).toMatchObject([{ revision: 0 }]);
  },
);

describe('plain words after a comment', () => {
  const INDONESIAN = { locale: 'id-ID', currency: 'IDR' };

  test.each([
    ['Who was at this dinner?', 'Ana, Budi and two people from Acme', {}],
    ['Who was at this dinner?', 'me and 3 clients', {}],
    ['how many people', '4', {}],
    ['Was this with a client?', 'yes', {}],
    ['What was this for?', 'team celebration', {}],
    ['Berapa orang yang ikut?', '4 orang', INDONESIAN],
    ['Siapa saja yang hadir?', 'saya dan Pak Budi', INDONESIAN],
  ])('answer “%s” with “%s”', async (question, answer, fields) => {
    const { owner, outcome } = await asked(question, fields);
    const { text } = await owner.say(answer);
    expect(await outcome(), text).toEqual({ replies: [answer], totals: ['120.00'] });
  });

  test.each([
    ['Who was at this dinner?', 'paid $20 for a taxi', '20.00', {}],
    ['Looks fine.', 'parking 12', '12.00', {}],
    ['Berapa orang yang ikut?', 'bensin 50rb', '50000.00', INDONESIAN],
  ])('after “%s”, “%s” is filed', async (question, expense, total, fields) => {
    const { owner, outcome } = await asked(question, fields);
    const { text } = await owner.say(expense);
    expect(await outcome(), text).toEqual({ replies: [], totals: [total, '120.00'] });
  });

  test.each([
    ['How much was the tip?', 'tip $8', 'Send as comment', { replies: ['tip $8'], totals: ['120.00'] }],
    [
      'What was this for?',
      'client lunch $120',
      'Send as comment',
      { replies: ['client lunch $120'], totals: ['120.00'] },
    ],
    ['Who was at this dinner?', 'dinner $30', 'New expense', { replies: [], totals: ['30.00', '120.00'] }],
  ])('after “%s”, “%s” could be either, so the person says', async (question, words, choice, result) => {
    const { owner, outcome } = await asked(question);
    const either = await owner.say(words);
    expect(await outcome(), either.text).toEqual({ replies: [], totals: ['120.00'] });
    await owner.press(either, choice);
    expect(await outcome()).toEqual(result);
  });

  test('a request to Arsip stays one, and a late answer is shown before it is sent', async () => {
    const { owner, outcome } = await asked('Who was at this dinner?');
    expect((await owner.say('how much did I spend?')).text).toContain('$120.00');
    expect((await owner.say('4 people')).text).toMatch(/comment|reply/);
    expect(await outcome()).toEqual({ replies: [], totals: ['120.00'] });
  });

  test('a quoted reply is a comment, even if it would be an unclear correction', async () => {
    const { owner, card, outcome } = await asked('Why two cabs?');
    for (const total of ['9', '12']) await owner.file({ title: 'Cab', total });
    await owner.say('the cab was actually 29', { replyTo: card.messageId });
    expect((await outcome()).replies).toEqual(['the cab was actually 29']);
  });

  test('an expense that quotes a comment, or follows Reply, is neither filed nor lost', async () => {
    const { owner, card, outcome } = await asked('Who was there?');
    await owner.press(await owner.say('taxi $9', { replyTo: card.messageId }), 'New expense');
    await owner.press(card, 'Reply');
    await owner.press(await owner.say('coffee $4'), 'New expense');
    expect(await outcome()).toEqual({ replies: ['taxi $9'], totals: ['4.00', '9.00', '120.00'] });
  });
});

test.each([
  [{}, 'comment on 0001: was the total $54.50? Thanks', 'was the total $54.50? Thanks', 'show comments on 0001'],
  [{ locale: 'id-ID' }, 'komentari 0001: harusnya 55rb', 'harusnya 55rb', 'lihat komentar 0001'],
])('a comment is written and read in chat, and changes nothing else', async (fields, command, text, reading) => {
  const { owner, callCode } = await dinner(fields);
  await owner.say(command);
  expect(await textsOf(callCode)).toEqual([text]);
  expect((await owner.say(reading)).text).toContain(text);
  await owner.say('comment cards $12');
  expect(await textsOf(callCode)).toEqual([text]);
  expect((await owner.get(`/api/documents/${callCode}`)).body.revision).toBe(0);
});

test('a claim has a thread, which its approver hears of and answers from chat', async () => {
  const owner = await office.person();
  const { callCode } = await owner.file({ total: '30.00', paidWith: 'own' });
  const { id } = (await owner.post('/api/claims', { title: 'Austin trip', callCodes: [callCode] })).body;
  await owner.post(`/api/claims/${id}/submit`);
  expect((await manager.get('/api/approvals')).body.claims).toMatchObject([{ id, totals: [{ total: '30.00' }] }]);
  await manager.say('comment on claim Austin: what was this trip for?');
  await expect.poll(async () => (await owner.get('/api/chat/messages')).bytes.includes('this trip for?')).toBe(true);
  expect((await owner.say('a trade fair')).text).toContain('I am telling Mira Manager');
  expect((await manager.say('comments on the claim Austin trip')).text).toContain('a trade fair');
  expect((await owner.get(`/api/claims/${id}/comments`)).body).toMatchObject({
    channel: `presence-claim.${id}`,
    comments: [{ author: 'Mira Manager' }, { text: 'a trade fair' }],
  });
  expect((await outsider.get(`/api/claims/${id}/comments`)).status).toBe(404);
});

test('comments are in a backup, and go with their document from threads, chats and notifications', async () => {
  const { owner, callCode, card } = await asked('Was zqxask there?');
  await owner.say('zqxplain was there');
  await owner.say('zqxquoted too', { replyTo: card.messageId });
  await owner.say(`comment on ${callCode}: zqxtyped`);
  await owner.say(`comments on ${callCode}`);
  const other = await owner.file();
  await owner.post(pathOf(other.callCode), { text: `Like ${callCode} with zqxother` });
  await expect.poll(async () => (await manager.get('/api/chat/messages')).bytes.includes('zqxtyped')).toBe(true);

  const [archive, { env, dispose }] = [join(office.folder, 'comments.zip'), await freshProfile()];
  await backUp(office.app, archive);
  expect((await runCli(['restore', archive], env)).code).toBe(0);
  const restored = await openApp(parseSettings(env));
  onTestFinished(() => restored.close().then(dispose));
  const subject = await restored.comments.subject(OPERATOR, { kind: 'document', id: callCode });
  expect((await restored.comments.list(subject, { limit: 9 })).records).toHaveLength(4);

  await admin.post(`/api/documents/${callCode}/erase`, { reason: 'Private' });
  expect((await everyRecord(office.app)).match(/.{0,200}zqx.{0,200}/g)).toBeNull();
  expect([await textsOf(callCode), await textsOf(other.callCode)]).toEqual([[], [`${callCode} was erased.`]]);
  expect((await owner.post(pathOf(callCode), { text: 'Late' })).status).toBe(410);
  expect(await findingsIn(office)).toEqual([]);

  await office.app.documents.repository.records.remove({ id: other.callCode });
  expect(await findingsIn(office)).toContainEqual(expect.objectContaining({ kind: 'stray comment' }));
}, 60_000);
