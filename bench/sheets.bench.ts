// Arsip's sheet commands against exceljs on one workbook, then at ten times its rows, then on a server that must answer.
// `npm run bench -- sheets ROWS RUNS` changes the sizes.
import { openAsBlob } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { ARSIP, scratchFolder, startServer } from './kit/arsip.ts';
import { median, percentile, printTable, timeMs } from './kit/measure.ts';
import { addPeople, post } from './kit/people.ts';
import { run, type TimedRun } from './sheets/run.ts';
import { writeOrders } from './sheets/workbook.ts';

const [ROWS = 100_000, RUNS = 3] = process.argv.slice(2).map(Number);
const SCHEMAS = fileURLToPath(new URL('sheets', import.meta.url));
const EXCELJS = join(SCHEMAS, 'exceljs.js');
const folder = scratchFolder();
const freshData = (): Record<string, string> => ({ ARSIP_DATA: scratchFolder(), ARSIP_SCHEMAS: SCHEMAS });

function proved(result: TimedRun, isRight: boolean): TimedRun {
  if (!isRight) throw new Error(`A run gave the wrong result: ${result.lines} lines, ending ${result.lastOutput}`);
  return result;
}

async function baseline(mode: string, path: string): Promise<TimedRun> {
  const result = await run([EXCELJS, mode, path]);
  return proved(result, Number(result.lastOutput) === ROWS + 1);
}

async function arsip(command: 'check' | 'import', path: string, rows: number): Promise<TimedRun> {
  const result = await run([ARSIP, 'etl', command, 'orders', path], freshData());
  return proved(result, command === 'check' ? result.lines === rows : result.lastOutput.includes(`"create":${rows},`));
}

type Figures = Pick<TimedRun, 'seconds' | 'megabytes'>;

const medianOf = (runs: TimedRun[]): Figures => ({
  seconds: median(runs.map(({ seconds }) => seconds)),
  megabytes: median(runs.map(({ megabytes }) => megabytes)),
});

/** The two take turns, so that a busy machine slows both alike. */
async function inTurns(theirs: () => Promise<TimedRun>, ours: () => Promise<TimedRun>): Promise<[Figures, Figures]> {
  const runs: [TimedRun[], TimedRun[]] = [[], []];
  for (let round = 0; round < RUNS; round++) {
    runs[0].push(await theirs());
    runs[1].push(await ours());
  }
  return [medianOf(runs[0]), medianOf(runs[1])];
}

function compared(name: string, ours: Figures, base: Figures, target: string): Record<string, string | number> {
  const ratios = { 'time ×': ours.seconds / base.seconds, 'memory ×': ours.megabytes / base.megabytes };
  return {
    run: name,
    s: ours.seconds,
    MB: ours.megabytes,
    'baseline s': base.seconds,
    'baseline MB': base.megabytes,
    ...ratios,
    target,
  };
}

async function answersMeanwhile(path: string): Promise<Record<string, string | number>[]> {
  const env = freshData();
  const [{ token } = { token: '' }] = await addPeople(env, 1, 'admin');
  const server = await startServer(env);
  const headers = { authorization: `Bearer ${token}` };
  const get = async (route: string): Promise<string> => (await fetch(server.url + route, { headers })).text();

  async function during(stage: string, work: Promise<unknown>): Promise<Record<string, string | number>> {
    const waits: number[] = [];
    const ended = work.then(() => true);
    do waits.push(await timeMs(() => get('/api/me')));
    while (!(await Promise.race([ended, sleep(20, false)])));
    return { 'GET /api/me while': stage, 'median ms': median(waits), 'p99 ms': percentile(waits, 0.99) };
  }

  const idle = await during('idle', sleep(2000));
  const body = new FormData();
  body.append('schema_name', 'orders');
  body.append('file', await openAsBlob(path), 'orders.xlsx');
  const { importId } = JSON.parse(
    await (await fetch(`${server.url}/api/etl/upload`, { method: 'POST', headers, body })).text(),
  );
  const reading = await during('reading', get(`/api/etl/buffer-progress/${importId}`));
  await post(`${server.url}/api/etl/commit/${importId}`, token, {});
  const committing = await during('committing', get(`/api/etl/commit-progress/${importId}`));
  await server.stop();
  return [idle, reading, committing];
}

const [small, large] = [join(folder, 'small.xlsx'), join(folder, 'large.xlsx')];
await writeOrders(small, ROWS);
const [streamed, checked] = await inTurns(
  () => baseline('stream', small),
  () => arsip('check', small, ROWS),
);
const [loaded, imported] = await inTurns(
  () => baseline('load', small),
  () => arsip('import', small, ROWS),
);
printTable([
  compared('etl check against exceljs streaming', checked, streamed, 'time ≤ 0.75'),
  compared('etl import against exceljs loading', imported, loaded, 'time ≤ 1, memory ≤ 0.5'),
]);

await writeOrders(large, ROWS * 10);
printTable([
  compared('etl check, ten times the rows', await arsip('check', large, ROWS * 10), checked, 'time ≤ 12, memory ≤ 2.5'),
  compared(
    'etl import, ten times the rows',
    await arsip('import', large, ROWS * 10),
    imported,
    'time ≤ 12, memory ≤ 2.5',
  ),
]);
printTable(await answersMeanwhile(small));
