/** What `arsip doctor` tries. Each check opens its own part, so that one which is down hides no other. */

import { existsSync } from 'node:fs';
import { rm, statfs, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { Readable } from 'node:stream';
import { newId, sha256 } from '../src/lib/ids.ts';
import { MEGABYTE } from '../src/lib/limits.ts';
import { createLog } from '../src/platform/log.ts';
import { openLlm } from '../src/platform/models/llm.ts';
import { publicUrl, type Settings } from '../src/platform/settings.ts';
import { storedFormat } from '../src/platform/store/format.ts';
import { backupStatusOf } from '../src/upkeep/scheduled/status.ts';
import { CHANNEL_CHECKS } from './channel-checks.ts';
import { storeMayExist } from './install.ts';
import { tryEmbedding, tryReading, tryToolCall } from './model-trials.ts';
import { openGraph, openRecords, openRuntime, openStoreToRead } from './platform.ts';

/** Says what it found, or throws. Null when the part is not configured. */
export type HealthCheck = (settings: Settings) => Promise<string | null>;

const LEAST_FREE_MB = 100;
const NOT_MADE = 'SQLite, not used yet';

async function using<Part extends { close(): unknown }>(
  part: Part,
  use: (part: Part) => Promise<string>,
): Promise<string> {
  try {
    return await use(part);
  } finally {
    await part.close();
  }
}

export const DATABASE_CHECKS: Record<string, HealthCheck> = {
  store: async (settings) =>
    !storeMayExist(settings)
      ? `SQLite, no install in ${settings.ARSIP_DATA} yet`
      : using(await openRecords(settings), async ({ store }) => {
          const format = await storedFormat(store);
          return `${settings.MONGODB_URL ? 'MongoDB' : 'SQLite'}, ${format ? `format ${format}` : 'not used yet'}`;
        }),
  graph: async (settings) =>
    !settings.NEO4J_URL && !storeMayExist(settings)
      ? NOT_MADE
      : using(await openGraph(settings), async ({ graph }) => {
          await graph.ping();
          return settings.NEO4J_URL ? 'Neo4j' : 'SQLite';
        }),
  jobs: async (settings) =>
    !settings.REDIS_URL && !storeMayExist(settings)
      ? NOT_MADE
      : using(await openRuntime(settings, createLog(settings)), async ({ jobs }) => {
          const queues = await jobs.counts();
          const counts = (['waiting', 'running', 'failed'] as const).map(
            (state) => `${queues.reduce((sum, queue) => sum + queue[state], 0)} ${state}`,
          );
          return [settings.REDIS_URL ? 'Redis' : 'SQLite', ...counts].join(', ');
        }),
};

export const OTHER_CHECKS: Record<string, HealthCheck> = {
  async folder({ ARSIP_DATA }) {
    let folder = ARSIP_DATA;
    while (!existsSync(folder) && folder !== dirname(folder)) folder = dirname(folder);
    const probe = join(folder, `probe-${newId()}`);
    await writeFile(probe, 'probe').finally(() => rm(probe, { force: true }));
    const { bavail, bsize } = await statfs(folder);
    const freeMb = Math.floor((bavail * bsize) / MEGABYTE);
    if (freeMb < LEAST_FREE_MB) throw new Error(`${ARSIP_DATA} has only ${freeMb} MB free. Free some space.`);
    return `${ARSIP_DATA}, ${freeMb.toLocaleString('en-US')} MB free`;
  },
  async s3(settings) {
    if (!settings.S3_URL) return null;
    const { openBucket } = await import('../src/platform/files/s3-bucket.ts');
    const [bucket, name] = [openBucket(settings.S3_URL, settings), `probe-${newId()}`];
    await bucket.send('PUT', name, {
      upload: { sha256: sha256(name), size: name.length, open: () => Readable.from(name) },
    });
    const read = await (await bucket.send('GET', name))?.text();
    await bucket.send('DELETE', name);
    if (read !== name) throw new Error(`${settings.S3_URL} did not give back what was written. Check S3_URL.`);
    return `${settings.S3_URL} can be written and read`;
  },
  async sso(settings) {
    if (!settings.OIDC_ISSUER) return null;
    const { openSingleSignOn, SSO_CALLBACK } = await import('../src/people/single-sign-on.ts');
    await openSingleSignOn(settings.OIDC_ISSUER, settings).check();
    return `${settings.OIDC_ISSUER} answers. It must allow the redirect to ${publicUrl(settings)}${SSO_CALLBACK}`;
  },
  async backups(settings) {
    const folder = settings.ARSIP_BACKUP_FOLDER;
    if (!folder) return null;
    if (!existsSync(folder)) throw new Error(`There is no folder ${folder}. Make it, or change ARSIP_BACKUP_FOLDER.`);
    return using(await openStoreToRead(settings), async (store) => {
      const { state, error, lastWhole } = await backupStatusOf(settings, store);
      const gone = lastWhole && !existsSync(lastWhole.path) ? ', but it has been moved or deleted' : '';
      const last = lastWhole
        ? `The last whole one is ${lastWhole.path}${gone}`
        : `There is no whole one in ${folder} yet`;
      if (state === 'ok' || state === 'waiting') return last;
      const trouble = state === 'overdue' ? 'None is recent.' : 'The newest lacks files: run `arsip verify`.';
      throw new Error(`${error ?? trouble} ${last}`);
    });
  },
  async topics(settings) {
    const { loadCatalog } = await import('../src/topics/catalog.ts');
    return `${loadCatalog(settings).topics.length} topics`;
  },
  async schemas(settings) {
    const { loadSchemas } = await import('../src/records/load.ts');
    return `${loadSchemas(settings).size} schemas`;
  },
  async reader(settings) {
    const { loadCatalog } = await import('../src/topics/catalog.ts');
    const { createReader } = await import('../src/reading/reader.ts');
    const parts = { settings, log: createLog(settings), llm: null, catalog: loadCatalog(settings) };
    return using(createReader(parts), async (reader) => {
      const { reader: name, advice } = reader.describe();
      if (advice && settings.ARSIP_OCR_MODELS) throw new Error(advice);
      return advice ? `${name}. ${advice}` : name;
    });
  },
  async model(settings) {
    const llm = openLlm(settings, null);
    return llm && tryToolCall(llm, null);
  },
  async vision(settings) {
    const { loadCatalog } = await import('../src/topics/catalog.ts');
    const llm = openLlm(settings, null);
    return llm && tryReading(llm, null, loadCatalog(settings));
  },
  embedding: tryEmbedding,
  ...CHANNEL_CHECKS,
};
