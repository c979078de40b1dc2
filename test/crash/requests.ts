import { setTimeout as sleep } from 'node:timers/promises';
import { expect } from 'vitest';

/** Null when a crash took the answer. A server that answers at all must accept. */
export async function attempt(request: Promise<{ status: number; body }>) {
  const answer = await request.catch(() => null);
  if (answer) expect(answer.status, JSON.stringify(answer.body)).toBeLessThan(300);
  else await sleep(100);
  return answer?.body ?? null;
}

/** As a bot's platform does: the same request again, until it is acknowledged. */
export async function insist(request: () => Promise<{ status: number; body }>) {
  for (;;) {
    const body = await attempt(request());
    if (body) return body;
  }
}

export async function everyPage(client, path: string, field: string) {
  const items = [];
  for (let cursor = ''; cursor !== null; ) {
    const { body } = await client.get(
      `${path}${path.includes('?') ? '&' : '?'}limit=1000${cursor && `&cursor=${cursor}`}`,
    );
    items.push(...body[field]);
    cursor = body.next;
  }
  return items;
}
