import { DefaultChatTransport, readUIMessageStream } from 'ai';

/** Sends a user message through the AI SDK's own chat transport, and returns the reply as `useChat` would hold it. */
export async function sendUiMessage(url: string, { token }, { id, parts }, options = {}) {
  const transport = new DefaultChatTransport({ api: `${url}/api/chat`, headers: { authorization: `Bearer ${token}` } });
  const messages = [{ id, role: 'user', parts }];
  const stream = await transport.sendMessages({ chatId: 'sample', trigger: 'submit-message', messages, ...options });
  const texts = new Set<string>();
  let message = { parts: [] };
  for await (message of readUIMessageStream({ stream, terminateOnError: true }))
    texts.add(message.parts[0]?.text ?? '');
  const [{ text }, { data: reply }] = message.parts;
  return { text, reply, drafts: [...texts].filter(Boolean) };
}
