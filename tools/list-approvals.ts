import { z } from 'zod';
import { claimCard } from '../src/claims/wording.ts';
import { asksForApprovals } from '../src/language/intents/approvals.ts';
import { certain } from '../src/language/intents/intent.ts';
import { questionOf } from '../src/workflows/approvals/request.ts';
import { defineTool } from './kit/tool.ts';

export default defineTool({
  name: 'list_approvals',
  description: "Shows what waits for the person's approval, with buttons. Only their press decides.",
  input: z.object({}),
  understand: ({ utterance, repliedTo }) => (asksForApprovals(utterance) && !repliedTo.length ? certain({}) : null),
  async run(_input, { services, viewer, localizer }) {
    const waiting = await services.workflows.approvals.waitingFor(viewer);
    const data = waiting.map(({ run, request }) => ({
      workflow: run.name,
      from: request.requester,
      callCode: request.callCode,
    }));
    const [oldest] = waiting;
    const claims = await services.claims.waitingFor(viewer);
    const ofClaims = localizer.t('approvals.claimsWaiting', { count: claims.length });
    if (!oldest) {
      const claim = claims.at(-1);
      if (!claim) return { data, card: { text: localizer.t('workflows.approval.noneWaiting') } };
      return { data, card: claimCard(await services.claims.view(viewer, claim), viewer.id, localizer, ofClaims) };
    }
    const card = questionOf(oldest.run, oldest.request, oldest.document, localizer);
    if (waiting.length + claims.length === 1) return { data, card };
    const count = localizer.number(waiting.length);
    const heading = [
      claims.length && ofClaims,
      waiting.length > 1 && localizer.t('workflows.approval.waiting', { many: count }),
    ]
      .filter(Boolean)
      .join('\n');
    const seeAll = { label: localizer.t('workflows.approval.seeAll'), path: '/approvals' };
    return { data, card: { ...card, text: `${heading}\n${card.text}`, buttons: [...(card.buttons ?? []), seeAll] } };
  },
});
