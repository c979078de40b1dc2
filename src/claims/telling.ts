/** Tells the people concerned what has happened to a claim. */
import type { Card } from '../cards/card.ts';
import { shortCodeOf } from '../documents/call-code.ts';
import { type Localizer, localizerFor } from '../lib/localizer.ts';
import type { Notice } from '../notifications/notice.ts';
import type { Notifications } from '../notifications/notifications.ts';
import type { People } from '../people/people.ts';
import { keepsBooks } from '../people/person.ts';
import type { ClaimAccess } from './access.ts';
import { type Claim, type ClaimEntry, isPending } from './claim.ts';
import type { ClaimObstacle } from './claimable.ts';
import type { ClaimView, ClaimViewing } from './view.ts';
import { claimCard, claimPath, lapseCard } from './wording.ts';

const TYPES = {
  submitted: 'info',
  lines_resubmitted: 'info',
  approved: 'success',
  rejected: 'warning',
  lines_rejected: 'warning',
  paid: 'success',
  unpaid: 'warning',
  line_erased: 'warning',
} satisfies Partial<Record<ClaimEntry['action'], Notice['type']>>;
type News = keyof typeof TYPES;

const isNews = (action: string): action is News => Object.hasOwn(TYPES, action);

type Wording = (
  claim: ClaimView,
  viewerId: string,
  localizer: Localizer,
) => Pick<Notice, 'type' | 'title'> & { card: Card };

export interface ClaimTelling {
  /** Tells all but the one who took the step. */
  ofStep(claim: Claim, entry: ClaimEntry): Promise<void>;
  /** Tells the owner and whoever must act next that a line has stopped counting, once for each time it was handed in. */
  ofLapse(claim: Claim, code: string, obstacle: ClaimObstacle): Promise<void>;
}

export function createClaimTelling(parts: {
  people: People;
  notifications: Notifications;
  access: ClaimAccess;
  view: ClaimViewing;
}): ClaimTelling {
  const { people, notifications, access, view } = parts;

  /** Accountants pay, and in an office without any, the admins. */
  async function payerIds(): Promise<string[]> {
    const keepers = (await people.list()).filter((person) => keepsBooks(person) && !person.disabled);
    const accountants = keepers.filter(({ role }) => role === 'accountant');
    return (accountants.length ? accountants : keepers).map(({ id }) => id);
  }

  const nextToAct = async (claim: Claim): Promise<string[]> =>
    claim.status === 'approved' ? payerIds() : (await access.approversOf(claim)).map(({ id }) => id);

  async function audienceOf(claim: Claim, action: News): Promise<string[]> {
    if (action === 'submitted' || action === 'lines_resubmitted')
      return (await access.approversOf(claim)).map(({ id }) => id);
    if (action === 'line_erased') return isPending(claim) ? [claim.ownerId, ...(await nextToAct(claim))] : [];
    return action === 'approved' ? [claim.ownerId, ...(await payerIds())] : [claim.ownerId];
  }

  async function tell(claim: Claim, ids: string[], cause: string, word: Wording): Promise<void> {
    for (const id of new Set(ids)) {
      const viewer = await people.viewer(id);
      if (!viewer) continue;
      const {
        card: { text: message, ...card },
        ...notice
      } = word(await view(viewer, claim), id, localizerFor(viewer.locale));
      const link = claimPath(claim.id);
      await notifications.send(id, {
        cause: `claim:${claim.id}:${cause}`,
        kind: 'approval',
        ...notice,
        message,
        link,
        card,
      });
    }
  }

  return {
    async ofStep(claim, { action, byId, by, cause, callCodes: [line = ''] }) {
      if (!isNews(action)) return;
      const others = (await audienceOf(claim, action)).filter((id) => id !== byId);
      await tell(claim, others, cause, (seen, id, localizer) => ({
        type: TYPES[action],
        // The erasure would blank a notice that held the whole call code.
        title: localizer.t(`claims.news.${action}`, {
          by: by ?? localizer.t('claims.theBank'),
          code: shortCodeOf(line),
        }),
        card: claimCard(seen, id, localizer),
      }));
    },
    async ofLapse(claim, code, obstacle) {
      const round = claim.history.findLastIndex(
        ({ action, callCodes }) =>
          action === 'submitted' || (action === 'lines_resubmitted' && callCodes.includes(code)),
      );
      const cause = `lapsed:${round}:${claim.status}:${code}:${obstacle}`;
      await tell(claim, [claim.ownerId, ...(await nextToAct(claim))], cause, (seen, id, localizer) => ({
        type: 'warning',
        title: localizer.t('claims.news.lapsed'),
        card: lapseCard(seen, { code, obstacle }, id, localizer),
      }));
    },
  };
}
