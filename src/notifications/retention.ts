import type { Collection } from '../platform/store/store.ts';
import { expiredIn, type RetentionRule } from '../retention/rule.ts';
import type { Notification } from './notice.ts';

export function notificationRule(parts: {
  notifications: Collection<Notification>;
  lastSequence(personId: string): Promise<number>;
  isStillAtWork(cause: string): Promise<boolean>;
}): RetentionRule {
  return {
    kind: 'notifications',
    expired: (range) =>
      expiredIn(parts.notifications, {
        where: { createdAt: range },
        orderBy: 'createdAt',
        // A person's newest one holds their place in the sequence.
        hasServed: async ({ personId, sequence, cause, unforwarded, lasting }) =>
          !unforwarded &&
          !lasting &&
          sequence < (await parts.lastSequence(personId)) &&
          !(await parts.isStillAtWork(cause)),
      }),
  };
}
