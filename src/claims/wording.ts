/** A claim as a card, for a reply or a notice. */
import type { Card, CardAction } from '../cards/card.ts';
import type { Localizer } from '../lib/localizer.ts';
import type { Claim } from './claim.ts';
import type { ClaimObstacle } from './claimable.ts';
import type { ClaimView } from './view.ts';

/** More would bury the buttons. The page has all. */
const MAX_SHOWN = 10;

export const claimPath = (id: string): string => `/claims/${id}`;

/** A claim may have nothing in its total. */
export const claimedSum = ({ totals }: ClaimView, { sumOf }: Localizer): string => sumOf(totals) || '0';

export const withReason = (sentence: string, reason: string | null, { t }: Localizer): string =>
  reason ? `${sentence} ${t('claims.reason', { reason })}` : sentence;

function standingOf({ status, approvers, paidOn, reason }: ClaimView, localizer: Localizer): string {
  const { t, day } = localizer;
  if (status === 'submitted')
    return approvers.length ? t('claims.waitsFor', { names: approvers.join(', ') }) : t('claims.noApprover');
  if (status === 'paid') return t('claims.paidOn', { day: paidOn ? day(paidOn) : '' });
  return withReason(t(`claims.standing.${status}`), reason, localizer);
}

/** Where one expense of a claim stands. */
export function standingInClaim({ title, status, rejectedLines }: Claim, code: string, localizer: Localizer): string {
  const { t } = localizer;
  const rejected = rejectedLines.find(({ callCode }) => callCode === code);
  return rejected
    ? withReason(t('claims.lineRejected', { code, by: rejected.by }), rejected.reason, localizer)
    : t('claims.lineIn', { code, title, state: t(`claims.status.${status}`) });
}

function linesAbout(claim: ClaimView, viewerId: string, localizer: Localizer): string[] {
  const { t } = localizer;
  const { title, owner, lines, rejectedLines, status } = claim;
  const values = { title, owner, count: lines.length, sum: claimedSum(claim, localizer) };
  const bare = lines.filter((line) => line.lacksReceipt).map(({ callCode }) => callCode);
  const isOpen = status !== 'approved' && status !== 'paid';
  return [
    `${t(claim.ownerId === viewerId ? 'claims.own' : 'claims.theirs', values)} ${standingOf(claim, localizer)}`,
    isOpen &&
      bare.length > 0 &&
      t('claims.noReceipt', { count: bare.length, codes: bare.slice(0, MAX_SHOWN).join(', ') }),
    ...lines.map(
      ({ callCode: code, obstacle }) => obstacle && t('claims.barred', { code, why: t(`claims.obstacle.${obstacle}`) }),
    ),
    ...lines.flatMap(({ callCode: code, breaches, refunds }) =>
      [...(isOpen ? breaches : []), ...refunds].map((breach) => t('policy.about', { code, breach })),
    ),
    ...rejectedLines.map(
      ({ callCode: code, by, reason, open }) =>
        open && withReason(t('claims.lineRejected', { code, by }), reason, localizer),
    ),
  ].flatMap((line) => line || []);
}

function buttonsFor(claim: ClaimView, viewerId: string, { t }: Localizer): NonNullable<Card['buttons']> {
  const { id: claimId, may, revision } = claim;
  const button = (label: string, tool: string, input = {}): CardAction => ({
    label,
    tool,
    input: { claimId, ...input },
  });
  const maySendAgain = claim.ownerId === viewerId && claim.rejectedLines.some(({ open }) => open);
  return [
    may.edit && claim.lines.length > 0 && button(t('claims.submit'), 'submit_claim'),
    maySendAgain && button(t('claims.resubmit'), 'submit_claim', { rejectedLines: true }),
    may.decide && button(t('claims.approve'), 'decide_claim', { decision: 'approved', revision }),
    may.decide && button(t('claims.reject'), 'decide_claim', { decision: 'rejected', revision }),
    may.pay && button(t('claims.markPaid'), 'pay_claim'),
    { label: t(may.edit ? 'claims.change' : 'common.open'), path: claimPath(claimId) },
  ].filter((offered) => offered !== false);
}

/** Where the claim stands, and the steps that this person may take next. `lead` says what has just happened. */
export function claimCard(claim: ClaimView, viewerId: string, localizer: Localizer, lead?: string): Card {
  const { may, lines, rejectedLines } = claim;
  const toLookAt = [...rejectedLines.filter(({ open }) => open), ...(may.edit || may.decide ? lines : [])];
  const more = toLookAt.length > MAX_SHOWN && localizer.t('claims.firstShown', { count: MAX_SHOWN });
  return {
    text: [lead, ...linesAbout(claim, viewerId, localizer), more].filter(Boolean).join('\n'),
    documents: toLookAt.slice(0, MAX_SHOWN).flatMap(({ document }) => document ?? []),
    buttons: buttonsFor(claim, viewerId, localizer),
  };
}

/** Which line has stopped counting and why, with this person's way to get the claim moving again. */
export function lapseCard(
  claim: ClaimView,
  { code, obstacle }: { code: string; obstacle: ClaimObstacle },
  viewerId: string,
  localizer: Localizer,
): Card {
  const { t } = localizer;
  const { id: claimId, title, owner, revision, may } = claim;
  const reader = claim.ownerId === viewerId ? 'owner' : claim.status === 'approved' ? 'payer' : 'approver';
  const why = t(`claims.obstacle.${obstacle}`);
  const text = [
    t('claims.lapsed', { code, title, owner, why, sum: claimedSum(claim, localizer) }),
    obstacle === 'unconfirmed' && t('claims.lapse.answer'),
    t(`claims.lapse.${reader}`),
  ];
  const rejection = { claimId, decision: 'rejected', callCodes: [code], reason: why, revision };
  return {
    text: text.filter(Boolean).join('\n'),
    documents: claim.lines.flatMap(({ callCode, document }) => (callCode === code && document) || []),
    buttons: [
      may.withdraw && { label: t('claims.withdraw'), tool: 'change_claim', input: { claimId, change: 'withdraw' } },
      may.decide && { label: t('claims.rejectLine'), tool: 'decide_claim', input: rejection },
      { label: t('common.open'), path: claimPath(claimId) },
    ].filter((offered) => offered !== false),
  };
}
