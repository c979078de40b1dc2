import { messageOf } from '../src/lib/errors.ts';
import { type JobProgress, workProgressed } from '../src/notifications/progress.ts';
import { type ModelName, pullModel } from '../src/platform/models/hub.ts';
import type { Platform } from '../src/platform/platform.ts';

/** The downloads of local models that admins start from the web. Each reports as `progress` of the kind `model`. */
export interface ModelDownloads {
  /** Does nothing while that model is on its way. */
  start(name: ModelName): void;
  /** The last report of this process, for a page that was opened late. */
  latest(name: ModelName): JobProgress | null;
}

export function createModelDownloads({ settings, events }: Pick<Platform, 'settings' | 'events'>): ModelDownloads {
  const reports = new Map<ModelName, JobProgress>();

  function report(name: ModelName, state: Omit<JobProgress, 'kind' | 'id'>): void {
    const progress = { kind: 'model' as const, id: name, ...state };
    reports.set(name, progress);
    events.publish(workProgressed, { ...progress, personId: null });
  }

  async function download(name: ModelName): Promise<void> {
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
    }
  }

  return {
    start(name) {
      if (reports.get(name)?.status !== 'downloading') void download(name);
    },
    latest: (name) => reports.get(name) ?? null,
  };
}
