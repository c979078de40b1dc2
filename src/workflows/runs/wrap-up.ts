import { now } from '../../lib/dates.ts';
import { localizerFor } from '../../lib/localizer.ts';
import { errorOf } from '../../lib/stored-error.ts';
import { recordOutcome } from '../approvals/request.ts';
import type { WorkflowDependencies } from '../dependencies.ts';
import { PATIENCE_MS } from '../limits.ts';
import type { RunRepository } from './repository.ts';
import { isByHand, type Run } from './run.ts';
import { headlineOf, linkTo, outputLines } from './wording.ts';

/** What is left to do when a run has ended: close an approval that it left open, and tell whoever was not watching. */
export async function wrapUp(parts: WorkflowDependencies & { repository: RunRepository }, run: Run): Promise<Run> {
  if (run.approval) {
    await recordOutcome(parts, run.approval, run.approval.decision ?? { status: 'expired', by: null, at: now() });
  }
  if (isNews(run)) await tell(parts, run);
  return parts.repository.change(run, ({ retries }) => (retries === run.retries ? { dueAt: null } : null));
}

function isNews(run: Run): boolean {
  if (run.status === 'cancelled') return false;
  if (!isByHand(run)) return run.status === 'failed';
  return run.hasWaited || (run.origin === 'chat' && Date.now() - Date.parse(run.startedAt) >= PATIENCE_MS);
}

async function tell({ people, notifications }: WorkflowDependencies, run: Run): Promise<void> {
  const actor = await people.viewer(run.actorId);
  const failed = run.status === 'failed';
  for (const person of actor ? [actor] : failed ? await people.admins() : []) {
    const localizer = localizerFor(person.locale);
    await notifications.send(person.id, {
      cause: `ended:${run.id}:${run.retries}`,
      kind: 'workflow',
      type: failed ? 'danger' : 'success',
      title: headlineOf(run, localizer),
      message: errorOf(run, localizer) ?? outputLines(run).join('\n'),
      link: linkTo(run),
    });
  }
}
