/** Finds what in a conversation asks the person for a comment. */
import type { Comment } from '../../src/comments/comment.ts';
import type { SubjectRef, ThreadSubject } from '../../src/comments/subject.ts';
import { asksSomething, speaksOfWhatIsShown } from '../../src/language/intents/comments.ts';
import { DAY_MS, HOUR_MS } from '../../src/lib/dates.ts';
import { subjectOfAll, subjectRefIn } from '../../tools/kit/threads.ts';
import type { Message } from '../message.ts';
import { buttonsOf } from '../reply.ts';
import type { Turn } from '../turn.ts';
import { callCodesShownBy } from '../turn-context.ts';

export const ADD_COMMENT = 'add_comment';
/** After this long, whoever pressed Reply may have forgotten it. */
const PROMPT_MS = HOUR_MS;
const FRESH_MS = 3 * DAY_MS;
const MAX_EXCHANGES_BETWEEN = 2;

/** A comment that the person has not answered, or Arsip's own request for one. */
export interface Invitation {
  subject: ThreadSubject;
  /** The comment's text. */
  question: string;
  isQuestion: boolean;
  /** The person has said nothing since, and no other thread waits for them. */
  isFresh: boolean;
}

const ageOf = (earlier: Message, { message }: Turn): number => Date.parse(message.sentAt) - Date.parse(earlier.sentAt);

function promptedBy({ awaiting }: Message): SubjectRef | null {
  return awaiting?.tool === ADD_COMMENT && !awaiting.input.text ? subjectRefIn(awaiting.input) : null;
}

function offeredBy(message: Message): SubjectRef | null {
  const button = buttonsOf(message).find((one) => 'tool' in one && one.tool === ADD_COMMENT && !one.input.text);
  return button && 'tool' in button ? subjectRefIn(button.input) : null;
}

/** The thread that the message is aimed at: it quotes one of its cards, or follows a press on Reply. */
export function aimedAt(turn: Turn): { subject: SubjectRef; isQuoted: boolean } | null {
  const { asked, message } = turn;
  if (!asked) return null;
  const isQuoted = asked.id === message.replyTo;
  const isPrompt = asked.calls.some(({ tool }) => tool === ADD_COMMENT) && ageOf(asked, turn) < PROMPT_MS;
  const subject = isQuoted ? (promptedBy(asked) ?? offeredBy(asked)) : isPrompt && promptedBy(asked);
  return subject ? { subject, isQuoted } : null;
}

/** A reply to a request for approval is likely a question to whoever filed the document. */
function quotedRequest({ asked, context }: Turn): SubjectRef | null {
  const [id] = context.repliedTo;
  const isRequest = asked && buttonsOf(asked).some((button) => 'tool' in button && button.tool === 'decide_approval');
  return id && isRequest ? { kind: 'document', id } : null;
}

/** The newest comment, unless the person wrote it. One that this very message wrote, before a crash, does not count. */
async function unanswered(subject: ThreadSubject, { context, message }: Turn): Promise<Comment | null> {
  const { records } = await context.services.comments.list(subject, { limit: 2, descending: true });
  const last = records.find(({ cause }) => !cause.startsWith(`${message.id}:`));
  return last && last.authorId !== context.viewer.id ? last : null;
}

/** The thread of a colleague's document or claim that is shown, when the message asks about it. */
export async function threadAskedAbout({ context, recent: [last] }: Turn): Promise<ThreadSubject | null> {
  const { services, viewer, text, focus, repliedTo } = context;
  const callCodes = last?.unprompted && !repliedTo.length ? callCodesShownBy(last) : focus;
  if (!callCodes.length || !speaksOfWhatIsShown(text)) return null;
  const shown = await services.documents.findMany(viewer, callCodes);
  const subject = shown.every(({ ownerId }) => ownerId !== viewer.id) && subjectOfAll(shown);
  return subject ? services.comments.findSubject(viewer, subject) : null;
}

export async function openInvitation(turn: Turn): Promise<Invitation | null> {
  const { context, message, recent } = turn;
  const find = (ref: SubjectRef | null) => ref && context.services.comments.findSubject(context.viewer, ref);
  if (message.replyTo) {
    const subject = await find(quotedRequest(turn));
    return subject && { subject, question: '', isQuestion: false, isFresh: false };
  }
  const refOf = (one: Message): SubjectRef | null => (one.unprompted ? offeredBy(one) : promptedBy(one));
  const invitation = recent.find(refOf);
  const since = recent.filter(({ unprompted, order }) => !unprompted && order > (invitation?.order ?? ''));
  const wasTakenUp = since.some(({ calls }) => calls.some(({ tool }) => tool === ADD_COMMENT));
  if (!invitation || wasTakenUp || since.length > MAX_EXCHANGES_BETWEEN) return null;
  const subject = await find(refOf(invitation));
  if (!subject) return null;
  if (!invitation.unprompted) {
    if (since.length) return null;
    return { subject, question: '', isQuestion: true, isFresh: ageOf(invitation, turn) < PROMPT_MS };
  }
  const comment = await unanswered(subject, turn);
  const unseen = recent.filter(({ order }) => order > (turn.earlier[0]?.order ?? ''));
  const hasRival = unseen.some((one) => (refOf(one) ?? subject).id !== subject.id);
  const isFresh = !since.length && !hasRival && ageOf(invitation, turn) < FRESH_MS;
  return comment && { subject, question: comment.text, isQuestion: asksSomething(comment.text), isFresh };
}
