import { z } from 'zod';
import { threadChannel } from '../../src/comments/channel.ts';
import { commentTextSchema, commentViewOf, commentViewSchema } from '../../src/comments/comment.ts';
import type { SubjectRef } from '../../src/comments/subject.ts';
import { newId } from '../../src/lib/ids.ts';
import type { Viewer } from '../../src/people/person.ts';
import type { App } from '../app.ts';
import { pageQuery } from '../http/input.ts';
import { route } from '../http/route.ts';

const threadSchema = z.object({
  comments: z.array(commentViewSchema),
  next: z.string().nullable(),
  channel: z.string().describe('The presence channel on which the thread is live'),
  people: z.array(z.object({ id: z.string(), name: z.string(), handle: z.string() })).describe('Who can be mentioned'),
});
export type ThreadView = z.infer<typeof threadSchema>;

const reading = { method: 'get', query: z.object(pageQuery(200)), returns: threadSchema } as const;
const writing = {
  method: 'post',
  status: 201,
  body: z.object({
    text: commentTextSchema,
    id: z.string().max(200).optional().describe('An id of your own. Sent again with it, the comment is written once'),
  }),
  returns: commentViewSchema.extend({
    told: z.array(z.string()).describe('The names of those who are told of it'),
    unreached: z.array(z.string()).describe('The mentions that name nobody who may see the thread'),
  }),
} as const;

interface Caller {
  app: App;
  viewer: Viewer;
}

async function read(
  { app: { comments }, viewer, query }: Caller & { query: z.output<typeof reading.query> },
  ref: SubjectRef,
): Promise<ThreadView> {
  const subject = await comments.subject(viewer, ref);
  const [{ records, next }, audience] = await Promise.all([comments.list(subject, query), comments.audience(subject)]);
  const people = audience.map(({ id, name, handle }) => ({ id, name, handle }));
  return { comments: records.map(commentViewOf), next, channel: threadChannel(subject), people };
}

async function write(
  { app, viewer, body: { text, id = newId() } }: Caller & { body: z.output<typeof writing.body> },
  ref: SubjectRef,
): Promise<z.output<typeof writing.returns>> {
  const { comment, ...reach } = await app.comments.add(viewer, ref, { text, cause: `api:${id}` });
  return { ...commentViewOf(comment), ...reach };
}

export default [
  route({
    ...reading,
    path: '/api/documents/:code/comments',
    summary: "A document's comments, oldest first",
    handle: (call) => read(call, { kind: 'document', id: call.params.code }),
  }),
  route({
    ...writing,
    path: '/api/documents/:code/comments',
    summary: 'Comment on a document',
    handle: (call) => write(call, { kind: 'document', id: call.params.code }),
  }),
  route({
    ...reading,
    path: '/api/claims/:id/comments',
    summary: "A claim's comments, oldest first",
    handle: (call) => read(call, { kind: 'claim', id: call.params.id }),
  }),
  route({
    ...writing,
    path: '/api/claims/:id/comments',
    summary: 'Comment on a claim',
    handle: (call) => write(call, { kind: 'claim', id: call.params.id }),
  }),
];
