import { z } from 'zod';
import { now } from '../../lib/dates.ts';
import { ArsipError } from '../../lib/errors.ts';
import { idFrom } from '../../lib/ids.ts';
import type { People } from '../../people/people.ts';
import { hasRole, type Viewer } from '../../people/person.ts';
import type { Platform } from '../../platform/platform.ts';

export const trustedSenderSchema = z.object({
  id: z.string(),
  address: z.string(),
  ownerId: z.string().describe('The manager who trusted it, and whose documents its mail becomes'),
  ownerName: z.string(),
  trustedAt: z.string(),
});
export type TrustedSender = z.infer<typeof trustedSenderSchema>;

/** Addresses outside the office whose mail is filed unasked, when it is verified. */
export interface TrustedSenders {
  add(manager: Viewer, address: string): Promise<void>;
  /** Null also once that person is no manager any more. */
  managerFor(address: string): Promise<Viewer | null>;
  list(): Promise<TrustedSender[]>;
  remove(id: string): Promise<TrustedSender>;
}

export function createTrustedSenders({ store, people }: Pick<Platform, 'store'> & { people: People }): TrustedSenders {
  const senders = store.collection<TrustedSender>({ name: 'trusted_senders' });
  return {
    async add({ id: ownerId, name: ownerName }, address) {
      await senders.putMany([{ id: idFrom(address), address, ownerId, ownerName, trustedAt: now() }]);
    },
    async managerFor(address) {
      const sender = await senders.get(idFrom(address));
      const manager = sender && (await people.viewer(sender.ownerId));
      return manager && hasRole(manager, 'manager') ? manager : null;
    },
    list: () => senders.find({ orderBy: 'address' }),
    async remove(id) {
      const sender = await senders.get(id);
      if (!sender) throw ArsipError.of('missing', 'mail.sender_unknown');
      await senders.remove({ id });
      return sender;
    },
  };
}
