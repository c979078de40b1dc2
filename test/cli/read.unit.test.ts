import { mkdir, mkdtemp, readdir, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { runCli } from '../support/cli.ts';
import { sampleText } from '../support/samples.ts';

const folder = await mkdtemp(join(tmpdir(), 'arsip-read-'));
afterAll(() => rm(folder, { recursive: true }));

async function save(name: string, content: string) {
  await writeFile(join(folder, name), content);
  return join(folder, name);
}

test('each file gets one line, in order, a bad one does not stop the rest, and nothing is stored', async () => {
  const files = [
    await save('empty.jpg', ''),
    join(folder, 'absent.pdf'),
    await save('text.png', sampleText({ date: '03/04/2024', symbol: '' })),
  ];
  const { code, stdout } = await runCli(['read', ...files, '--locale', 'en-GB'], { ARSIP_DATA: join(folder, 'data') });
  expect(
    stdout
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line)),
  ).toMatchObject([
    { file: files[0], error: expect.stringContaining('empty') },
    { file: files[1], error: expect.stringContaining('Check the path') },
    { file: files[2], vendor: 'Sample Hardware', date: '2024-04-03', total: '86.40', currency: 'GBP', doubts: [] },
  ]);
  expect(code).toBe(1);
  expect(await readdir(folder)).not.toContain('data');
});

test("an operator's file teaches the reader another language", async () => {
  await mkdir(join(folder, 'schemas/reading'), { recursive: true });
  await save('schemas/reading/tr.yml', 'currency: TRY\ntotal: toplam\ndate: tarih\ncash: nakit\n');
  const file = await save('fis.txt', 'Örnek Market\nTarih: 14.03.2024\nToplam  86,40\nNakit  86,40\n');
  const { code, stdout } = await runCli(['read', file], { ARSIP_SCHEMAS: join(folder, 'schemas') });
  expect([code, JSON.parse(stdout)]).toMatchObject([0, { total: '86.40', currency: 'TRY' }]);
});

test('a locale that is none is a wrong call', async () => {
  expect(await runCli(['read', 'any.jpg', '--locale', 'not a locale'])).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('en-US'),
  });
});
