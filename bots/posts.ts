import { type Instant, now } from '../src/lib/dates.ts';
import { idFrom } from '../src/lib/ids.ts';
import type { Platform } from '../src/platform/platform.ts';
import { findOne } from '../src/platform/store/records.ts';
import type { Collection, Store } from '../src/platform/store/store.ts';
import type { MessageRef } from './channel.ts';

/** What a message on the platform is to the exchange that it belongs to. */
export type PostRole =
  | { role: 'sent'; textDigest: string; mediaId: string | null }
  | { role: 'preview' }
  | { role: 'reply'; part: number; hasButtons: boolean }
  | { role: 'undelivered'; part: number; isFinal: boolean };

export type Post = PostRole & { id: string; ref: MessageRef; messageId: string; postedAt: Instant };

/** Ties the platform's messages to Arsip's, so that replies, edits and a delivery cut short all find their place. */
export interface Posts {
  note(message: { id: string; personId: string }, ref: MessageRef, role: PostRole): Promise<void>;
  find(personId: string, ref: MessageRef): Promise<Post | null>;
  /** For a platform whose refs do not repeat among all of its chats. */
  withRef(ref: MessageRef): Promise<Post | null>;
  of(messageId: string): Promise<Post[]>;
}

const postsIn = (store: Store): Collection<Post> =>
  store.collection({ name: 'chat_posts', indexes: { message: { fields: ['messageId'] }, ref: { fields: ['ref'] } } });

export const removePosts = (store: Store, messageIds: string[]): Promise<number> =>
  postsIn(store).remove({ messageId: { in: messageIds } });

export function createPosts({ store }: Pick<Platform, 'store'>, channel: string): Posts {
  const posts = postsIn(store);
  return {
    async note({ id, personId }, ref, role) {
      await posts.putMany([{ ...role, id: idFrom(channel, personId, ref), ref, messageId: id, postedAt: now() }]);
    },
    find: (personId, ref) => posts.get(idFrom(channel, personId, ref)),
    withRef: (ref) => findOne(posts, { ref }),
    of: (messageId) => posts.find({ where: { messageId } }),
  };
}
