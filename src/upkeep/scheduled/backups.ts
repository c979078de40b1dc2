import { dirname, join } from 'node:path';
import { DAY_MS, dayIn, fromNow, now } from '../../lib/dates.ts';
import { messageOf } from '../../lib/errors.ts';
import { localizerFor, type Phrase, phrase } from '../../lib/localizer.ts';
import type { Notifications } from '../../notifications/notifications.ts';
import type { People } from '../../people/people.ts';
import type { Task } from '../../platform/jobs/tasks.ts';
import type { Platform } from '../../platform/platform.ts';
import { hideSecrets } from '../../platform/settings.ts';
import { timeStamp } from '../backup-target.ts';
import { removeDraftsOf, rotate } from './rotation.ts';
import { type BackupLog, type BackupStatus, backupLogIn, backupStatusOf, isOverdue, nextBackupAt } from './status.ts';

export const BACKUP_QUEUE = 'backups';

/** Writes and checks one archive, away from the serving thread. */
export interface ArchiveWriter {
  write(path: string): Promise<{ missingFiles: number }>;
  close(): void;
}

export interface ScheduledBackups {
  status(): Promise<BackupStatus>;
  tasks: Task[];
  close(): void;
}

export function createScheduledBackups(
  parts: Pick<Platform, 'settings' | 'store' | 'log'> & {
    people: People;
    notifications: Notifications;
    writer: ArchiveWriter;
  },
): ScheduledBackups {
  const { settings, store, log, people, notifications, writer } = parts;
  const backupLog = backupLogIn(store);
  const startedAt = now();
  let isClosed = false;

  /** Each kind of trouble is told once a day. */
  async function tellAdmins(trouble: 'failed' | 'incomplete' | 'overdue', message: Phrase): Promise<void> {
    log.error({ trouble }, message.en);
    for (const { id, locale } of await people.admins()) {
      const { t, say } = localizerFor(locale);
      await notifications.send(id, {
        cause: `backup:${trouble}:${dayIn('UTC')}`,
        kind: 'general',
        type: 'danger',
        title: t(`backups.${trouble}`),
        message: say(message),
        link: '/admin/system',
      });
    }
  }

  async function backUpInto(folder: string, { since, begun, archives }: BackupLog): Promise<void> {
    const [at, path] = [now(), join(folder, `arsip-${timeStamp()}.zip`)];
    await backupLog.change({ since: since ?? at, begun: path });
    try {
      if (begun) await removeDraftsOf(begun);
      const { missingFiles } = await writer.write(path);
      const all = [{ path, at, missingFiles }, ...archives];
      await backupLog.change({ tried: { at: now(), error: null }, archives: all });
      if (missingFiles) await tellAdmins('incomplete', phrase('backups.lacks', { count: missingFiles, path }));
      else await backupLog.change({ archives: await rotate(all, folder, settings.ARSIP_BACKUP_KEEP) });
    } catch (error) {
      // A shutdown is no failure: the backup is still due at the next start.
      if (isClosed) return;
      const reason = hideSecrets(settings, messageOf(error));
      await tellAdmins('failed', phrase('backups.triesAgain', { reason }));
      await backupLog.change({ tried: { at: now(), error: reason } });
    }
  }

  async function warnOfAge(): Promise<void> {
    await tellAdmins('overdue', phrase('backups.check'));
    await backupLog.change({ overdueToldAt: now() });
  }

  /** Whoever corrects the folder, or names another, starts Arsip again and wants to see that it works. */
  const isWorthATry = (folder: string, { tried, begun }: BackupLog): boolean =>
    tried !== null && tried.at < startedAt && (tried.error !== null || dirname(begun ?? '') !== folder);

  function dueIn(folder: string, state: BackupLog): string[] {
    const nextAt = nextBackupAt(settings, state);
    const needsBackup = (nextAt !== null && nextAt <= now()) || isWorthATry(folder, state);
    const needsWarning = isOverdue(settings, state) && (state.overdueToldAt ?? '') < fromNow(-DAY_MS);
    return [...(needsBackup ? ['backup'] : []), ...(needsWarning ? ['warning'] : [])];
  }

  // One key runs in one process at a time. The warning has its own, so that a backup which hangs cannot silence it.
  const taskFor = (folder: string): Task => ({
    queue: BACKUP_QUEUE,
    concurrency: 2,
    unfinished: async () => dueIn(folder, await backupLog.read()),
    async run(key) {
      const state = await backupLog.read();
      if (dueIn(folder, state).includes(key)) await (key === 'backup' ? backUpInto(folder, state) : warnOfAge());
    },
  });

  return {
    status: () => backupStatusOf(settings, store),
    tasks: settings.ARSIP_BACKUP_FOLDER ? [taskFor(settings.ARSIP_BACKUP_FOLDER)] : [],
    close() {
      isClosed = true;
      writer.close();
    },
  };
}
