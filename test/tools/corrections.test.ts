import { afterAll, expect, test } from 'vitest';
import { openOffice } from '../support/office.ts';

const office = await openOffice();
afterAll(office.close);

async function personWithExpense(fields = {}, text = 'paid $45.50 to Sample Garage on March 3, 2026') {
  const person = await office.person(fields);
  const reply = await person.say(text);
  return { person, reply, code: reply.documents[0].callCode };
}
const filedBy = async (person) => (await person.get('/api/documents')).body.documents;

test.each([
  ['no, it was 54.50', { total: '54.50' }],
  ['54.50, not 45.50', { total: '54.50' }],
  ['oops I meant €40', { total: '40.00', currency: 'EUR' }],
  ['actually it was in euros', { total: '45.50', currency: 'EUR' }],
  ['sorry, it was March 2, 2026', { date: '2026-03-02' }],
  ['no, it was Other Garage', { vendor: 'Other Garage' }],
  ['change the vendor of …-0001 to BP', { vendor: 'BP' }],
  ['change the total from 45.50 to 47', { total: '47.00' }],
  ['set 0001 total to 12 and category to Travel', { total: '12.00', category: 'Travel' }],
  ['the date should be 2026-03-01', { date: '2026-03-01' }],
  ['the amount is wrong, it should be 47', { total: '47.00' }],
  ['wrong vendor, it was BP', { vendor: 'BP' }],
  ["it wasn't Sample Garage, it was BP", { vendor: 'BP' }],
  ['no, it was 54.50 at BP on March 2, 2026', { total: '54.50', vendor: 'BP', date: '2026-03-02' }],
  ['the garage one was 60', { total: '60.00' }],
  ['change the last expense to $60', { total: '60.00' }],
  ['change Shell to BP', { vendor: 'BP' }],
  ['change 45.50 to 54.50', { total: '54.50' }],
  ['put it under Travel', { category: 'Travel' }],
  ["it's an invoice", { topic: 'FIN-01' }],
  ['rename it to Van repair', { title: 'Van repair' }],
  ['can you delete the garage receipt?', { status: 'void' }],
  ['batalkan 0001', { status: 'void' }],
  ['salah, harusnya 55', { total: '55.00' }],
  ['ubah vendor 0001 jadi Toko Contoh', { vendor: 'Toko Contoh' }],
])('"%s" makes a new version, not a new document', async (text, changed) => {
  const { person } = await personWithExpense();
  await person.say(text);
  expect(await filedBy(person)).toMatchObject([{ ...changed, revision: 1 }]);
});

test.each([
  'thanks',
  '20',
  'it was great',
  'no, Dana',
  'was it 54.50?',
  'sorry, taxi $9',
  'paid $20 for the garage invoice',
  'the garage receipt was $20',
  'change the total to abc',
  'cancel',
  'Vendor: Acme\nAmount: $3',
])('"%s" corrects nothing', async (text) => {
  const { person, code } = await personWithExpense();
  await person.say(text);
  expect((await person.get(`/api/documents/${code}`)).body.revision).toBe(0);
});

test.each([
  ['the taxi was on the company card', { paidWith: 'office' }],
  ['sorry, the taxi was my own card, not the company card', { paidWith: 'own' }],
  ['the taxi was for the Austin trip', { tags: ['austin'] }],
  ['taxi yang tadi pakai kartu kantor', { paidWith: 'office' }],
  ['the taxi was not on the company card', { revision: 0 }],
  ['the hotel was on the company card', { revision: 0 }],
  ['I paid for the taxi with my own card', { revision: 0 }],
])('"%s" leaves an earlier taxi with %j', async (text, expected) => {
  const { person } = await personWithExpense({}, 'taxi $12');
  await person.say('tea $3');
  await person.say(text);
  expect(await filedBy(person)).toMatchObject([{ revision: 0 }, expected]);
});

test.each(['the taxi was on my own card', 'the taxi receipt was on my own card'])(
  'when "%s" fits several, the latest alone is offered',
  async (text) => {
    const { person } = await personWithExpense({}, 'taxi $12 and taxi $14');
    await person.say('tea $3');
    expect((await person.say(text)).text).toMatch(/-0002 \(Taxi\): .*Change it\?/);
    await person.say('yes');
    expect((await filedBy(person)).map(({ paidWith }) => paidWith)).toEqual([null, 'own', null]);
  },
);

test('a correction says what changed', async () => {
  const { person, code } = await personWithExpense();
  expect((await person.say('no, it was 54.50')).text).toContain(`Updated ${code}: total $45.50 → $54.50 (revision 1).`);
});

test('a reply to an earlier card corrects that one, and so does the answer to its Correct button', async () => {
  const { person, reply, code } = await personWithExpense();
  await person.say('tea $3');
  expect((await person.say('46', { replyTo: reply.messageId })).documents).toMatchObject([
    { callCode: code, total: '46.00' },
  ]);
  await person.say('tea $4');
  await person.press(reply, 'Correct');
  expect((await person.say('vendor BP')).documents).toMatchObject([{ callCode: code, vendor: 'BP' }]);
});

test('after several documents, a correction asks which', async () => {
  const { person } = await personWithExpense({}, 'tea $3 and taxi $12');
  await person.press(await person.say('no, it was 13'), '…-NA-0002');
  expect(await filedBy(person)).toMatchObject([{ total: '13.00' }, { total: '3.00' }]);
});

test('a description that fits several documents changes none of them', async () => {
  const { person } = await personWithExpense();
  await person.say('paid $9 to Sample Garage');
  await person.say('tea $3');
  expect((await person.say('the garage one was 60')).text).toMatch(/^Which one do you mean: .*-0002, .*-0001\?/);
});

test('an edited message corrects its expense, however often it is edited', async () => {
  const { person, reply } = await personWithExpense({}, 'taxi $12');
  const edit = async (editOf, text) => {
    const incoming = { channel: 'web', chatId: null, personId: person.id, externalId: text, text, editOf };
    return (await office.app.inbox.answered((await office.app.inbox.receive(incoming)).id)).id;
  };
  const second = await edit(await edit(reply.messageId, 'taxi $21'), 'taxi $22 and tea $3');
  expect(await filedBy(person)).toMatchObject([{ total: '3.00' }, { total: '22.00', revision: 2 }]);
  await edit(second, 'taxi $23');
  expect(await filedBy(person)).toMatchObject([{ status: 'void' }, { total: '23.00' }]);
});

test('each undo goes one step back: the correction, then the filing', async () => {
  const { person } = await personWithExpense();
  await person.say('no, it was 54.50');
  expect((await person.say('/undo')).documents).toMatchObject([{ total: '45.50', status: 'filed' }]);
  expect((await person.say('undo that')).documents).toMatchObject([{ status: 'void' }]);
  expect((await person.say('undo')).text).toBe('There is nothing to undo.');
});

test('an Undo button takes back what its own card did, or says that it is too late', async () => {
  const { person, reply } = await personWithExpense();
  const corrected = await person.say('no, it was 50');
  await person.say('no, it was 60');
  expect((await person.press(corrected, 'Undo')).text).toContain('has changed since');
  expect((await person.press(reply, 'Undo')).documents).toMatchObject([{ total: '60.00', status: 'void' }]);
});

test('one document is voided and restored at a word; several wait for the button of the person who asked', async () => {
  const { person } = await personWithExpense({}, 'tea $3 and taxi $12');
  expect((await person.say('delete 0001')).documents).toMatchObject([{ status: 'void' }]);
  expect((await person.say('restore it')).documents).toMatchObject([{ status: 'filed' }]);
  expect((await person.say('void everything')).text).toContain('Which document?');
  const question = await person.say('void 0001 and 0002');
  expect((await person.say('yes')).text).toContain('buttons above');
  expect((await (await office.person({ role: 'admin' })).press(question, 'Yes')).text).toContain('not yours');
  expect(await filedBy(person)).toMatchObject([{ status: 'filed' }, { status: 'filed' }]);
  await person.press(question, 'Yes');
  expect(await filedBy(person)).toMatchObject([{ status: 'void' }, { status: 'void' }]);
});

test('all of a kind are listed, and voided at the button', async () => {
  const { person } = await personWithExpense({}, 'tea $3\n$20 at Shell\n$30 at Shell');
  const question = await person.say('delete all Shell receipts');
  expect(question.text).toMatch(/^Void these 2 documents\?/);
  await person.press(question, 'Yes');
  expect((await filedBy(person)).map(({ status }) => status)).toEqual(['void', 'void', 'filed']);
});

test('a document is shown by its code or its end, and an unknown code suggests only what the asker may see', async () => {
  const { person, code } = await personWithExpense();
  for (const text of [code.toLowerCase(), 'show …-0001', '0001', '/recent']) {
    expect((await person.say(text)).documents).toMatchObject([{ callCode: code }]);
  }
  const mistyped = code.replace('GARAGE', 'GARAG');
  expect((await person.say(mistyped)).text).toContain(`Did you mean ${code}?`);
  const stranger = await office.person();
  for (const text of [mistyped, `void ${code}`, `change the total of ${code} to 1`, `undo ${code}`]) {
    expect((await stranger.say(text)).text).toMatch(/^There is no document \S+ Check the code/);
  }
});

test.each([
  ['en-US', 'paid $45 to Acme for paper', 'no, it was $54', 'Acme for paper', 'paper'],
  ['id-ID', 'bayar $45 ke Acme untuk kertas', 'ralat, $54', 'Acme untuk kertas', 'kertas'],
])(
  'in %s, the title of "%s" keeps no amount that a correction leaves wrong',
  async (locale, text, fix, title, word) => {
    const { person } = await personWithExpense({ locale }, text);
    await person.say(fix);
    expect((await person.get(`/api/documents?q=acme ${word}`)).body.documents).toMatchObject([
      { title, total: '54.00' },
    ]);
  },
);

test('a title that names the old total changes only at a tap', async () => {
  const { person } = await personWithExpense();
  await person.say('rename it to Van repair for $45.50');
  const reply = await person.say('no, it was 54.50');
  expect(reply.text).toContain('still has the old amount');
  expect(await filedBy(person)).toMatchObject([{ title: 'Van repair for $45.50', total: '54.50' }]);
  await person.press(reply, 'Fix the title');
  expect(await filedBy(person)).toMatchObject([{ title: 'Van repair', total: '54.50' }]);
});

test.each([
  ['no, it was $18', '-18.00'],
  ['the Amazon one was actually 18', '-18.00'],
  ['ralat, harusnya 18', '-18.00'],
  ['no, it was $15', '15.00'],
])('after a refund of $15, "%s" gives %s', async (text, total) => {
  const { person } = await personWithExpense({}, 'got a $15 refund from Amazon');
  await person.say(text);
  expect(await filedBy(person)).toMatchObject([{ total }]);
});

test.each([
  [['no, it was 15 on March 2, 2026'], '-15.00'],
  [['no, the refund was 15'], '-15.00'],
  [['no, it was 18', 'no, it was 18'], '-18.00'],
])('a refund of $15 stays a refund after %j', async (messages, total) => {
  const { person } = await personWithExpense({}, 'got a $15 refund from Amazon');
  for (const message of messages) await person.say(message);
  expect(await filedBy(person)).toMatchObject([{ total }]);
});

test.each([
  ['en-US', ['the taxi was $28', 'yes'], ['12.00', '28.00']],
  ['en-US', ['my taxi ride to the airport cost 28', 'yes'], ['12.00', '28.00']],
  ['en-US', ['taxi was 28', 'no'], ['28.00', '12.00', '25.00']],
  ['en-US', ['another taxi was 28'], ['28.00', '12.00', '25.00']],
  ['en-US', ['taxi 28'], ['28.00', '12.00', '25.00']],
  ['en-US', ['the taxi on March 2, 2026 was $28'], ['28.00', '12.00', '25.00']],
  ['en-US', ['the hotel was $28'], ['28.00', '12.00', '25.00']],
  ['id-ID', ['taxinya $28', 'ya'], ['12.00', '28.00']],
  ['id-ID', ['taxi tadi $28', 'ya'], ['12.00', '28.00']],
])('in %s, after a taxi and a lunch, %j leaves %j', async (locale, messages, totals) => {
  const { person } = await personWithExpense({ locale }, 'taxi $25');
  for (const message of ['lunch $12', ...messages]) await person.say(message);
  expect((await filedBy(person)).map(({ total }) => total).sort()).toEqual(totals.toSorted());
});
