import { z } from 'zod';
import { splitVersion } from '../src/documents/as-of.ts';
import type { DocumentRecord } from '../src/documents/document.ts';
import { viewOf } from '../src/documents/view.ts';
import { readLinkQuestion } from '../src/language/intents/links.ts';
import { type Localizer, phrase } from '../src/lib/localizer.ts';
import type { RelationHop } from '../src/search/relations.ts';
import { LINK_VERBS } from './kit/links.ts';
import { documentMeantBy } from './kit/references.ts';
import { defineTool, type ToolContext } from './kit/tool.ts';

const MAX_LINKS_SHOWN = 20;

function sentenceOf(from: string, hop: RelationHop, localizer: Localizer): string {
  const { type, direction, comment, document } = hop;
  const { revision = document.revision } = splitVersion((direction === 'out' ? hop.to : hop.from) ?? '');
  const other = revision === document.revision ? document.callCode : `${document.callCode}:${revision}`;
  return `${from} ${localizer.say(LINK_VERBS[type][direction])} ${other}${comment ? ` (“${comment}”)` : ''}.`;
}

async function linksOf(
  { id }: DocumentRecord,
  { services, viewer, localizer }: ToolContext,
): Promise<{ steps: RelationHop[]; lines: string[] }> {
  const links = await services.search.linksOf(viewer, id);
  const steps = links.slice(0, MAX_LINKS_SHOWN);
  const more = links.length - steps.length;
  const lines = [
    ...steps.map((step) => sentenceOf(id, step, localizer)),
    ...(more ? [localizer.t('documents.link.more', { more })] : []),
  ];
  return {
    steps,
    lines: links.length ? lines : [localizer.t('documents.link.none', { code: id })],
  };
}

async function pathOf(
  { id }: DocumentRecord,
  to: string,
  context: ToolContext,
): Promise<{ steps: RelationHop[]; lines: string[] }> {
  const { services, viewer, localizer } = context;
  const goal = await documentMeantBy(to, context);
  const steps = await services.search.path(viewer, id, goal.id);
  if (steps?.length)
    return {
      steps,
      lines: steps.map((step, at) => sentenceOf(steps[at - 1]?.document.callCode ?? id, step, localizer)),
    };
  const text = steps
    ? phrase('documents.link.bothSame', { code: id })
    : phrase('documents.link.noPath', { from: id, to: goal.id });
  return { steps: [], lines: [localizer.say(text)] };
}

export default defineTool({
  name: 'related_documents',
  description: 'Shows what is linked to a document or, with `to`, the shortest chain from it to another.',
  input: z.object({
    callCode: z.string().describe('The call code, or its end such as 0012'),
    to: z.string().optional(),
  }),
  understand: readLinkQuestion,
  async run({ callCode, to }, context) {
    const document = await documentMeantBy(splitVersion(callCode).code, context);
    const { steps, lines } = await (to ? pathOf(document, to, context) : linksOf(document, context));
    const others = [...new Map(steps.map((step) => [step.document.callCode, step.document])).values()];
    const graph = { label: context.localizer.t('documents.link.graph'), path: `/documents/${document.id}` };
    return {
      data: { callCode: document.id, steps },
      card: { text: lines.join('\n'), documents: others.length ? others : [viewOf(document)], buttons: [graph] },
    };
  },
});
