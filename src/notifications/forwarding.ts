import type { Card } from '../cards/card.ts';
import { localizerFor } from '../lib/localizer.ts';
import type { LetterContent } from '../mail/outbox/letter.ts';
import type { MailOutbox } from '../mail/outbox/outbox.ts';
import type { People } from '../people/people.ts';
import type { Task } from '../platform/jobs/tasks.ts';
import { inBatches } from '../platform/store/records.ts';
import type { Collection } from '../platform/store/store.ts';
import type { NoticePreferences } from './choices.ts';
import { isOwnPath } from './custom.ts';
import type { ChatNotifier, Notification } from './notice.ts';
import { ON_THE_WEB, type Presence } from './presence.ts';

export const FORWARD_QUEUE = 'forward-notifications';

const asksForAction = ({ card }: Notification): boolean => card?.buttons?.some((button) => 'tool' in button) ?? false;

function cardOf({ title, message, link, card }: Notification, locale: string): Card {
  const isOwn = link !== undefined && isOwnPath(link);
  const open = isOwn ? [{ label: localizerFor(locale).t('common.open'), path: link }] : [];
  const text = [title, message, !isOwn && link].filter(Boolean).join('\n');
  return { ...card, text, buttons: card?.buttons ?? open };
}

/** A mail has no buttons, so it leads to the notice's page or else to the web chat, which has them. */
function letterOf({ title, message, link }: Notification): LetterContent {
  const isOwn = link !== undefined && isOwnPath(link);
  const text = [title, message, !isOwn && link].filter(Boolean).join('\n\n');
  return { kind: 'notice', subject: title, text, path: isOwn ? link : '/' };
}

/** Passes each person's notifications on to their chats or their mailbox, in order. */
export function createForwarding(
  parts: ChatNotifier & {
    people: People;
    notifications: Collection<Notification>;
    choices: NoticePreferences;
    presence: Presence;
    mailOutbox: MailOutbox;
  },
): Task {
  const { people, notifications, choices, presence, mailOutbox } = parts;

  async function forward(personId: string, batch: Notification[]): Promise<void> {
    const person = await people.viewer(personId);
    if (!person) return;
    const { mutedChannels, alsoWhenOnWeb, byMail } = await choices.get(personId);
    const chats = parts.botNames().filter((name) => !mutedChannels.includes(name));
    const wantsChats = alsoWhenOnWeb || !presence.members(ON_THE_WEB).includes(personId);
    const mailIsChat = mailOutbox.isOn && byMail === 'withoutChat' && !(await parts.hasChat(personId));
    for (const notification of batch) {
      if (byMail === 'always' || (mailIsChat && (wantsChats || asksForAction(notification))))
        await mailOutbox.post(person.email, notification.id, letterOf(notification));
      const channels = asksForAction(notification) ? ['web', ...chats] : chats.filter(() => wantsChats);
      if (channels.length)
        await parts.tell(personId, { cause: notification.id, card: cardOf(notification, person.locale), channels });
    }
  }

  return {
    queue: FORWARD_QUEUE,
    concurrency: 4,
    unfinished: async () =>
      (await notifications.sum({ where: { unforwarded: true }, groupBy: ['personId'] })).map(({ key }) =>
        String(key[0]),
      ),
    async run(personId) {
      for await (const batch of inBatches(notifications, {
        where: { unforwarded: true, personId },
        orderBy: 'sequence',
      })) {
        await forward(personId, batch);
        await notifications.replaceMany(batch.map((notification) => ({ ...notification, unforwarded: false })));
      }
    },
  };
}
