import { type App, openApp } from '../../server/app.ts';
import { serve } from '../../server/serve.ts';
import type { NewPerson } from '../../src/people/person.ts';
import { parseSettings } from '../../src/platform/settings.ts';
import { runCli } from './cli.ts';
import { clientFor } from './client.ts';
import { freshProfile } from './profile.ts';

const QUIET = { PORT: '0', LOG_LEVEL: process.env.LOG_LEVEL ?? 'error', ARSIP_RATE_LIMIT: 'off' };

/** Adds a sample person (USER1, USER2, … in Finance) and returns them with a token. */
export async function addPerson(app: App, fields: Partial<NewPerson> = {}) {
  const handle = fields.handle ?? `USER${(await app.people.list()).length + 1}`;
  const defaults = { email: `${handle.toLowerCase()}@example.com`, name: `Sample ${handle}`, department: 'Finance' };
  const person = await app.people.add({ ...defaults, handle, ...fields });
  return { ...person, token: await app.credentials.issue('token', person.id) };
}

/** Arsip on empty data, served on a free port in this process. Close it in `afterAll` or `onTestFinished`. */
export async function openOffice(settings: Record<string, string> = {}) {
  const profile = await freshProfile();
  const env = { ...profile.env, ...QUIET, ...settings };
  const app = await openApp(parseSettings(env));
  const url = await serve(app);
  return {
    app,
    url,
    /** Settings that put another process on the same data. */
    env,
    /** A scratch folder that goes with the office. */
    folder: profile.folder,
    async person(fields: Partial<NewPerson> = {}) {
      const person = await addPerson(app, fields);
      return { ...person, ...clientFor(url, person.token) };
    },
    cli: (...args: string[]) => runCli(args, env),
    async close() {
      await app.close();
      await profile.dispose();
    },
  };
}

export type Office = Awaited<ReturnType<typeof openOffice>>;
export type Colleague = Awaited<ReturnType<Office['person']>>;
