import type { ImportStatus } from '../../../src/etl/imports/import.ts';
import type { LabelKey } from '../../kit/localizer.ts';

interface StatusStyle {
  label: LabelKey;
  tone: 'default' | 'info' | 'success' | 'warning' | 'error';
  isWorking?: true;
}

export const STATUSES: Record<ImportStatus, StatusStyle> = {
  buffering: { label: 'imports.status.reading', tone: 'info', isWorking: true },
  ready: { label: 'imports.status.ready', tone: 'warning' },
  committing: { label: 'imports.status.importing', tone: 'info', isWorking: true },
  committed: { label: 'imports.status.imported', tone: 'success' },
  undoing: { label: 'imports.status.undoing', tone: 'info', isWorking: true },
  undone: { label: 'imports.status.undone', tone: 'default' },
  failed: { label: 'imports.status.failed', tone: 'error' },
  cancelled: { label: 'imports.status.discarded', tone: 'default' },
  expired: { label: 'imports.status.expired', tone: 'default' },
};
