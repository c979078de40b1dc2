// `npm run eval:receipts -- FOLDER` scores `arsip read` against the folder's truth.jsonl. See docs/reading.md.
import { execFile } from 'node:child_process';
import { copyFile, readFile, writeFile } from 'node:fs/promises';
import { extname, join, resolve } from 'node:path';
import { Command, Option } from 'commander';
import sharp from 'sharp';
import { ARSIP, scratchFolder } from '../kit/arsip.ts';
import { printTable } from '../kit/measure.ts';
import {
  answerSchema,
  FIELDS,
  judge,
  type Label,
  labelSchema,
  MEASURES,
  type ReadFields,
  type Score,
} from './scoring.ts';

const PARTS = ['tuning', 'held-out'];

interface Options {
  part?: string;
  half?: string;
  every: number;
  turned?: boolean;
  failures?: boolean;
}

/** In the order of their names, every fourth file is held out: nobody who writes rules looks at it. */
async function loadLabels(folder: string, { part, half, every }: Options): Promise<Label[]> {
  const lines = (await readFile(join(folder, 'truth.jsonl'), 'utf8')).split('\n').filter((line) => line.trim());
  const labels = lines.map((line) => labelSchema.parse(JSON.parse(line))).sort((a, b) => (a.file < b.file ? -1 : 1));
  return labels
    .filter((_, index) => (!part || PARTS[Number(index % 4 === 3)] === part) && (!half || PARTS[index % 2] === half))
    .filter((_, index) => index % every === 0);
}

/** A copy whose name gives nothing away. `turned` also does to a photo what a phone and a messenger would. */
async function copyNeutrally(source: string, target: string, degrees: number): Promise<void> {
  if (!degrees || !/^\.(?:jpe?g|png|webp)$/i.test(extname(source))) return copyFile(source, target);
  await writeFile(target, await sharp(source, { autoOrient: true }).rotate(degrees).jpeg({ quality: 60 }).toBuffer());
}

/** A refused file makes the command exit with 1, and is scored as unread. */
function read(files: string[], locale: string): Promise<ReadFields[]> {
  return new Promise((done, fail) => {
    execFile(
      process.execPath,
      [ARSIP, 'read', ...files, '--locale', locale],
      { maxBuffer: 2 ** 28 },
      (error, output) => {
        if (!output) return fail(error);
        done(
          output
            .trim()
            .split('\n')
            .map((line) => answerSchema.parse(JSON.parse(line))),
        );
      },
    );
  });
}

function cellOf(measure: string, verdicts: Score[]): string {
  const [held = 0, of = 0] = [0, 1].map((at) =>
    verdicts.reduce((sum, verdict) => sum + (verdict[measure]?.[at] ?? 0), 0),
  );
  return of ? `${held}/${of} (${Math.round((100 * held) / of)}%)` : '–';
}

function printFailures(label: Label, answer: ReadFields, verdict: Score): void {
  for (const field of FIELDS)
    if (verdict[field]?.[0] === 0) console.log(`${label.file}: ${field} is ${label[field]}, read ${answer[field]}`);
  if ((label.spending ?? true) !== Boolean(answer.spending))
    console.log(`${label.file}: would ${answer.spending ? '' : 'not '}count as spending`);
}

async function evaluate(given: string, options: Options): Promise<void> {
  const folder = resolve(process.env.INIT_CWD ?? '.', given);
  const scratch = scratchFolder();
  const cases = (await loadLabels(folder, options)).map((label, index) => ({
    label,
    copy: join(scratch, String(index)),
  }));
  for (const [index, { label, copy }] of cases.entries())
    await copyNeutrally(join(folder, label.file), copy, options.turned ? 90 * (1 + (index % 3)) : 0);

  const results: { source: string; verdict: Score }[] = [];
  for (const locale of new Set(cases.map(({ label }) => label.locale))) {
    const group = cases.filter(({ label }) => label.locale === locale);
    console.error(`Reading ${group.length} with locale ${locale}…`);
    for (const [index, answer] of (
      await read(
        group.map(({ copy }) => copy),
        locale,
      )
    ).entries()) {
      const label = group[index]?.label;
      if (!label) continue;
      const verdict = judge(label, answer);
      results.push({ source: label.file.includes('/') ? (label.file.split('/')[0] ?? '') : '.', verdict });
      if (options.failures) printFailures(label, answer, verdict);
    }
  }

  const verdictsOf = (name?: string): Score[] =>
    results.filter(({ source }) => !name || source === name).map(({ verdict }) => verdict);
  const sources = [...new Set(results.map(({ source }) => source))].sort();
  const columns = [
    ['all', verdictsOf()] as const,
    ...(sources.length > 1 ? sources : []).map((name) => [name, verdictsOf(name)] as const),
  ];
  printTable(
    MEASURES.filter((measure) => results.some(({ verdict }) => verdict[measure])).map((measure) => ({
      measure,
      ...Object.fromEntries(columns.map(([name, verdicts]) => [name, cellOf(measure, verdicts)])),
    })),
  );
}

await new Command('npm run eval:receipts --')
  .argument('<folder>', 'holds truth.jsonl and the files that it names')
  .addOption(new Option('--part <part>', 'score three files in four, or the fourth').choices(PARTS))
  .addOption(new Option('--half <half>', 'score the odd or the even files').choices(PARTS))
  .option('--every <n>', 'of those, take every nth', Number, 1)
  .option('--turned', 'turn photos by 90, 180 or 270 degrees and save them as JPEG of quality 60')
  .option('--failures', 'list each wrong field')
  .action(evaluate)
  .parseAsync();
