import { afterAll, expect, test } from 'vitest';
import { formOf } from '../support/client.ts';
import { openOffice } from '../support/office.ts';
import { sampleText } from '../support/samples.ts';

const office = await openOffice();
afterAll(office.close);

const receipt = (sample = {}, name = 'receipt.txt') => ({ name, bytes: sampleText(sample) });
const copyOf = ({ name, bytes }) => ({ name, bytes: `${bytes}\n` });

test('a receipt is filed with its buttons, and the same file again gives its code', async () => {
  const person = await office.person();
  const { text, buttons, documents } = await person.send(receipt());
  expect(text).toContain(`Filed ${documents[0].callCode}\n`);
  expect(buttons.map(({ label }) => label)).toEqual(['Correct', 'Undo', 'Open']);
  expect((await person.send(receipt())).text).toMatch(
    new RegExp(`^You filed this on .* as ${documents[0].callCode}\\.`),
  );
});

test('a missing total is asked for, and a bare amount answers it', async () => {
  const person = await office.person();
  expect((await person.send(receipt({ total: null, items: [] }))).text).toContain('I could not find the total');
  expect((await person.say('19.90')).documents).toMatchObject([{ total: '19.90', status: 'filed', revision: 1 }]);
});

test('"looks right" clears the doubts', async () => {
  const person = await office.person();
  const fields = { title: 'Sample', topic: 'FIN-02', total: '5' };
  const { id } = await office.app.documents.file(person, { cause: 'doubted', fields, doubts: ['total'], read: true });
  expect((await person.say(id)).text).toContain('I read the total as $5.00');
  expect((await person.say('looks right')).documents).toMatchObject([{ total: '5.00', status: 'filed' }]);
});

test('several files get one summary, and a bad one hides none of the others', async () => {
  const files = [
    receipt({ vendor: 'Sample Books' }),
    { name: 'empty.jpg', bytes: '' },
    receipt({ vendor: 'Sample Paint' }),
  ];
  const { text, documents } = await (await office.person()).send(files);
  expect(text).toContain('Filed 2 receipts, $172.80 in all.');
  expect(text).toMatch(/empty\.jpg was not filed\. .*empty/);
  expect(documents).toHaveLength(2);
});

test('another file of the same purchase asks, and becomes a version or a document as the person says', async () => {
  const person = await office.person();
  const [{ callCode }] = (await person.send(receipt())).documents;
  const same = await person.press(await person.send(copyOf(receipt())), 'Same one');
  expect(same.documents).toMatchObject([{ callCode, revision: 1 }]);
  const separate = await person.press(await person.send(copyOf(copyOf(receipt()))), 'File as new');
  expect(separate.documents[0].callCode).toMatch(/-0002$/);
});

test('a file sent in reply to a card, or with a call code, is a new version', async () => {
  const person = await office.person();
  const { messageId, documents } = await person.say('paid $86.40 to Sample Hardware');
  const [{ callCode }] = documents;
  const replied = await person.post('/api/chat-ingest?wait=true', formOf({ file: receipt(), replyTo: messageId }));
  expect(replied.body.reply.documents).toMatchObject([{ callCode, revision: 1, file: { name: 'receipt.txt' } }]);
  expect((await person.send(copyOf(receipt()), callCode)).documents).toMatchObject([{ callCode, revision: 2 }]);
});

test('with no model, a voice note gets a reply that says so', async () => {
  const reply = await (await office.person()).send({ name: 'note.ogg', bytes: 'OggS sample' });
  expect(reply).toMatchObject({ text: expect.stringContaining('only with a model'), documents: [] });
});
