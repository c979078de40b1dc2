// The long form: ARSIP_CRASH_KILLS=100, and ARSIP_CRASH_SEED for other moments.
import { mkdir, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { expect, onTestFinished, vi } from 'vitest';
import { openApp } from '../../server/app.ts';
import type { Role } from '../../src/people/person.ts';
import { parseSettings } from '../../src/platform/settings.ts';
import { freePort } from '../services/servers.ts';
import { runCli } from '../support/cli.ts';
import { clientFor } from '../support/client.ts';
import { addPerson } from '../support/office.ts';
import { freshProfile } from '../support/profile.ts';
import { seededCrashes, startCrasher } from './crasher.ts';
import { imports, SCHEMA, SCHEMA_NAMES, type Work } from './load.ts';

export const KILLS = Number(process.env.ARSIP_CRASH_KILLS ?? 5);
const SEED = Number(process.env.ARSIP_CRASH_SEED ?? 1);
export const TIMEOUT_MS = 300_000 + KILLS * 60_000;

/** Time is counted in acknowledged messages, so that a slow machine gets the same mix and the same kills. */
const MESSAGE_EVERY_MS = 60;

/** The first kind of work is the clock of the others. */
type Load = readonly { kind(): Work; role: Role; everyMessages: number }[];

async function newInstall(settings: Record<string, string>) {
  const profile = await freshProfile();
  onTestFinished(profile.dispose);
  const schemas = join(profile.folder, 'schemas');
  await mkdir(schemas);
  for (const name of SCHEMA_NAMES) await writeFile(join(schemas, `${name}.yml`), SCHEMA);
  const PORT = String(await freePort());
  const env = {
    ...profile.env,
    ...settings,
    PORT,
    ARSIP_SCHEMAS: schemas,
    ARSIP_RATE_LIMIT: 'off',
    ARSIP_EMBEDDING_MODEL: 'off',
  };
  const app = await openApp(parseSettings(env));
  onTestFinished(app.close);
  return { env, app };
}

/** Kills a server again and again while the load is sent, then checks that each piece exists exactly once. */
export async function crashUnder(load: Load, settings: Record<string, string> = {}) {
  const { env, app } = await newInstall(settings);
  const server = await startCrasher(app, env);
  onTestFinished(server.stop);
  const senders = [];
  for (const { kind, role, everyMessages } of load) {
    const client = clientFor(`http://127.0.0.1:${env.PORT}`, (await addPerson(app, { role })).token);
    const work = kind();
    await work.prepare?.(client);
    senders.push({ name: kind.name, work, client, everyMessages, sent: 0 });
  }

  const [clock] = senders;
  const importer = senders.find(({ name }) => name === imports.name);
  let isCrashing = true;
  onTestFinished(() => {
    isCrashing = false;
  });
  async function untilMessage(count: number) {
    while (isCrashing && clock.sent < count) await sleep(10);
  }
  async function untilCommit() {
    for (const { sent } = importer; isCrashing && importer.sent === sent; ) await sleep(10);
  }
  async function keepCrashing() {
    for (const [at, crash] of seededCrashes(SEED, KILLS).entries()) {
      // On a slow machine no sheet would be read within one life, so every third kill waits for a commit to begin.
      await (at % 3 === 2 && importer ? untilCommit() : untilMessage(clock.sent + crash.afterMessages));
      await sleep(crash.andMs);
      if (isCrashing) await server.crashAndRestart(crash);
    }
    isCrashing = false;
  }
  async function keepSending(sender) {
    while (isCrashing) {
      await sender.work.send(sender.client, sender.sent + 1);
      sender.sent++;
      await sleep(MESSAGE_EVERY_MS);
      await untilMessage(sender.sent * sender.everyMessages);
    }
  }
  await Promise.all([keepCrashing(), ...senders.map(keepSending)]);

  // A job that a crash cut short runs again later, and could still make a second copy.
  const waiting = async () =>
    [await app.jobs.counts(), ...(await Promise.all(senders.map(({ work }) => work.waiting?.(app))))]
      .flat()
      .filter(Boolean);
  const untilIdle = () => expect.poll(waiting, { timeout: TIMEOUT_MS, interval: 500 }).toEqual([]);
  const checkAll = () => Promise.all(senders.map(({ work, client, sent }) => work.check(client, sent)));
  await untilIdle();
  await vi.waitFor(checkAll, { timeout: 60_000, interval: 2000 });
  await untilIdle();
  await checkAll();
  expect(await runCli(['verify'], env)).toMatchObject({ code: 0 });
  expect(server.complaints()).toEqual([]);
  console.info({ sent: Object.fromEntries(senders.map(({ name, sent }) => [name, sent])), cutShort: server.cutShort });
}
