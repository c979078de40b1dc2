import { z } from 'zod';
import { DAY_MS, fromNow, HOUR_MS, type Instant, now } from '../../lib/dates.ts';
import type { Settings } from '../../platform/settings.ts';
import type { Store } from '../../platform/store/store.ts';
import { nextRunAfter } from '../../workflows/starts/cron.ts';
import { type UpkeepNote, upkeepNote } from '../notes.ts';

/** After a failure, the next try comes this soon at the latest. */
const RETRY_MS = HOUR_MS;
/** No backup is recent once a scheduled one has been missing for this long. */
const OVERDUE_MS = DAY_MS;

const archiveSchema = z.object({ path: z.string(), at: z.string(), missingFiles: z.number() });
export type ScheduledArchive = z.infer<typeof archiveSchema>;

export interface BackupLog {
  /** When the first try began. */
  since: Instant | null;
  /** Of the last try that came to an end. */
  tried: { at: Instant; error: string | null } | null;
  /** The archive that was last begun. A crash leaves a draft of it. */
  begun: string | null;
  /** Newest first. Rotation removes no file but these. */
  archives: ScheduledArchive[];
  overdueToldAt: Instant | null;
}

export const backupLogIn = (store: Store): UpkeepNote<BackupLog> =>
  upkeepNote<BackupLog>(store, 'backups', { since: null, tried: null, begun: null, archives: [], overdueToldAt: null });

export const backupStatusSchema = z.object({
  state: z.enum(['off', 'waiting', 'ok', 'failed', 'incomplete', 'overdue']).describe('`waiting` is before the first'),
  folder: z.string().nullable(),
  schedule: z.string(),
  keep: z.number().nullable().describe('Null keeps all'),
  lastWhole: archiveSchema.nullable(),
  error: z.string().nullable().describe('Why the last try failed'),
  nextAt: z.string().nullable(),
});
export type BackupStatus = z.infer<typeof backupStatusSchema>;

export const isWhole = ({ missingFiles }: ScheduledArchive): boolean => missingFiles === 0;

const scheduledAfter = ({ ARSIP_BACKUP_SCHEDULE: cron }: Settings, at: Instant): Instant | null =>
  nextRunAfter({ cron, timeZone: new Intl.DateTimeFormat().resolvedOptions().timeZone }, at);

/** The first is due at once, so that a wrong folder shows. Times that passed while Arsip was down make one backup. */
export function nextBackupAt(settings: Settings, { tried }: BackupLog): Instant | null {
  if (!tried) return now();
  const scheduled = scheduledAfter(settings, tried.at);
  const retry = new Date(Date.parse(tried.at) + RETRY_MS).toISOString();
  return tried.error && (!scheduled || retry < scheduled) ? retry : scheduled;
}

export function isOverdue(settings: Settings, { since, archives }: BackupLog): boolean {
  const last = archives.find(isWhole);
  const owedAt = last ? (scheduledAfter(settings, last.at) ?? last.at) : since;
  return owedAt !== null && owedAt < fromNow(-OVERDUE_MS);
}

function stateOf(settings: Settings, log: BackupLog): BackupStatus['state'] {
  const [newest] = log.archives;
  if (!settings.ARSIP_BACKUP_FOLDER) return 'off';
  if (log.tried?.error) return 'failed';
  if (newest && !isWhole(newest)) return 'incomplete';
  if (isOverdue(settings, log)) return 'overdue';
  return newest ? 'ok' : 'waiting';
}

export async function backupStatusOf(settings: Settings, store: Store): Promise<BackupStatus> {
  const { ARSIP_BACKUP_FOLDER: folder = null, ARSIP_BACKUP_SCHEDULE: schedule, ARSIP_BACKUP_KEEP: keep } = settings;
  const log = await backupLogIn(store).read();
  return {
    state: stateOf(settings, log),
    folder,
    schedule,
    keep: Number.isFinite(keep) ? keep : null,
    lastWhole: log.archives.find(isWhole) ?? null,
    error: folder && (log.tried?.error ?? null),
    nextAt: folder && nextBackupAt(settings, log),
  };
}
