import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { mkdtemp, readdir, readFile, rm, writeFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, onTestFinished, test } from 'vitest';
import { localModelFolder, pullFiles } from '../../../../src/platform/models/hub.ts';
import { runCli } from '../../../support/cli.ts';

const WEIGHTS = Buffer.alloc(200_000, 'sample weights');
const MODEL = {
  repository: 'sample/model',
  files: [
    { path: 'onnx/weights.onnx', bytes: WEIGHTS.length, sha256: createHash('sha256').update(WEIGHTS).digest('hex') },
  ],
};

const asked: string[] = [];
let answer = (response) => response.end(WEIGHTS);
const hub = createServer((request, response) => {
  asked.push(request.url);
  answer(response);
});
await once(hub.listen(0, '127.0.0.1'), 'listening');
afterAll(() => void hub.close());
const endpoint = `http://127.0.0.1:${hub.address().port}`;

async function emptyFolder() {
  const folder = await mkdtemp(join(tmpdir(), 'arsip-hub-'));
  onTestFinished(() => rm(folder, { recursive: true }));
  return folder;
}

test('a file is fetched once, with progress, and again only when it is damaged', async () => {
  const folder = await emptyFolder();
  const progress = [];
  await pullFiles(endpoint, MODEL, folder, (step) => progress.push(step));
  expect(progress.at(-1)).toEqual({ receivedBytes: WEIGHTS.length, totalBytes: WEIGHTS.length });
  await pullFiles(endpoint, MODEL, folder);
  expect(asked).toEqual(['/sample/model/resolve/main/onnx/weights.onnx']);

  await writeFile(join(folder, 'weights.onnx'), 'damaged');
  await pullFiles(endpoint, MODEL, folder);
  expect(WEIGHTS.equals(await readFile(join(folder, 'weights.onnx')))).toBe(true);
});

test.each([
  ['other bytes', /checksum/, (response) => response.end(Buffer.alloc(WEIGHTS.length))],
  ['too many bytes', /longer/, (response) => response.end(Buffer.concat([WEIGHTS, WEIGHTS]))],
  [
    'a broken connection',
    /try again/,
    (response) => response.write(WEIGHTS.subarray(0, 999), () => response.destroy()),
  ],
  ['an error', /404/, (response) => response.writeHead(404).end()],
])('%s from the hub leaves no file', async (_, reason, misbehave) => {
  const folder = await emptyFolder();
  answer = misbehave;
  await expect(pullFiles(endpoint, MODEL, folder)).rejects.toThrow(reason);
  expect(await readdir(folder)).toEqual([]);
});

test('`arsip models pull ocr` asks HF_ENDPOINT and keeps no weights but the known ones', async () => {
  const ARSIP_DATA = await emptyFolder();
  answer = (response) => response.end(WEIGHTS);
  const result = await runCli(['models', 'pull', 'ocr'], { ARSIP_DATA, HF_ENDPOINT: endpoint });
  expect(result).toMatchObject({ code: 1, stdout: '', stderr: expect.stringContaining('checksum') });
  expect(asked.at(-1)).toBe('/SWHL/RapidOCR/resolve/main/PP-OCRv4/ch_PP-OCRv4_det_infer.onnx');
  expect(localModelFolder({ ARSIP_DATA }, 'ocr')).toBeNull();
});
