import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { loadSchema } from '../../../src/records/load.ts';

export const SAMPLE_SCHEMAS = fileURLToPath(new URL('fixtures', import.meta.url));

/** Loads YAML text as the file `sample.yml`. */
export function schemaFrom(yaml: string | Buffer) {
  const folder = mkdtempSync(join(tmpdir(), 'arsip-schema-'));
  try {
    writeFileSync(join(folder, 'sample.yml'), yaml);
    return loadSchema({}, join(folder, 'sample.yml'));
  } finally {
    rmSync(folder, { recursive: true });
  }
}
