/** Takes a stored mail on: announced to the managers, or filed and answered. */
import type { Documents } from '../../documents/documents.ts';
import { leftOutNote } from '../../documents/spending.ts';
import { viewOf } from '../../documents/view.ts';
import { HOUR_MS } from '../../lib/dates.ts';
import { type Localizer, localizerFor } from '../../lib/localizer.ts';
import type { Notifications } from '../../notifications/notifications.ts';
import { viewersAmong } from '../../people/managers.ts';
import type { People } from '../../people/people.ts';
import { hasRole, type Person, type Viewer } from '../../people/person.ts';
import { windowEnd } from '../../platform/limiter/limiter.ts';
import type { Platform } from '../../platform/platform.ts';
import { publicUrl } from '../../platform/settings.ts';
import { update } from '../../platform/store/records.ts';
import type { Collection } from '../../platform/store/store.ts';
import type { Catalog } from '../../topics/catalog.ts';
import type { Uploads } from '../../uploads/uploads.ts';
import type { MailOutbox } from '../outbox/outbox.ts';
import { type FiledPaper, INBOX_PATH, reportOn, waitingCard } from './cards.ts';
import { EMPTIED, filesOf, maySettle, type ReceivedMail } from './received.ts';

/** Anybody can send mail, and must not be able to flood a manager's chat. */
const NOTICES_PER_HOUR = 10;
/** A program that answers everything without saying so is left without an answer in the end. */
const ANSWERS_PER_HOUR = 60;

export interface MailProcessing {
  /** Files the mail as its owner, and waits for the end. A second call files nothing more. */
  file(mail: ReceivedMail): Promise<FiledPaper[]>;
  run(id: string): Promise<void>;
}

export function createMailProcessing(
  parts: Pick<Platform, 'settings' | 'limiter'> & {
    catalog: Catalog;
    people: People;
    documents: Documents;
    uploads: Uploads;
    notifications: Notifications;
    mailOutbox: MailOutbox;
    mails: Collection<ReceivedMail>;
  },
): MailProcessing {
  const { settings, limiter, catalog, people, documents, uploads, notifications, mailOutbox, mails } = parts;
  const isWithin = async (key: string, most: number): Promise<boolean> =>
    (await limiter.count(key, HOUR_MS).catch(() => 0)) <= most;

  async function file(mail: ReceivedMail): Promise<FiledPaper[]> {
    const owner = await people.sender(mail.ownerId ?? '');
    if (!owner) return [];
    const papers: FiledPaper[] = [];
    for (const [position, file] of filesOf(mail).entries()) {
      const { id } = await uploads.start(owner, { cause: `mail:${mail.id}:${position}`, file, isReported: true });
      const whole = await uploads.finished(owner, id);
      for (const upload of whole.partIds ? await uploads.partsOf(whole) : [whole]) {
        const document = upload.callCode ? await documents.find(owner, upload.callCode) : null;
        papers.push({ upload, document: document && viewOf(document) });
      }
    }
    return papers;
  }

  async function announce(mail: ReceivedMail): Promise<void> {
    const managerIds = (await people.list()).filter((person) => hasRole(person, 'manager')).map(({ id }) => id);
    for (const { id, locale } of await viewersAmong(people, managerIds, (manager) => maySettle(manager, mail))) {
      const localizer = localizerFor(locale);
      const { text, buttons } = waitingCard(mail, localizer);
      const wording = (await isWithin(`mail-notices:${id}`, NOTICES_PER_HOUR))
        ? { cause: `mail:${mail.id}`, title: localizer.t('mail.waits'), message: text, card: { buttons } }
        : { cause: `more-mail:${windowEnd(HOUR_MS)}`, title: localizer.t('mail.moreWait'), message: '' };
      await notifications.send(id, { ...wording, kind: 'review', type: 'info', link: INBOX_PATH });
    }
  }

  /** Its sender may think it filed. It may as well be forged, so this comes once an hour, and quotes nothing of it. */
  async function tellOfWait(owner: Viewer, { t }: Localizer): Promise<void> {
    await notifications.send(owner.id, {
      cause: `own-mail-waits:${windowEnd(HOUR_MS)}`,
      kind: 'review',
      type: 'warning',
      title: t('mail.ownWaits.title'),
      message: t('mail.ownWaits.text'),
      link: '/documents',
      webOnly: true,
    });
  }

  /** False when the sender gets no mail. The answer goes to the person's own address, never to a Reply-To. */
  async function answer(mail: ReceivedMail, { id, email }: Person, text: string): Promise<boolean> {
    if (!mail.answer || !mailOutbox.isOn || !(await isWithin(`mail-answers:${id}`, ANSWERS_PER_HOUR))) return false;
    const kind = mail.status === 'ignored' ? 'excuse' : 'answer';
    await mailOutbox.post(email, `mail:${mail.id}`, { kind, subject: mail.subject, text, ...mail.answer });
    return true;
  }

  /** Empty for a single document, which says its own total. */
  async function sumOf(papers: FiledPaper[], owner: Viewer, localizer: Localizer): Promise<string> {
    const callCodes = papers.flatMap(({ upload }) => (upload.outcome === 'filed' && upload.callCode) || []);
    if (callCodes.length < 2) return '';
    const { totals, leftOut } = await documents.spending(owner, { callCodes });
    const sum = localizer.sumOf(totals);
    const inAll = sum && localizer.t('documents.inAll', { sum });
    const filed = localizer.t('documents.filedDocuments', { count: callCodes.length, inAll });
    return [filed, leftOutNote(leftOut, localizer)].filter(Boolean).join(' ');
  }

  async function tellOwner(mail: ReceivedMail, papers: FiledPaper[]): Promise<void> {
    const owner = await people.viewer(mail.ownerId ?? '');
    if (!owner || owner.id === mail.decidedBy) return;
    const localizer = localizerFor(owner.locale);
    const { t } = localizer;
    const url = publicUrl(settings);
    if (mail.status === 'waiting' && !mail.verified && !maySettle(owner, mail)) return tellOfWait(owner, localizer);
    if (mail.status !== 'filed')
      return void (await answer(mail, owner, t(`mail.notFiled.${mail.fault ?? 'reply'}`, { url })));
    const report = [await sumOf(papers, owner, localizer), reportOn(papers, localizer, catalog, url)]
      .filter(Boolean)
      .join('\n\n');
    if (await answer(mail, owner, `${report}\n\n${t('mail.answerFooter')}`)) return;
    await notifications.send(owner.id, {
      cause: `mail-filed:${mail.id}`,
      kind: 'review',
      type: papers.every(({ document }) => document) ? 'success' : 'warning',
      title: t('mail.cameFrom', { address: mail.from }),
      message: report,
      link: '/documents',
      // Passed on by mail, it would be the answer that a program must not get.
      webOnly: mail.from === owner.email && mailOutbox.isOn && !mail.decidedBy,
    });
  }

  return {
    file,
    async run(id) {
      const mail = await mails.get(id);
      if (!mail?.pending) return;
      if (mail.status === 'waiting') await announce(mail);
      const papers = mail.status === 'filed' ? await file(mail) : [];
      if (mail.status !== 'dismissed') await tellOwner(mail, papers);
      const callCodes = papers.flatMap(({ document }) => document?.callCode ?? []);
      const done = mail.status === 'ignored' ? EMPTIED : { pending: false, callCodes };
      // A manager may have decided meanwhile, and that is then still to do.
      await update(mails, id, ({ status }) => (status === mail.status ? done : null));
    },
  };
}
