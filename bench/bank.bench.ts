// Imports and matches a simulated office's statement, and then one with ten times the lines and documents.
// The larger may take twelve times as long. `npm run bench -- bank 100` takes another size for the smaller.

import { openApp } from '../server/app.ts';
import { matchLines } from '../src/bank/matching/matcher.ts';
import { toAmount } from '../src/lib/money.ts';
import { keepFile } from '../src/platform/files/incoming.ts';
import { parseSettings } from '../src/platform/settings.ts';
import { type Simulation, score, simulate } from './bank/simulation.ts';
import { scratchFolder } from './kit/arsip.ts';
import { median, printTable, timeMs } from './kit/measure.ts';

const SMALL = Number(process.argv[2] ?? 1000);
const MAX_RATIO = 12;
const SEED = 500;

async function matchingMs({ lines, payables }: Simulation): Promise<number> {
  const times: number[] = [];
  for (let round = 0; round < 3; round++) times.push(await timeMs(() => matchLines(lines, payables)));
  return median(times);
}

async function importingMs({ lines, payables }: Simulation): Promise<number> {
  const app = await openApp(parseSettings({ ARSIP_DATA: scratchFolder(), LOG_LEVEL: 'error' }));
  const person = await app.people.add({
    email: 'sample@example.com',
    name: 'Sample',
    handle: 'SAMPLE',
    department: 'Finance',
    role: 'admin',
  });
  const admin = { ...person, managedDepartmentIds: [] };
  for (const { id, names, amount, currency, date, number, due, isOwed } of payables) {
    const facts = { vendor: names[0], total: toAmount(amount, currency), currency, date, number, due };
    await app.documents.file(admin, {
      cause: id,
      fields: { ...facts, title: id, topic: isOwed ? 'FIN-01' : 'FIN-02' },
    });
  }
  const rows = lines.map(({ date, description, amount }) => `${date},${description},${toAmount(amount, 'USD')}`);
  const file = await keepFile(app.files, {
    name: 'statement.csv',
    bytes: Buffer.from(['Date,Description,Amount', ...rows].join('\n')),
  });
  const { id } = await app.bank.statements.receive(admin, { cause: 'bench', file });
  const ms = await timeMs(async () => {
    const { needs } = await app.bank.statements.advance(admin, id, {
      account: 'Sample',
      layout: { moneyOut: 'negative' },
    });
    if (needs) throw new Error(`The statement was not imported: it needs ${needs}.`);
  });
  await app.close();
  return ms;
}

const [small, large] = [simulate(SMALL, SEED), simulate(SMALL * 10, SEED)];
const rows = [];
for (const [work, measure] of Object.entries({
  'matching alone': matchingMs,
  'import, matching and storing': importingMs,
})) {
  await measure(simulate(50, SEED));
  const [few, many] = [await measure(small), await measure(large)];
  rows.push({
    work,
    [`${SMALL} purchases, ms`]: Math.round(few),
    [`${SMALL * 10}, ms`]: Math.round(many),
    ratio: (many / few).toFixed(1),
  });
  if (many / few > MAX_RATIO) process.exitCode = 1;
}
printTable(rows);

const { sure } = matchLines(large.lines, large.payables);
const { share, wrong, swapped } = score(
  large,
  new Map([...sure].map(([line, shares]) => [line, shares.map(({ id }) => id)])),
);
console.log(
  `Matched unasked: ${(share * 100).toFixed(1)}%. Wrong: ${wrong.length}. Equal purchases swapped: ${swapped.length}.`,
);
