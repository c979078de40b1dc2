import { z } from 'zod';
import type { Instant } from '../lib/dates.ts';
import { schemaMessage } from '../lib/input.ts';
import { phrase } from '../lib/localizer.ts';
import { defineEvent } from '../platform/events/events.ts';
import type { CollectionSpec } from '../platform/store/store.ts';
import type { SubjectRef } from './subject.ts';

const MAX_CHARACTERS = 2000;

export const commentTextSchema = z
  .string()
  .trim()
  .min(1, schemaMessage(phrase('comments.empty')))
  .max(MAX_CHARACTERS, schemaMessage(phrase('comments.tooLong', { most: MAX_CHARACTERS })));

export interface Comment {
  id: string;
  subject: SubjectRef;
  /** Sorts by the time of writing. */
  order: string;
  cause: string;
  authorId: string;
  author: string;
  text: string;
  at: Instant;
  /** Those who are told of it. They follow the thread from then on. */
  recipientIds: string[];
  mentionedIds: string[];
  /** Its recipients have yet to be told. */
  untold: boolean;
}

export const commentCollection: CollectionSpec<Comment> = {
  name: 'comments',
  indexes: { thread: { fields: ['subject.id', 'order'] }, untold: { fields: ['untold', 'order'] } },
};

export const commentViewSchema = z.object({
  id: z.string(),
  author: z.string().describe('Their name'),
  authorId: z.string(),
  text: z.string().describe('Plain text'),
  at: z.string(),
});
export type CommentView = z.infer<typeof commentViewSchema>;

export const commentViewOf = (comment: Comment): CommentView => commentViewSchema.parse(comment);

export const commentAdded = defineEvent<{ subject: SubjectRef; comment: CommentView }>('comment.added');
