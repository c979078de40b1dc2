/** What is said about a received mail. */
import type { Card } from '../../cards/card.ts';
import { summaryOf } from '../../cards/plain-text.ts';
import type { DocumentView } from '../../documents/view.ts';
import type { Localizer } from '../../lib/localizer.ts';
import { errorOf } from '../../lib/stored-error.ts';
import { shorten } from '../../lib/text.ts';
import type { Catalog } from '../../topics/catalog.ts';
import type { Upload } from '../../uploads/upload.ts';
import type { MailDecision, ReceivedMail } from './received.ts';

export const INBOX_PATH = '/mail';

/** One paper of a mail, and what became of it. */
export interface FiledPaper {
  upload: Upload;
  document: DocumentView | null;
}

/** A sender's name is whatever they like, so only the address is shown. */
export function waitingCard(mail: ReceivedMail, { t }: Localizer): Card {
  const { id, from, subject, attachments, verified, fault, ownerId } = mail;
  const canTrust = verified && !ownerId;
  const decisions: MailDecision[] = fault ? ['dismiss'] : canTrust ? ['file', 'trust', 'dismiss'] : ['file', 'dismiss'];
  const lines = [
    [from, subject].filter(Boolean).join(': '),
    attachments.length ? t('mail.attached', { names: shorten(attachments.join(', '), 200) }) : '',
    t(`mail.why.${fault ?? (verified ? 'stranger' : 'unverified')}`),
  ];
  const buttons = decisions.map((decision) => ({
    label: t(`mail.button.${decision}`),
    tool: 'settle_mail',
    input: { mailId: id, decision },
    choice: id,
  }));
  return {
    text: lines.filter(Boolean).join('\n'),
    buttons: [...buttons, { label: t('common.open'), path: INBOX_PATH }],
  };
}

/** For a reader who gets no card: each paper with its figures and its page. */
export function reportOn(papers: FiledPaper[], localizer: Localizer, catalog: Catalog, url: string): string {
  const { t } = localizer;
  const paragraphs = papers.map(({ upload, document }) => {
    if (!document) return `${t('documents.notFiled', { name: upload.file.name })} ${errorOf(upload, localizer) ?? ''}`;
    const { callCode: code, status } = document;
    return [
      t(upload.outcome === 'sameFile' ? 'mail.filedBefore' : 'mail.filed', { code }),
      summaryOf(document, localizer, catalog),
      status === 'review' && t('mail.needsALook'),
      `${url}/documents/${code}`,
    ]
      .filter(Boolean)
      .join('\n');
  });
  return paragraphs.join('\n\n');
}
