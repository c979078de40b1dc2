import type { CardAction } from '../cards/card.ts';
import { viewOf } from '../documents/view.ts';
import { type Localizer, localizerFor } from '../lib/localizer.ts';
import type { Notice } from '../notifications/notice.ts';
import type { Notifications } from '../notifications/notifications.ts';
import type { People } from '../people/people.ts';
import { OPERATOR, type Viewer } from '../people/person.ts';
import type { Task } from '../platform/jobs/tasks.ts';
import { inBatches, update } from '../platform/store/records.ts';
import type { Collection } from '../platform/store/store.ts';
import type { Comment } from './comment.ts';
import { type SubjectRef, subjectInputOf, type ThreadSubject } from './subject.ts';

export const TELL_QUEUE = 'tell-of-comments';

/** Asks for a comment. A quoted reply to the card that has it is one. */
export const commentButton = (subject: SubjectRef, label: string): CardAction => ({
  label,
  tool: 'add_comment',
  input: subjectInputOf(subject),
});

function noticeOf(comment: Comment, subject: ThreadSubject, personId: string, { t }: Localizer): Notice {
  const occasion = comment.mentionedIds.includes(personId) ? 'mentioned' : 'commented';
  return {
    cause: `comment:${comment.id}`,
    kind: 'comment',
    type: 'info',
    title: t(`comments.${occasion}`, { author: comment.author, subject: subject.name }),
    message: comment.text,
    link: subject.path,
    data: { ...subjectInputOf(subject), commentId: comment.id },
    card: {
      documents: subject.document ? [viewOf(subject.document)] : [],
      buttons: [commentButton(subject, t('comments.reply')), { label: t('common.open'), path: subject.path }],
    },
  };
}

/** Tells the recipients of each new comment, in the order of writing, if they may still see its subject. */
export function createTelling(parts: {
  comments: Collection<Comment>;
  people: People;
  notifications: Notifications;
  findSubject(viewer: Viewer, subject: SubjectRef): Promise<ThreadSubject | null>;
}): Task {
  const { comments, people, notifications, findSubject } = parts;

  async function tell(comment: Comment): Promise<void> {
    // It was written while its document was being erased.
    if ((await findSubject(OPERATOR, comment.subject))?.document?.erased) {
      await comments.remove({ id: comment.id });
      return;
    }
    for (const id of comment.recipientIds) {
      const person = await people.viewer(id);
      const subject = person && (await findSubject(person, comment.subject));
      if (subject) await notifications.send(id, noticeOf(comment, subject, id, localizerFor(person.locale)));
    }
    await update(comments, comment.id, () => ({ untold: false }));
  }

  return {
    queue: TELL_QUEUE,
    concurrency: 4,
    unfinished: async () =>
      (await comments.sum({ where: { untold: true }, groupBy: ['subject.id'] })).map(({ key }) => String(key[0])),
    async run(subjectId) {
      for await (const batch of inBatches(comments, {
        where: { untold: true, 'subject.id': subjectId },
        orderBy: 'order',
      }))
        for (const comment of batch) await tell(comment);
    },
  };
}
