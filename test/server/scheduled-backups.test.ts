import { existsSync, mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { openApp } from '../../server/app.ts';
import { OTHER_CHECKS } from '../../server/checkup.ts';
import { DAY_MS, fromNow } from '../../src/lib/dates.ts';
import { parseSettings } from '../../src/platform/settings.ts';
import { openBackup } from '../../src/upkeep/restore.ts';
import { BACKUP_QUEUE, createScheduledBackups } from '../../src/upkeep/scheduled/backups.ts';
import { backupLogIn } from '../../src/upkeep/scheduled/status.ts';
import { noticesOf } from '../src/workflows/samples.ts';
import { openOffice } from '../support/office.ts';

const folder = mkdtempSync(join(tmpdir(), 'arsip-backups-'));
const YEARLY = '0 0 29 6 *';
const office = await openOffice({ ARSIP_BACKUP_FOLDER: folder, ARSIP_BACKUP_SCHEDULE: YEARLY, ARSIP_BACKUP_KEEP: '2' });
const { app } = office;
const second = await openApp(parseSettings(office.env));
second.work((queue) => queue === BACKUP_QUEUE);
afterAll(async () => {
  await second.close();
  await office.close();
  rmSync(folder, { recursive: true, force: true });
});

const admin = await office.person({ role: 'admin' });
const indonesian = await office.person({ role: 'admin', locale: 'id-ID' });
const log = backupLogIn(app.store);
const longAgo = fromNow(-800 * DAY_MS);
const status = async () => (await admin.get('/api/admin/backups')).body;
const doctor = () => OTHER_CHECKS.backups(app.settings);
const titlesOf = async (person) => (await noticesOf(person)).map(({ title }) => title);

/** As if Arsip had been down over its scheduled times. */
async function missBackups() {
  await log.change({ tried: { at: longAgo, error: null } });
  await app.jobs.add(BACKUP_QUEUE, 'backup');
  await expect.poll(async () => (await log.read()).tried.at, { timeout: 90_000 }).not.toBe(longAgo);
  await expect.poll(async () => (await app.jobs.counts()).some(({ queue }) => queue === BACKUP_QUEUE)).toBe(false);
  return status();
}

test('the first backup is made at once, by one of the processes', async () => {
  await expect.poll(status, { timeout: 90_000 }).toMatchObject({ state: 'ok', keep: 2 });
  const { lastWhole, nextAt } = await status();
  expect([readdirSync(folder), Date.parse(nextAt) > Date.now()]).toEqual([[basename(lastWhole.path)], true]);
  expect(await doctor()).toContain(lastWhole.path);
});

test('missed times make one backup, and rotation removes only its own older archives', async () => {
  const byHand = 'arsip-2020-01-01T00-00-00-000Z.zip';
  writeFileSync(join(folder, byHand), 'made by hand');
  writeFileSync(`${(await status()).lastWhole.path}.123.partial`, 'cut short');
  await admin.file();
  const paths = [(await missBackups()).lastWhole.path, (await missBackups()).lastWhole.path];
  expect(readdirSync(folder).sort()).toEqual([byHand, ...paths.map((path) => basename(path))]);
  const archive = await openBackup(paths[1]);
  archive.close();
  expect(archive.manifest.collections).toContainEqual(expect.objectContaining({ name: 'documents', count: 1 }));
});

test('an archive that lacks a file pushes out no older one, and the admins hear of it', async () => {
  const before = readdirSync(folder);
  const [{ file }] = (await admin.send({ name: 'note.txt', bytes: 'Minutes of the sample meeting' })).documents;
  await app.files.remove(file.sha256);
  expect((await missBackups()).state).toBe('incomplete');
  expect(before.every((name) => existsSync(join(folder, name)))).toBe(true);
  expect(await titlesOf(admin)).toContain('The last backup is not whole');
  await expect(doctor()).rejects.toThrow('lacks files');
});

test('each admin hears in their language of a failure, which is tried again, and that no backup is recent', async () => {
  rmSync(folder, { recursive: true });
  const { state, error, nextAt } = await missBackups();
  expect([state, error]).toEqual(['failed', expect.stringContaining('there is no folder')]);
  expect(nextAt <= fromNow(DAY_MS / 24)).toBe(true);
  expect(await titlesOf(indonesian)).toContain('Pencadangan terjadwal gagal');
  mkdirSync(folder);
  await expect(doctor()).rejects.toThrow(/No backup was written.*moved or deleted/);

  await log.change({ archives: [{ path: join(folder, 'old.zip'), at: longAgo, missingFiles: 0 }] });
  await app.jobs.add(BACKUP_QUEUE, 'warning');
  await expect.poll(() => titlesOf(admin)).toContain('There is no recent backup');
});

test('a start after a failure, or with another folder, makes a backup at once', async () => {
  async function dueAtStart(ARSIP_BACKUP_FOLDER: string, error: string | null) {
    await log.change({ tried: { at: fromNow(-1000), error }, archives: [] });
    const settings = { ...app.settings, ARSIP_BACKUP_FOLDER };
    const writer = { write: async () => ({ missingFiles: 0 }), close() {} };
    return createScheduledBackups({ ...app, settings, writer }).tasks[0].unfinished();
  }
  expect(await dueAtStart(folder, null)).toEqual([]);
  expect(await dueAtStart(folder, 'there is no folder')).toEqual(['backup']);
  expect(await dueAtStart(tmpdir(), null)).toEqual(['backup']);
});

test('a restore that is given a folder, or no file, says so', async () => {
  await expect(openBackup(folder)).rejects.toThrow('is a folder. Name one archive');
  await expect(openBackup(join(folder, 'typo.zip'))).rejects.toThrow('There is no file');
});

test('a schedule that is no cron line stops the start', () => {
  expect(() => parseSettings({ ARSIP_BACKUP_SCHEDULE: 'every night' })).toThrow('ARSIP_BACKUP_SCHEDULE: use a cron');
});
