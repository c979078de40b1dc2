import { randomUUID } from 'node:crypto';
import { afterAll, expect, test } from 'vitest';
import { formOf } from '../support/client.ts';
import { findingsIn } from '../support/findings.ts';
import { openOffice } from '../support/office.ts';

const office = await openOffice();
afterAll(office.close);
const TWO_LINES = 'paid $40 to Shell\ncoffee $5';

/** A person who has sent a message, and can edit it as on a phone. */
async function sender(text: string) {
  const person = await office.person();
  const reply = await person.say(text);
  let editOf = reply.messageId;
  return {
    ...person,
    reply,
    async edit(text: string) {
      const incoming = { channel: 'web', chatId: null, personId: person.id, externalId: randomUUID(), text, editOf };
      editOf = (await office.app.inbox.answered((await office.app.inbox.receive(incoming)).id)).id;
    },
    /** Oldest first, as "total status revision". */
    ledger: async () =>
      (await person.get('/api/documents')).body.documents
        .map(({ total, status, revision }) => `${total} ${status} ${revision}`)
        .reverse(),
  };
}

test.each([
  [['coffee $5'], ['40.00 void 1', '5.00 filed 0']],
  [['coffee $6'], ['40.00 void 1', '6.00 filed 1']],
  [['coffee $5\npaid $40 to Shell'], ['40.00 filed 0', '5.00 filed 0']],
  [[`taxi $9\n${TWO_LINES}`], ['40.00 filed 0', '5.00 filed 0', '9.00 filed 0']],
  [['paid $5 to Shell\ncoffee $40'], ['5.00 filed 1', '40.00 filed 1']],
  [['paid $45 to BP\ncoffee $5'], ['45.00 filed 1', '5.00 filed 0']],
  [
    ['coffee $5', TWO_LINES, 'paid $41 to Shell\ncoffee $5'],
    ['40.00 void 1', '5.00 filed 0', '41.00 filed 1'],
  ],
])('editing two lines to %j touches only what changed', async (edits, ledger) => {
  const person = await sender(TWO_LINES);
  for (const text of edits) await person.edit(text);
  expect(await person.ledger()).toEqual(ledger);
});

test.each([
  [{ voided: true }, '40.00 void 1'],
  [{ total: '44.00', vendor: 'BP' }, '44.00 filed 1'],
])('a line that was changed elsewhere by %j stays so when another line is edited', async (change, line) => {
  const person = await sender(TWO_LINES);
  await person.post(`/api/documents/${person.reply.documents[0].callCode}/versions`, change);
  await person.edit('paid $40 to Shell\ncoffee $6');
  expect(await person.ledger()).toEqual([line, '6.00 filed 1']);
});

test('editing the day of a line keeps its corrected amount', async () => {
  const person = await sender('paid $40 to Shell');
  await person.say('no, it was 44');
  await person.edit('paid $40 to Shell yesterday');
  expect(await person.ledger()).toEqual(['44.00 filed 2']);
});

test('an edit finds what a button filed, and uses up a button for what it took out', async () => {
  const pressed = await sender('paid $1,250 to Shell\npaid $1,250 to Shell');
  await pressed.press(pressed.reply, 'File as new');
  await pressed.edit('paid $1,250 to Shell\npaid $1,350 to Shell');
  expect(await pressed.ledger()).toEqual(['1250.00 filed 0', '1350.00 filed 1']);

  const unsure = await sender('paid $1.250 to Shell');
  await unsure.edit('paid $1,300 to Shell');
  expect((await unsure.press(unsure.reply, '$')).text).toMatch(/already used/);
  expect(await unsure.ledger()).toEqual(['1300.00 filed 0']);

  const alike = await sender('hotel $90\nhotel $1.250');
  await alike.edit('hotel $90\nhotel $1,300');
  expect((await alike.press(alike.reply, '$')).text).toMatch(/already used/);
});

test('choosing an amount by its button does not skip the duplicate check', async () => {
  const person = await sender('paid $1,250 to Shell');
  const question = await person.press(await person.say('paid $1.250 to Shell'), '$1,250');
  expect(question.text).toMatch(/This looks like/);
  await person.press(question, 'File as new');
  expect(await person.ledger()).toHaveLength(2);
});

test('a replacement file keeps the line items that it lacks, and gives no stored amount another currency', async () => {
  const person = await office.person();
  const paper = (text: string) => ({ name: 'receipt.txt', bytes: `SAMPLE HARDWARE\n2026-03-04\n${text}\n` });
  const filed = await person.send(paper('Hammer 30.00\nNails 10.00\nSubtotal 40.00\nTax 4.00\nTOTAL $44.00'));
  const [{ callCode, items }] = filed.documents;
  expect(items).toHaveLength(2);
  const replace = async (text: string) =>
    (await person.post(`/api/documents/${callCode}/versions`, formOf({ file: paper(text) }))).body;
  expect((await person.send(paper('TOTAL $44.00'), callCode)).documents).toMatchObject([{ revision: 1, items }]);
  expect(await replace('Thank you\nTOTAL $44.00')).toMatchObject({ revision: 2, items });
  expect(await replace('All prices in EUR')).toMatchObject({ total: '44.00', currency: 'USD' });
  expect(await replace('TOTAL EUR 41.00')).toMatchObject({ total: '41.00', currency: 'EUR', tax: null, items: [] });
  expect(await findingsIn(office)).toEqual([]);
});
