import type { ImportStatus } from '../../../src/etl/imports/import.ts';
import type { Phrase } from '../../kit/voice.ts';

interface Look {
  label: Phrase;
  tone: 'default' | 'info' | 'success' | 'warning' | 'error';
  isWorking?: true;
}

export const STATUSES: Record<ImportStatus, Look> = {
  buffering: { label: { en: 'Reading', id: 'Membaca' }, tone: 'info', isWorking: true },
  ready: { label: { en: 'Not imported yet', id: 'Belum diimpor' }, tone: 'warning' },
  committing: { label: { en: 'Importing', id: 'Mengimpor' }, tone: 'info', isWorking: true },
  committed: { label: { en: 'Imported', id: 'Terimpor' }, tone: 'success' },
  undoing: { label: { en: 'Undoing', id: 'Mengurungkan' }, tone: 'info', isWorking: true },
  undone: { label: { en: 'Undone', id: 'Diurungkan' }, tone: 'default' },
  failed: { label: { en: 'Failed', id: 'Gagal' }, tone: 'error' },
  cancelled: { label: { en: 'Discarded', id: 'Dibuang' }, tone: 'default' },
  expired: { label: { en: 'Expired', id: 'Kedaluwarsa' }, tone: 'default' },
};
