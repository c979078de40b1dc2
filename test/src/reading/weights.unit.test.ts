import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { findWeights, readModel } from '../../../src/reading/ocr/weights.ts';

const folder = mkdtempSync(join(tmpdir(), 'arsip-weights-'));
afterAll(() => rmSync(folder, { recursive: true }));

test('the newest weights of a folder are taken, and stamped so that the runtime admits them', async () => {
  for (const part of ['det', 'rec']) {
    writeFileSync(join(folder, `ch_PP-OCRv4_${part}_infer.onnx`), Buffer.from([0x08, 8, 0x12]));
    writeFileSync(join(folder, `PP-OCRv6_${part}_small.onnx`), Buffer.from([0x08, 10, 0x12]));
  }
  const detection = join(folder, 'PP-OCRv6_det_small.onnx');
  expect(findWeights(folder)).toMatchObject({ detection, recognition: join(folder, 'PP-OCRv6_rec_small.onnx') });
  expect([...(await readModel(detection))]).toEqual([0x08, 9, 0x12]);
});
