import { afterAll } from 'vitest';
import { createLog } from '../../../src/platform/log.ts';
import { openLlm } from '../../../src/platform/models/llm.ts';
import { parseSettings } from '../../../src/platform/settings.ts';
import { createReader } from '../../../src/reading/reader.ts';
import { loadCatalog } from '../../../src/topics/catalog.ts';

const NOBODY = { id: null, locale: null, currency: null, today: '2026-06-30' };

/** The reader alone, as `arsip read` opens it, for the tests of one file. */
export function openReader(env: Record<string, string> = {}) {
  const settings = parseSettings({ LOG_LEVEL: 'error', ARSIP_OCR_WORKERS: '1', ARSIP_DATA: '/no/such/data', ...env });
  const receipts = createReader({
    settings,
    log: createLog(settings),
    llm: openLlm(settings, null),
    catalog: loadCatalog(settings),
  });
  afterAll(receipts.close);
  const read = (content: Uint8Array | string, sender = {}, onStage?) =>
    receipts.read(Buffer.from(content), { ...NOBODY, ...sender }, onStage);
  /** A semicolon between spaces stands for a line break. */
  const readLines = (lines: string, sender = {}) => read(lines.replaceAll(' ; ', '\n'), sender);
  const readParts = (content: Uint8Array | string) =>
    receipts.readParts({ name: 'file', bytes: Buffer.from(content) }, NOBODY);
  return { ...receipts, read, readParts, readLines };
}
