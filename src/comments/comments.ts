import { refuseErased } from '../documents/erasing.ts';
import type { ErasureStep } from '../erasure/traces.ts';
import { now } from '../lib/dates.ts';
import { ArsipError } from '../lib/errors.ts';
import { idFrom, newId } from '../lib/ids.ts';
import { parseInput } from '../lib/input.ts';
import type { Notifications } from '../notifications/notifications.ts';
import { viewersAmong } from '../people/managers.ts';
import type { People } from '../people/people.ts';
import { canSee, OPERATOR, type Viewer } from '../people/person.ts';
import { type Task, tryEnqueue } from '../platform/jobs/tasks.ts';
import type { Platform } from '../platform/platform.ts';
import { findPage, inBatches, insertOnce, type Page } from '../platform/store/records.ts';
import { type Comment, commentAdded, commentCollection, commentTextSchema, commentViewOf } from './comment.ts';
import { forgetComments } from './erasing.ts';
import { readMentions } from './mentions.ts';
import type { SubjectRef, SubjectSource, ThreadSubject } from './subject.ts';
import { createTelling, TELL_QUEUE } from './telling.ts';

const LATEST_COMMENTS = 100;

export interface AddedComment {
  comment: Comment;
  /** The names of those who are told of it. */
  told: string[];
  /** The mentions that name nobody who may see the subject. */
  unreached: string[];
}

export interface Comments {
  /** Null when there is none that the viewer may see. */
  findSubject(viewer: Viewer, subject: SubjectRef): Promise<ThreadSubject | null>;
  /** As `findSubject`, but throws a 404. */
  subject(viewer: Viewer, subject: SubjectRef): Promise<ThreadSubject>;
  /** Everyone who may see the subject, and so can be mentioned. */
  audience(subject: ThreadSubject): Promise<Viewer[]>;
  /** Oldest first, unless `descending`. */
  list(subject: ThreadSubject, page: { limit: number; cursor?: string; descending?: boolean }): Promise<Page<Comment>>;
  /** The same cause writes one comment. */
  add(author: Viewer, subject: SubjectRef, comment: { text: string; cause: string }): Promise<AddedComment>;
  /** The comments whose document is gone. Those of a discarded claim stay with it. */
  strays(): AsyncGenerator<Comment>;
  forget: ErasureStep;
  tasks: Task[];
}

export function createComments(
  parts: Pick<Platform, 'store' | 'events' | 'jobs' | 'log'> & {
    people: People;
    notifications: Notifications;
    sources: Record<SubjectRef['kind'], SubjectSource>;
  },
): Comments {
  const { people, sources } = parts;
  const comments = parts.store.collection(commentCollection);

  const findSubject: Comments['findSubject'] = (viewer, { kind, id }) => sources[kind].find(viewer, id);

  const list: Comments['list'] = ({ id }, page) =>
    findPage(comments, { where: { 'subject.id': id }, orderBy: 'order', ...page });

  async function subjectOf(viewer: Viewer, ref: SubjectRef): Promise<ThreadSubject> {
    const subject = await findSubject(viewer, ref);
    if (subject) return subject;
    throw ref.kind === 'document'
      ? ArsipError.of('missing', 'document.unknown', { code: ref.id })
      : ArsipError.of('missing', 'comment.subject_unknown', { id: ref.id });
  }

  async function audience(subject: ThreadSubject): Promise<Viewer[]> {
    const ids = (await people.list()).map(({ id }) => id);
    return viewersAmong(people, ids, (person) => canSee(person, subject));
  }

  /** Its owner, its approvers, and whoever has written or been told in it. */
  async function followerIds(subject: ThreadSubject): Promise<string[]> {
    const { records } = await list(subject, { limit: LATEST_COMMENTS, descending: true });
    const approverIds = await sources[subject.kind].approverIds(subject);
    return [subject.ownerId, ...approverIds, ...records.flatMap((one) => [one.authorId, ...one.recipientIds])];
  }

  return {
    findSubject,
    subject: subjectOf,
    audience,
    list,
    async add(author, ref, { cause, ...given }) {
      const subject = await subjectOf(author, ref);
      if (subject.document) refuseErased(subject.document);
      const text = parseInput(commentTextSchema, given.text);
      const [readers, following] = await Promise.all([audience(subject), followerIds(subject)]);
      const { mentioned, unreached } = readMentions(text, readers);
      const told = readers.filter(
        (person) => person.id !== author.id && (following.includes(person.id) || mentioned.includes(person)),
      );
      const order = newId();
      const comment = await insertOnce(comments, {
        id: idFrom('comment', subject.id, author.id, cause),
        subject: { kind: subject.kind, id: subject.id },
        order,
        cause,
        authorId: author.id,
        author: author.name,
        text,
        at: now(),
        recipientIds: told.map(({ id }) => id),
        mentionedIds: mentioned.map(({ id }) => id),
        untold: true,
      });
      if (comment.order === order)
        parts.events.publish(commentAdded, { subject: comment.subject, comment: commentViewOf(comment) });
      await tryEnqueue(parts, TELL_QUEUE, subject.id);
      return { comment, told: told.map(({ name }) => name), unreached };
    },
    async *strays() {
      for await (const batch of inBatches(comments, { where: { 'subject.kind': 'document' } })) {
        for (const comment of batch) {
          const subject = await findSubject(OPERATOR, comment.subject);
          if (!subject || (subject.document?.erased && !subject.document.remains)) yield comment;
        }
      }
    },
    forget: forgetComments(comments, people),
    tasks: [createTelling({ ...parts, comments, findSubject })],
  };
}
