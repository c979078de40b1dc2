import { afterAll, expect, test } from 'vitest';
import { readInputs } from '../../src/language/intents/workflows.ts';
import { ADOPT_A_PLANT, code, runsOf, save, trigger, WITH_PLANTS } from '../src/workflows/samples.ts';
import { openOffice } from '../support/office.ts';

const office = await openOffice(WITH_PLANTS);
afterAll(office.close);
const admin = await office.person({ role: 'admin' });
const member = await office.person({ locale: 'id-ID' });
const adopting = await save(admin, ADOPT_A_PLANT, { name: 'Adopt a plant' });
const quote = [trigger({ inputs: ['price', 'count'] }), code('sum', 'state = { total: state.price * state.count }')];
await save(admin, quote, { name: 'Quote for seeds', starters: { role: 'member' } });

test('missing inputs are asked for, and a workflow that writes waits for the button', async () => {
  expect((await admin.say('run the adoption workflow for Silver Fern')).text).toMatch(
    /needs: tag, email\. What is tag\?/,
  );
  expect((await admin.say('007')).text).toMatch(/What is email\?/);
  const question = await admin.say('fern@example.com');
  expect(question.text).toBe('Run “Adopt a plant”?\nname: Silver Fern\ntag: 007\nemail: fern@example.com');
  expect(await runsOf(admin, adopting)).toEqual([]);
  expect((await admin.press(question, 'Yes')).text).toBe('“Adopt a plant” is done.\nadopted: true\ntag: 007');
});

test('a workflow that only works something out runs at once', async () => {
  expect((await admin.say('/run quote for seeds with price=2.50 count=4')).text).toContain('total: 10');
  expect((await member.say('jalankan alur kerja quote dengan price 3 dan count 2')).text).toBe(
    '“Quote for seeds” selesai.\ntotal: 6',
  );
});

test('a figure is read as its writer’s locale means it', async () => {
  expect((await admin.say('run quote with price 1,200.50 and count 2')).text).toContain('total: 2401');
  expect((await member.say('jalankan quote dengan price 50.000 dan count 1,5')).text).toContain('total: 75000');
});

test('digits that were typed go into a text field', async () => {
  const question = await admin.say('run adopt a plant with tag=12 name=Oak email=oak@example.com');
  await admin.press(question, 'Yes');
  expect((await admin.get('/api/records/plant/12')).body).toMatchObject({ tag: '12', name: 'Oak' });
});

test('a person is offered only the workflows that they may start', async () => {
  for (const message of ['/workflows', 'run the adoption workflow']) {
    const { text } = await member.say(message);
    expect(text).toContain('Quote for seeds');
    expect(text).not.toContain('Adopt');
  }
});

test('a new request in place of an answer is not taken as the input', async () => {
  await admin.say('run quote');
  expect((await admin.say('paid $5 to Sample Seeds for bulbs')).documents).toMatchObject([{ total: '5.00' }]);
});

test.each([
  ['name: Ann Lee, email: ann@example.com, number: 12', { name: 'Ann Lee', email: 'ann@example.com', number: '12' }],
  ['Ann Lee, ann@example.com', { name: 'Ann Lee', email: 'ann@example.com' }],
  ['Ann Lee with number M-1 and email ann@example.com', { name: 'Ann Lee', email: 'ann@example.com', number: 'M-1' }],
  ['name="Number One Ltd" number=3', { name: 'Number One Ltd', number: '3' }],
  ['', {}],
])('"%s" gives its inputs', (text, expected) => {
  const given = readInputs(text, ['number', 'name', 'email']);
  expect(Object.fromEntries(given.map(({ name, value }) => [name, value]))).toEqual(expected);
});
