import { z } from 'zod';
import { type Fields, fieldsSchema } from '../src/documents/content.ts';
import type { DocumentRecord } from '../src/documents/document.ts';
import { PAID_WITH } from '../src/documents/fields.ts';
import { tagsOf } from '../src/documents/tags.ts';
import { viewOf } from '../src/documents/view.ts';
import { parseInput } from '../src/lib/input.ts';
import { correctedResult } from './kit/changes.ts';
import { understandLabels } from './kit/label-rule.ts';
import { documentsMeantBy } from './kit/references.ts';
import { defineTool, type ToolContext } from './kit/tool.ts';

const input = z.object({
  callCodes: z.array(z.string()).min(1).max(200),
  paidWith: z.enum(PAID_WITH).optional().describe('"own" is the person\'s own money, to be paid back'),
  addTags: z.array(z.string()).optional(),
  removeTags: z.array(z.string()).optional(),
  note: z.string().optional().describe('Empty takes it away'),
});
type Input = z.output<typeof input>;

function fieldsFor({ tags }: DocumentRecord, { paidWith, addTags, removeTags, note }: Input): Fields {
  const kept = (tags ?? []).filter((tag) => !tagsOf(removeTags ?? []).includes(tag));
  const next = addTags || removeTags ? [...kept, ...(addTags ?? [])] : undefined;
  return parseInput(fieldsSchema, { paidWith, tags: next, note: note === '' ? null : note });
}

function describe({ paidWith, addTags = [], removeTags = [], note }: Input, { localizer: { t } }: ToolContext): string {
  const tags = [...tagsOf(addTags).map((tag) => `#${tag}`), ...tagsOf(removeTags).map((tag) => `−#${tag}`)];
  const noted = note !== undefined && `${t('documents.field.note')} ${note || '–'}`;
  return [paidWith && t(`documents.paidWith.${paidWith}`), ...tags, noted].filter(Boolean).join(', ');
}

export default defineTool({
  name: 'label_documents',
  description:
    'Says of filed documents whose money paid them, adds or removes tags (a trip, a project), or sets a note.',
  input,
  writes: true,
  understand: understandLabels,
  async draft(change, context) {
    const documents = await documentsMeantBy(change.callCodes, context);
    const codes = documents.map(({ id }) => id);
    const [{ t }, [only], what] = [context.localizer, documents, describe(change, context)];
    const text =
      only && codes.length === 1
        ? t('drafts.changeIt', { code: only.id, title: only.title, what })
        : t('claims.ask.label', { codes: codes.join(', '), what });
    return { text, input: { ...change, callCodes: codes } };
  },
  async run(change, context) {
    const { services, viewer, localizer, cause } = context;
    const revised: DocumentRecord[] = [];
    for (const document of await documentsMeantBy(change.callCodes, context)) {
      revised.push(
        await services.documents.revise(viewer, document.id, { cause, fields: fieldsFor(document, change) }),
      );
    }
    if (revised[0] && revised.length === 1) return correctedResult(revised[0], context);
    const text = localizer.t('claims.labelled', { count: revised.length, what: describe(change, context) });
    return { data: revised.map(viewOf), card: { text, documents: revised.map(viewOf) } };
  },
});
