import type { Instant } from '../../lib/dates.ts';
import { localizerFor } from '../../lib/localizer.ts';
import { shorten } from '../../lib/text.ts';
import type { Person } from '../../people/person.ts';

/** What a mail is to say. A sign-in link is made only as the mail leaves, so that no record holds one. */
export type LetterContent =
  | { kind: 'invitation'; invitedBy: string }
  | { kind: 'signIn' }
  | { kind: 'notice'; subject: string; text: string; path: string }
  /** An `excuse` says that a reply was not read. A reply to that gets none, which ends any loop. */
  | { kind: 'answer' | 'excuse'; subject: string; text: string; inReplyTo: string | null };

/** A mail on its way out. */
export interface Letter {
  id: string;
  cause: string;
  /** It leaves only if an active person has this address. */
  to: string | null;
  /** Dropped once it has left: the rest only serves to know the same cause again. */
  content: LetterContent | null;
  createdAt: Instant;
  dueAt: Instant | null;
  failures: number;
}

export interface OutgoingMail {
  to: { name: string; address: string };
  subject: string;
  /** Plain text alone, in which nothing that people wrote can be markup. */
  text: string;
  messageId: string;
  inReplyTo?: string;
  references: string[];
  headers: Record<string, string>;
}

const MAX_SUBJECT_CHARACTERS = 150;
const oneLine = (text: string): string => text.replace(/[\p{Cc}\p{Zl}\p{Zp}\s]+/gu, ' ').trim();

/** The kinds of Arsip's own mail that a `References` header names. */
export const kindsAnswered = (references: string): string[] =>
  [...references.matchAll(/<arsip\.(\w+)\.[\da-f]{24}@/g)].map(([, kind = '']) => kind);

interface Surroundings {
  /** Where people open Arsip. */
  url: string;
  domain: string;
  signInUrl(): Promise<string>;
}

async function wordingOf(
  content: LetterContent,
  { name, locale }: Person,
  { url, signInUrl }: Surroundings,
): Promise<Pick<OutgoingMail, 'subject' | 'text'>> {
  const { t } = localizerFor(locale);
  switch (content.kind) {
    case 'invitation': {
      const by = oneLine(content.invitedBy);
      const text = t('mail.invitation.text', { name: oneLine(name), by, link: await signInUrl(), url });
      return { subject: t('mail.invitation.subject', { by }), text };
    }
    case 'signIn':
      return { subject: t('mail.signIn.subject'), text: t('mail.signIn.text', { link: await signInUrl() }) };
    case 'notice': {
      const footer = t('mail.notice.footer', { link: url + content.path, settings: `${url}/settings` });
      return { subject: content.subject, text: `${content.text}\n\n${footer}` };
    }
    default:
      return { subject: `Re: ${content.subject.replace(/^re: */i, '')}`, text: content.text };
  }
}

export async function compose(
  id: string,
  content: LetterContent,
  person: Person,
  surroundings: Surroundings,
): Promise<OutgoingMail> {
  const { subject, text } = await wordingOf(content, person, surroundings);
  const messageId = `<arsip.${content.kind}.${id}@${surroundings.domain}>`;
  const inReplyTo = ('inReplyTo' in content && content.inReplyTo) || undefined;
  return {
    to: { name: oneLine(person.name), address: person.email },
    subject: shorten(oneLine(subject), MAX_SUBJECT_CHARACTERS),
    text,
    messageId,
    inReplyTo,
    // Some servers replace the Message-ID. A reply then still carries it, from here.
    references: [...(inReplyTo ? [inReplyTo] : []), messageId],
    headers: {
      'Auto-Submitted': 'inReplyTo' in content ? 'auto-replied' : 'auto-generated',
      'X-Auto-Response-Suppress': 'All',
    },
  };
}
