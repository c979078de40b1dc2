import { Presets, SingleBar } from 'cli-progress';
import type { ParseProgress } from '../../src/etl/parsing/buffer.ts';
import { describeProblem, type SheetProblem, type SheetReport } from '../../src/etl/parsing/entry.ts';
import { localizerFor } from '../../src/lib/localizer.ts';

export const TERMINAL = localizerFor('en-US');

/** Shows a bar on standard error while `work` runs, if that is a terminal. */
export async function withBar<T>(
  label: string,
  work: (show: (progress: ParseProgress) => void) => Promise<T>,
): Promise<T> {
  const bar = new SingleBar(
    { format: `${label.padEnd(10)} {bar} {percentage}% | {value}/{total}` },
    Presets.shades_classic,
  );
  let last: ParseProgress | undefined;
  try {
    const result = await work((progress) => {
      if (!last) bar.start(progress.total, 0);
      last = progress;
      bar.setTotal(progress.total);
      bar.update(progress.processed);
    });
    if (last) bar.update(last.total);
    return result;
  } finally {
    bar.stop();
  }
}

export function printProblems(problems: SheetProblem[]): void {
  const lines = problems.map((problem) => `${problem.warning ? 'Warning: ' : ''}${describeProblem(problem, TERMINAL)}`);
  if (lines.length) console.error(lines.join('\n'));
}

/** A decimal point that the values themselves show is not worth a line. */
export function printReport({ warnings, conventions, notes }: SheetReport): void {
  printProblems(warnings);
  const notable = conventions.filter(({ convention, by }) => convention !== 'decimal point' || by !== 'values');
  for (const note of [...notable.map((convention) => convention.note), ...notes]) console.error(note);
}
