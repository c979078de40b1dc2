import { afterAll, expect, test } from 'vitest';
import { addDays, dayIn } from '../../src/lib/dates.ts';
import { openOffice } from '../support/office.ts';

const office = await openOffice();
afterAll(office.close);

const filedBy = async (person) => (await person.get('/api/documents?limit=1000')).body.documents;

test('a typed expense is filed under its vendor, on the day that it names in the sender’s zone', async () => {
  const person = await office.person({ timeZone: 'Pacific/Kiritimati' });
  const { text, documents } = await person.say('paid $31.20 to Sample Garage for diesel yesterday');
  expect(text).toContain(`Filed ${person.handle}-FINANCE-FIN02-SAMPLEGARAGE-0001`);
  const date = addDays(dayIn('Pacific/Kiritimati'), -1);
  expect(documents).toMatchObject([
    { vendor: 'Sample Garage', total: '31.20', currency: 'USD', category: 'Fuel', date },
  ]);
});

test('several expenses in one message are filed one by one', async () => {
  const { documents } = await (await office.person()).say('tea $3 and a taxi €12');
  expect(documents).toMatchObject([
    { total: '3.00', currency: 'USD' },
    { total: '12.00', currency: 'EUR' },
  ]);
});

test('a missing amount is asked for, and the answer completes the expense rather than correcting the last', async () => {
  const person = await office.person();
  await person.say('tea $3');
  expect(await person.say('paid Sample Garage for diesel')).toMatchObject({ text: 'How much was it?', documents: [] });
  await person.say('fourty');
  expect((await person.say('it was 40')).documents).toMatchObject([{ vendor: 'Sample Garage', total: '40.00' }]);
  expect(await filedBy(person)).toMatchObject([{ total: '40.00' }, { total: '3.00' }]);
});

test('an amount that can be read in two ways is never guessed, and only one answer counts', async () => {
  const person = await office.person();
  const question = await person.say('paid 1.500 to Sample Works');
  expect(question.buttons.map(({ label }) => label)).toEqual(['$1,500.00', '$1.50', 'Cancel']);
  expect(await filedBy(person)).toEqual([]);
  await person.press(question, '$1,500');
  expect((await person.press(question, '$1.50')).text).toContain('already used');
  expect(await filedBy(person)).toMatchObject([{ total: '1500.00' }]);
});

test('the same vendor, day and amount asks first; without a vendor it does not', async () => {
  const person = await office.person();
  const [first] = (await person.say('$5 at Sample Cafe')).documents;
  const question = await person.say('$5 at Sample Cafe');
  expect(question.text).toContain(first.callCode);
  await person.press(question, 'Same one');
  expect(await filedBy(person)).toHaveLength(1);
  await person.press(await person.say('$5 at Sample Cafe'), 'File as new');
  await person.say('coffee $5');
  await person.say('coffee $5');
  expect(await filedBy(person)).toHaveLength(4);
});

test('a day that is not one day is filed for review and asked about', async () => {
  const person = await office.person();
  expect((await person.say('spent $25 on diesel last week')).documents).toMatchObject([
    { date: null, status: 'review' },
  ]);
  expect((await person.say('March 3, 2026')).documents).toMatchObject([{ date: '2026-03-03', status: 'filed' }]);
});

test('a clearly Indonesian message is answered in Indonesian, and so is the bare amount after it', async () => {
  const person = await office.person({ currency: 'IDR' });
  expect((await person.say('bayar bensin di SPBU Contoh')).text).toBe('Berapa jumlahnya?');
  expect((await person.say('50.000')).text).toMatch(/^Tersimpan .*\n.*Bahan bakar$/);
  expect((await person.say('paid 20k for parking')).text).toMatch(/^Filed/);
});

test('200 messages at once, each sent twice, take the sequences 0001 to 0200', { timeout: 120_000 }, async () => {
  const person = await office.person();
  const numbers = Array.from({ length: 200 }, (_, position) => position + 1);
  const send = (number) => person.say(`paid $${number}.25 to Sample Shop`, { id: `message-${number}` });
  const replies = await Promise.all([...numbers, ...numbers].map(send));
  expect(replies.slice(200).map(({ text }) => text)).toEqual(replies.slice(0, 200).map(({ text }) => text));
  const filed = await filedBy(person);
  expect(filed.map(({ callCode }) => Number(callCode.slice(-4))).reverse()).toEqual(numbers);
  expect(new Set(filed.map(({ total }) => total)).size).toBe(200);
});
