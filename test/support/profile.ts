import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { inject } from 'vitest';
import { newInstall } from '../services/installs.ts';

/** The settings of an empty install, on whichever profile this run tests. `services` picks other servers, or none. */
export async function freshProfile(services: Record<string, string> = inject('services') ?? {}) {
  const folder = await mkdtemp(join(tmpdir(), 'arsip-test-'));
  const install = newInstall(services);
  return {
    folder,
    env: { ARSIP_DATA: join(folder, 'data'), ...install.env } as Record<string, string>,
    async dispose() {
      await install.erase();
      await rm(folder, { recursive: true, force: true, maxRetries: 3 });
    },
  };
}
