import type { ErasureStep } from '../../erasure/traces.ts';
import { DAY_MS, fromNow, HOUR_MS, MINUTE_MS, now } from '../../lib/dates.ts';
import { ArsipError, nullIfRefused } from '../../lib/errors.ts';
import { idFrom, newId } from '../../lib/ids.ts';
import { type Phrase, phrase } from '../../lib/localizer.ts';
import type { Credentials } from '../../people/credentials.ts';
import type { People } from '../../people/people.ts';
import { defineEvent } from '../../platform/events/events.ts';
import { cleanUpTask } from '../../platform/jobs/clean-up.ts';
import type { Task } from '../../platform/jobs/tasks.ts';
import { ownAddress } from '../../platform/mail-server.ts';
import type { Platform } from '../../platform/platform.ts';
import { publicUrl } from '../../platform/settings.ts';
import { findOne, inBatches, update } from '../../platform/store/records.ts';
import { compose, type Letter, type LetterContent, type OutgoingMail } from './letter.ts';

const GIVE_UP_AFTER_MS = 3 * DAY_MS;
const REMEMBER_MS = 7 * DAY_MS;
const LINKS_PER_ADDRESS = { most: 3, windowMs: 15 * MINUTE_MS };
const LINKS_IN_ALL = { most: 60, windowMs: MINUTE_MS };
const SETTLED = { to: null, content: null, dueAt: null };

export const letterPosted = defineEvent<Record<string, never>>('mail.letter-posted');

/** Why a server that is otherwise working did not take one mail. */
export interface Rejection {
  isFinal: boolean;
  reason: string;
}

export interface MailCarrier {
  /** Throws when no mail at all can be sent. */
  send(mail: OutgoingMail): Promise<Rejection | null>;
  reportProblem(detail: Phrase): Promise<void>;
}

/** Mail waits in the store until the process that runs the channel has sent it. */
export interface MailOutbox {
  isOn: boolean;
  /** The same cause sends once. Without `SMTP_URL`, nothing happens. */
  post(to: string, cause: string, content: LetterContent): Promise<void>;
  /** Does the same work whoever has the address, so that neither its answer nor its time tells who has an account. */
  requestSignIn(address: string): Promise<void>;
  /** Sends the mail that has been due the longest. False when there is none. */
  sendNext(carrier: MailCarrier): Promise<boolean>;
  forget: ErasureStep;
  tasks: Task[];
}

export function createMailOutbox(
  parts: Pick<Platform, 'settings' | 'store' | 'events' | 'limiter'> & { people: People; credentials: Credentials },
): MailOutbox {
  const { settings, store, events, limiter, people, credentials } = parts;
  const letters = store.collection<Letter>({
    name: 'letters',
    indexes: { due: { fields: ['dueAt'] }, age: { fields: ['createdAt'] } },
  });
  const isOn = Boolean(settings.SMTP_URL);

  const post: MailOutbox['post'] = async (to, cause, content) => {
    if (!isOn) return;
    await letters.insert({ id: idFrom(to, cause), cause, to, content, createdAt: now(), dueAt: now(), failures: 0 });
    events.publish(letterPosted, {});
  };

  async function limit(key: string, { most, windowMs }: typeof LINKS_IN_ALL): Promise<void> {
    if ((await limiter.count(key, windowMs)) > most) throw ArsipError.of('tooMany', 'mail.too_many_links');
  }

  async function mailOf({ id, to, content }: Letter): Promise<OutgoingMail | null> {
    const person = await people.byEmail(to ?? '').catch(nullIfRefused);
    if (!content || !person || person.disabled) return null;
    return compose(id, content, person, {
      url: publicUrl(settings),
      domain: ownAddress(settings)?.address.split('@')[1] ?? 'localhost',
      signInUrl: () => credentials.signInUrl(person.id),
    });
  }

  return {
    isOn,
    post,
    async requestSignIn(address) {
      if (!isOn) throw ArsipError.of('missing', 'mail.out_off');
      await limit(`sign-in-mail:${idFrom(address)}`, LINKS_PER_ADDRESS);
      await limit('sign-in-mail', LINKS_IN_ALL);
      await post(address, newId(), { kind: 'signIn' });
    },
    async sendNext({ send, reportProblem }) {
      const letter = await findOne(letters, { dueAt: { lte: now() } }, { orderBy: 'dueAt' });
      if (!letter) return false;
      const mail = await mailOf(letter);
      const rejection = mail && (await send(mail));
      const goesOn = rejection && !rejection.isFinal && letter.createdAt > fromNow(-GIVE_UP_AFTER_MS);
      if (rejection) {
        const values = { address: mail.to.address, reason: rejection.reason };
        await reportProblem(goesOn ? phrase('mail.out.putOff', values) : phrase('mail.out.givenUp', values));
      }
      await update(letters, letter.id, ({ failures }) =>
        goesOn ? { failures: failures + 1, dueAt: fromNow(Math.min(1000 * 4 ** failures, HOUR_MS)) } : SETTLED,
      );
      return true;
    },
    async forget({ quotes }) {
      for await (const batch of inBatches(letters, { where: { dueAt: { gte: '' } } })) {
        for (const { id } of batch.filter(quotes)) await update(letters, id, () => SETTLED);
      }
    },
    tasks: [cleanUpTask('stale-letters', letters, () => ({ createdAt: { lt: fromNow(-REMEMBER_MS) } }))],
  };
}
