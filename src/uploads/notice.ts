import type { DocumentRecord } from '../documents/document.ts';
import { localizerFor } from '../lib/localizer.ts';
import type { Notice } from '../notifications/notice.ts';
import type { Person } from '../people/person.ts';
import type { Upload } from './upload.ts';

/** What the sender should hear about a finished upload, if anything. A chat or a mail tells them itself. */
export function noticeOf(upload: Upload, filed: DocumentRecord | null, sender: Person): Notice | null {
  const { t } = localizerFor(sender.locale);
  const isTold = upload.inChat || upload.isReported === true;
  const common = { cause: `upload:${upload.id}`, kind: 'review', webOnly: isTold } as const;
  if (upload.error && !isTold) {
    const title = t('documents.notice.notFiled', { name: upload.file.name });
    return { ...common, type: 'danger', title, message: upload.error };
  }
  if (!filed || (filed.status !== 'review' && !filed.maybeSameAs)) return null;
  const title = t('documents.notice.needsALook');
  return { ...common, type: 'warning', title, message: `${filed.id} · ${filed.title}`, link: `/documents/${filed.id}` };
}

/** Its cause is fixed, so an admin hears it once: at the first doubtful photo. */
export function readerAdvice(advice: string, admin: Person): Notice {
  const title = localizerFor(admin.locale).t('documents.notice.betterReader');
  return {
    cause: 'reader-advice',
    lasting: true,
    kind: 'general',
    type: 'info',
    title,
    message: advice,
    link: '/admin/system',
    webOnly: true,
  };
}
