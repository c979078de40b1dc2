import { messageOf, reasonOf } from '../src/lib/errors.ts';
import { newId } from '../src/lib/ids.ts';
import { localizerFor } from '../src/lib/localizer.ts';
import { type JobProgress, workProgressed } from '../src/notifications/progress.ts';
import type { Person } from '../src/people/person.ts';
import { type ModelName, pullModel } from '../src/platform/models/hub.ts';
import type { Services } from '../src/services.ts';

/** The downloads of local models that admins start from the web. Each reports as `progress` of the kind `model`. */
export interface ModelDownloads {
  /** Does nothing while that model is on its way. `toNotify` is someone who is not watching, and hears of a failure. */
  start(name: ModelName, toNotify?: Person): void;
  /** The last report of this process, for a page that was opened late. */
  latest(name: ModelName): JobProgress | null;
}

export function createModelDownloads(
  parts: Pick<Services, 'settings' | 'events' | 'log' | 'notifications'>,
): ModelDownloads {
  const { settings, events, log, notifications } = parts;
  const reports = new Map<ModelName, JobProgress>();

  function report(name: ModelName, state: Omit<JobProgress, 'kind' | 'id'>): void {
    const progress = { kind: 'model' as const, id: name, ...state };
    reports.set(name, progress);
    events.publish(workProgressed, { ...progress, personId: null });
  }

  async function tellOfFailure({ id, locale }: Person, error: unknown): Promise<void> {
    const { t } = localizerFor(locale);
    const [title, message] = [t('system.downloadFailed'), t('system.downloadLater', { reason: reasonOf(error) })];
    await notifications.send(id, {
      cause: newId(),
      kind: 'general',
      type: 'warning',
      title,
      message,
      link: '/admin/system',
    });
  }

  async function download(name: ModelName, toNotify?: Person): Promise<void> {
    let percent = 0;
    report(name, { status: 'downloading' });
    try {
      await pullModel(settings, name, ({ receivedBytes, totalBytes }) => {
        const reached = Math.floor((100 * receivedBytes) / totalBytes);
        if (reached > percent) report(name, { status: 'downloading', processed: receivedBytes, total: totalBytes });
        percent = reached;
      });
      report(name, { status: 'complete' });
    } catch (error) {
      report(name, { status: 'failed', detail: { error: messageOf(error) } });
      if (toNotify) await tellOfFailure(toNotify, error);
    }
  }

  return {
    start(name, toNotify) {
      if (reports.get(name)?.status === 'downloading') return;
      download(name, toNotify).catch((err: unknown) => log.warn({ err }, 'Could not tell of a failed download'));
    },
    latest: (name) => reports.get(name) ?? null,
  };
}
