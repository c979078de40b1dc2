import { z } from 'zod';
import { viewOf } from '../src/documents/view.ts';
import { LINK_TYPES, type LinkType } from '../src/platform/graph/graph.ts';
import { ASKS_ABOUT_LINKS, LINK_VERBS, linkSaidIn } from './kit/links.ts';
import { documentMeantBy, splitReferences } from './kit/references.ts';
import { defineTool, type ToolContext, type ToolResult } from './kit/tool.ts';

const NAME = 'link_documents';
const POLITELY = /^(?:please|pls|(?:can|could|would) you(?: please)?|tolong|mohon),? (.*?)\??$/i;
const LINKS =
  /^\/?(?:link|connect|relate|attach|tautkan|hubungkan|kaitkan)\b|\b(?:is (?:related|linked) to|belongs (?:to|with)|terkait dengan)\b/i;
const UNLINKS =
  /^\/?(?:unlink|disconnect|(?:remove|delete) (?:the )?link|(?:hapus|lepas(?:kan)?|putus(?:kan)?) (?:tautan|hubungan|link))/i;
const DOUBTS = /\b(?:not|never|no longer|maybe|might|will|if|tidak|bukan|belum|mungkin|akan)\b|n't\b/i;
const COMMENT =
  /^(.*?\d{4}.*?)(?:,? (?:with (?:the |a )?)?(?:comment|note|because|catatan|komentar|karena):?|:| [-–—]) +(.+)$/i;
const NAMED_TYPE = /\b(?:as|type|sebagai) (?:an? )?(?!reference|related|rujukan)([\p{L}_]+)$/iu;

const input = z.object({
  from: z.string().describe('A call code, or its end such as 0012'),
  to: z.string(),
  type: z
    .enum(LINK_TYPES, `Use one of ${LINK_TYPES.join(', ')}`)
    .default('REFERS_TO')
    .describe('Read as "from TYPE to". What is superseded leaves the totals'),
  comment: z.string().max(1000).optional(),
  remove: z.boolean().default(false).describe('Removes the links between the two instead'),
});

async function unlink(from: string, to: string, { services, viewer, localizer }: ToolContext): Promise<ToolResult> {
  const removed = [
    await services.documents.unlink(viewer, from, to),
    await services.documents.unlink(viewer, to, from),
  ].includes(true);
  const text = removed
    ? { en: `${from} and ${to} are no longer linked.`, id: `${from} dan ${to} tidak lagi tertaut.` }
    : { en: `${from} and ${to} were not linked.`, id: `${from} dan ${to} memang tidak tertaut.` };
  return { data: { removed }, card: { text: localizer.say(text) } };
}

export default defineTool({
  name: NAME,
  description: 'Links one document to another, or removes their links.',
  input,
  writes: true,
  understand({ text, focus }) {
    const request = POLITELY.exec(text)?.[1] ?? text;
    const [, statement = request, comment] = COMMENT.exec(request) ?? [];
    const { references, rest } = splitReferences(statement);
    const meansFocus =
      references.length === 1 && focus.length === 1 && /^(?:\S+ )?(?:it|this|that|ini|itu)\b/i.test(request);
    // The same code twice is a self-link, which is refused by name.
    const named = references.flatMap((code) =>
      statement
        .toUpperCase()
        .split(code)
        .slice(1)
        .map(() => code),
    );
    const [first, second, third] = meansFocus
      ? [...focus, ...references]
      : references.length === 1
        ? named
        : references;
    if (!first || !second || third || ASKS_ABOUT_LINKS.test(statement) || DOUBTS.test(rest)) return null;
    if (UNLINKS.test(rest)) return { certainty: 'certain', input: { from: first, to: second, remove: true } };
    const said = linkSaidIn(rest);
    if (!said && !LINKS.test(rest)) return null;
    const [from, to] = said?.isForward === false ? [second, first] : [first, second];
    // A type that does not exist is refused by name, not taken for a plain reference.
    const unknown = NAMED_TYPE.exec(rest)?.[1]?.toUpperCase() as LinkType | undefined;
    return { certainty: 'certain', input: { from, to, type: said?.type ?? unknown, comment } };
  },
  async run({ type, comment, remove, ...ends }, context) {
    const { services, viewer, localizer } = context;
    const [start, end] = [await documentMeantBy(ends.from, context), await documentMeantBy(ends.to, context)];
    if (remove) return unlink(start.id, end.id, context);
    const { from, to } = await services.documents.link(viewer, start.id, { type, to: end.id, comment });
    const effect = to.supersededBy === from.id && {
      en: ', which now stays out of the totals',
      id: ', yang kini tidak ikut dijumlahkan',
    };
    const text = `${localizer.say({ en: 'Linked', id: 'Tertaut' })}: ${from.id} ${localizer.say(LINK_VERBS[type].out)} ${to.id}${effect ? localizer.say(effect) : ''}.`;
    const buttons = [
      {
        label: localizer.say({ en: 'Unlink', id: 'Lepas tautan' }),
        tool: NAME,
        input: { from: from.id, to: to.id, remove: true },
      },
      { label: localizer.say({ en: 'Graph', id: 'Graf' }), path: `/documents/${from.id}` },
    ];
    return { data: { from: from.id, type, to: to.id }, card: { text, documents: [from, to].map(viewOf), buttons } };
  },
});
