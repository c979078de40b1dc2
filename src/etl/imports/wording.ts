import { type Localizer, localizerFor } from '../../lib/localizer.ts';
import type { Notice } from '../../notifications/notice.ts';
import type { Counts, Import } from './import.ts';

const MAX_KEPT_NAMED = 10;

/** "1,180 new, 20 changed, 4 invalid". */
export function describeCounts(counts: Counts, { t }: Localizer): string {
  return (['create', 'update', 'unchanged', 'invalid'] as const)
    .flatMap((kind) => (counts[kind] ? t(`imports.count.${kind}`, { count: counts[kind] }) : []))
    .join(', ');
}

export function describeCommit({ schemaName, counts }: Import, localizer: Localizer): string {
  const counted = describeCounts(counts, localizer) + (counts.invalid ? localizer.t('imports.andSkipped') : '');
  return localizer.t('imports.committed', { count: counts.create + counts.update, schemaName, counted });
}

export function describeUndo({ fileName, undo }: Import, { t }: Localizer): string {
  const done = t('imports.undone', { fileName });
  if (!undo?.keptCount) return done;
  const keys = undo.kept.slice(0, MAX_KEPT_NAMED).join(', ') + (undo.keptCount > MAX_KEPT_NAMED ? ', …' : '');
  return t('imports.leftAlone', { done, count: undo.keptCount, keys });
}

/** Null for a preview: whoever uploaded it is looking at it. */
export function noticeOf(job: Import): Notice | null {
  const localizer = localizerFor(job.hints.locale ?? 'en-US');
  const cause = `import:${job.id}:${job.status}`;
  const common = { cause, kind: 'import', link: `/imports/${job.id}`, webOnly: job.attended } as const;
  if (job.status === 'failed') {
    const title = localizer.t('imports.notice.failed');
    return { ...common, type: 'danger', title, message: `${job.fileName}: ${job.error}` };
  }
  if (job.status === 'undone') {
    const title = localizer.t('imports.notice.undone');
    return { ...common, type: job.undo?.keptCount ? 'warning' : 'info', title, message: describeUndo(job, localizer) };
  }
  if (job.status !== 'committed') return null;
  const title = localizer.t('imports.notice.complete');
  return {
    ...common,
    type: job.counts.invalid ? 'warning' : 'success',
    title,
    message: describeCommit(job, localizer),
  };
}
