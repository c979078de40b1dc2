import { expect, onTestFinished, test } from 'vitest';
import { openApp } from '../../server/app.ts';
import { serve } from '../../server/serve.ts';
import { parseSettings } from '../../src/platform/settings.ts';
import { spawnServer } from '../support/cli.ts';
import { clientFor } from '../support/client.ts';
import { addPerson, openOffice } from '../support/office.ts';
import { freshProfile } from '../support/profile.ts';
import { startTelegram } from '../support/telegram.ts';
import { Refusal } from '../support/telegram-api.ts';
import { cancelButton, documentsOf, everyFile, everyRecord, noticesOf, reaches, receipt } from './kit.ts';

async function open(settings = {}) {
  const telegram = await startTelegram();
  const office = await openOffice({ ...telegram.env, ...settings });
  onTestFinished(() => office.close().then(telegram.close));
  return { telegram, office, admin: await office.person({ role: 'admin' }) };
}

test('a server killed before it replies files each document once, still answers, and never writes its token', async () => {
  const [telegram, profile] = [await startTelegram(), await freshProfile()];
  const env = { ...profile.env, ...telegram.env, LOG_LEVEL: 'debug' };
  const app = await openApp(parseSettings(profile.env));
  const person = await addPerson(app);
  const servers = [await spawnServer(env)];
  onTestFinished(async () => {
    await Promise.all(servers.map((server) => server.stop()));
    await Promise.all([app.close(), telegram.close()]);
    await profile.dispose();
  });
  const phone = await telegram.link({ ...person, ...clientFor(servers[0].url, person.token) });
  const card = { text: 'Sure?', buttons: [cancelButton('No')] };
  await app.bots.tell(person.id, { cause: 'before', card, channels: ['telegram'] });
  const offer = await phone.sees('Sure?');

  // One is filed and not answered, the other confirmed to Telegram and not even fetched.
  await expect.poll(() => app.inbox.messages.count({ undelivered: true })).toBe(0);
  telegram.fail('sendMessage', 'hang');
  telegram.fail('getFile', 'hang');
  const typed = phone.say('paid $45.50 to Shell for gas');
  phone.sendFile(receipt('5001'));
  await expect.poll(() => app.inbox.messages.count({ undelivered: true })).toBe(1);
  await expect.poll(() => telegram.unconfirmed()).toEqual([]);
  await servers[0].stop('SIGKILL');

  telegram.mend();
  telegram.fail('getFile', new Refusal(500, 'Internal Server Error'), { times: 1 });
  telegram.push(typed);
  servers.push(await spawnServer(env));
  await phone.sees('$45.50');
  await phone.sees('$86.40');
  phone.press(offer, 'No');
  await phone.sees('Cancelled');
  expect(await documentsOf(clientFor(servers[1].url, person.token))).toHaveLength(2);
  expect(phone.bubbles.filter(({ text }) => text.includes('$45.50'))).toHaveLength(1);

  await telegram.close();
  await expect.poll(() => servers[1].output.stderr).toContain('"failing"');
  const written = [
    await everyRecord(app),
    await everyFile(profile.folder),
    JSON.stringify(servers.map((s) => s.output)),
  ];
  expect(written.join()).not.toContain(telegram.env.TELEGRAM_BOT_TOKEN.split(':')[1]);
  expect(await servers[1].stop()).toBe(0);
});

test('of two servers one polls, both know its state, and the other takes over when it stops', async () => {
  const { telegram, office, admin } = await open();
  const phone = await telegram.link(admin);
  const second = await openApp(parseSettings(office.env));
  const adminThere = clientFor(await serve(second), admin.token);
  try {
    await reaches(adminThere, 'telegram', { state: 'connected' });
    expect(telegram.callsTo('getMe')).toHaveLength(1);
    await office.app.close();
    phone.say('paid $5 to Shell');
    await phone.sees('$5.00');
  } finally {
    await second.close();
  }
});

test('a webhook takes updates only with its secret, and answers once they are stored', async () => {
  const { telegram, office, admin } = await open({ TELEGRAM_WEBHOOK: 'on' });
  await reaches(admin, 'telegram', { state: 'connected', detail: expect.stringContaining('webhook') });
  const post = async (update, secret = telegram.hook.secret) => {
    const headers = { 'content-type': 'application/json', 'x-telegram-bot-api-secret-token': secret };
    return (await fetch(telegram.hook.url, { method: 'POST', headers, body: JSON.stringify(update) })).status;
  };
  const phone = telegram.phone();
  await post(phone.say(`/start ${(await admin.post('/api/me/link-code')).body.code}`));
  await phone.sees('Linked');

  expect(await post(phone.say('paid $99 to Nobody'), 'wrong')).toBe(401);
  const update = phone.say('paid $5 to Shell');
  expect(await Promise.all([post(update), post(update)])).toEqual([200, 200]);
  expect(await office.app.store.collection({ name: 'arrivals' }).count()).toBe(2);
  await phone.sees('$5.00');
  expect(await documentsOf(admin)).toHaveLength(1);
  expect(telegram.callsTo('getUpdates')).toEqual([]);
});

test('the admins are told when the token is revoked', async () => {
  const { telegram, admin } = await open();
  const phone = await telegram.link(admin);
  telegram.fail('getUpdates', new Refusal(401, 'Unauthorized'));
  phone.say('/help');
  await expect.poll(() => noticesOf(admin)).toEqual([expect.stringContaining('Check TELEGRAM_BOT_TOKEN')]);
});

test('a wrong token, and a channel that is off, each say what to do', async () => {
  const { admin } = await open({ TELEGRAM_BOT_TOKEN: '1:wrong-sample-token' });
  await reaches(admin, 'telegram', { state: 'failing', detail: expect.stringContaining('Check TELEGRAM_BOT_TOKEN') });
  await reaches(admin, 'whatsapp', { state: 'off', detail: expect.stringContaining('WHATSAPP=on') });
  expect((await admin.post('/api/admin/channels/whatsapp/connect')).status).toBe(404);
});
