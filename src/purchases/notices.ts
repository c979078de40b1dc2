import type { CardAction } from '../cards/card.ts';
import type { DocumentRecord } from '../documents/document.ts';
import { type Localizer, localizerFor } from '../lib/localizer.ts';
import type { Notifications } from '../notifications/notifications.ts';
import { viewersAmong } from '../people/managers.ts';
import type { People } from '../people/people.ts';
import { canSee, type Viewer } from '../people/person.ts';

/** The two answers to "is this the same purchase?" */
export function answersTo(callCode: string, other: string, { t }: Localizer): CardAction[] {
  const call = (same: boolean) => ({
    tool: 'settle_purchase',
    input: { callCode, other, same },
    choice: `${callCode} ${other}`,
  });
  return [
    { label: t('documents.sameOne'), ...call(true), answer: 'same' },
    { label: t('purchases.separate'), ...call(false), answer: 'new' },
  ];
}

/** Two people have filed one purchase. Only those who may see both documents hear of it. */
export function createTelling({ people, notifications }: { people: People; notifications: Notifications }) {
  return async (filed: DocumentRecord, earlier: DocumentRecord): Promise<void> => {
    const ids = (await people.list()).filter(({ role }) => role !== 'member').map(({ id }) => id);
    const seesBoth = (viewer: Viewer): boolean => canSee(viewer, filed) && canSee(viewer, earlier);
    for (const { id, locale } of await viewersAmong(people, ids, seesBoth)) {
      const localizer = localizerFor(locale);
      await notifications.send(id, {
        cause: `twice:${[filed.id, earlier.id].sort().join(' ')}`,
        lasting: true,
        kind: 'review',
        type: 'warning',
        title: localizer.t('purchases.filedTwice'),
        message: localizer.t('purchases.filedTwiceAs', { code: filed.id, other: earlier.id }),
        link: `/documents/${filed.id}`,
        card: { buttons: answersTo(filed.id, earlier.id, localizer) },
      });
    }
  };
}
