import { effectScope } from 'vue';
import type { ExportView } from '../../src/exports/export.ts';
import { api, download } from './api.ts';
import { onLive } from './live.ts';

const hasEnded = ({ status }: { status: string }): boolean => status !== 'queued' && status !== 'exporting';

function ended(exportId: string): Promise<ExportView> {
  const listening = effectScope(true);
  return new Promise<ExportView>((resolve, reject) => {
    const look = (): Promise<unknown> =>
      api.get('/api/exports/:id', { params: { id: exportId } }).then((view) => hasEnded(view) && resolve(view), reject);
    listening.run(() => {
      onLive('progress', (progress) => progress.id === exportId && hasEnded(progress) && look());
      onLive('ready', look);
    });
    // It may have ended before its id was known here.
    void look();
  }).finally(() => listening.stop());
}

/** Waits for an export that was started, and downloads its files. The bell offers them too, to one who did not wait. */
export async function downloadExport({ exportId }: { exportId: string }): Promise<void> {
  const { files, error } = await ended(exportId);
  if (error) throw new Error(error);
  for (const { url, name } of files) await download(url, name);
}
