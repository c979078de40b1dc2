import { z } from 'zod';
import type { Platform } from '../platform/platform.ts';
import { NOTICE_KINDS } from './notice.ts';

export const choicesSchema = z.object({
  mutedKinds: z.array(z.enum(NOTICE_KINDS).exclude(['approval'])).default([]),
  mutedChannels: z
    .array(z.string().max(40))
    .max(20)
    .default([])
    .describe('Linked chats to leave out, by the name of their channel'),
  alsoWhenOnWeb: z.boolean().default(false).describe('Tell linked chats even while the web app is open'),
  byMail: z
    .enum(['withoutChat', 'always', 'never'])
    .default('withoutChat')
    .describe('`withoutChat`: while no chat is linked, and as a chat would be told'),
});
export type NoticeChoices = z.infer<typeof choicesSchema>;

/** What each person wants to hear, and where. A request for approval always reaches them. */
export interface NoticePreferences {
  get(personId: string): Promise<NoticeChoices>;
  set(personId: string, choices: NoticeChoices): Promise<void>;
}

export function createChoices({ store }: Pick<Platform, 'store'>): NoticePreferences {
  const stored = store.collection<NoticeChoices & { id: string }>({ name: 'notice_choices' });
  return {
    get: async (personId) => choicesSchema.parse((await stored.get(personId)) ?? {}),
    set: async (id, choices) => void (await stored.putMany([{ id, ...choices }])),
  };
}
