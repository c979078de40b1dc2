import { z } from 'zod';
import { referenceTo } from '../src/documents/as-of.ts';
import { viewOf } from '../src/documents/view.ts';
import { readLinkRequest } from '../src/language/intents/links.ts';
import { schemaMessage } from '../src/lib/input.ts';
import { phrase } from '../src/lib/localizer.ts';
import { LINK_TYPES } from '../src/platform/graph/graph.ts';
import { LINK_VERBS } from './kit/links.ts';
import { versionMeantBy } from './kit/references.ts';
import { defineTool, type ToolContext, type ToolResult } from './kit/tool.ts';

const NAME = 'link_documents';

const input = z.object({
  from: z.string().describe('A call code, or its end such as 0012. 0012:1 names a revision'),
  to: z.string(),
  type: z
    .enum(LINK_TYPES, schemaMessage(phrase('input.oneOf', { choices: LINK_TYPES.join(', ') })))
    .default('REFERS_TO')
    .describe('Read as "from TYPE to". What is superseded leaves the totals'),
  comment: z.string().max(1000).optional(),
  remove: z.boolean().default(false).describe('Removes the links between the two instead'),
});

async function unlink(from: string, to: string, { services, viewer, localizer }: ToolContext): Promise<ToolResult> {
  const outcomes = [
    await services.purchases.unlink(viewer, from, to),
    await services.purchases.unlink(viewer, to, from),
  ];
  const removed = outcomes.some((outcome) => outcome !== 'none');
  const effect = outcomes.includes('separated')
    ? ` ${localizer.t('purchases.standsApart', { code: from, other: to })}`
    : '';
  const text = removed
    ? phrase('documents.link.removed', { from, to })
    : phrase('documents.link.wasNone', { from, to });
  return { data: { removed }, card: { text: localizer.say(text) + effect } };
}

export default defineTool({
  name: NAME,
  description: 'Links one document to another, or removes their links.',
  input,
  writes: true,
  understand: readLinkRequest,
  async run({ type, comment, remove, ...ends }, context) {
    const { services, viewer, localizer } = context;
    const [start, end] = [await versionMeantBy(ends.from, context), await versionMeantBy(ends.to, context)];
    if (remove) return unlink(start.document.id, end.document.id, context);
    const [source, target] = [referenceTo(start), referenceTo(end)];
    const { from, to } = await services.documents.link(viewer, source, { type, to: target, comment });
    const effect = to.supersededBy === from.id && phrase('documents.link.leavesTotals');
    const text = `${localizer.t('documents.link.made')}: ${source} ${localizer.say(LINK_VERBS[type].out)} ${target}${effect ? localizer.say(effect) : ''}.`;
    const buttons = [
      {
        label: localizer.t('documents.link.remove'),
        tool: NAME,
        input: { from: from.id, to: to.id, remove: true },
      },
      { label: localizer.t('documents.link.graph'), path: `/documents/${from.id}` },
    ];
    return { data: { from: source, type, to: target }, card: { text, documents: [from, to].map(viewOf), buttons } };
  },
});
