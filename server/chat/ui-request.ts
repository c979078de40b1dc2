/** The AI SDK's chat request. Only its last user message counts: the history is Arsip's own, and cannot be forged. */

import { z } from 'zod';
import { messageIdOf, refuseOversized } from '../../agents/inbox.ts';
import { type Incoming, webChatOf } from '../../agents/message.ts';
import { ArsipError } from '../../src/lib/errors.ts';
import { idFrom, newId } from '../../src/lib/ids.ts';
import type { Viewer } from '../../src/people/person.ts';
import { type IncomingFile, keepFile } from '../../src/platform/files/incoming.ts';
import type { App } from '../app.ts';

const partSchema = z.object({
  type: z.string(),
  text: z.string().optional(),
  url: z.string().optional().describe('Of a `file` part: a base64 `data:` URL'),
  filename: z.string().optional(),
});
type Part = z.infer<typeof partSchema>;

export const uiRequestSchema = z.object({
  id: z.string().optional(),
  messages: z.array(
    z.object({
      id: z.string().optional(),
      role: z.string(),
      parts: z.array(partSchema).optional(),
      content: z.string().optional().describe('In place of `parts`'),
    }),
  ),
  messageId: z.string().nullish().describe("The last user message's own id, when that message was edited"),
  press: z.string().max(64).optional().describe("A button's id"),
});

function fileOf({ url = '', filename = 'file' }: Part): IncomingFile {
  const head = /^data:[^,]*;base64,/.exec(url)?.[0];
  if (head) return { name: filename, bytes: Buffer.from(url.slice(head.length), 'base64') };
  throw ArsipError.of('invalid', 'chat.remote_file');
}

export async function incomingOf(
  app: App,
  viewer: Viewer,
  request: z.output<typeof uiRequestSchema>,
): Promise<Incoming> {
  const last = request.messages.findLast(({ role }) => role === 'user');
  const parts: Part[] = last?.parts ?? [{ type: 'text', text: last?.content }];
  const text = parts.flatMap((part) => (part.type === 'text' && part.text) || []).join('\n');
  const files = parts.filter(({ type }) => type === 'file').map(fileOf);
  const { press } = request;
  if (!text.trim() && !files.length && !press) {
    throw ArsipError.of('invalid', 'chat.empty');
  }
  refuseOversized({ text, attachments: files });
  const attachments = await Promise.all(files.map((file) => keepFile(app.files, file)));
  const incoming = { ...webChatOf(viewer), text, attachments, press };
  if (!last?.id || press) return { ...incoming, externalId: newId() };

  const first = { ...incoming, externalId: idFrom(request.id ?? '', last.id) };
  const stored = await app.inbox.messages.get(messageIdOf(first));
  const contentOf = (message: Pick<typeof incoming, 'text' | 'attachments'>): string =>
    idFrom(first.externalId, message.text, ...message.attachments.map(({ sha256 }) => sha256));
  if (!stored || contentOf(stored) === contentOf(first)) return first;
  // The SDK keeps a message's id when it is edited. Any other client that reuses an id means a new message.
  return { ...incoming, externalId: contentOf(first), editOf: request.messageId === last.id ? stored.id : undefined };
}
