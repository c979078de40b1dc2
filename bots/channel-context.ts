import type { ChatLinks } from '../agents/chat-links.ts';
import type { Inbox } from '../agents/inbox.ts';
import type { Services } from '../src/services.ts';
import type { Channel } from './channel.ts';
import type { Posts } from './posts.ts';

/** An open channel and what stands at Arsip's end of it. */
export interface ChannelContext {
  name: string;
  channel: Channel;
  services: Services;
  inbox: Inbox;
  links: ChatLinks;
  posts: Posts;
}
