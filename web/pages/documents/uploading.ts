import { ref } from 'vue';
import type { UploadView } from '../../../src/uploads/upload.ts';
import { api, messageOf } from '../../kit/api.ts';
import { onLive } from '../../kit/live.ts';
import { guardClosing } from '../../kit/unsaved.ts';

export interface SentFile {
  name: string;
  /** Null until Arsip has stored it. */
  upload: UploadView | null;
  /** Why it was not stored. */
  refusal: string | null;
}

/** It outlives the page, so that a look at one document loses no word of the others. */
export const sentFiles = ref<SentFile[]>([]);

guardClosing(() => sentFiles.value.some(({ upload, refusal }) => !upload && refusal === null));

export const hasEnded = ({ upload, refusal }: SentFile): boolean =>
  refusal !== null || upload?.status === 'done' || upload?.status === 'failed';

async function refresh(sent: SentFile): Promise<void> {
  if (!sent.upload || hasEnded(sent)) return;
  const upload = await api.get('/api/uploads/:id', { params: { id: sent.upload.id } }).catch(() => null);
  if (upload && !hasEnded(sent)) sent.upload = upload;
}

/** Sends files one after the other. One that is refused does not hold up the rest. */
export async function sendFiles(files: File[]): Promise<void> {
  sentFiles.value.push(...files.map(({ name }) => ({ name, upload: null, refusal: null })));
  const rows = sentFiles.value.slice(sentFiles.value.length - files.length);
  for (const [at, sent] of rows.entries()) {
    try {
      const { uploadId } = await api.upload('/api/documents/upload-receipt', { body: { receipt: files[at] as File } });
      sent.upload = { id: uploadId, status: 'queued', stage: '', callCode: null, error: null, outcome: null };
      void refresh(sent);
    } catch (error) {
      sent.refusal = messageOf(error);
    }
  }
}

/** Keeps `sentFiles` fresh for as long as the calling component lives. */
export function followUploads(): void {
  const refreshAll = (): Promise<unknown> => Promise.all(sentFiles.value.map(refresh));
  onLive('upload', ({ id }) => Promise.all(sentFiles.value.filter(({ upload }) => upload?.id === id).map(refresh)));
  onLive('ready', refreshAll);
  void refreshAll();
}
