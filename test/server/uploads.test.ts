import { afterAll, expect, test } from 'vitest';
import { formOf } from '../support/client.ts';
import { openOffice } from '../support/office.ts';

const office = await openOffice();
afterAll(office.close);

const note = { name: 'note.txt', bytes: 'Minutes of the sample meeting' };

test('an uploaded file is filed in the background and comes back byte for byte', async () => {
  const person = await office.person();
  const { status, body } = await person.post('/api/documents/upload-receipt', formOf({ receipt: note }));
  expect(status).toBe(202);
  const upload = () => person.get(`/api/uploads/${body.uploadId}`).then((answer) => answer.body);
  await expect.poll(upload).toMatchObject({ status: 'done', error: null });
  expect((await person.get(`/api/documents/${(await upload()).callCode}/file`)).body).toBe(note.bytes);
});

test('the same file sent again gives its first call code', async () => {
  const person = await office.person();
  const [first] = (await person.send(note)).documents;
  expect((await person.send(note)).documents).toEqual([first]);
});
