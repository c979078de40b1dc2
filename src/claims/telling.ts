/** Tells the people concerned of each step that someone else took. */
import { localizerFor } from '../lib/localizer.ts';
import type { Notice } from '../notifications/notice.ts';
import type { Notifications } from '../notifications/notifications.ts';
import type { People } from '../people/people.ts';
import { keepsBooks } from '../people/person.ts';
import type { ClaimAccess } from './access.ts';
import type { Claim, ClaimEntry } from './claim.ts';
import type { ClaimViewing } from './view.ts';
import { claimCard, claimPath } from './wording.ts';

const TYPES = {
  submitted: 'info',
  lines_resubmitted: 'info',
  approved: 'success',
  rejected: 'warning',
  lines_rejected: 'warning',
  paid: 'success',
  unpaid: 'warning',
} satisfies Partial<Record<ClaimEntry['action'], Notice['type']>>;
type News = keyof typeof TYPES;

const isNews = (action: string): action is News => Object.hasOwn(TYPES, action);

export function createClaimTelling(parts: {
  people: People;
  notifications: Notifications;
  access: ClaimAccess;
  view: ClaimViewing;
}): (claim: Claim, entry: ClaimEntry) => Promise<void> {
  const { people, notifications, access, view } = parts;

  /** Accountants pay, and in an office without any, the admins. */
  async function payerIds(): Promise<string[]> {
    const keepers = (await people.list()).filter((person) => keepsBooks(person) && !person.disabled);
    const accountants = keepers.filter(({ role }) => role === 'accountant');
    return (accountants.length ? accountants : keepers).map(({ id }) => id);
  }

  async function audienceOf(claim: Claim, action: News): Promise<string[]> {
    if (action === 'submitted' || action === 'lines_resubmitted')
      return (await access.approversOf(claim)).map(({ id }) => id);
    return action === 'approved' ? [claim.ownerId, ...(await payerIds())] : [claim.ownerId];
  }

  return async (claim, { action, byId, by, cause }) => {
    if (!isNews(action)) return;
    for (const id of new Set(await audienceOf(claim, action))) {
      const viewer = id === byId ? null : await people.viewer(id);
      if (!viewer) continue;
      const localizer = localizerFor(viewer.locale);
      const { text: message, ...card } = claimCard(await view(viewer, claim), id, localizer);
      const title = localizer.t(`claims.news.${action}`, { by: by ?? localizer.t('claims.theBank') });
      const notice = {
        kind: 'approval',
        type: TYPES[action],
        title,
        message,
        link: claimPath(claim.id),
        card,
      } as const;
      await notifications.send(id, { cause: `claim:${claim.id}:${cause}`, ...notice });
    }
  };
}
