/** One trip, from photos to the repayment, with no model. */
import { afterAll, beforeAll, expect, test } from 'vitest';
import { type Office, openOffice } from '../support/office.ts';
import { samplePhoto, sampleText } from '../support/samples.ts';
import { startTelegram } from '../support/telegram.ts';
import { documentsOf } from './kit.ts';

let office: Office;
let telegram: Awaited<ReturnType<typeof startTelegram>>;

beforeAll(async () => {
  telegram = await startTelegram();
  office = await openOffice(telegram.env);
});

afterAll(async () => {
  await office.close();
  await telegram.close();
});

const ENGLISH = {
  profile: { locale: 'en-US', department: 'Sales' },
  caption: 'with my own card, for the Austin trip',
  taxi: 'taxi $25 out of pocket #austin',
  claim: 'claim my Austin trip',
  question: 'comment on 0002: who was at this dinner?',
  reject: 'reject 0002, no wine please, only food',
  correct: 'change the total of 0002 to $40',
  resubmit: 'resubmit 0002',
  owed: 'how much am I owed?',
  owing: 'whom do we owe?',
  buttons: { submit: 'Submit', approve: 'Approve', pay: 'Mark as paid' },
  sees: {
    noReceipt: 'One has no receipt',
    waits: 'waits for',
    stale: 'has changed',
    approved: 'is approved',
    paid: 'was paid on',
    none: 'owed nothing',
  },
  sums: { first: '$171.40', rest: '$111.40', corrected: '$40.00', last: '$151.40' },
};

const INDONESIAN = {
  profile: { locale: 'id-ID', department: 'Penjualan' },
  caption: 'pakai uang pribadi untuk perjalanan Bandung',
  taxi: 'taksi $25 saya talangi dulu #bandung',
  claim: 'klaim perjalanan Bandung',
  question: 'komentari 0002: siapa saja yang ikut makan?',
  reject: 'tolak 0002 karena no wine, hanya makanan',
  correct: 'ubah total 0002 jadi $40',
  resubmit: 'ajukan ulang 0002',
  owed: 'berapa uang saya yang belum diganti?',
  owing: 'siapa saja yang belum diganti?',
  buttons: { submit: 'Ajukan', approve: 'Setujui', pay: 'Tandai' },
  sees: {
    noReceipt: '1 tidak ada struknya',
    waits: 'menunggu Sample',
    stale: 'sudah berubah',
    approved: 'Sudah disetujui',
    paid: 'Sudah dibayar pada',
    none: 'Tidak ada uang Anda',
  },
  sums: { first: '171,40', rest: '111,40', corrected: '40,00', last: '151,40' },
};

test.each([ENGLISH, INDONESIAN])('a trip is paid back in $profile.locale', { timeout: 180_000 }, async (words) => {
  const { profile, buttons, sees, sums } = words;
  const [owner, approver] = [await office.person(profile), await office.person({ ...profile, role: 'manager' })];
  const [phone, manager] = [await telegram.link(owner), await telegram.link(approver)];
  const accountant = await telegram.link(await office.person({ ...profile, department: 'Books', role: 'accountant' }));

  phone.sendPhoto({ name: 'photo.jpg', bytes: await samplePhoto({}, 'jpeg') }, words.caption);
  await expect.poll(() => documentsOf(owner), { timeout: 120_000 }).toHaveLength(1);
  const dinner = sampleText({ vendor: 'Sample Bistro', number: '9', total: '60.00' });
  phone.sendFile({ name: 'dinner.txt', bytes: dinner }, { caption: words.caption });
  phone.say(words.taxi);
  phone.say(words.claim);
  const draft = await phone.sees(sums.first);
  expect(draft.text).toContain(sees.noReceipt);
  phone.press(draft, buttons.submit);
  await phone.sees(sees.waits);

  const request = await manager.sees(sums.first);
  manager.say(words.question);
  const question = await phone.sees(words.question.replace(/.*: /, ''));
  phone.say('Dana and Lee of Acme', { replyTo: question });
  await manager.sees('Dana and Lee of Acme');
  manager.say(words.reject);
  expect((await phone.sees(sums.rest)).text).toContain('no wine');

  phone.say(words.correct);
  await phone.sees(sums.corrected);
  phone.say(words.resubmit);
  await phone.sees(sums.last);
  const again = await manager.sees(sums.last);
  manager.press(request, buttons.approve);
  await manager.sees(sees.stale);
  manager.press(again, buttons.approve);
  await phone.sees(sees.approved);

  phone.say(words.owed);
  await phone.sees(sums.last);
  const approved = await accountant.sees(sums.last);
  accountant.say(words.owing);
  await accountant.sees(`${owner.name}: `);
  accountant.press(approved, buttons.pay);
  await phone.sees(sees.paid);
  phone.say(words.owed);
  await phone.sees(sees.none);
  expect((await owner.get('/api/claims')).body.claims).toMatchObject([
    { status: 'paid', totals: [{ total: '151.40', count: 3 }] },
  ]);
});
