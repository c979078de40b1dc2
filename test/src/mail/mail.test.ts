/** Mail from where the mailbox hands it over. test/bots/mailbox.ts has the IMAP server. */
import { join } from 'node:path';
import { afterAll, describe, expect, onTestFinished, test } from 'vitest';
import { openApp } from '../../../server/app.ts';
import { sha256 } from '../../../src/lib/ids.ts';
import { readHeaders } from '../../../src/mail/inbox/headers.ts';
import { createIntake } from '../../../src/mail/inbox/intake.ts';
import { mailCollection } from '../../../src/mail/inbox/received.ts';
import { readFileBytes } from '../../../src/platform/files/files.ts';
import { parseSettings } from '../../../src/platform/settings.ts';
import { backUp } from '../../../src/upkeep/backup.ts';
import { openBackup, restore } from '../../../src/upkeep/restore.ts';
import { verify } from '../../../src/upkeep/verify.ts';
import { documentsOf, everyRecord, listsProblem, noticesOf, reaches, receipt } from '../../bots/kit.ts';
import { runCli } from '../../support/cli.ts';
import { clientFor } from '../../support/client.ts';
import { DESK, type SampleMail, sampleMail, startSmtp } from '../../support/mail.ts';
import { openOffice } from '../../support/office.ts';
import { freshProfile } from '../../support/profile.ts';
import { sampleText } from '../../support/samples.ts';

const PUBLIC_URL = 'https://arsip.example.com';
const smtp = await startSmtp();
const office = await openOffice(smtp.env);
// Set only now, so that the test's own clients keep to loopback.
office.app.settings.PUBLIC_URL = PUBLIC_URL;
afterAll(async () => {
  await office.close();
  await smtp.close();
});
const { app } = office;
const admin = await office.person({ role: 'admin', department: 'Board' });
const manager = await office.person({ role: 'manager' });
const nobody = clientFor(office.url, 'none');

const idle = async () => {
  await expect.poll(() => app.store.collection({ name: 'received_mail' }).count({ pending: true })).toBe(0);
  await expect.poll(() => app.store.collection({ name: 'notifications' }).count({ unforwarded: true })).toBe(0);
  await expect.poll(() => app.store.collection({ name: 'letters' }).count({ dueAt: { gte: '' } })).toBe(0);
};
async function arrives(mail: SampleMail | Buffer) {
  const bytes = Buffer.isBuffer(mail) ? mail : await sampleMail(mail);
  await app.mailInbox.receive({ bytes, size: bytes.length });
  await idle();
  return bytes;
}
const waiting = async (from: string, viewer = manager, status = 'waiting') =>
  (await viewer.get(`/api/mail/inbox?status=${status}`)).body.mails.filter((mail) => mail.from === from);
const decide = ({ id }, decision: string, viewer = manager) =>
  viewer.post(`/api/mail/inbox/${id}/decision`, { decision });
const secretIn = ({ text }) => /sign-in#(\S+)/.exec(text)[1];
const headerOf = ({ headers }, name: string) => headers.find(({ key }) => key === name)?.value;

describe("a colleague's mail", () => {
  test('is filed once as theirs, and answered at their own address in their language', async () => {
    const person = await office.person({ locale: 'id-ID' });
    const headers = { 'Reply-To': 'other@elsewhere.test' };
    const bytes = await arrives({ from: person.email.toUpperCase(), subject: 'Struk', files: [receipt('1')], headers });
    await arrives(Buffer.concat([Buffer.from('Received: by another server\r\n'), bytes]));
    const [document, ...others] = await documentsOf(person);
    expect([document.total, others]).toEqual(['86.40', []]);
    const [answer, ...more] = smtp.to(person);
    expect(more).toEqual([]);
    expect(answer).toMatchObject({ subject: 'Re: Struk', recipients: [person.email], from: { address: DESK } });
    expect(answer.text).toContain(`Tersimpan sebagai ${document.callCode}`);
    expect(answer.text).toContain(`${PUBLIC_URL}/documents/${document.callCode}`);
    expect(String(bytes)).toContain(answer.inReplyTo);
    expect(headerOf(answer, 'auto-submitted')).toBe('auto-replied');
  });

  test('runs no command and answers no question, and a reply files only what is attached', async () => {
    const person = await office.person();
    await arrives({ from: person.email, files: [receipt('2', '20.00')] });
    const [answer] = smtp.to(person);
    const before = await documentsOf(person);
    await arrives({ from: person.email, text: `no, it was 54.50\n\n${answer.text}`, replyTo: answer });
    const excuse = await smtp.got(person, 'Nothing was filed or changed');
    await arrives({ from: person.email, text: 'Thanks', replyTo: excuse });
    expect(await documentsOf(person)).toEqual(before);
    expect(smtp.to(person)).toHaveLength(2);

    await arrives({ from: person.email, text: answer.text, replyTo: answer, files: [receipt('3', '7.00')] });
    await arrives({ from: person.email, subject: '/undo', text: '/login' });
    const { totals } = (await person.get('/api/documents/totals?spending=true')).body;
    expect(totals).toMatchObject([{ total: '27.00' }]);
    expect(JSON.stringify(smtp.to(person))).not.toContain('sign-in#');
    expect(await app.inbox.messages.count({ personId: person.id })).toBe(0);
  });

  test("starts no loop: a program's mail is not answered, and Arsip's own or a bounce is not even kept", async () => {
    const person = await office.person();
    const from = person.email;
    await arrives({ from, files: [receipt('4')], headers: { 'Auto-Submitted': 'auto-generated' } });
    await arrives({ from, text: 'Away. Echo $5.00', headers: { 'Auto-Submitted': 'auto-replied' } });
    await arrives({ from: DESK, text: 'Echo', headers: { 'Auto-Submitted': 'auto-generated' } });
    await arrives({ from: 'mailer-daemon@example.com', text: 'Echo' });
    expect(await documentsOf(person)).toHaveLength(1);
    expect(smtp.to(person)).toEqual([]);
    expect(await noticesOf(person)).toEqual([expect.stringContaining('$86.40')]);
    expect(await everyRecord(app)).not.toContain('Echo');
  });

  test('waits when it is forged, for their own managers alone, and stays theirs when one files it', async () => {
    const person = await office.person();
    const elsewhere = await office.person({ role: 'manager', department: 'Sales' });
    const headers = { 'Authentication-Results': 'mx.example.com; dmarc=pass header.from=example.com' };
    await arrives({ from: person.email, files: [receipt('5')], isForged: true, headers });
    expect([await documentsOf(person), smtp.to(person), await waiting(person.email, elsewhere)]).toEqual([[], [], []]);
    expect(await noticesOf(elsewhere)).toEqual([]);
    const [mail] = await waiting(person.email);
    for (const [viewer, status] of [
      [elsewhere, 404],
      [person, 403],
    ] as const) {
      expect((await decide(mail, 'file', viewer)).status).toBe(status);
      for (const file of ['original', 'attachments/0'])
        expect((await viewer.get(`/api/mail/inbox/${mail.id}/${file}`)).status).toBe(status);
    }
    expect((await decide(mail, 'trust')).status).toBe(422);
    const { callCodes } = (await decide(mail, 'file')).body;
    expect(await documentsOf(person)).toMatchObject([{ callCode: callCodes[0] }]);
  });

  test.each([
    [[], 'IMAP_AUTHSERV_ID is not set'],
    [['mistyped.example.com'], 'not from a server in IMAP_AUTHSERV_ID'],
  ])('waits when IMAP_AUTHSERV_ID is %j, and they and the admin hear why', async (servers, problem) => {
    const { IMAP_AUTHSERV_ID } = app.settings;
    onTestFinished(() => void Object.assign(app.settings, { IMAP_AUTHSERV_ID }));
    app.settings.IMAP_AUTHSERV_ID = servers;
    const person = await office.person();
    const bytes = await sampleMail({ from: person.email, files: [receipt('11')] });
    expect((await app.mailInbox.receive({ bytes, size: bytes.length })).en).toContain(problem);
    await idle();
    expect([await documentsOf(person), smtp.to(person)]).toEqual([[], []]);
    expect(await noticesOf(person)).toEqual([expect.stringContaining('waits for a manager')]);
    const { message } = (await decide((await waiting(person.email))[0], 'trust')).body.error;
    expect(message).toContain(servers.length ? 'Only a verified sender' : 'sets IMAP_AUTHSERV_ID');
  });

  test('waits once they are disabled, and a sign-in link in a waiting mail stops working', async () => {
    const [gone, person] = [await office.person(), await office.person()];
    await app.people.change(gone.id, { disabled: true });
    const link = await app.credentials.signInUrl(person.id);
    await arrives({ from: gone.email, text: `Look: ${link}` });
    expect(await waiting(gone.email)).toMatchObject([{ verified: true }]);
    expect((await nobody.post('/api/sign-in', { secret: secretIn({ text: link }) })).status).toBe(401);
  });
});

describe('mail from outside', () => {
  test('waits unanswered and counts nowhere, until a manager files it from the chat', async () => {
    const from = 'bills@supplier.test';
    const file = receipt('6', '310.00');
    const before = (await admin.get('/api/documents/totals')).body;
    await arrives({ from, subject: '<b>Bill</b>', files: [file] });
    expect((await admin.get('/api/documents/totals')).body).toEqual(before);
    expect(smtp.to({ email: from })).toEqual([]);
    const [mail] = await waiting(from);
    expect(mail).toMatchObject({ verified: true, excerpt: 'See attached.', attachments: [file.name] });
    expect((await manager.get(`/api/mail/inbox/${mail.id}/attachments/0`)).bytes).toEqual(Buffer.from(file.bytes));
    expect((await manager.get(`/api/mail/inbox/${mail.id}/attachments/1`)).status).toBe(404);

    const lastNotice = async (person) =>
      (await person.get('/api/chat/messages')).body.messages.find(({ reply }) => reply.text.includes(from)).reply;
    const [notice, adminsNotice] = [await lastNotice(manager), await lastNotice(admin)];
    expect(notice.text).toContain('<b>Bill</b>');
    await manager.say('yes');
    expect(await waiting(from)).toHaveLength(1);
    expect((await manager.press(notice, 'File it')).documents).toMatchObject([{ total: '310.00', counted: true }]);
    expect((await admin.press(adminsNotice, 'File it')).text).toContain('filed already');
    expect(await waiting(from)).toEqual([]);
  });

  test('is filed unasked once its sender is trusted, but only when verified, and only while the trust lasts', async () => {
    const from = 'bills@trusted.test';
    const boss = await office.person({ role: 'manager', department: 'Works' });
    await arrives({ from, files: [receipt('7', '1.00')] });
    await decide((await waiting(from))[0], 'trust', boss);
    await arrives({ from, files: [receipt('8', '2.00')] });
    await arrives({ from, files: [receipt('9', '3.00')], isForged: true });
    const [{ id }] = (await boss.get('/api/mail/senders')).body.senders;
    await boss.request('DELETE', `/api/mail/senders/${id}`);
    await arrives({ from, files: [receipt('10', '4.00')] });
    expect((await documentsOf(boss)).map(({ total }) => total)).toEqual(['2.00', '1.00']);
    expect(await waiting(from)).toMatchObject([{ verified: true }, { verified: false }]);
    expect(smtp.to({ email: from })).toEqual([]);
  });

  test('can be dismissed, and its copy is let go after 30 days', async () => {
    const from = 'news@shop.test';
    const bytes = await arrives({ from, text: 'Big sale' });
    const [mail] = await waiting(from);
    await decide(mail, 'dismiss');
    expect([await waiting(from), await waiting(from, manager, 'dismissed')]).toMatchObject([[], [{ id: mail.id }]]);
    const mails = app.store.collection({ name: 'received_mail' });
    await idle();
    await mails.replace({ ...(await mails.get(mail.id)), dismissedAt: '2020-01-01T00:00:00.000Z' });
    await app.jobs.add('dismissed-mail', 'all');
    await expect.poll(() => app.files.open(sha256(bytes)).then((file) => file.destroy(), String)).toContain('missing');
  });

  test('is in a backup, and leaves nothing once its document is erased, nor is it taken again', async () => {
    const files = [{ name: 'zanzibar.txt', bytes: sampleText({ vendor: 'Zanzibar Pearls', total: '77.00' }) }];
    const bytes = await arrives({ from: 'bills@zanzibar.test', subject: 'From Zanzibar', files });
    const [mail] = await waiting('bills@zanzibar.test');
    const [archive, empty] = [join(office.folder, 'backup.zip'), await freshProfile()];
    const copy = await openApp(parseSettings(empty.env));
    onTestFinished(() => copy.close().then(empty.dispose));
    await backUp(app, archive);
    await restore(copy, await openBackup(archive));
    const { original } = await copy.mailInbox.get(await copy.people.viewer(manager.id), mail.id);
    expect(await readFileBytes(copy.files, original.sha256)).toEqual(bytes);

    const [code] = (await decide(mail, 'file')).body.callCodes;
    await idle();
    await admin.post(`/api/documents/${code}/erase`, { reason: 'Sample' });
    await arrives(bytes);
    expect(await everyRecord(app)).not.toMatch(/zanzibar/i);
    await expect(app.files.open(sha256(bytes))).rejects.toThrow('missing');
    const faults = [];
    for await (const { kind } of verify(app)) if (kind.endsWith('file')) faults.push(kind);
    expect(faults).toEqual([]);
  });

  test('cannot flood a chat', async () => {
    const boss = await office.person({ role: 'manager', department: 'Stores' });
    // More than twice the limit, in case the limiter's window turns over in between.
    for (let n = 0; n < 24; n++) {
      const bytes = await sampleMail({ from: `offer${n}@shop.test` });
      await app.mailInbox.receive({ bytes, size: bytes.length });
    }
    await idle();
    expect((await noticesOf(boss)).length).toBeLessThan(23);
    await smtp.got(boss, 'More mail waits');
  });
});

describe('a mail that crashes the parser', () => {
  function receiveCrashingAt(fatal: RegExp, bytes: Buffer) {
    async function open(given: Uint8Array) {
      if (fatal.test(String(Buffer.from(given)))) throw new Error('Sample crash');
      return { headers: await readHeaders(Buffer.from(given)), digest: '', body: null };
    }
    const mails = app.store.collection(mailCollection);
    return createIntake({ ...app, mails, trusted: app.mailInbox.trusted, open })({ bytes, size: bytes.length });
  }

  test.each([
    ['body', { text: 'Fatal' }, 'body@crash.test'],
    ['headers', { subject: 'Fatal' }, ''],
  ])('with its %s is kept and listed, once', async (part, content, listedAs) => {
    const bytes = await sampleMail({ from: `${part}@crash.test`, ...content });
    expect((await receiveCrashingAt(/Fatal/, bytes)).en).toContain('is damaged');
    expect(await receiveCrashingAt(/Fatal/, bytes)).toBeNull();
    await idle();
    const [mail, ...others] = await waiting(listedAs);
    expect([mail.fault, others]).toEqual(['malformed', []]);
    expect((await manager.get(`/api/mail/inbox/${mail.id}/original`)).bytes).toEqual(bytes);
  });

  test('is not blamed when the parser fails on anything, and is taken once that is mended', async () => {
    const bytes = await sampleMail({ from: 'sound@crash.test' });
    await expect(receiveCrashingAt(/^/, bytes)).rejects.toThrow('Sample crash');
    await arrives(bytes);
    expect(await waiting('sound@crash.test')).toMatchObject([{ fault: null }]);
  });
});

describe('mail out', () => {
  const notify = (person, title: string, message = '') =>
    admin.post('/api/notifications', { email: person.email, title, message });

  test('invites a person with a link that works and that no record holds, and keeps names out of the headers', async () => {
    const fields = {
      email: 'new@example.com',
      name: 'New"\r\nBcc: x@other.test',
      handle: 'NEW',
      department: 'Finance',
    };
    expect((await admin.post('/api/admin/people', fields)).body.mailed).toBe(true);
    const mail = await smtp.got(fields, `${PUBLIC_URL}/sign-in#`);
    expect(mail).toMatchObject({ recipients: [fields.email], subject: `${admin.name} invites you to Arsip` });
    expect([mail.bcc, mail.html]).toEqual([undefined, undefined]);
    expect(await everyRecord(app)).not.toContain(secretIn(mail));
    expect((await nobody.post('/api/sign-in', { secret: secretIn(mail) })).body.email).toBe(fields.email);
  });

  test('`user add --mail` has the running server send the invitation, and adds nobody without SMTP_URL', async () => {
    const email = 'typed@example.com';
    const args = `user add ${email} --name Sample --handle TYPED --department Finance --mail`.split(' ');
    const { SMTP_URL: _, ...withoutMail } = office.env as Record<string, string>;
    expect(await runCli(args, withoutMail)).toMatchObject({ code: 1, stderr: expect.stringContaining('Set SMTP_URL') });
    expect((await office.cli(...args)).code).toBe(0);
    const mail = await smtp.got({ email }, `${PUBLIC_URL}/sign-in#`);
    expect((await nobody.post('/api/sign-in', { secret: secretIn(mail) })).body.email).toBe(email);
  });

  test('sends a sign-in link, and answers and limits alike whoever has the address', async () => {
    const [person, gone] = [await office.person({ locale: 'id-ID' }), await office.person()];
    await app.people.change(gone.id, { disabled: true });
    const headers = { 'x-forwarded-host': 'other.test' };
    const ask = (email: string) => nobody.request('POST', '/api/sign-in/mail', { email }, { headers });
    for (const email of [person.email, gone.email, 'nobody@example.com']) {
      expect(await ask(` ${email.toUpperCase()}`)).toMatchObject({ status: 202, body: {} });
      const statuses = [];
      for (let tries = 0; tries < 6; tries++) statuses.push((await ask(email)).status);
      expect(statuses).toContain(429);
    }
    await idle();
    const mail = await smtp.got(person, `${PUBLIC_URL}/sign-in#`);
    expect(mail.subject).toBe('Tautan untuk masuk ke Arsip');
    expect((await nobody.post('/api/sign-in', { secret: secretIn(mail) })).body.id).toBe(person.id);
    expect([smtp.to(gone), smtp.to({ email: 'nobody@example.com' })]).toEqual([[], []]);
    expect(await everyRecord(app)).not.toContain('nobody@example.com');
  });

  test.each([
    ['withoutChat', false, 1],
    ['withoutChat', true, 0],
    ['always', true, 1],
    ['never', false, 0],
  ])('with the choice %s and a linked chat: %s, a notification makes %i mails', async (byMail, hasChat, count) => {
    const person = await office.person();
    if (hasChat) await app.bots.links.add('sample', { ids: [person.id], name: '', chatId: person.id }, person.id);
    await person.request('PUT', '/api/me/notification-choices', { byMail });
    await notify(person, 'Month end\r\nBcc: x@other.test', '<b>By Friday</b>');
    await idle();
    const mail = { subject: 'Month end Bcc: x@other.test', text: expect.stringContaining('<b>By Friday</b>') };
    expect(smtp.to(person)).toMatchObject(Array(count).fill({ ...mail, recipients: [person.email] }));
  });

  test('tries again what is put off, gives up what is refused, and neither holds up the rest', async () => {
    const [full, unknown, fine] = [await office.person(), await office.person(), await office.person()];
    smtp.rules.refusals.set(full.email, 452).set(unknown.email, 550);
    for (const person of [full, unknown, fine]) await notify(person, 'Stock count');
    await smtp.got(fine, 'Stock count');
    await listsProblem(admin, 'mail-out', `A mail to ${unknown.email} was not sent`);
    await listsProblem(admin, 'mail-out', `put off a mail to ${full.email}`);
    smtp.rules.refusals.clear();
    await idle();
    expect([smtp.to(full).length, smtp.to(unknown).length]).toEqual([1, 0]);
  });

  test('a revoked password shows on the Channels page, and the mail leaves once it works again', async () => {
    const person = await office.person();
    const { secret } = smtp.rules;
    smtp.rules.secret = 'another';
    await notify(person, 'Held back');
    await reaches(admin, 'mail-out', { state: 'failing', detail: expect.stringContaining('Check SMTP_URL') });
    smtp.rules.secret = secret;
    await admin.post('/api/admin/channels/mail-out/connect');
    await smtp.got(person, 'Held back');
    await reaches(admin, 'mail-out', { state: 'connected', account: DESK });
    expect(await everyRecord(app)).not.toContain(secret);
  });
});
