import { expect } from 'vitest';
import type { Attachment } from './client.ts';

/** A message of the bot's, as it stands on the screen now. */
export interface Bubble {
  id: number | string;
  text: string;
  buttons: { label: string; data?: string; url?: string }[];
  file?: { name: string; bytes: Buffer };
  /** Every text that it has had. */
  versions: string[];
}

export type Wanted = string | RegExp;

/** One chat as its owner sees it. */
export function createScreen() {
  const bubbles: Bubble[] = [];
  const seen = new Set<Bubble>();
  const matches = ({ text, file }: Bubble, wanted: Wanted) =>
    typeof wanted === 'string' ? (file?.name ?? text).includes(wanted) : wanted.test(file?.name ?? text);
  return {
    bubbles,
    /** Waits for a bubble, not returned before, whose text or file name matches. */
    async sees(wanted: Wanted): Promise<Bubble> {
      const find = () => bubbles.find((bubble) => !seen.has(bubble) && matches(bubble, wanted));
      const look = () => (find() ? 'found' : bubbles.map(({ text }) => text).join('\n--\n'));
      await expect.poll(look, { message: `No new bubble matches ${wanted}` }).toBe('found');
      const bubble = find();
      seen.add(bubble);
      return bubble;
    },
  };
}

export function buttonOf({ buttons, text }: Bubble, label: string) {
  const button = buttons.find((offered) => offered.label.startsWith(label));
  if (!button) throw new Error(`No button "${label}" under: ${text}`);
  return button;
}

/** What a person can do on every channel. */
export interface Phone extends ReturnType<typeof createScreen> {
  say(text: string, options?: { replyTo?: Bubble }): unknown;
  sendPhoto(photo: Attachment, caption?: string): unknown;
  sendAlbum(photos: Attachment[]): unknown;
  press(bubble: Bubble, label: string): unknown;
}

/** Links the phone to a person of the office, the way that they would. */
export async function linkPhone<P extends Phone>(phone: P, person): Promise<P> {
  await phone.say(`/start ${(await person.post('/api/me/link-code')).body.code}`);
  await phone.sees(person.name);
  return phone;
}
