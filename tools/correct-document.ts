import { z } from 'zod';
import { fieldsSchema } from '../src/documents/content.ts';
import { COUNT_AS, contentAt, type DocumentRecord, revisionOf } from '../src/documents/document.ts';
import { byField, DOCUMENT_FIELDS, FIELD_NAMES, PAID_WITH } from '../src/documents/fields.ts';
import { viewOf } from '../src/documents/view.ts';
import { daySchema } from '../src/lib/dates.ts';
import { parseInput } from '../src/lib/input.ts';
import { phrase } from '../src/lib/localizer.ts';
import { currencySchema } from '../src/lib/money.ts';
import { correctedResult } from './kit/changes.ts';
import { understandCorrection } from './kit/correction-rule.ts';
import { FIELD_LABELS, shownValue } from './kit/document-cards.ts';
import { amountButtons, amountField, couldBeField } from './kit/expense-input.ts';
import { documentMeantBy, whichOne } from './kit/references.ts';
import { type Draft, defineTool, type ToolContext, type ToolResult } from './kit/tool.ts';

const NAME = 'correct_document';
const MAX_CHOICES = 6;
const INPUT_TYPES = {
  text: z.string(),
  day: daySchema,
  amount: amountField,
  currency: currencySchema,
  payer: z.string(),
  tags: z.string(),
};

const input = z
  .object({
    callCode: z.string().describe('The call code, or its end such as 0012'),
    ...byField(FIELD_NAMES, (field) => INPUT_TYPES[DOCUMENT_FIELDS[field].type]),
    paidWith: z.enum(PAID_WITH),
    tags: z.array(z.string()),
    countAs: z
      .enum(COUNT_AS)
      .describe('"expense" counts it as spending. "personal" and "other" (no expense) leave it out'),
    couldBe: couldBeField,
    looksRight: z.boolean().describe('The person confirms the values that were in doubt'),
    revision: z.int().min(0).describe('With looksRight: the revision that they looked at'),
  })
  .partial();
type Input = z.output<typeof input>;

async function askWhich(change: Input, context: ToolContext): Promise<ToolResult> {
  const { services, viewer, localizer, focus, cause } = context;
  if (!focus.length || focus.length > MAX_CHOICES) throw whichOne([]);
  const documents = (await services.documents.findMany(viewer, focus)).map(viewOf);
  const buttons = documents.map(({ callCode }) => ({
    label: `…-${callCode.split('-').slice(-2).join('-')}`,
    tool: NAME,
    input: { ...change, callCode },
    choice: cause,
  }));
  const text = localizer.t('documents.whichOne');
  return { data: { changed: false, waitingForTheirButton: true }, card: { text, documents, buttons } };
}

function askWhat(document: DocumentRecord, { couldBe = [], ...change }: Input, context: ToolContext): ToolResult {
  const { localizer, viewer } = context;
  const call = { tool: NAME, input: { ...change, callCode: document.id } };
  const buttons = amountButtons(call, couldBe, change.currency ?? document.currency ?? viewer.currency, context);
  const text = localizer.say(
    buttons.length
      ? phrase('documents.whichAmount', { code: document.id })
      : phrase('documents.whatToChange', { code: document.id }),
  );
  return {
    data: { changed: false, asked: text },
    card: { text, documents: [viewOf(document)], buttons },
    awaiting: { tool: NAME, input: { callCode: document.id } },
  };
}

/** The doubts that agreeing leaves: a total that nobody has read, and whatever the person had not yet been shown. */
function doubtsLeft(document: DocumentRecord, { total, revision = revisionOf(document) }: Input): string[] {
  const seen = contentAt(document, revision);
  const hasChanged = (field: string): boolean =>
    FIELD_NAMES.some((name) => name === field && seen[name] !== document[name]);
  return document.doubts.filter(
    (field) =>
      (field === 'total' && document.total === null && !total) || !seen.doubts.includes(field) || hasChanged(field),
  );
}

async function draftOf(change: Input, context: ToolContext): Promise<Draft | null> {
  const { localizer, focus } = context;
  const { callCode = focus.length === 1 ? focus[0] : undefined, couldBe, looksRight, countAs } = change;
  const fields = FIELD_NAMES.filter((field) => change[field] !== undefined);
  if (!callCode || !(fields.length || looksRight || countAs) || (couldBe?.length && !change.total)) return null;
  const document = await documentMeantBy(callCode, context);
  const values = { ...viewOf(document), ...change };
  const changes = fields
    .filter((field) => field !== 'currency' || change.currency !== document.currency)
    .map((field) => `${localizer.say(FIELD_LABELS[field])} ${shownValue(values, field, localizer)}`);
  if (countAs) changes.push(localizer.t(`counting.change.${countAs}`));
  const what = changes.join(', ') || localizer.t('documents.change.checked');
  const text = localizer.t('drafts.changeIt', { code: document.id, title: document.title, what });
  return { text, input: { ...change, couldBe: undefined, callCode: document.id } };
}

export default defineTool({
  name: NAME,
  description:
    'Changes fields of a filed document, as a new version. Give only the fields that the person wants changed.',
  input,
  writes: true,
  understand: understandCorrection,
  draft: draftOf,
  async run(change, context) {
    const { services, viewer, focus, cause } = context;
    const { callCode = focus.length === 1 ? focus[0] : undefined, couldBe, looksRight, revision: _, ...given } = change;
    if (!callCode) return askWhich(change, context);
    const document = await documentMeantBy(callCode, context);
    const fields = parseInput(fieldsSchema, given);
    if (couldBe?.length || !(looksRight || Object.keys(fields).length)) return askWhat(document, change, context);
    const doubts = looksRight ? doubtsLeft(document, change) : undefined;
    return correctedResult(await services.documents.revise(viewer, document.id, { cause, fields, doubts }), context);
  },
});
