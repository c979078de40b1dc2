import type { ExportView } from '../../src/exports/export.ts';
import { api, download } from './api.ts';

const POLL_MS = 700;

/** Starts an export, waits for it and downloads its files. The bell offers them too, to one who did not wait. */
export async function exportFrom(path: string, body: object): Promise<void> {
  const { exportId } = await api.post<{ exportId: string }>(path, body);
  for (;;) {
    await new Promise((resolve) => setTimeout(resolve, POLL_MS));
    const { status, files, error } = await api.get<ExportView>(`/api/exports/${exportId}`);
    if (error) throw new Error(error);
    if (status === 'queued' || status === 'exporting') continue;
    for (const { url, name } of files) await download(url, name);
    return;
  }
}
