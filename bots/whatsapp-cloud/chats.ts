/** Who each chat is, and whether its window is open: Meta takes replies only for 24 hours after the person wrote. */
import { DAY_MS, fromNow, type Instant, MINUTE_MS } from '../../src/lib/dates.ts';
import { findOne, insertOnce, update } from '../../src/platform/store/records.ts';
import type { ChannelHost, MessageRef } from '../channel.ts';

/** A little short, for clocks that differ and a send that takes a while. */
const WINDOW_MS = DAY_MS - 5 * MINUTE_MS;
const FORGET_AFTER_MS = 30 * DAY_MS;

/** Someone with a user name may show no phone number. Older messages show no user id. */
export interface CloudUser {
  userId?: string;
  phone?: string;
}

export interface CloudChat {
  /** The first id that Meta gave for the person. It stays when their number, and with it their user id, changes. */
  id: string;
  userId: string | null;
  phone: string | null;
  /** The id alone no longer finds the person, so this record must stay. */
  isAlias: boolean;
  lastRef: MessageRef | null;
  lastMessageAt: Instant;
  /** Meta said so, whatever the clock says. */
  isShut: boolean;
  /** The template has gone out since their last message. */
  isInvited: boolean;
}

export interface CloudChats {
  get(id: string): Promise<CloudChat>;
  find(user: CloudUser): Promise<CloudChat | null>;
  /** Opens the window. Returns the chat's id. */
  noteMessage(user: CloudUser, message: { ref: MessageRef; sentAt: Instant }): Promise<string>;
  noteNewIds(before: CloudUser, after: CloudUser): Promise<void>;
  /** Unless the person has written since. */
  shut(id: string, at: Instant): Promise<void>;
  noteInvited(id: string): Promise<void>;
}

/** A chat of which only the id is known. */
function blank(id: string): CloudChat {
  const ids = /^\d+$/.test(id) ? { userId: null, phone: id } : { userId: id, phone: null };
  return { id, ...ids, isAlias: false, lastRef: null, lastMessageAt: '', isShut: false, isInvited: false };
}

export function isOpen({ isShut, lastMessageAt }: CloudChat): boolean {
  return !isShut && lastMessageAt > fromNow(-WINDOW_MS);
}

/** Outside the window a phone number may have gone to somebody else, which a user id cannot. */
export function addresseeOf(chat: CloudChat): { to: string } | { recipient: string } {
  const { id, userId, phone } = chat;
  return phone && (isOpen(chat) || !userId) ? { to: `+${phone}` } : { recipient: userId ?? id };
}

export function createChats({ store }: ChannelHost): CloudChats {
  const chats = store.collection<CloudChat>({
    name: 'whatsapp_cloud_chats',
    indexes: { user: { fields: ['userId'] }, phone: { fields: ['phone'] } },
  });

  async function find({ userId, phone }: CloudUser): Promise<CloudChat | null> {
    const byUser = userId && (await findOne(chats, { userId }, { orderBy: 'isAlias', descending: true }));
    if (byUser || !phone) return byUser || null;
    // The same number under another user id has a new owner.
    return findOne(chats, { phone, userId: userId ? null : undefined }, { orderBy: 'lastMessageAt', descending: true });
  }

  async function findOrAdd(user: CloudUser): Promise<CloudChat> {
    const known = await find(user);
    if (known) return known;
    await chats.remove({ isAlias: false, isInvited: false, lastMessageAt: { gt: '', lt: fromNow(-FORGET_AFTER_MS) } });
    return insertOnce(chats, blank(user.userId ?? user.phone ?? ''));
  }

  const idsOf = (chat: CloudChat, { userId = chat.userId ?? undefined, phone }: CloudUser) => ({
    userId: userId ?? null,
    phone: phone ?? null,
    isAlias: (userId ?? phone) !== chat.id,
  });

  return {
    get: async (id) => (await chats.get(id)) ?? blank(id),
    find,
    async noteMessage(user, { ref, sentAt }) {
      const { id } = await findOrAdd(user);
      await update(chats, id, (chat) => {
        if (sentAt < chat.lastMessageAt || ref === chat.lastRef) return null;
        return { ...idsOf(chat, user), lastRef: ref, lastMessageAt: sentAt, isShut: false, isInvited: false };
      });
      return id;
    },
    async noteNewIds(before, after) {
      const { id } = await findOrAdd(before);
      await update(chats, id, (chat) => idsOf(chat, after));
    },
    shut: async (id, at) =>
      void (await update(chats, id, (chat) => (chat.lastMessageAt > at ? null : { isShut: true }))),
    async noteInvited(id) {
      await insertOnce(chats, blank(id));
      await update(chats, id, (chat) => (isOpen(chat) ? null : { isInvited: true }));
    },
  };
}
