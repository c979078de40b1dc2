/** Decides whose a fetched mail is, and stores it. Its text is only ever a paper to read: no planner sees it. */
import { now } from '../../lib/dates.ts';
import { asBuffer } from '../../lib/encoding.ts';
import { nullIfRefused } from '../../lib/errors.ts';
import { idFrom, sha256 } from '../../lib/ids.ts';
import { LIMITS, MEGABYTE } from '../../lib/limits.ts';
import { type Phrase, phrase } from '../../lib/localizer.ts';
import { shorten } from '../../lib/text.ts';
import type { Credentials } from '../../people/credentials.ts';
import type { People } from '../../people/people.ts';
import { cleanFileName, keepFile } from '../../platform/files/incoming.ts';
import { tryEnqueue } from '../../platform/jobs/tasks.ts';
import { ownAddress } from '../../platform/mail-server.ts';
import type { Platform } from '../../platform/platform.ts';
import type { Collection } from '../../platform/store/store.ts';
import { EMPTIED, MAIL_QUEUE, mailChanged, type ReceivedMail } from './received.ts';
import type { TrustedSenders } from './trusted-senders.ts';
import { isVerdictOf, vouchesFor } from './verification.ts';
import type { OpenedMail } from './worker.ts';

export interface FetchedMail {
  /** Only the headers, when `size` is over the limit for a document. */
  bytes: Uint8Array;
  size: number;
}

/** Resolves once the mail is stored, to what an admin should hear of it. The same mail again is not stored again. */
export type ReceiveMail = (fetched: FetchedMail) => Promise<Phrase | null>;

function faultOf({ headers, body }: OpenedMail, size: number): ReceivedMail['fault'] {
  if (size > LIMITS.documentBytes) return 'tooLarge';
  return headers.from && body ? null : 'malformed';
}

export function createIntake(
  parts: Pick<Platform, 'settings' | 'files' | 'events' | 'jobs' | 'log'> & {
    people: People;
    credentials: Credentials;
    trusted: TrustedSenders;
    mails: Collection<ReceivedMail>;
    open(bytes: Uint8Array): Promise<OpenedMail>;
  },
): ReceiveMail {
  const { settings, files, people, credentials, trusted, mails } = parts;
  const own = ownAddress(settings)?.address;

  /** Arsip's own mail, a bounce or an out-of-office note. These may quote a sign-in link, so nothing of them is kept. */
  const isEcho = ({ headers, body }: OpenedMail): boolean =>
    headers.isReport ||
    (headers.isAutomatic && (headers.from === own || headers.answers.length > 0)) ||
    (headers.isAutoReply && !body?.attachments.length);

  /**
   * A mail that breaks the opener twice is at fault itself, and must not hold up the ones behind it. It is listed by its
   * headers, or by nothing. An opener that fails even on nothing is itself broken, and then the mail is fetched again.
   */
  async function open({ bytes }: FetchedMail): Promise<OpenedMail> {
    const whole = (): Promise<OpenedMail> => parts.open(bytes);
    async function damaged(): Promise<OpenedMail> {
      const { bodyStart } = await import('./headers.ts');
      const start = bytes.subarray(0, bodyStart(asBuffer(bytes)));
      const { headers } = await parts.open(start).catch(() => parts.open(new Uint8Array()));
      return { headers, digest: sha256(bytes), body: null };
    }
    return whole().catch(whole).catch(damaged);
  }

  async function placeOf({ headers, body }: OpenedMail, fault: ReceivedMail['fault']) {
    const { from, verdict, answers, isAutomatic, messageId } = headers;
    const verified = Boolean(from) && vouchesFor(verdict, from, settings.IMAP_AUTHSERV_ID);
    const person = await people.byEmail(from).catch(nullIfRefused);
    const owner = person ?? (verified && !fault ? await trusted.managerFor(from) : null);
    const isAccepted = verified && owner !== null && !owner.disabled;
    const isReply = person !== null && answers.length > 0;
    const isEmpty = isReply && !fault && !body?.attachments.length;
    const isAnswered = isAccepted && person && !isAutomatic && from !== own && !(isEmpty && answers.includes('excuse'));
    return {
      isReply,
      verified,
      status: isEmpty ? 'ignored' : isAccepted && !fault ? 'filed' : 'waiting',
      ownerId: owner?.id ?? null,
      departmentId: owner?.departmentId ?? null,
      answer: isAnswered ? { inReplyTo: messageId } : null,
    } as const;
  }

  async function contentOf({ headers, body }: OpenedMail, { bytes, size }: FetchedMail, isReply: boolean) {
    const attachments = body?.attachments ?? [];
    const names = attachments.map(({ name }) => cleanFileName(name));
    if (isReply)
      return { attachments: names, enclosed: await Promise.all(attachments.map((file) => keepFile(files, file))) };
    if (size > LIMITS.documentBytes) return {};
    // Others will read this mail, so a sign-in link in it must not work any more.
    for (const secret of body?.signInSecrets ?? []) await credentials.redeemLink(secret).catch(nullIfRefused);
    const name = `${shorten(headers.subject.replace(/[/\\]/g, '-'), 80) || 'mail'}.eml`;
    return { attachments: names, excerpt: body?.excerpt ?? '', original: await keepFile(files, { name, bytes }) };
  }

  function problemOf({ fault, verified, ownerId, receivedAt }: ReceivedMail, verdict: string): Phrase | null {
    // No subject or address: this list is out of an erasure's reach.
    const day = receivedAt.slice(0, 10);
    if (fault === 'tooLarge') return phrase('mail.in.tooLarge', { day, megabytes: LIMITS.documentBytes / MEGABYTE });
    if (fault) return phrase('mail.in.malformed', { day });
    if (!ownerId || verified || isVerdictOf(verdict, settings.IMAP_AUTHSERV_ID)) return null;
    return phrase(settings.IMAP_AUTHSERV_ID.length ? 'mail.in.otherServer' : 'mail.in.nameServer');
  }

  return async (fetched) => {
    const opened = await open(fetched);
    const { from, name, subject, date, messageId, isReport } = opened.headers;
    const id = idFrom('mail', from, messageId ?? date, subject, opened.digest);
    if (await mails.get(id)) return null;
    const blank: ReceivedMail = {
      ...EMPTIED,
      id,
      receivedAt: now(),
      verified: false,
      fault: null,
      ownerId: null,
      departmentId: null,
      decidedBy: null,
      callCodes: [],
    };
    if (isEcho(opened)) {
      await mails.insert(blank);
      return isReport ? phrase('mail.in.bounced') : null;
    }
    const fault = faultOf(opened, fetched.size);
    const { isReply, ...place } = await placeOf(opened, fault);
    const content = await contentOf(opened, fetched, isReply);
    const mail = { ...blank, ...place, ...content, from, name, subject, fault, pending: true };
    await mails.insert(mail);
    if (mail.status === 'waiting') parts.events.publish(mailChanged, {});
    await tryEnqueue(parts, MAIL_QUEUE, id);
    return problemOf(mail, opened.headers.verdict);
  };
}
