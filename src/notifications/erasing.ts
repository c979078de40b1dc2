import type { ErasureStep } from '../erasure/traces.ts';
import { localizerFor } from '../lib/localizer.ts';
import type { People } from '../people/people.ts';
import { inBatches, update } from '../platform/store/records.ts';
import type { Collection } from '../platform/store/store.ts';
import type { Notification } from './notice.ts';

/** A notice about an erased document keeps only its place in the sequence. Its id marks its copies in chats. */
export function forgetNotices(notifications: Collection<Notification>, people: People): ErasureStep {
  return async ({ document, mentions, quotes, note }) => {
    for await (const batch of inBatches(notifications)) {
      // An earlier one may tell of the mail that it came in.
      const found = batch.filter((one) => (one.createdAt < document.filedAt ? mentions(one) : quotes(one)));
      if (found.length) await note({ marks: found.map(({ id }) => id) });
      for (const { id, personId } of found) {
        const { t } = localizerFor((await people.get(personId))?.locale ?? 'en');
        const title = t('erasure.marker', { code: document.id });
        await update(notifications, id, () => ({ title, message: '', card: {}, data: {}, unforwarded: false }));
      }
    }
  };
}
