/**
 * Reads a folder of bank statements and scores them by its `truth.jsonl`: one line for each file, with its `locale`, the
 * `count` of its entries, their signed `sum` and the `firstDate`. A label that is null is not compared.
 */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { readStatement } from '../../src/bank/statements/read.ts';
import { messageOf } from '../../src/lib/errors.ts';
import { toAmount } from '../../src/lib/money.ts';

interface Label {
  file: string;
  locale: string;
  currency?: string | null;
  count: number | null;
  sum: string | null;
  firstDate: string | null;
}

async function judge(folder: string, label: Label): Promise<[verdict: string, detail: string]> {
  const hints = { locale: label.locale === 'und' ? null : label.locale, currency: label.currency ?? 'USD' };
  const result = await readStatement({ name: 'statement', path: join(folder, label.file) }, hints);
  if (result.outcome === 'unclear') return ['asked', result.questions.map(({ asks }) => asks.en).join(' ')];
  if (result.outcome !== 'read') return ['refused', result.outcome];
  const entries = result.statements.flatMap(({ entries, currency }) =>
    entries.map(({ date, minor }) => ({ date, amount: Number(toAmount(minor, currency)) })),
  );
  const sum = entries.reduce((total, { amount }) => total + amount, 0);
  const [firstDate] = entries.map(({ date }) => date).sort();
  const isRight =
    (label.count ?? entries.length) === entries.length &&
    Math.abs(Number(label.sum ?? sum) - sum) < 0.0005 &&
    (label.firstDate ?? firstDate) === firstDate;
  const got = `${entries.length}, ${sum.toFixed(2)}, ${firstDate} for ${label.count}, ${label.sum}, ${label.firstDate}. `;
  const detail = (isRight ? '' : got) + (result.fault?.says.en ?? '');
  if (result.fault) return [isRight ? 'right, with a fault reported' : 'wrong, with a fault reported', detail];
  return [isRight ? 'right' : 'SILENTLY WRONG', detail];
}

const [folder] = process.argv.slice(2);
if (!folder) {
  console.error('Usage: npm run eval:statements -- FOLDER');
  process.exit(2);
}
const labels = readFileSync(join(folder, 'truth.jsonl'), 'utf8').trim().split('\n');
const counts = new Map<string, number>();
for (const label of labels.map((line): Label => JSON.parse(line))) {
  const [verdict, detail] = await judge(folder, label).catch(
    (error: unknown) => ['refused', messageOf(error)] as const,
  );
  counts.set(verdict, (counts.get(verdict) ?? 0) + 1);
  if (verdict !== 'right') console.log(`${label.file}: ${verdict}: ${detail}`);
}
for (const [verdict, count] of [...counts].sort()) console.log(`${verdict}: ${count} of ${labels.length}`);
