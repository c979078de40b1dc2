import type { TestProject } from 'vitest/node';
import { startMissingServices } from './servers.ts';

declare module 'vitest' {
  interface ProvidedContext {
    /** The settings of the shared servers. Only the cluster project has them. */
    services?: Record<string, string>;
  }
}

export default async function setup(project: TestProject): Promise<() => Promise<void>> {
  const { env, dispose } = await startMissingServices(process.env);
  // The next project finds them there, and starts none of its own.
  Object.assign(process.env, env);
  project.provide('services', env);
  return dispose;
}
