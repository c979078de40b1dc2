// Lists, sums and questions over HTTP at 10,000 documents and at a million, asked of both servers in turn.
// The larger ledger is denser over the same three years, so every filter matches a hundred times the rows.
// `npm run bench -- questions 100000 mongodb` takes another size, and MongoDB as the store.

import { newInstall } from '../test/services/installs.ts';
import { startService } from '../test/services/servers.ts';
import { ARSIP, keptFolder, type RunningServer, scratchFolder, startServer } from './kit/arsip.ts';
import { openLedger } from './kit/ledger.ts';
import { median, percentile, printTable, timeMs } from './kit/measure.ts';
import { post } from './kit/people.ts';

const SIZES = [10_000, Number(process.argv[2] ?? 1_000_000)];
const ROUNDS = 9;
const AT_END_OF_2025 = ['tsx', './kit/end-of-2025.ts'].flatMap((name) => ['--import', import.meta.resolve(name)]);

type Asker = 'admin' | 'member';
type Request = [name: string, path: string, asker?: Asker];

const question = (text: string, asker?: Asker): Request => [
  asker ? `a member: ${text}` : text,
  `/api/documents/search?limit=20&q=${encodeURIComponent(text)}`,
  asker,
];
const list = (name: string, query: string, asker?: Asker): Request => [
  `list: ${name}`,
  `/api/documents?limit=50&${query}`,
  asker,
];

const REQUESTS: Request[] = [
  list('a vendor', 'vendor=Shell'),
  list('a category', 'category=Fuel'),
  list('a month', 'from=2024-03-01&to=2024-03-31'),
  list('two days', 'from=2024-03-01&to=2024-03-02'),
  list('eighteen months', 'from=2023-01-10&to=2024-07-09'),
  list('up to a day', 'to=2023-06-15'),
  list('invoices of a vendor in a quarter', 'vendor=Acme&topic=FIN-01&from=2023-10-01&to=2023-12-31'),
  list('in review', 'status=review'),
  list("a member's own, of a vendor", 'vendor=Shell', 'member'),
  ['graph: two steps around a document', '/api/documents/CODE/graph'],
  ['totals of everything', '/api/documents/totals'],
  ['the dashboard', '/api/dashboard'],
  ["a member's dashboard", '/api/dashboard', 'member'],
  question('how many documents do I have'),
  question('how much did we spend in 2025'),
  question('how much did we spend on fuel in November 2025'),
  question('how much did we spend at Shell'),
  question('spending by category in 2025'),
  question('top vendors in 2025'),
  question('top vendors'),
  question('how much did I spend in 2025', 'member'),
  question('invoices from ACME Corp in Q4 2023'),
  question('documents about late delivery penalties'),
  question('receipts over $100 in March 2025'),
  question('what was our largest expense'),
];

const mongodb = process.argv[3] === 'mongodb' ? await startService('MONGODB_URL') : null;

async function serveLedger(size: number) {
  const env = mongodb
    ? { ...newInstall(mongodb.env).env, ARSIP_DATA: scratchFolder() }
    : { ARSIP_DATA: keptFolder(`ledger${size}`) };
  const { tokens, callCode } = await openLedger(env, size);
  const server: RunningServer = await startServer(env, [...AT_END_OF_2025, ARSIP, 'serve']);
  async function get(path: string, asker: Asker = 'admin'): Promise<void> {
    const headers = { authorization: `Bearer ${tokens[asker]}` };
    const response = await fetch(server.url + path.replace('CODE', callCode), { headers });
    const answer = await response.text();
    if (!response.ok) throw new Error(`${path} answered ${response.status}: ${answer}`);
  }
  /** So that no answer comes from a cache. */
  const fileOne = (): Promise<string> =>
    post(`${server.url}/api/chat-ingest?wait=true`, tokens.member, { message: `parking $${(Date.now() % 9000) + 1}` });
  return { get, fileOne, stop: server.stop };
}

const ledgers = [await serveLedger(SIZES[0] ?? 0), await serveLedger(SIZES[1] ?? 0)] as const;

/** How long another person's requests take while this one is asked of the larger ledger, over and over. */
async function delaysBeside([, path, asker]: Request): Promise<number[]> {
  const { get, fileOne } = ledgers[1];
  const delays: number[] = [];
  let isAsking = true;
  const asking = (async () => {
    while (delays.length < 200) await fileOne().then(() => get(path, asker));
  })().finally(() => {
    isAsking = false;
  });
  while (isAsking) delays.push(await timeMs(() => get('/api/documents/CODE')));
  return asking.then(() => delays);
}

const rows = [];
for (const request of REQUESTS) {
  const [name, path, asker] = request;
  const samples = ledgers.map((): number[] => []);
  for (let round = 0; round < ROUNDS; round++) {
    for (const [at, { get, fileOne }] of ledgers.entries()) {
      await fileOne();
      samples[at]?.push(await timeMs(() => get(path, asker)));
    }
  }
  const [small = 0, large = 0] = samples.map(median);
  const [few, many] = SIZES.map((size) => `ms at ${size.toLocaleString('en-US')}`) as [string, string];
  const others = percentile(await delaysBeside(request), 0.99);
  rows.push({ request: name, [few]: small, [many]: large, ratio: large / small, "others' p99 ms": others });
}
printTable(rows);
await Promise.all(ledgers.map(({ stop }) => stop()));
await mongodb?.dispose();
