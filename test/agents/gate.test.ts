import { afterAll, describe, expect, test } from 'vitest';
import { openOffice } from '../support/office.ts';

const office = await openOffice();
afterAll(office.close);

async function after(...turns: string[]) {
  const person = await office.person();
  const replies = [];
  for (const text of turns) replies.push(await person.say(text));
  const filed = async () => (await person.get('/api/documents')).body.documents.reverse();
  return { person, replies, reply: replies.at(-1), filed };
}
const totalsAfter = async (...turns: string[]) => (await (await after(...turns)).filed()).map(({ total }) => total);

describe('a draft', () => {
  test('shows a share with the whole bill beside it, and writes once', async () => {
    const { person, reply, filed } = await after('team dinner 150, my part 50');
    expect(reply.text).toMatch(/· \$50\.00 · .*File it\?$/);
    expect(reply.buttons.map(({ label }) => label)).toEqual(['File', '$150.00 instead', 'No']);
    expect(await filed()).toEqual([]);
    await person.say('yes');
    expect((await person.press(reply, '$150')).text).toContain('already used');
    expect(await filed()).toMatchObject([{ total: '50.00' }]);
  });

  test('that a typed amount has mended takes no press', async () => {
    const { person, replies, filed } = await after('Dana spent $40 on lunch', 'no, it was 45');
    expect((await person.press(replies[0], 'File')).text).toContain('already used');
    expect(await filed()).toMatchObject([{ total: '45.00' }]);
  });

  test.each([
    [['groceries 66.40 / 2', 'ya'], ['33.20']],
    [['dinner $90 split 3 ways', 'file it'], ['30.00']],
    [['Dana spent $40 on lunch', 'no', 'yes'], []],
    [['Dana spent $40 on lunch', 'hmm let me think', 'yes please'], ['40.00']],
    [['Dana spent $40 on lunch', 'tea $3', 'yes'], ['3.00']],
    [['paid 1.500 to Sample Works', 'yes', '1500'], ['1500.00']],
    [['paid Sample Garage for diesel', 'ok', 'that one', '40'], ['40.00']],
  ])('after %j files %j', async (turns, totals) => expect(await totalsAfter(...turns)).toEqual(totals));
});

test.each([
  ['same one', 1],
  ['yes', 1],
  ['never mind', 1],
  ['no', 2],
  ["no it's a new one", 2],
  ['another one', 2],
])('"%s" answers the question about a lookalike', async (answer, count) => {
  expect(await totalsAfter('tea at Costa $4', 'tea at Costa $4', answer)).toEqual(Array(count).fill('4.00'));
});

test.each([
  [['cab 27 to the station', 'oh the cab was actually 29'], ['29.00']],
  [
    ['cab 27', 'tea $3', 'change the cab to 29'],
    ['29.00', '3.00'],
  ],
  [['cab 27', 'the cab was 29'], ['27.00']],
  [['cab 27', 'the cab was 29', 'yes'], ['29.00']],
  [
    ['cab 27', 'the lunch was 29'],
    ['27.00', '29.00'],
  ],
  [['dinner $52', 'add a $9 tip'], ['61.00']],
  [['dinner $52', 'not 52, 55'], ['55.00']],
  [
    ['dinner $52', 'tipped the valet $5'],
    ['52.00', '5.00'],
  ],
  [['flight $870', 'set a travel budget of $300', 'make it 350', 'yes'], ['870.00']],
  [['flight $870', 'thanks', 'make it 350'], ['870.00']],
  [['flight $870', 'thanks', 'make it 350', 'yes'], ['350.00']],
])('a correction finds its target: %j leaves %j', async (turns, totals) => {
  expect(await totalsAfter(...turns)).toEqual(totals);
});

test.each([
  ['vendor BP', 'BP'],
  ['at Shell', 'Shell'],
  ['It was Delicious', 'Panera'],
  ['no, it was Terrible', 'Panera'],
  ['at home', 'Panera'],
  ['Do not forget the standup at 9', 'Panera'],
  ['BP, not Panera', 'BP'],
])('right after a card, "%s" leaves the vendor %s', async (text, vendor) => {
  expect(await (await after('lunch $19 at Panera', text)).filed()).toMatchObject([{ vendor }]);
});

test.each([
  [['$14.50', 'lunch at Panera']],
  [['$14.50', 'Panera']],
  [['lunch at Panera', '14.50', 'yes']],
  [['paid 14.50', 'at Panera']],
])('the amount and the vendor may come apart: %j', async (turns) => {
  expect(await (await after(...turns)).filed()).toMatchObject([{ vendor: 'Panera', total: '14.50' }]);
});

test.each([
  ['record my salary $3,400', 'money coming in'],
  ['moved $200 to savings', 'your own money'],
  ['pay Acme $400 by Friday', 'cannot make payments'],
  ['set a travel budget of $300', 'budgets'],
  ['remind me to pay the rent', 'reminders'],
  ["I haven't paid the $200 to Acme yet", 'once it is paid'],
  ['Txn of $90 on card XX1180 failed. Current Bal: $412.30', 'did not go through'],
])('"%s" is named for what it is', async (text, named) => {
  const { reply, filed } = await after(text);
  expect(reply.text).toContain(named);
  expect(await filed()).toEqual([]);
});

test('an old "Looks right" does not confirm a doubt that came after its card', async () => {
  const { person, reply, filed } = await after('spent $25 on diesel last week');
  const [{ callCode }] = reply.documents;
  const viewer = await office.app.people.viewer(person.id);
  await office.app.documents.revise(viewer, callCode, { cause: 'sample', doubts: ['date', 'vendor'] });
  await person.press(reply, 'Looks right');
  expect(await filed()).toMatchObject([{ doubts: ['vendor'] }]);
});
