import { afterAll, expect, test } from 'vitest';
import { openOffice } from '../support/office.ts';

const office = await openOffice();
afterAll(office.close);

async function withDocuments(...vendors: string[]) {
  const person = await office.person();
  const codes = [];
  for (const vendor of vendors) codes.push((await person.file({ vendor, total: '10.00', currency: 'USD' })).callCode);
  const linksOf = async (code: string) => (await person.get(`/api/documents/${code}/links`)).body.links;
  return { person, codes, linksOf };
}

test.each([
  ['link A to B', 'REFERS_TO', 'out'],
  ['can you link A with B?', 'REFERS_TO', 'out'],
  ['A was initiated by B', 'INITIATED_BY', 'out'],
  ['link A to B as INITIATED_BY', 'INITIATED_BY', 'out'],
  ['A supersedes B', 'SUPERSEDES', 'out'],
  ['A is replaced by B', 'SUPERSEDES', 'in'],
  ['replace A with B', 'SUPERSEDES', 'in'],
  ['hubungkan A dengan B', 'REFERS_TO', 'out'],
  ['A menggantikan B', 'SUPERSEDES', 'out'],
  ['A digantikan oleh B', 'SUPERSEDES', 'in'],
])('"%s" makes a %s link', async (message, type, direction) => {
  const { person, codes, linksOf } = await withDocuments('Acme', 'Globex');
  await person.say(message.replace('A ', `${codes[0]} `).replace(/ B\b/, ' 0002'));
  expect(await linksOf(codes[0])).toMatchObject([{ type, direction, document: { callCode: codes[1] } }]);
});

test('a link keeps its comment, changes the totals, and is taken back by its button', async () => {
  const { person, codes, linksOf } = await withDocuments('Acme', 'Globex');
  const reply = await person.say('0002 replaces 0001 because the price was not right');
  expect(reply.text).toContain(`${codes[1]} replaces ${codes[0]}, which now stays out of the totals`);
  expect(await linksOf(codes[1])).toMatchObject([{ comment: 'the price was not right' }]);
  expect((await person.say('how much did we spend?')).totals).toMatchObject([{ total: '10.00' }]);
  await person.press(reply, 'Unlink');
  expect((await person.say('how much did we spend?')).totals).toMatchObject([{ total: '20.00' }]);
});

test.each([
  ['does 0001 replace 0002?', 'Nothing connects'],
  ['0001 does not replace 0002', 'I did not find'],
  ['link 0001 to 0002 as BLOCKS', 'REFERS_TO'],
  ['link 0001 to 0009', 'Did you mean'],
  ['link 0001 to 0001', 'itself'],
])('"%s" links nothing', async (message, answer) => {
  const { person, codes, linksOf } = await withDocuments('Acme', 'Globex');
  expect((await person.say(message)).text).toContain(answer);
  expect(await linksOf(codes[0])).toEqual([]);
});

test('the chat names the links of a document, and the shortest way to another', async () => {
  const { person, codes } = await withDocuments('Acme', 'Globex', 'Initech', 'Initech');
  await person.say('0001 was initiated by 0002: the order');
  await person.say('link 0003 to 0002');
  const around = await person.say(`what is linked to ${codes[1]}?`);
  expect(around.text).toContain(`${codes[1]} initiated ${codes[0]} (“the order”).`);
  expect(around.documents.map(({ callCode }) => callCode).sort()).toEqual([codes[0], codes[2]]);
  expect((await person.say('how is 0001 related to 0004?')).cards[0].text.split('\n')).toEqual([
    `${codes[0]} was initiated by ${codes[1]} (“the order”).`,
    `${codes[1]} is referred to by ${codes[2]}.`,
    `${codes[2]} has the same vendor as ${codes[3]}.`,
  ]);
  expect((await person.say('apa yang terkait dengan 0003?')).text).toContain(`${codes[2]} merujuk ke ${codes[1]}`);
});

test('only an admin merges vendors by chat, and the button takes it back', async () => {
  const { person } = await withDocuments('Big Blue', 'IBM');
  const admin = await office.person({ role: 'admin' });
  const spentAtIbm = async () => (await person.say('how much did we spend at IBM?')).totals[0].total;
  await person.say('merge Big Blue into IBM');
  expect(await spentAtIbm()).toBe('10.00');
  const reply = await admin.say('merge vendor "Big Blue" into IBM');
  expect([reply.text, await spentAtIbm()]).toEqual(['Big Blue now counts as IBM, which has 2 documents.', '20.00']);
  await admin.press(reply, 'Undo');
  expect(await spentAtIbm()).toBe('10.00');
});
