import { readdirSync, readFileSync } from 'node:fs';
import { afterAll, expect, test, vi } from 'vitest';
import { CHANNEL_CHECKS } from '../../server/channel-checks.ts';
import { openOffice } from '../support/office.ts';
import { cancelButton, documentsOf, reaches } from './kit.ts';
import { sentPages } from './pager/index.ts';

// As if the folder `pager` stood in bots/, where other test files would meet it too.
vi.mock('../../src/lib/channel-files.ts', async (original) => {
  const { channelFiles } = await original<typeof import('../../src/lib/channel-files.ts')>();
  return { channelFiles: (name: string) => [...channelFiles(name), new URL(`pager/${name}`, import.meta.url)] };
});

const office = await openOffice({ PAGER_TOKEN: 'sample-pager-token' });
afterAll(office.close);
const admin = await office.person({ role: 'admin' });

const page = (text: string) => admin.post('/api/channels/pager/webhook', { id: text, from: '200', text });
const shows = (text: string) => expect.poll(() => sentPages.at(-1)).toContain(text);

test("a new folder's setting switches it on, its secret is hidden, and the doctor knows it", async () => {
  await reaches(admin, 'pager', { title: 'Sample Pager', state: 'connected', detail: 'Connected with [hidden].' });
  expect(await CHANNEL_CHECKS.pager(office.app.settings)).toBe('connected. Connected with [hidden].');
});

test('with no editing, typing or buttons, it links, files, and offers numbered choices', async () => {
  const { code, channels } = (await admin.post('/api/me/link-code')).body;
  expect(channels).toMatchObject([{ title: 'Sample Pager', url: `pager:100?code=${code}` }]);
  await page(`/start ${code}`);
  await shows(admin.name);
  expect((await admin.get('/api/me/chats')).body.chats).toMatchObject([{ channel: 'pager', title: 'Sample Pager' }]);

  await page('taxi 12.50 USD');
  await shows('12.50');
  expect(await documentsOf(admin)).toMatchObject([{ total: '12.50' }]);

  const card = { text: 'Go on?', buttons: [cancelButton('Stop')] };
  await office.app.bots.tell(admin.id, { cause: 'question', card, channels: ['pager'] });
  await shows('1. Stop');
  await page('1');
  await expect.poll(() => office.app.inbox.messages.count({ channel: 'pager', press: { ne: null } })).toBe(1);
});

test("no code outside a channel's folder names it or its settings", () => {
  const names = 'telegram|whatsapp|whatsapp-cloud';
  const mention = new RegExp(`'(${names})'|\\b(${names}):|/(${names})/|\\b(${names.toUpperCase()})(_|\\b)`);
  const naming = ['cli', 'server', 'agents', 'tools', 'src', 'web']
    .flatMap((top) => readdirSync(top, { recursive: true, encoding: 'utf8' }).map((file) => `${top}/${file}`))
    .filter((file) => /\.(ts|vue)$/.test(file) && !/^src\/(locales|language)\/|old-names/.test(file))
    .filter((file) => mention.test(readFileSync(file, 'utf8')));
  expect(naming).toEqual([]);
});
