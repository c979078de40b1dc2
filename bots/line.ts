import type { ChatLinks } from '../agents/chat-links.ts';
import type { Inbox } from '../agents/inbox.ts';
import type { Desk } from '../src/desk.ts';
import type { Channel } from './channel.ts';
import type { Posts } from './posts.ts';

/** An open channel and what stands at Arsip's end of it. */
export interface Line {
  name: string;
  channel: Channel;
  desk: Desk;
  inbox: Inbox;
  links: ChatLinks;
  posts: Posts;
}
