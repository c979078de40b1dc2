import { type Localizer, localizerFor, plural } from '../../lib/localizer.ts';
import type { Notice } from '../../notifications/notice.ts';
import type { Counts, Import } from './import.ts';

const MAX_KEPT_NAMED = 10;

/** "1,180 new, 20 changed, 4 invalid". */
export function describeCounts(counts: Counts, { say, number }: Localizer): string {
  const parts = [
    { count: counts.create, en: 'new', id: 'baru' },
    { count: counts.update, en: 'changed', id: 'berubah' },
    { count: counts.unchanged, en: 'unchanged', id: 'tetap' },
    { count: counts.invalid, en: 'invalid', id: 'tidak sah' },
  ];
  return parts
    .flatMap((part) => (part.count ? `${number(part.count)} ${say({ en: part.en, id: part.id })}` : []))
    .join(', ');
}

export function describeCommit({ schemaName, counts }: Import, localizer: Localizer): string {
  const written = counts.create + counts.update;
  return localizer.say({
    en: `Imported ${plural(written, 'record')} into ${schemaName}: ${describeCounts(counts, localizer)}${counts.invalid ? ' and skipped' : ''}.`,
    id: `${localizer.number(written)} data diimpor ke ${schemaName}: ${describeCounts(counts, localizer)}${counts.invalid ? ' dan dilewati' : ''}.`,
  });
}

export function describeUndo({ fileName, undo }: Import, { say, number }: Localizer): string {
  const done = say({ en: `Undid the import of ${fileName}.`, id: `Impor ${fileName} dibatalkan.` });
  if (!undo?.keptCount) return done;
  const keys = undo.kept.slice(0, MAX_KEPT_NAMED).join(', ') + (undo.keptCount > MAX_KEPT_NAMED ? ', …' : '');
  return say({
    en: `${done} I left alone ${plural(undo.keptCount, 'record')} edited since: ${keys}.`,
    id: `${done} ${number(undo.keptCount)} data yang sudah diubah sejak itu dibiarkan: ${keys}.`,
  });
}

/** Null for a preview: whoever uploaded it is looking at it. */
export function noticeOf(job: Import): Notice | null {
  const localizer = localizerFor(job.hints.locale ?? 'en-US');
  const cause = `import:${job.id}:${job.status}`;
  const common = { cause, kind: 'import', link: `/imports/${job.id}`, webOnly: job.attended } as const;
  if (job.status === 'failed') {
    const title = localizer.say({ en: 'An import failed', id: 'Impor gagal' });
    return { ...common, type: 'danger', title, message: `${job.fileName}: ${job.error}` };
  }
  if (job.status === 'undone') {
    const title = localizer.say({ en: 'An import was undone', id: 'Impor dibatalkan' });
    return { ...common, type: job.undo?.keptCount ? 'warning' : 'info', title, message: describeUndo(job, localizer) };
  }
  if (job.status !== 'committed') return null;
  const title = localizer.say({ en: 'Your import is complete', id: 'Impor Anda selesai' });
  return {
    ...common,
    type: job.counts.invalid ? 'warning' : 'success',
    title,
    message: describeCommit(job, localizer),
  };
}
