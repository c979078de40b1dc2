/** Hands each new mail of a folder to the inbox, and only then moves the stored place past it. */
import type { FetchMessageObject, ImapFlow, MailboxObject } from 'imapflow';
import { DAY_MS, fromNow, type Instant } from '../../src/lib/dates.ts';
import { idFrom } from '../../src/lib/ids.ts';
import { LIMITS } from '../../src/lib/limits.ts';
import { phrase } from '../../src/lib/localizer.ts';
import type { MailServer } from '../../src/platform/mail-server.ts';
import type { ChannelHost } from '../channel.ts';

/** A mailbox may hold years of mail that was dealt with long ago. */
const FIRST_LOOK_BACK_DAYS = 7;

interface Place {
  /** Of the mailbox and folder. */
  id: string;
  uidValidity: string;
  lastUid: number;
  /** Below this UID, mail was there before Arsip first looked, and is taken only if it came after `since`. */
  firstNewUid: number;
  since: Instant;
}

export async function createFetching(
  { store, mailInbox, reportProblem }: ChannelHost,
  server: MailServer,
  client: ImapFlow,
  mailbox: MailboxObject,
): Promise<() => Promise<void>> {
  const places = store.collection<Place>({ name: 'mailbox_places' });
  const id = idFrom(server.host, server.user, server.folder);
  const uidValidity = String(mailbox.uidValidity);
  const known = await places.get(id);
  const since = known?.since ?? fromNow(-FIRST_LOOK_BACK_DAYS * DAY_MS);
  // Under a new UIDVALIDITY the old numbers mean nothing. All is fetched again, and the inbox knows it by its content.
  const place: Place =
    known?.uidValidity === uidValidity ? known : { id, uidValidity, lastUid: 0, firstNewUid: mailbox.uidNext, since };
  await places.putMany([place]);

  const isOld = ({ uid, internalDate }: FetchMessageObject): boolean =>
    uid < place.firstNewUid && new Date(internalDate ?? Date.now()) < new Date(since);

  async function take({ uid, size = 0 }: FetchMessageObject): Promise<void> {
    const wanted = size > LIMITS.documentBytes ? { headers: true } : { source: true };
    const fetched = await client.fetchOne(String(uid), wanted, { uid: true });
    const bytes = fetched && (fetched.source ?? fetched.headers);
    if (!bytes) {
      // Someone may have deleted it just now. Anything else must not move the place.
      const found = await client.search({ uid: String(uid) }, { uid: true });
      if (found && !found.length) return;
      throw new Error(`the mail with UID ${uid} could not be fetched`);
    }
    const problem = await mailInbox.receive({ bytes, size: Math.max(size, bytes.length) });
    if (problem) await reportProblem(problem);
  }

  return async () => {
    // Servers tell of new mail only in answer to a command, and some refuse to fetch from an empty folder.
    await client.noop();
    if (!client.usable) throw new Error(client.byeReason ?? 'the connection was closed');
    if (!mailbox.exists) return;
    const listed = await client.fetchAll(`${place.lastUid + 1}:*`, { size: true, internalDate: true }, { uid: true });
    // The range always holds the last mail, however low its UID.
    const fresh = listed.filter(({ uid }) => uid > place.lastUid).sort((a, b) => a.uid - b.uid);
    const count = fresh.filter(isOld).length;
    if (count && !known) await reportProblem(phrase('mail.in.leftAlone', { count, days: FIRST_LOOK_BACK_DAYS }));
    for (const mail of fresh) {
      if (!isOld(mail)) await take(mail);
      place.lastUid = mail.uid;
      if (!isOld(mail) || mail === fresh.at(-1)) await places.putMany([place]);
    }
  };
}
