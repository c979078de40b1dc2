/** The mail channel against a real Dovecot. A system test and a cluster test run it, one for each profile. */
import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { text } from 'node:stream/consumers';
import { afterAll, beforeAll, describe, expect, onTestFinished, test, vi } from 'vitest';
import { CHANNEL_CHECKS } from '../../server/channel-checks.ts';
import { DAY_MS } from '../../src/lib/dates.ts';
import { LIMITS } from '../../src/lib/limits.ts';
import { serviceDown } from '../../src/platform/servers.ts';
import { type Dovecot, MAILBOX, startDovecot } from '../services/dovecot.ts';
import { sampleMail, startSmtp } from '../support/mail.ts';
import { type Colleague, type Office, openOffice } from '../support/office.ts';
import { documentsOf, everyRecord, listsProblem, noticesOf, reaches, receipt } from './kit.ts';

function withPassword() {
  let dovecot: Dovecot;
  let smtp: Awaited<ReturnType<typeof startSmtp>>;
  let office: Office;
  let admin: Colleague;
  let delivered = 0;
  const deliver = (mail: Buffer | string, at?: Date) => dovecot.deliver(mail, at).then(() => delivered++);
  const send = async ({ email: from }, total: string) =>
    deliver(await sampleMail({ from, files: [receipt(total, total)] }));
  const totalsOf = async (person) => (await documentsOf(person)).map(({ total }) => total).sort();
  const waiting = async () => (await admin.get('/api/mail/inbox')).body.mails;

  beforeAll(async () => {
    [dovecot, smtp] = await Promise.all([startDovecot(), startSmtp()]);
    await deliver(await sampleMail({ from: 'old@supplier.test' }), new Date(Date.now() - 30 * DAY_MS));
    await deliver(await sampleMail({ from: 'recent@supplier.test' }), new Date(Date.now() - DAY_MS));
    office = await openOffice({ ...dovecot.env, ...smtp.env, LOG_LEVEL: 'warn' });
    admin = await office.person({ role: 'admin' });
  });
  afterAll(async () => {
    await office.close();
    await Promise.all([dovecot.close(), smtp.close()]);
  });

  test("at first it takes the last week's mail, and says what it left", async () => {
    await reaches(admin, 'mail', { state: 'connected', account: MAILBOX.user });
    expect(await waiting()).toMatchObject([{ from: 'recent@supplier.test' }]);
    await listsProblem(admin, 'mail', '1 mail was older than 7 days');
    for (const message of ['/mail', 'any mail waiting?', 'ada email masuk?'])
      expect((await admin.say(message)).text).toContain('recent@supplier.test');
    expect((await admin.post('/api/me/link-code')).body.channels).toEqual([]);
  });

  test('the doctor signs in to both servers, and names a missing folder', async () => {
    const { settings } = office.app;
    expect(await CHANNEL_CHECKS.mail(settings)).toContain('2 in INBOX');
    expect(await CHANNEL_CHECKS['mail-out'](settings)).toContain('through 127.0.0.1');
    await expect(CHANNEL_CHECKS.mail({ ...settings, IMAP_URL: `${settings.IMAP_URL}/Bills` })).rejects.toThrow(
      'no folder "Bills"',
    );
  });

  test('a mail is filed and answered as it comes', async () => {
    const person = await office.person();
    await send(person, '11.00');
    await smtp.got(person, '$11.00');
    expect(await totalsOf(person)).toEqual(['11.00']);
  });

  test('an oversized or malformed mail is listed, and holds up no other', async () => {
    const person = await office.person();
    const filler = `${'x'.repeat(76)}\r\n`.repeat(LIMITS.documentBytes / 76);
    await deliver(`${await sampleMail({ from: person.email })}${filler}`);
    await deliver('\0\x01 no mail at all');
    await send(person, '12.00');
    await smtp.got(person, '$12.00');
    await smtp.got(person, 'too large');
    await listsProblem(admin, 'mail', 'larger than 50 MB');
    await listsProblem(admin, 'mail', 'is damaged');
    const faulty = (await waiting()).filter(({ fault }) => fault);
    expect(faulty.map(({ fault }) => fault).sort()).toEqual(['malformed', 'tooLarge']);
    expect((await admin.post(`/api/mail/inbox/${faulty[0].id}/decision`, { decision: 'file' })).status).toBe(422);
  });

  test('a dropped connection and a new UIDVALIDITY lose nothing and repeat nothing', async () => {
    const person = await office.person();
    const places = office.app.store.collection({ name: 'mailbox_places' });
    await send(person, '13.00');
    await smtp.got(person, '$13.00');
    const [[before], held] = [await places.find(), await waiting()];
    await dovecot.stop();
    await reaches(admin, 'mail', { state: 'failing', detail: expect.stringContaining('keeps trying') });
    await send(person, '14.00');
    await dovecot.loseIndex();
    await dovecot.start();
    await reaches(admin, 'mail', { state: 'connected' });
    await smtp.got(person, '$14.00');
    expect((await places.find())[0].uidValidity).not.toBe(before.uidValidity);
    expect([await totalsOf(person), smtp.to(person).length, await waiting()]).toEqual([['13.00', '14.00'], 2, held]);
  });

  test('while files cannot be stored, the page names that and not the mailbox, and the mail is taken later', async () => {
    const person = await office.person();
    const put = vi.spyOn(office.app.files, 'put').mockRejectedValue(serviceDown('S3'));
    onTestFinished(() => put.mockRestore());
    await send(person, '16.00');
    await reaches(admin, 'mail', { state: 'failing', detail: expect.stringMatching(/^S3 is not answering/) });
    put.mockRestore();
    await smtp.got(person, '$16.00');
    expect(await totalsOf(person)).toEqual(['16.00']);
  });

  test('a revoked password is told to the admin, reaches no log, and loses nothing', async () => {
    const person = await office.person();
    const log = vi.spyOn(process.stderr, 'write');
    onTestFinished(() => log.mockRestore());
    await dovecot.stop();
    await dovecot.start('another');
    await send(person, '15.00');
    await reaches(admin, 'mail', { state: 'failing', detail: expect.stringContaining('Check IMAP_URL') });
    await expect.poll(() => noticesOf(admin)).toContainEqual(expect.stringContaining('Check IMAP_URL'));
    await dovecot.stop();
    await dovecot.start();
    await admin.post('/api/admin/channels/mail/connect');
    await smtp.got(person, '$15.00');
    expect(String(log.mock.calls)).toContain('Check IMAP_URL');
    expect(log.mock.calls + (await everyRecord(office.app))).not.toContain(MAILBOX.password);
  });

  test('every mail is still in the mailbox, with no flag set', async () => {
    expect(await dovecot.stored()).toEqual(Array(delivered).fill(expect.not.stringMatching(/:2,./)));
  });
}

/** A provider whose access tokens last two seconds, and which hands out a new refresh token with each. */
async function startProvider() {
  const state = { used: [] as string[], isRevoked: false };
  const server = createServer(async (request, response) => {
    const asked = new URLSearchParams(await text(request));
    const isGood = !state.isRevoked && asked.get('client_secret') === 'sample-client-secret';
    const refresh_token = `sample-refresh-${state.used.push(asked.get('refresh_token'))}`;
    const grant = { access_token: 'sample-access', expires_in: 2, refresh_token };
    response.writeHead(isGood ? 200 : 400).end(JSON.stringify(isGood ? grant : { error: 'invalid_grant' }));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void server.close());
  const env = {
    MAIL_OAUTH_TOKEN_URL: `http://127.0.0.1:${(server.address() as AddressInfo).port}/token`,
    MAIL_OAUTH_CLIENT_ID: 'sample-client',
    MAIL_OAUTH_CLIENT_SECRET: 'sample-client-secret',
    MAIL_OAUTH_REFRESH_TOKEN: 'sample-refresh-0',
  };
  return { state, env };
}

async function withOAuth() {
  const [dovecot, smtp, provider] = await Promise.all([startDovecot(), startSmtp(), startProvider()]);
  onTestFinished(async () => void (await Promise.all([dovecot.close(), smtp.close()])));
  await dovecot.stop();
  await dovecot.start('sample-access');
  smtp.rules.secret = 'sample-access';
  const office = await openOffice({
    ...smtp.env,
    ...provider.env,
    IMAP_URL: `imap://${MAILBOX.user}@127.0.0.1:${dovecot.port}`,
    SMTP_URL: `smtp://${MAILBOX.user}@127.0.0.1:${smtp.port}`,
  });
  onTestFinished(office.close);
  const admin = await office.person({ role: 'admin' });
  await expect.poll(() => provider.state.used.length).toBeGreaterThan(3);
  expect(provider.state.used.at(-1)).not.toBe('sample-refresh-0');
  await dovecot.deliver(await sampleMail({ from: admin.email, files: [receipt('1')] }));
  await smtp.got(admin, '$86.40');
  expect(await everyRecord(office.app)).not.toMatch(/sample-(refresh|access)/);
  provider.state.isRevoked = true;
  await reaches(admin, 'mail', { state: 'failing', detail: expect.stringContaining('invalid_grant') });
}

export function testMailbox() {
  describe('with a password', withPassword);
  test('with XOAUTH2, both channels renew their token, and a revoked consent is shown', withOAuth);
}
