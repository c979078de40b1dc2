import type { Audit } from '../../audit/audit.ts';
import type { Discards } from '../../erasure/discards.ts';
import type { ErasureStep } from '../../erasure/traces.ts';
import { DAY_MS, fromNow, MINUTE_MS, now } from '../../lib/dates.ts';
import { ArsipError } from '../../lib/errors.ts';
import { createPool } from '../../lib/pool.ts';
import type { Credentials } from '../../people/credentials.ts';
import { requireRole, type Viewer } from '../../people/person.ts';
import { readFileBytes } from '../../platform/files/files.ts';
import type { IncomingFile } from '../../platform/files/incoming.ts';
import { type Task, tryEnqueue } from '../../platform/jobs/tasks.ts';
import type { Platform } from '../../platform/platform.ts';
import { findPage, idsWhere, inBatches, type Page, update } from '../../platform/store/records.ts';
import type { FiledPaper } from './cards.ts';
import { createIntake, type ReceiveMail } from './intake.ts';
import { createMailProcessing } from './processing.ts';
import {
  EMPTIED,
  filesOf,
  MAIL_QUEUE,
  type MailDecision,
  mailChanged,
  mailCollection,
  mailVisibleTo,
  maySettle,
  type ReceivedMail,
} from './received.ts';
import { createTrustedSenders, type TrustedSenders } from './trusted-senders.ts';
import type { OpenedMail } from './worker.ts';

/** After this long Arsip lets go of its copy. The mail is still in the mailbox. */
const KEEP_DISMISSED_MS = 30 * DAY_MS;

/** Mail that came in. What waits here is no document, so no figure can count it. */
export interface MailInbox {
  receive: ReceiveMail;
  /** Newest first. */
  list(
    manager: Viewer,
    query: { status: 'waiting' | 'dismissed'; limit: number; cursor?: string },
  ): Promise<Page<ReceivedMail> & { count: number }>;
  get(manager: Viewer, id: string): Promise<ReceivedMail>;
  attachment(mail: ReceivedMail, position: number): Promise<IncomingFile>;
  /** Filing waits for its end. A mail from outside becomes the manager's, and a colleague's stays theirs. */
  settle(manager: Viewer, id: string, decision: MailDecision): Promise<{ mail: ReceivedMail; papers: FiledPaper[] }>;
  trusted: TrustedSenders;
  forget: ErasureStep;
  tasks: Task[];
  close(): void;
}

export function createMailInbox(
  parts: Pick<Platform, 'store' | 'files' | 'events' | 'jobs' | 'log'> &
    Omit<Parameters<typeof createMailProcessing>[0], 'mails'> & {
      credentials: Credentials;
      discards: Discards;
      audit: Audit;
    },
): MailInbox {
  const { store, files, discards, audit } = parts;
  const mails = store.collection(mailCollection);
  const trusted = createTrustedSenders(parts);
  const processing = createMailProcessing({ ...parts, mails });
  const opener = createPool<Uint8Array, OpenedMail>({
    worker: new URL('worker', import.meta.url),
    size: 1,
    timeoutMs: 2 * MINUTE_MS,
  });
  const stale = () => ({ dismissedAt: { lt: fromNow(-KEEP_DISMISSED_MS) } });
  const hashesOf = (mail: ReceivedMail): string[] => filesOf(mail).map(({ sha256 }) => sha256);

  async function get(manager: Viewer, id: string): Promise<ReceivedMail> {
    const mail = await mails.get(id);
    if (mail && mail.status !== 'ignored' && maySettle(manager, mail)) return mail;
    throw ArsipError.of('missing', 'mail.unknown');
  }

  async function trust(manager: Viewer, { from, verified, ownerId, decidedBy }: ReceivedMail): Promise<void> {
    if (!parts.settings.IMAP_AUTHSERV_ID.length) throw ArsipError.of('invalid', 'mail.nobody_verified');
    if (!verified || (ownerId && decidedBy !== manager.id)) throw ArsipError.of('invalid', 'mail.not_trustable');
    await trusted.add(manager, from);
    await audit.record(manager, 'Trust a sender of mail', from);
  }

  async function letGoOfDismissed(): Promise<void> {
    for (const mail of await mails.find({ where: stale(), limit: 500 })) {
      await discards.soon(hashesOf(mail));
      await update(mails, mail.id, ({ status }) => (status === 'dismissed' ? EMPTIED : null));
    }
  }

  return {
    receive: createIntake({ ...parts, mails, trusted, open: opener.run }),
    trusted,
    get,
    close: opener.close,
    async list(manager, { status, ...page }) {
      requireRole(manager, 'manager');
      const where = { status, ...mailVisibleTo(manager) };
      const found = await findPage(mails, { where, orderBy: 'receivedAt', descending: true, ...page });
      return { ...found, count: await mails.count(where) };
    },
    async attachment({ original, enclosed }, position) {
      const kept = original ?? enclosed[position];
      const whole = kept && { name: kept.name, bytes: await readFileBytes(files, kept.sha256) };
      const file = original && whole ? (await opener.run(whole.bytes)).body?.attachments[position] : whole;
      if (!file) throw ArsipError.of('missing', 'mail.no_file');
      return file;
    },
    async settle(manager, id, decision) {
      const found = await get(manager, id);
      if (decision !== 'dismiss' && found.fault) throw ArsipError.of('invalid', 'mail.not_fileable');
      if (decision === 'trust') await trust(manager, found);
      const mail =
        (await update(mails, id, ({ status, ownerId }) => {
          if (status !== 'waiting' && status !== 'dismissed') return null;
          if (decision === 'dismiss') return { status: 'dismissed', decidedBy: manager.id, dismissedAt: now() };
          const owned = ownerId ? {} : { ownerId: manager.id, departmentId: manager.departmentId };
          return { ...owned, status: 'filed', decidedBy: manager.id, dismissedAt: null, pending: true };
        })) ?? found;
      parts.events.publish(mailChanged, {});
      if (mail.status !== 'filed') return { mail, papers: [] };
      if (decision === 'dismiss' || mail.decidedBy !== manager.id) throw ArsipError.of('conflict', 'mail.filed');
      await tryEnqueue(parts, MAIL_QUEUE, id);
      return { mail, papers: await processing.file(mail) };
    },
    async forget({ document, files: originals, note }) {
      for await (const batch of inBatches(mails, { where: { status: 'filed' }, orderBy: 'receivedAt' })) {
        for (const mail of batch) {
          const heldIt = mail.callCodes.includes(document.id) || hashesOf(mail).some((it) => originals.includes(it));
          if (!heldIt) continue;
          await note({ files: hashesOf(mail), marks: [mail.id] });
          await update(mails, mail.id, () => EMPTIED);
        }
      }
    },
    tasks: [
      { queue: MAIL_QUEUE, concurrency: 4, run: processing.run, unfinished: () => idsWhere(mails, { pending: true }) },
      {
        queue: 'dismissed-mail',
        concurrency: 1,
        unfinished: async () => ((await mails.count(stale())) ? ['all'] : []),
        run: letGoOfDismissed,
      },
    ],
  };
}
