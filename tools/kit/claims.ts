/** What the tools of claims share: finding the claim that is meant, and showing it. */
import { z } from 'zod';
import { type Claim, type ClaimStatus, codesOf } from '../../src/claims/claim.ts';
import type { ClaimView } from '../../src/claims/view.ts';
import { claimCard, claimedSum } from '../../src/claims/wording.ts';
import { type ClaimRequest, keywordsOf } from '../../src/language/intents/claims.ts';
import { mentions, shorten } from '../../src/lib/text.ts';
import type { MessageContext, ToolCall, ToolContext, ToolResult } from './tool.ts';

const MAX_SEARCHED = 100;
const MAX_CHOICES = 6;

export const claimChoiceSchema = z
  .object({
    claimId: z.string(),
    claim: z.string().max(200).describe("Without claimId: words of its title, or its owner's name"),
  })
  .partial();
export type ClaimChoice = z.output<typeof claimChoiceSchema> & { callCodes?: string[] };

/** The claims that a step is for. Others are taken only when none of these fits, so that the refusal can say why. */
export interface ClaimScope {
  statuses?: readonly ClaimStatus[];
  whose?: 'own' | 'others';
  also?(claim: Claim): boolean;
}

export const choiceOf = ({ keywords }: ClaimRequest): { claim?: string } => (keywords ? { claim: keywords } : {});

/** The lines that these call codes, or their ends, name. */
export function linesNamed({ lines, rejectedLines }: Claim, references: string[]): string[][] {
  const endOf = (reference: string): string => `-${reference.toUpperCase().replace(/^[….#-]+/, '')}`;
  return references.map((one) =>
    codesOf([...lines, ...rejectedLines]).filter((code) => `-${code}`.endsWith(endOf(one))),
  );
}

/** The claims that the person has before them. */
async function idsInView({ services, viewer, repliedTo, justShown, previous }: MessageContext): Promise<unknown[]> {
  const shown = await services.documents.findMany(viewer, repliedTo.length ? repliedTo : justShown);
  return [...shown.map(({ claimId }) => claimId), ...previous.map(({ input }) => input.claimId)];
}

/** The likeliest first. `isInView`: it is the one that the last card, or the card replied to, was about. */
export async function claimsMeantBy(
  { claimId, claim: named = '', callCodes = [] }: ClaimChoice,
  { statuses, whose, also = () => true }: ClaimScope,
  context: MessageContext,
): Promise<{ claims: Claim[]; fit: boolean; isInView: boolean }> {
  const { services, viewer } = context;
  if (claimId) return { claims: [await services.claims.get(viewer, claimId)], fit: true, isInView: true };
  const query = { ownerId: whose === 'own' ? viewer.id : undefined, limit: MAX_SEARCHED };
  const names = new Map((await services.people.list()).map(({ id, name, handle }) => [id, `${name} ${handle}`]));
  const keywords = keywordsOf(named).split(' ').filter(Boolean);
  const isNamed = (claim: Claim): boolean =>
    keywords.every(mentions(`${claim.title} ${names.get(claim.ownerId)}`)) &&
    linesNamed(claim, callCodes).every((codes) => codes.length);
  const search = async (among?: readonly ClaimStatus[]): Promise<Claim[]> =>
    (await services.claims.list(viewer, { ...query, statuses: among })).records.filter(isNamed);

  const fitting = (await search(statuses)).filter(
    (claim) => also(claim) && (whose !== 'others' || claim.ownerId !== viewer.id),
  );
  const found = fitting.length ? fitting : await search();
  const inView = await idsInView(context);
  const seen = found.filter(({ id }) => inView.includes(id));
  const claims = seen.length === 1 ? seen : fitting.length ? fitting : found.slice(0, 1);
  return { claims, fit: fitting.length > 0, isInView: seen.length === 1 };
}

export function valuesOfClaim(claim: ClaimView, { localizer }: MessageContext) {
  return { title: claim.title, owner: claim.owner, sum: claimedSum(claim, localizer) };
}

/** A question about a claim's sum, after the refunds that are not taken off it. */
export const afterRefunds = ({ lines }: ClaimView, question: string, { localizer }: MessageContext): string =>
  [
    ...lines.flatMap(({ callCode: code, refunds }) =>
      refunds.map((breach) => localizer.t('policy.about', { code, breach })),
    ),
    question,
  ].join('\n');

/** A turn that runs again after a crash must find the claim that it has changed, and not the next one that fits. */
async function claimChangedBy(cause: string, { services, viewer }: MessageContext): Promise<Claim | undefined> {
  const { records } = await services.claims.list(viewer, { limit: MAX_SEARCHED });
  return records.find(({ history }) => history.some((entry) => `${entry.cause}:`.startsWith(`${cause}:`)));
}

/** Does `work` with the one claim that is meant. With several, it asks which. */
export async function withClaim(
  call: ToolCall & { input: ClaimChoice },
  scope: ClaimScope,
  context: ToolContext,
  work: (claim: Claim) => Promise<ToolResult>,
): Promise<ToolResult> {
  const { services, viewer, localizer, cause: choice } = context;
  const done = call.input.claimId ? undefined : await claimChangedBy(choice, context);
  const { claims } = done ? { claims: [done] } : await claimsMeantBy(call.input, scope, context);
  const [claim, another] = claims;
  if (!claim) return { data: { found: false }, card: { text: localizer.t('claims.none') } };
  if (!another) return work(claim);
  const views = await Promise.all(claims.slice(0, MAX_CHOICES).map((one) => services.claims.view(viewer, one)));
  const buttons = views.map((view) => {
    const { title, owner, sum } = valuesOfClaim(view, context);
    const label = [view.ownerId !== viewer.id && owner, shorten(title, 24), sum].filter(Boolean).join(' · ');
    return { label, tool: call.tool, input: { ...call.input, claimId: view.id }, choice };
  });
  return { data: { waitingForTheirButton: true }, card: { text: localizer.t('claims.whichOne'), buttons } };
}

export async function claimResult(claim: Claim, { services, viewer, localizer }: MessageContext): Promise<ToolResult> {
  const view = await services.claims.view(viewer, claim);
  const { lines: _lines, history: _history, rejectedLines, ...summary } = view;
  const rejected = rejectedLines.map(({ callCode, reason }) => ({ callCode, reason }));
  return { data: { ...summary, rejectedLines: rejected }, card: claimCard(view, viewer.id, localizer) };
}
