/** The preview's counts: every buffered record judged against the store as it is now. */

import { createReadStream } from 'node:fs';
import { join } from 'node:path';
import { setImmediate as breathe } from 'node:timers/promises';
import { ArsipError } from '../../lib/errors.ts';
import { phrase } from '../../lib/localizer.ts';
import { withScratch } from '../../lib/scratch.ts';
import type { Files } from '../../platform/files/files.ts';
import { EXTERNAL_ID } from '../../records/schema.ts';
import { readJsonLines, writeJsonLines } from '../json-lines.ts';
import type { SheetEntry } from '../parsing/entry.ts';
import { headingFinder } from '../parsing/headings.ts';
import { repeatFinder } from '../parsing/inspect.ts';
import { isCleanSlate, matchColumnOf } from '../targets/matching.ts';
import type { ImportPlan, RowVerdict } from '../targets/target.ts';
import { emptyTally, type Import, type ImportCounts, type InvalidRecord, MAX_LISTED } from './import.ts';
import { openOwn, putOwn } from './own-files.ts';
import type { ImportRepository } from './repository.ts';
import { createSpendingTally } from './spending.ts';

export function bufferGone({ status }: Import): ArsipError {
  return ArsipError.of('gone', 'import.gone', { status: phrase(`common.status.${status}`) });
}

/** The buffer, a batch at a time. Requests are served between batches. */
export async function* entriesOf(files: Files, job: Import, plan: ImportPlan): AsyncGenerator<SheetEntry[]> {
  if (!job.buffer) throw bufferGone(job);
  // Two rows that find the same stored record would overwrite each other. Repeated keys were found while reading.
  const match = matchColumnOf(plan);
  const isByKey = match?.field.key === (plan.options.convertId ? EXTERNAL_ID : plan.schema.primaryKey);
  const headingOf = headingFinder(plan.schema, plan.report.headings);
  const findRepeats = match && !isByKey ? repeatFinder(match, headingOf, plan.localizer) : null;

  for await (const entries of readJsonLines<SheetEntry[]>(openOwn(files, job.buffer))) {
    for (const entry of findRepeats ? entries : []) {
      const repeats = findRepeats?.(entry);
      if (repeats?.length) entry.faults ??= repeats;
    }
    yield entries;
    await breathe();
  }
}

export function tallyOf(verdicts: RowVerdict[]): ImportCounts {
  const tally = emptyTally();
  for (const { outcome, problems } of verdicts) {
    tally.counts[outcome]++;
    if (problems.length) tally.problems.push(...problems.slice(0, MAX_LISTED - tally.problems.length));
  }
  return tally;
}

export function addTally(sum: ImportCounts, { counts, problems }: ImportCounts): void {
  for (const outcome of ['create', 'update', 'unchanged', 'invalid'] as const) sum.counts[outcome] += counts[outcome];
  sum.problems.push(...problems.slice(0, MAX_LISTED - sum.problems.length));
}

export interface Review extends ImportCounts, Pick<Import, 'invalidRecords' | 'spending'> {
  /** Some record is, or might be, one that is stored already. */
  meetsStored: boolean;
}

export async function review(repository: ImportRepository, job: Import): Promise<Review> {
  const { plan, judge, homeCurrency } = await repository.targetOf(job);
  const tally = emptyTally();
  const isPlainStart = job.report?.isFlawless && !job.options.upsertField && !plan.schema.documents;
  if (isPlainStart && (await isCleanSlate(plan.schema, repository.records.table(plan.schema)))) {
    return { ...tally, counts: { ...tally.counts, create: job.total }, meetsStored: false, invalidRecords: null };
  }
  let meetsStored = false;
  const books = {
    schema: plan.schema,
    catalog: repository.catalog,
    closedMonths: await repository.closedMonths.list(),
  };
  const spending = homeCurrency ? createSpendingTally({ ...books, homeCurrency }) : null;

  async function* invalidRecords(): AsyncGenerator<InvalidRecord> {
    for await (const entries of entriesOf(repository.files, job, plan)) {
      const verdicts = await judge(entries);
      addTally(tally, tallyOf(verdicts));
      spending?.add(verdicts);
      meetsStored ||= verdicts.some(({ before, clashes }) => before || clashes);
      for (const { entry, problems } of verdicts)
        if (problems.length) yield { row: entry.row, lastRow: entry.lastRow, problems };
    }
  }

  return withScratch(async (folder) => {
    const path = join(folder, 'invalid');
    await writeJsonLines(path, invalidRecords());
    const file = tally.counts.invalid
      ? await putOwn(repository.files, job.id, 'invalid', createReadStream(path))
      : null;
    return { ...tally, meetsStored, invalidRecords: file, ...(spending && { spending: spending.preview() }) };
  });
}
