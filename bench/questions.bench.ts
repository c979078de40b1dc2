// Lists, graph look-ups and questions over HTTP at 10,000 and 100,000 documents, asked of both servers in turn.
// The larger ledger is ten times as dense over the same three years, so every filter matches ten times the rows.

import { openApp } from '../server/app.ts';
import { parseSettings } from '../src/platform/settings.ts';
import { scratchFolder, startServer } from './kit/arsip.ts';
import { fillLedger } from './kit/ledger.ts';
import { median, printTable, timeMs } from './kit/measure.ts';
import { addPeople } from './kit/people.ts';

const SIZES = [10_000, 100_000];
const ROUNDS = 15;

const question = (text: string): string => `/api/documents/search?limit=20&q=${encodeURIComponent(text)}`;
const REQUESTS: [name: string, path: string, asker?: 'member'][] = [
  ['list: a vendor', '/api/documents?limit=50&vendor=Shell'],
  ['list: a category', '/api/documents?limit=50&category=Fuel'],
  ['list: a month', '/api/documents?limit=50&from=2024-03-01&to=2024-03-31'],
  [
    'list: invoices of a vendor in a quarter',
    '/api/documents?limit=20&vendor=Acme&topic=FIN-01&from=2023-10-01&to=2023-12-31',
  ],
  ['list: in review', '/api/documents?limit=50&status=review'],
  ["list: a member's own, of a vendor", '/api/documents?limit=20&vendor=Shell', 'member'],
  ['graph: two steps around a document', '/api/documents/CODE/graph'],
  ...[
    'documents about late delivery penalties',
    'invoices from ACME Corp in Q4 2023',
    'how much did we spend on fuel in November 2025',
    'receipts over $100 in March 2025',
    'top vendors in 2025',
    'how many documents do I have',
  ].map((text): [string, string] => [text, question(text)]),
  ['a member: how much did I spend in 2025', question('how much did I spend in 2025'), 'member'],
];

async function createImportRepository(size: number) {
  const env = { ARSIP_DATA: scratchFolder() };
  const [admin, member] = await addPeople(env, 20);
  const app = await openApp(parseSettings(env));
  await app.people.change(admin?.id ?? '', { role: 'admin' }).finally(app.close);
  const callCode = await fillLedger(env, size);
  const server = await startServer(env);
  async function get(path: string, asker?: 'member'): Promise<{ count?: number }> {
    const headers = { authorization: `Bearer ${(asker ? member : admin)?.token}` };
    const response = await fetch(server.url + path.replace('CODE', callCode), { headers });
    if (!response.ok) throw new Error(`${path} answered ${response.status}: ${await response.text()}`);
    return response.json() as Promise<{ count?: number }>;
  }
  return { get, stop: server.stop };
}

const ledgers = [];
for (const size of SIZES) ledgers.push(await createImportRepository(size));

const rows = [];
for (const [name, path, asker] of REQUESTS) {
  const samples = ledgers.map((): number[] => []);
  for (let round = 0; round < ROUNDS; round++) {
    for (const [at, { get }] of ledgers.entries()) samples[at]?.push(await timeMs(() => get(path, asker)));
  }
  const [small = 0, large = 0] = samples.map(median);
  const [few, many] = await Promise.all(ledgers.map(async ({ get }) => (await get(path, asker)).count));
  rows.push({
    request: name,
    'ms at 10,000': small,
    'ms at 100,000': large,
    'time grows': large / small,
    'rows added grow': few && many ? many / few : '',
  });
}
printTable(rows);
await Promise.all(ledgers.map(({ stop }) => stop()));
