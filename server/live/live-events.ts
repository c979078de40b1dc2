import type { TurnStep } from '../../agents/message.ts';
import type { NotificationView } from '../../src/notifications/notice.ts';
import type { JobProgress } from '../../src/notifications/progress.ts';
import type { UploadView } from '../../src/uploads/upload.ts';

/** The named events of `GET /api/live`, the one stream that a tab of the web app holds open. */
export interface LiveEvents {
  /** First on every connection: the moment to fetch again whatever may have been missed. */
  ready: Record<string, never>;
  /** A step of a message in the viewer's web chat. After `received` and `done`, fetch the message. */
  turn: TurnStep & { messageId: string };
  upload: UploadView;
  /** Documents that the viewer may see have changed. */
  documents: { callCodes: string[] };
  /** What waits for the viewer's decision has changed. */
  approvals: Record<string, never>;
  /** Bank lines, statements or accounts that the viewer may see have changed. */
  bank: Record<string, never>;
  progress: JobProgress;
  /** For admins: background jobs have started or ended. */
  jobs: Record<string, never>;
  /** For managers: the mail that waits has changed. */
  mail: Record<string, never>;
  /** Has an id, and is replayed from `Last-Event-ID`. */
  'new-notification': NotificationView;
  unread: { unread_count: number };
}
