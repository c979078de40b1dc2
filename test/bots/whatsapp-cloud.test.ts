import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { afterAll, afterEach, describe, expect, onTestFinished, test, vi } from 'vitest';
import { CHANNEL_CHECKS } from '../../server/channel-checks.ts';
import type { Card } from '../../src/cards/card.ts';
import { serviceDown } from '../../src/platform/servers.ts';
import { update } from '../../src/platform/store/records.ts';
import { type Colleague, openOffice } from '../support/office.ts';
import { linkPhone } from '../support/phone.ts';
import { startWhatsAppCloud } from '../support/whatsapp-cloud.ts';
import type { CloudPhone } from '../support/whatsapp-cloud-phone.ts';
import { cancelButton, documentsOf, everyRecord, listsProblem, noticesOf, reaches, receipt } from './kit.ts';

const NAME = 'whatsapp-cloud';
const cloud = await startWhatsAppCloud();
const office = await openOffice({ ...cloud.env, WHATSAPP_CLOUD_TEMPLATE: cloud.template, LOG_LEVEL: 'silent' });
cloud.deliverTo(office.url);
const admin = await office.person({ role: 'admin' });
afterAll(() => office.close().finally(cloud.close));
afterEach(() => expect(cloud.failures.splice(0)).toEqual([]));

async function join(options?: Parameters<typeof cloud.phone>[0]) {
  const person = await office.person();
  return { person, phone: await linkPhone(cloud.phone(options), person) };
}
const tell = (person: Colleague, card: Card) =>
  office.app.bots.tell(person.id, { cause: card.text, card, channels: [NAME] });
const textsOn = ({ bubbles }: CloudPhone) => bubbles.slice(1).map(({ text }) => text);
const totalsOf = async (person: Colleague) => (await documentsOf(person)).map(({ total }) => total);
const secondsAgo = (seconds: number) => ({ timestamp: String(Math.floor(Date.now() / 1000) - seconds) });
const keptFile = async (name: string, mediaType: string) => ({
  ...(await office.app.files.put(Buffer.from(name))),
  name,
  mediaType,
});

describe('the webhook', () => {
  test("answers Meta's check with the bare challenge, for the right token only", async () => {
    const check = (token: string) =>
      fetch(`${cloud.webhook}?hub.mode=subscribe&hub.verify_token=${token}&hub.challenge=42`);
    expect(await (await check(cloud.env.WHATSAPP_CLOUD_VERIFY_TOKEN)).text()).toBe('42');
    expect((await check('wrong')).status).toBe(403);
    await listsProblem(admin, NAME, 'WHATSAPP_CLOUD_VERIFY_TOKEN');
  });

  test('refuses a wrong or missing signature, shows that, and takes the message when it comes again signed', async () => {
    const { person, phone } = await join();
    const body = cloud.envelope({ messages: [phone.write('text', { body: 'paid $6 to Café Été' })] });
    expect((await cloud.postRaw(body, 'another secret')).status).toBe(401);
    expect((await fetch(cloud.webhook, { method: 'POST', body })).status).toBe(401);
    expect(await everyRecord(office.app)).not.toContain('Été');
    await listsProblem(admin, NAME, 'wrong signature');
    await reaches(admin, NAME, { state: 'connected', account: '+15550100001' });
    await cloud.postRaw(body);
    await phone.sees('$6.00');
    expect(await documentsOf(person)).toMatchObject([{ vendor: 'Café Été' }]);
  });

  test('has stored a message by the time it answers 200', async () => {
    await cloud.postRaw(
      cloud.envelope({ messages: [cloud.phone().write('text', { body: 'Stored first' }, secondsAgo(600))] }),
    );
    expect(await everyRecord(office.app)).toContain('Stored first');
  });

  test('files once what comes twice, and puts in order what comes out of it', async () => {
    const { person, phone } = await join();
    await phone.say('paid $1 to BP for gas');
    await phone.sees('$1.00');
    const expense = phone.write('text', { body: 'paid $45.50 to Shell for gas' }, secondsAgo(91));
    const correction = phone.write(
      'text',
      { body: 'no, it was 54.50' },
      { ...secondsAgo(90), context: { id: expense.id } },
    );
    for (const message of [correction, expense, correction, expense]) await phone.deliver(message);
    await phone.sees('$54.50');
    expect(await totalsOf(person)).toEqual(['54.50', '1.00']);
    expect(phone.bubbles).toHaveLength(4);
  });

  test('files only the edit of a message that it overtook', async () => {
    const { person, phone } = await join();
    const original = phone.write('text', { body: 'paid $45.50 to Shell' });
    await phone.edit(original, 'paid $54.50 to Shell');
    await phone.sees('$54.50');
    await phone.deliver(original, phone.write('text', { body: 'paid $2 to BP' }));
    await phone.sees('$2.00');
    expect(await totalsOf(person)).toEqual(['2.00', '54.50']);
  });

  test('says that nothing changed when Meta withholds a message, and keeps quiet at a reaction', async () => {
    const { phone } = await join();
    const errors = [{ code: 131051 }];
    await phone.deliver(phone.write('reaction', { emoji: '👍' }), phone.write('unsupported', {}, { errors }));
    await phone.deliver(phone.write('sticker', { id: '1' }));
    await phone.sees('cannot read that kind');
    expect(textsOn(phone)).toEqual([expect.stringContaining('If it was an edit'), expect.any(String)]);
  });

  test('passes over what is malformed or for another number, and takes the rest of a large request', async () => {
    const { phone } = await join();
    expect((await cloud.postRaw('{"entry": [')).status).toBe(400);
    const messages = [null, { id: 7 }, phone.write('text', { body: 'paid $3 to Shell' })];
    expect((await cloud.postRaw(cloud.envelope({ messages }, '999'))).status).toBe(200);
    await listsProblem(admin, NAME, 'id 999');
    expect((await cloud.postRaw(cloud.envelope({ messages, padding: ' '.repeat(3_000_000) }))).status).toBe(200);
    await phone.sees('$3.00');
    await listsProblem(admin, NAME, 'could not be read');
    await cloud.postRaw(' '.repeat(5_000_000)).catch(() => 'The connection may close before all is sent');
    await listsProblem(admin, NAME, 'larger than 4 MB');
  });
});

describe('people', () => {
  test('someone who shows no phone number is linked and answered by their user id', async () => {
    const { person, phone } = await join({ hidesNumber: true });
    expect(cloud.sent.at(-1)).toMatchObject({ recipient: phone.user.id });
    expect((await person.get('/api/me/chats')).body.chats).toMatchObject([{ name: expect.stringMatching(/^@sample/) }]);
  });

  test('a link follows its person to a new number, and does not pass to the next owner of the old one', async () => {
    const { person, phone } = await join();
    const before = { ...phone.user };
    const system = { type: 'user_changed_number', user_id: 'US.77', previous_user_id: before.id, wa_id: '15550407777' };
    await phone.deliver(phone.write('system', system));
    Object.assign(phone.user, { id: system.user_id, number: system.wa_id });
    await phone.say('paid $4 to Shell');
    await phone.sees('$4.00');

    for (const number of [before.number, system.wa_id]) {
      const nextOwner = cloud.phone({ number });
      await nextOwner.say('paid $9 to BP');
      await nextOwner.sees('not linked');
    }
    expect(await totalsOf(person)).toEqual(['4.00']);
  });
});

describe('files', () => {
  test('the token goes to no host that is not allowed, and the sender hears that the file was not filed', async () => {
    const visit = vi.fn((_, response) => response.end());
    const foreign = createServer(visit).listen(0, '127.0.0.1');
    onTestFinished(() => void foreign.close());
    await once(foreign, 'listening');
    const { phone } = await join();
    const file = phone.upload(receipt('2001'));
    cloud.media.get(file.id).url = `http://127.0.0.1:${(foreign.address() as AddressInfo).port}/file`;
    await phone.deliver(phone.write('document', { ...file, filename: 'bill.pdf', caption: 'paid $5' }));
    await phone.sees('could not fetch bill.pdf');
    expect(visit).not.toHaveBeenCalled();
    await listsProblem(admin, NAME, 'may not have the token');
  });

  test('an expired file is asked for again, and the channel stays connected', async () => {
    const { phone } = await join();
    await phone.deliver(phone.write('document', { id: '1', filename: 'old.pdf' }));
    await phone.sees('could not fetch old.pdf');
    await reaches(admin, NAME, { state: 'connected' });
  });

  test('a file that Meta does not take, at once or later, is offered as a link', async () => {
    const { person, phone } = await join();
    await tell(person, { text: '', files: [await keptFile('all.zip', 'application/zip')] });
    await phone.sees('could not send all.zip');
    cloud.failures.push({ code: 131053, later: true });
    await tell(person, { text: ' ', files: [await keptFile('report.pdf', 'application/pdf')] });
    await phone.sees('could not send report.pdf');
  });
});

describe('replies', () => {
  test('a turn sends one message, with its buttons and its link in it', async () => {
    const { phone } = await join();
    const before = cloud.sent.length;
    await phone.sendPhoto(receipt('2002'), 'for the workshop');
    expect((await phone.sees('$86.40')).text).toContain(`${office.url}/`);
    expect(cloud.sent.slice(before)).toMatchObject([{ interactive: { type: 'button' } }]);
  });

  test.each([
    ['more than three buttons', ['A', 'B', 'C', 'D']],
    ['a long label', ['Keep both of these two receipts 🧾🧾', 'B']],
    ['two equal labels', ['Undo', 'Undo']],
  ])('%s make a list', async (text, labels) => {
    const { person, phone } = await join();
    await tell(person, { text, buttons: labels.map(cancelButton) });
    expect((await phone.sees(text)).buttons).toHaveLength(labels.length);
    expect(cloud.sent.at(-1).interactive.type).toBe('list');
  });

  test('more than ten choices are numbered', async () => {
    const { person, phone } = await join();
    await tell(person, { text: 'Pick', buttons: [...'ABCDEFGHIJK'].map(cancelButton) });
    await phone.sees('11. K');
    await phone.say('11');
    await expect.poll(() => office.app.inbox.messages.count({ personId: person.id, press: { ne: null } })).toBe(1);
  });

  test('the text arrives even when Meta refuses it above its buttons', async () => {
    const { person, phone } = await join();
    cloud.failures.push({ code: 131009 });
    await tell(person, { text: 'Go on?', buttons: [cancelButton('Stop')] });
    expect((await phone.sees('Choose')).buttons).toHaveLength(1);
    expect(textsOn(phone)).toEqual(['Go on?', 'Choose']);
  });

  test.each([
    ['a cut connection', 'cut' as const, 'out of reach'],
    ['throttling', { code: 130429 }, '130429'],
    ['a failure reported later', { code: 131056, later: true }, '131056'],
  ])('after %s a reply arrives once, and the page lists it', async (text, failure, listed) => {
    const { person, phone } = await join();
    cloud.failures.push(failure);
    await tell(person, { text });
    await phone.sees(text);
    await listsProblem(admin, NAME, listed);
    await reaches(admin, NAME, { waitingReplies: 0 });
    expect(textsOn(phone)).toEqual([text]);
  });

  test('an undeliverable reply is listed, and holds up no other', async () => {
    const { person, phone } = await join();
    cloud.failures.push({ code: 131026 });
    for (const text of ['First', 'Second']) await tell(person, { text });
    await phone.sees('Second');
    await listsProblem(admin, NAME, 'could not reach its reader');
  });
});

describe('the 24-hour window', () => {
  const chats = office.app.store.collection<{ id: string; lastMessageAt: string }>({ name: 'whatsapp_cloud_chats' });
  async function aDayLater({ user }: CloudPhone): Promise<void> {
    user.wroteAtMs -= 25 * 3_600_000;
    await update(chats, user.id, () => ({ lastMessageAt: new Date(user.wroteAtMs).toISOString() }));
  }

  test('once it has shut, one template goes out, and what waited follows in order when the person taps it', async () => {
    const { person, phone } = await join();
    await aDayLater(phone);
    for (const text of ['First', 'Second']) await tell(person, { text });
    await phone.sees('Template');
    await reaches(admin, NAME, { waitingReplies: 2 });
    await phone.deliver(phone.write('button', { payload: 'Show', text: 'Show' }));
    await phone.sees('Second');
    expect(textsOn(phone)).toEqual([`Template ${cloud.template}`, 'First', 'Second']);
  });

  test.each([true, false])('when only Meta knows that it has shut (later: %s), nothing is lost', async (later) => {
    const { person, phone } = await join();
    cloud.failures.push({ code: 131047, later });
    await tell(person, { text: 'Held back' });
    await phone.sees('Template');
    await phone.say('/help');
    await phone.sees('/recent');
    expect(textsOn(phone).slice(1)).toEqual(['Held back', expect.stringContaining('/recent')]);
  });

  test('what waited is not sent to a chat that was unlinked meanwhile', async () => {
    const { person, phone } = await join();
    await aDayLater(phone);
    await tell(person, { text: 'A private figure' });
    await phone.sees('Template');
    await person.request('DELETE', `/api/me/chats/${(await person.get('/api/me/chats')).body.chats[0].id}`);
    await phone.say('hello');
    await phone.sees('not linked');
    expect(textsOn(phone)).not.toContain('A private figure');
  });
});

describe('the account', () => {
  const doctor = (change: object = {}) => CHANNEL_CHECKS[NAME]({ ...office.app.settings, ...change });

  test('while the token is revoked, a receipt and its reply wait, and the admins are told once', async () => {
    const { person, phone } = await join();
    const { token } = cloud;
    cloud.token = 'a newer token';
    await phone.sendPhoto(receipt('2003'), 'for the workshop');
    await reaches(admin, NAME, { state: 'failing', detail: expect.stringContaining('WHATSAPP_CLOUD_TOKEN') });
    await expect(doctor()).rejects.toThrow('refuses the token');
    cloud.token = token;
    await phone.sees('$86.40');
    await reaches(admin, NAME, { state: 'connected' });
    expect(await documentsOf(person)).toHaveLength(1);
    expect((await noticesOf(admin)).filter((notice) => notice.includes('refuses the token'))).toHaveLength(1);
    expect(await everyRecord(office.app)).not.toMatch(/sample-cloud-token|sample-app-secret|sample-verify-token/);
  });

  test("a missing payment method shows in the admin's language, and the reply is sent again", async () => {
    const { person, phone } = await join();
    cloud.failures.push({ code: 131042, later: true });
    await tell(person, { text: 'Paid for' });
    await listsProblem(await office.person({ role: 'admin', locale: 'id-ID' }), NAME, 'metode pembayaran');
    await phone.sees('Paid for');
    await reaches(admin, NAME, { state: 'connected' });
  });

  test('the doctor names the number, a missing setting and a wrong id', async () => {
    expect(await doctor()).toBe('+15550100001');
    await expect(doctor({ WHATSAPP_CLOUD_APP_SECRET: undefined })).rejects.toThrow('Set WHATSAPP_CLOUD_APP_SECRET');
    await expect(doctor({ WHATSAPP_CLOUD_PHONE_ID: '15550100001' })).rejects.toThrow('not the phone number');
  });
});

test('while files cannot be stored, the sender is told once, and nothing is lost or overtaken', async () => {
  const { person, phone } = await join();
  const put = vi.spyOn(office.app.files, 'put').mockRejectedValue(serviceDown('S3'));
  onTestFinished(() => put.mockRestore());
  await phone.sendPhoto(receipt('outage', '33.00'));
  await phone.say('no, it was 34');
  await expect.poll(() => put.mock.calls.length).toBeGreaterThan(1);
  put.mockRestore();
  await expect.poll(() => totalsOf(person)).toEqual(['34.00']);
  expect(textsOn(phone).filter((text) => text.includes('cannot store files'))).toHaveLength(1);
});
