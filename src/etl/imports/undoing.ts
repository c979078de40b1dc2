import { setImmediate as breathe } from 'node:timers/promises';
import { lastStepOf, stepId } from './committing.ts';
import { type Import, MAX_LISTED } from './import.ts';
import type { ImportRepository } from './repository.ts';

/** Takes the steps back, the last one first, so that unique values are freed before they are needed again. */
export async function runUndo(repository: ImportRepository, job: Import): Promise<Partial<Import>> {
  const { writer } = await repository.targetOf(job);
  const report = repository.reporter(job);
  const count = ((await lastStepOf(repository, job.id))?.position ?? -1) + 1;
  let undo = job.undo ?? { steps: 0, kept: [], keptCount: 0 };

  while (undo.steps < count) {
    const step = await repository.steps.get(stepId(job.id, count - 1 - undo.steps));
    const kept = step ? await writer.undo(step) : [];
    undo = {
      steps: undo.steps + 1,
      kept: [...kept, ...undo.kept].slice(0, MAX_LISTED),
      keptCount: undo.keptCount + kept.length,
    };
    await repository.move(job.id, 'undoing', { undo });
    report({ processed: Math.round((job.total * undo.steps) / count), total: job.total });
    await breathe();
  }
  return { undo, status: 'undone', undoable: false };
}
