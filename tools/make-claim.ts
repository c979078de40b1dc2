import { z } from 'zod';
import { type Claim, codesOf, MAX_CLAIM_LINES, totalsOfLines } from '../src/claims/claim.ts';
import { lineOf } from '../src/claims/claimable.ts';
import type { DocumentRecord } from '../src/documents/document.ts';
import { viewOf } from '../src/documents/view.ts';
import { readClaimedExpenses } from '../src/language/intents/claimed-expenses.ts';
import { readClaimRequest } from '../src/language/intents/claims.ts';
import { certain } from '../src/language/intents/intent.ts';
import { daySchema } from '../src/lib/dates.ts';
import { fold, mentions } from '../src/lib/text.ts';
import { choiceOf, claimResult, claimsMeantBy } from './kit/claims.ts';
import { cancelButton } from './kit/drafts.ts';
import { writerOf } from './kit/expense-input.ts';
import { documentsMeantBy } from './kit/references.ts';
import { defineTool, type RuleContext, type ToolContext, type ToolResult } from './kit/tool.ts';

const NAME = 'make_claim';
const MAX_SHOWN = 10;

const input = z
  .object({
    title: z.string().trim().min(1).max(200),
    about: z.string().max(200).describe('A tag, or a word of the expenses, such as "Austin". Leave it out for all'),
    from: daySchema,
    to: daySchema,
    callCodes: z.array(z.string()).max(MAX_CLAIM_LINES).describe('Just these expenses'),
  })
  .partial();
type Input = z.output<typeof input>;

function fits({ about = '', from, to }: Input): (document: DocumentRecord) => boolean {
  return ({ tags, title, vendor, note, category, date }) =>
    about
      .split(/[\s#-]+/)
      .filter(Boolean)
      .every(mentions([...(tags ?? []), title, vendor, note, category].join(' '))) &&
    (!(from || to) || (date !== null && date >= (from ?? date) && date <= (to ?? date)));
}

/** The person's latest expenses that fit, but do not say whose money it was. An open invoice was paid by nobody. */
async function unsaidAmong(wanted: Input, { services, viewer }: ToolContext): Promise<DocumentRecord[]> {
  const { from, to } = wanted;
  const { records } = await services.documents.list(
    viewer,
    { person: 'me', spending: true, from, to },
    { limit: MAX_CLAIM_LINES },
  );
  const unsaid = records.filter((document) => !document.paidWith && (document.payment?.status ?? 'paid') === 'paid');
  return services.claims.claimable.among(unsaid.filter(fits(wanted)));
}

/** A draft of the same title takes them, so that asking twice makes one claim. */
async function claimWith(title: string, found: DocumentRecord[], context: ToolContext): Promise<Claim | null> {
  const { services, viewer, cause } = context;
  const drafts = await services.claims.list(viewer, {
    statuses: ['draft'],
    ownerId: viewer.id,
    limit: MAX_CLAIM_LINES,
  });
  const draft = drafts.records.find((claim) => fold(claim.title) === fold(title));
  const callCodes = [...new Set([...codesOf(draft?.lines ?? []), ...found.map(({ id }) => id)])].slice(
    0,
    MAX_CLAIM_LINES,
  );
  if (!found.length) return draft ?? null;
  return draft
    ? services.claims.edit(viewer, draft.id, { cause, callCodes })
    : services.claims.create(viewer, { cause, title, callCodes });
}

function offerUnsaid(
  unsaid: DocumentRecord[],
  title: string,
  made: ToolResult | null,
  { localizer, cause }: ToolContext,
): ToolResult {
  const values = { count: unsaid.length, sum: localizer.sumOf(totalsOfLines(unsaid.map(lineOf))) };
  const button = {
    label: localizer.t('claims.paidTheseToo'),
    tool: NAME,
    input: { title, callCodes: unsaid.map(({ id }) => id) },
  };
  if (made) {
    const text = `${made.card.text}\n${localizer.t('claims.unsaid', values)}`;
    return { ...made, card: { ...made.card, text, buttons: [button, ...(made.card.buttons ?? [])] } };
  }
  const buttons = [{ ...button, choice: cause }, cancelButton(localizer.t('common.cancel'), cause)];
  const documents = unsaid.slice(-MAX_SHOWN).map(viewOf);
  return {
    data: { made: false, waitingForTheirButton: true },
    card: { text: localizer.t('claims.onlyUnsaid', values), documents, buttons },
  };
}

/** "Submit my Austin trip" makes the claim if there is none yet. */
async function requestIn(context: RuleContext) {
  const making = readClaimRequest(context.utterance, 'make');
  const submitting = making ? null : readClaimRequest(context.utterance, 'submit');
  if (!submitting || !(submitting.namesClaim || submitting.isMine)) return making;
  const { fit } = await claimsMeantBy(choiceOf(submitting), { statuses: ['draft', 'rejected'], whose: 'own' }, context);
  return fit ? null : submitting;
}

export default defineTool({
  name: NAME,
  description: 'Gathers the expenses that the person paid themselves into a draft claim, for them to be paid back.',
  input,
  writes: true,
  async understand(context) {
    const request = await requestIn(context);
    const wanted = request && readClaimedExpenses(request, context.focus, writerOf(context));
    return wanted && certain(wanted);
  },
  draft: (_input, { localizer }) => ({ text: localizer.t('claims.ask.make') }),
  async run(wanted, context) {
    const { services, viewer, localizer, today } = context;
    const { callCodes, about, from, to } = wanted;
    const title = wanted.title ?? about ?? localizer.t('claims.untitled', { day: localizer.day(today) });
    const found = callCodes
      ? await documentsMeantBy(callCodes, context)
      : (await services.claims.claimable.unclaimed(viewer, viewer.id)).filter(fits(wanted));
    const isChosen = Boolean(about ?? from ?? to);
    const claim = await claimWith(title, found, context);
    const unsaid = !callCodes && (isChosen || !claim) ? await unsaidAmong(wanted, context) : [];
    const made = claim && (await claimResult(claim, context));
    if (unsaid.length) return offerUnsaid(unsaid, title, made, context);
    if (made) return made;
    // Asked again, once all of it is claimed.
    const open = {
      statuses: about ? undefined : (['draft', 'submitted', 'rejected', 'approved'] as const),
      whose: 'own' as const,
    };
    const { claims, fit } = await claimsMeantBy({ claim: about }, open, context);
    if (claims[0] && fit && !from && !to) return claimResult(claims[0], context);
    const text = isChosen ? localizer.t('claims.nothingFor', { title }) : localizer.t('claims.nothingToClaim');
    return { data: { made: false }, card: { text } };
  },
});
