import type { ErasureStep } from '../erasure/traces.ts';
import { localizerFor } from '../lib/localizer.ts';
import type { People } from '../people/people.ts';
import { inBatches, update } from '../platform/store/records.ts';
import type { Collection } from '../platform/store/store.ts';
import type { Comment } from './comment.ts';

/**
 * The thread of an erased document goes, and a comment elsewhere that quotes it gives way to a marker. Their ids and
 * causes lead to their copies in notifications and chats.
 */
export function forgetComments(comments: Collection<Comment>, people: People): ErasureStep {
  return async ({ document, quotes, note }) => {
    for await (const batch of inBatches(comments, { where: { at: { gte: document.filedAt } } })) {
      const found = batch.filter(({ subject, text }) => subject.id === document.id || quotes(text));
      if (found.length) await note({ marks: found.map(({ id }) => id), causes: found.map(({ cause }) => cause) });
      for (const { id, authorId } of found) {
        const { t } = localizerFor((await people.get(authorId))?.locale ?? 'en');
        await update(comments, id, () => ({ text: t('erasure.marker', { code: document.id }), untold: false }));
      }
    }
    await comments.remove({ 'subject.id': document.id });
  };
}
