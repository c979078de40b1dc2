import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { runCli } from '../support/cli.ts';
import { openOffice } from '../support/office.ts';
import { sampleText } from '../support/samples.ts';

const office = await openOffice();
afterAll(office.close);

test('one turn files an attachment as the only person, beside a running server', async () => {
  const person = await office.person();
  const path = join(office.folder, 'receipt.txt');
  await writeFile(path, sampleText());
  const { code, stdout } = await office.cli('chat', '--attach', path);
  const [{ callCode, file }] = (await person.get('/api/documents')).body.documents;
  expect({ code, name: file.name }).toEqual({ code: 0, name: 'receipt.txt' });
  expect(stdout).toContain(`Filed ${callCode}\n`);
});

test('the prompt takes a message a line, presses buttons by number and outlasts a mistake', async () => {
  const { email } = await office.person();
  const input = 'taxi $12\n/attach missing.jpg\n\nno, it was 21\n/9\n/2\n';
  const { code, stdout, stderr } = await runCli(['chat', '--as', email], office.env, input);
  expect(code).toBe(0);
  expect(stdout).toMatch(/^Filed .*\[\/1 Correct\] \[\/2 Undo\].*\$12\.00 → \$21\.00.*Undone/s);
  expect(stderr).toMatch(/Cannot read missing\.jpg.*no button \/9/s);
});

test('among several people it must be told who is writing', async () => {
  await office.person();
  await office.person();
  expect(await office.cli('chat', 'tea $3')).toMatchObject({ code: 1, stderr: expect.stringContaining('--as EMAIL') });
});
