import { readdir, readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { expect } from 'vitest';
import { sampleText } from '../support/samples.ts';

/** A receipt as text, which is filed like a photo at a fraction of the cost. */
export const receipt = (number: string, total = '86.40') => ({
  name: `receipt-${number}.txt`,
  bytes: sampleText({ number, total }),
});

export const voiceNote = { name: 'voice.ogg', bytes: 'OggS\0\0sample' };

export const documentsOf = async (person) => (await person.get('/api/documents')).body.documents;

const stateOf = async (admin, name: string) =>
  (await admin.get('/api/admin/channels')).body.channels.find((channel) => channel.name === name);

/** What the admin's page lists as having gone wrong on a channel. */
export const listsProblem = (admin, name: string, words: string) =>
  expect.poll(() => stateOf(admin, name).then(({ problems }) => JSON.stringify(problems))).toContain(words);

export const reaches = (admin, name: string, state: object) =>
  expect.poll(() => stateOf(admin, name)).toMatchObject(state);

/** The messages of a person's notifications, newest first. */
export const noticesOf = async (person) =>
  (await person.get('/api/notifications')).body.notifications.map(({ message }) => message);

export const cancelButton = (label: string) => ({ label, tool: 'cancel', input: {} });

/** Every record of the store, as text. */
export async function everyRecord({ store }) {
  const names = await store.collectionNames();
  return JSON.stringify(await Promise.all(names.map((name) => store.collection({ name }).find())));
}

/** Every byte of the data folder, as text. */
export async function everyFile(folder: string) {
  const entries = await readdir(folder, { recursive: true, withFileTypes: true });
  const files = entries.filter((entry) => entry.isFile());
  return (await Promise.all(files.map((file) => readFile(join(file.parentPath, file.name), 'latin1')))).join('');
}
