import type { RunStatus, RunView } from '../../../../src/workflows/runs/run.ts';
import type { Phrase } from '../../../kit/voice.ts';

export const STATUS_NAMES: Record<RunStatus, Phrase> = {
  running: { en: 'Running', id: 'Berjalan' },
  waiting: { en: 'Waiting', id: 'Menunggu' },
  completed: { en: 'Completed', id: 'Selesai' },
  failed: { en: 'Failed', id: 'Gagal' },
  cancelled: { en: 'Cancelled', id: 'Dibatalkan' },
};

export const ORIGIN_NAMES: Record<RunView['origin'], Phrase> = {
  api: { en: 'By hand', id: 'Manual' },
  cli: { en: 'From the command line', id: 'Dari baris perintah' },
  chat: { en: 'From a chat', id: 'Dari obrolan' },
  workflow: { en: 'By another workflow', id: 'Oleh alur kerja lain' },
  event: { en: 'By an event', id: 'Oleh peristiwa' },
  schedule: { en: 'On schedule', id: 'Sesuai jadwal' },
};

export const isUnderWay = ({ status }: RunView): boolean => status === 'running' || status === 'waiting';
