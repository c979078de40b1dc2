import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** The settings of an empty install, on whichever profile this run tests. */
export async function freshProfile() {
  const folder = await mkdtemp(join(tmpdir(), 'arsip-test-'));
  return {
    folder,
    env: { ARSIP_DATA: join(folder, 'data') } as Record<string, string>,
    dispose: () => rm(folder, { recursive: true, force: true, maxRetries: 3 }),
  };
}
