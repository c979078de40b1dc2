import type { Attachment } from './client.ts';
import { type Bubble, buttonOf, createScreen, type Phone } from './phone.ts';

/** The web chat with a phone's verbs, so that one suite runs on every channel. */
export function webPhone(person): Phone {
  const screen = createScreen();
  async function show(replying) {
    const { messageId: id, text, buttons } = await replying;
    const offered = buttons.map(({ id: data, label }) => ({ data, label }));
    screen.bubbles.push({ id, text, buttons: offered, versions: [text] });
  }
  return {
    ...screen,
    say: (text, { replyTo } = {}) => show(person.say(text, { replyTo: replyTo?.id })),
    sendPhoto: (photo: Attachment, caption?: string) => show(person.send(photo, caption)),
    sendAlbum: (photos: Attachment[]) => show(person.send(photos)),
    press: (bubble: Bubble, label: string) =>
      show(person.press({ buttons: [{ label, id: buttonOf(bubble, label).data }] }, label)),
  };
}
