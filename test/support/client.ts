export interface Attachment {
  name: string;
  bytes: Uint8Array | string;
}

export function formOf(fields: Record<string, string | Attachment | Attachment[] | undefined>) {
  const form = new FormData();
  for (const [name, value] of Object.entries(fields)) {
    if (typeof value === 'string') form.append(name, value);
    else for (const file of [value ?? []].flat()) form.append(name, new File([file.bytes], file.name));
  }
  return form;
}

/** One person's HTTP client. Answers are `{ status, headers, bytes, body }`, with `body` parsed when it is JSON. */
export function clientFor(url: string, token: string) {
  const open = (method: string, path: string, body?: unknown, init: RequestInit = {}) => {
    const isJson = body !== undefined && !(body instanceof FormData);
    const headers = {
      authorization: `Bearer ${token}`,
      ...(isJson && { 'content-type': 'application/json' }),
      ...init.headers,
    };
    return fetch(url + path, { ...init, method, headers, body: isJson ? JSON.stringify(body) : body });
  };
  const request = async (method: string, path: string, body?: unknown, init?: RequestInit) => {
    const response = await open(method, path, body, init);
    const bytes = Buffer.from(await response.arrayBuffer());
    const isJson = response.headers.get('content-type')?.includes('application/json');
    return {
      status: response.status,
      headers: response.headers,
      bytes,
      body: isJson ? JSON.parse(String(bytes)) : String(bytes),
    };
  };
  const succeed = async (path: string, body: unknown) => {
    const answer = await request('POST', path, body);
    if (answer.status >= 300) throw new Error(`POST ${path} answered ${answer.status}: ${answer.bytes}`);
    return answer.body;
  };
  const chat = async (body: unknown) => {
    const { messageId, reply } = await succeed('/api/chat-ingest?wait=true', body);
    return { messageId, ...reply };
  };
  return {
    token,
    open,
    request,
    get: (path: string) => request('GET', path),
    post: (path: string, body: unknown = {}) => request('POST', path, body),
    /** Sends a chat message and returns the reply. */
    say: (message: string, more: { id?: string; replyTo?: string } = {}) => chat({ message, ...more }),
    send: (files: Attachment | Attachment[], message = '') => chat(formOf({ message, file: files })),
    press: (reply, label: string) => {
      const button = reply.buttons.find((offered) => offered.label.startsWith(label));
      if (!button) throw new Error(`No button "${label}" under: ${reply.text}`);
      return chat({ press: button.id });
    },
    /** Files a document from its fields and returns it. */
    file: (fields: object = {}) => succeed('/api/documents', { title: 'Sample', topic: 'FIN-02', ...fields }),
  };
}
