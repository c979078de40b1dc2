import type { Task } from '../platform/jobs/tasks.ts';
import type { Platform } from '../platform/platform.ts';
import { asksForAction, type Notice, type Tell } from './notice.ts';

export interface Notifications {
  send(personId: string, notice: Notice): Promise<void>;
  tasks: Task[];
}

export function createNotifications(parts: Platform & { tell: Tell }): Notifications {
  return {
    async send(personId, { cause, title, message, card }) {
      if (!asksForAction(card)) return;
      await parts.tell(personId, {
        cause,
        card: { text: `${title}\n${message}`, ...card },
        channels: ['web', 'telegram', 'whatsapp'],
      });
    },
    tasks: [],
  };
}
