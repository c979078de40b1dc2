import { z } from 'zod';
import type { DocumentRecord } from '../documents/document.ts';
import type { Documents } from '../documents/documents.ts';
import { documentViewSchema, viewOf } from '../documents/view.ts';
import { localizerFor } from '../lib/localizer.ts';
import { toAmount } from '../lib/money.ts';
import type { People } from '../people/people.ts';
import type { Viewer } from '../people/person.ts';
import { describeBreach } from '../policy/breaches.ts';
import type { Policy } from '../policy/policy.ts';
import type { Catalog } from '../topics/catalog.ts';
import { type ClaimAccess, mayDecide, mayPay } from './access.ts';
import { CLAIM_ACTIONS, CLAIM_STATUSES, type Claim, codesOf, isEditable, totalsOfLines } from './claim.ts';
import { type CheckedLine, CLAIM_OBSTACLES, type Claimable, lacksReceipt, lineOf, obstacleIn } from './claimable.ts';
import { revisionOfClaim } from './deciding.ts';
import { type ClaimRefunds, mayTakeBack } from './refunds.ts';

const text = z.string().nullable();

export const claimTotalsSchema = z.array(z.object({ currency: z.string(), total: z.string(), count: z.number() }));

const lineSchema = z.object({
  callCode: z.string(),
  total: z.string(),
  currency: z.string(),
  document: documentViewSchema.nullable().describe('Null when the caller may not see it'),
  lacksReceipt: z.boolean(),
  breaches: z.array(z.string()).describe("The limits of the office's policy that it is over, in words"),
  refunds: z.array(z.string()).describe('The refunds that may be for it and are in no claim, in words'),
  obstacle: z
    .enum(CLAIM_OBSTACLES)
    .nullable()
    .describe('What must be mended before the claim can be submitted, approved or paid'),
});

export const claimViewSchema = z.object({
  id: z.string(),
  title: z.string(),
  status: z.enum(CLAIM_STATUSES),
  revision: z.number(),
  ownerId: z.string(),
  owner: z.string(),
  callCodes: z.array(z.string()),
  totals: claimTotalsSchema.describe(
    'What is claimed, per currency. Rejected lines and those with an obstacle are not in it',
  ),
  lines: z.array(lineSchema),
  rejectedLines: z.array(
    lineSchema.extend({ reason: text, by: z.string(), open: z.boolean().describe('It can still be resubmitted') }),
  ),
  approvers: z.array(z.string()).describe('The names of those whose decision it waits for'),
  reason: text.describe('Why it is rejected'),
  paidOn: text,
  history: z.array(
    z.object({ action: z.enum(CLAIM_ACTIONS), by: text, at: z.string(), reason: text, callCodes: z.array(z.string()) }),
  ),
  may: z
    .object({ edit: z.boolean(), withdraw: z.boolean(), decide: z.boolean(), pay: z.boolean(), unpay: z.boolean() })
    .describe('What the caller may do with it now'),
});
export type ClaimView = z.infer<typeof claimViewSchema>;
export type ClaimViewing = (viewer: Viewer, claim: Claim) => Promise<ClaimView>;

const shownLine = ({ callCode, total, currency, obstacle }: CheckedLine, document: DocumentRecord | undefined) => ({
  callCode,
  total: toAmount(total, currency),
  currency,
  document: document ? viewOf(document) : null,
  lacksReceipt: Boolean(document && lacksReceipt(document)),
  obstacle,
});

function refundsOf(document: DocumentRecord | undefined, refunds: DocumentRecord[], { locale }: Viewer): string[] {
  const { t, money } = localizerFor(locale);
  return refunds
    .filter((refund) => document && mayTakeBack(refund, document))
    .map(lineOf)
    .map(({ callCode: code, total, currency }) =>
      t('claims.refund.outside', { code, amount: money(toAmount(-total, currency), currency) }),
    );
}

export function createClaimViewing(parts: {
  documents: Documents;
  people: People;
  access: ClaimAccess;
  claimable: Claimable;
  refunds: ClaimRefunds;
  policy: Policy;
  catalog: Catalog;
}): ClaimViewing {
  const { documents, people, access, claimable, refunds, policy, catalog } = parts;

  /** A missing receipt is shown anyway. */
  async function breachesOf(document: DocumentRecord | undefined, { locale }: Viewer): Promise<string[]> {
    const breaches = document ? await policy.breaches(document) : [];
    return breaches.flatMap((one) =>
      one.rule === 'receipt' ? [] : describeBreach(one, localizerFor(locale), catalog),
    );
  }

  return async (viewer, claim) => {
    const { id, title, status, ownerId, paidOn, history } = claim;
    const found = await documents.findMany(viewer, codesOf([...claim.lines, ...claim.rejectedLines]));
    const byCode = new Map(found.map((document) => [document.id, document]));
    const lines = await claimable.linesOf(claim);
    const refunded = await refunds.outside(viewer, claim, found);
    const [isOwn, waits] = [viewer.id === ownerId, status === 'submitted'];
    const approvers = waits ? await access.approversOf(claim) : [];
    return {
      ...{ id, title, status, ownerId, paidOn, revision: revisionOfClaim(claim), callCodes: codesOf(claim.lines) },
      owner: (await people.get(ownerId))?.name ?? ownerId,
      totals: totalsOfLines(lines.filter(({ obstacle }) => !obstacle)),
      lines: await Promise.all(
        lines.map(async (line) => {
          const document = byCode.get(line.callCode);
          return {
            ...shownLine(line, document),
            breaches: await breachesOf(document, viewer),
            refunds: refundsOf(document, refunded, viewer),
          };
        }),
      ),
      rejectedLines: claim.rejectedLines.map(({ reason, by, ...line }) => {
        const document = byCode.get(line.callCode);
        const open = document?.claimId === id && !document.voided;
        const standing = {
          ...(open && document.currency ? lineOf(document) : line),
          obstacle: open ? obstacleIn(document) : null,
        };
        return { ...shownLine(standing, document), breaches: [], refunds: [], reason, by, open };
      }),
      approvers: approvers.map(({ name }) => name),
      reason: status === 'rejected' ? (history.findLast(({ action }) => action === 'rejected')?.reason ?? null) : null,
      history: history.map(({ cause: _cause, byId: _byId, ...entry }) => entry),
      may: {
        edit: isOwn && isEditable(claim),
        withdraw: isOwn && (waits || status === 'approved'),
        decide: waits && mayDecide(viewer, claim, approvers),
        pay: status === 'approved' && mayPay(viewer, claim),
        unpay: status === 'paid' && !claim.bankLineId && mayPay(viewer, claim),
      },
    };
  };
}
