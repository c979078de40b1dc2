/** The least that a channel can be: text in by webhook, text out. It cannot edit, show typing or show buttons. */
import { z } from 'zod';
import type { ChannelDefinition, SettingsWith } from '../../../bots/channel.ts';
import { ArsipError } from '../../../src/lib/errors.ts';
import type declared from './settings.json';

const pageSchema = z.object({ id: z.string(), from: z.string(), text: z.string() });

export const sentPages: string[] = [];

const pager: ChannelDefinition<SettingsWith<typeof declared>> = {
  name: 'pager',
  title: 'Sample Pager',
  setupHint: 'Set PAGER_TOKEN and restart.',
  isOn: (settings) => Boolean(settings.PAGER_TOKEN),
  deepLink: (account, code) => `pager:${account}?code=${code}`,
  open: async ({ settings, accept, report }) => ({
    maxCharacters: 1000,
    listen: () => report({ state: 'connected', account: '100', detail: `Connected with ${settings.PAGER_TOKEN}.` }),
    async receiveWebhook({ body }) {
      const { id, from, text } = pageSchema.parse(body);
      await accept({ key: id, ref: id, sender: { ids: [from], name: from, chatId: from }, text });
    },
    send: async (_chatId, { text }) => `sent-${sentPages.push(text)}`,
    sendFile: () => Promise.reject(new ArsipError('unsupported', 'pager.file', 'A pager takes no files.')),
    download: () => Promise.reject(new ArsipError('unsupported', 'pager.file', 'A pager sends no files.')),
  }),
};

export default pager;
