import { Agent, request } from 'node:http';
import { text } from 'node:stream/consumers';
import { openApp } from '../../server/app.ts';
import type { Role } from '../../src/people/person.ts';
import { parseSettings } from '../../src/platform/settings.ts';

export interface BenchSender {
  id: string;
  email: string;
  token: string;
}

export async function addPeople(
  env: Record<string, string>,
  count: number,
  role: Role = 'member',
): Promise<BenchSender[]> {
  const app = await openApp(parseSettings(env));
  const senders: BenchSender[] = [];
  for (let number = 1; number <= count; number++) {
    const fields = { email: `user${number}@example.com`, name: `Sample ${number}`, handle: `USER${number}` };
    const { id, email } = await app.people.add({ ...fields, department: 'Finance', role });
    senders.push({ id, email, token: await app.credentials.issue('token', id) });
  }
  await app.close();
  return senders;
}

const agent = new Agent({ keepAlive: true });

/** Lighter than `fetch`, so that the client takes little of the machine from the server that it measures. */
export function post(url: string, token: string, body: object): Promise<string> {
  const headers = { authorization: `Bearer ${token}`, 'content-type': 'application/json' };
  return new Promise((resolve, reject) => {
    request(url, { method: 'POST', agent, headers }, async (response) => {
      const answer = await text(response);
      if ((response.statusCode ?? 500) < 300) resolve(answer);
      else reject(new Error(`${url} answered ${response.statusCode}: ${answer}`));
    })
      .on('error', reject)
      .end(JSON.stringify(body));
  });
}
