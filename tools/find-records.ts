import { z } from 'zod';
import type { Card } from '../src/cards/card.ts';
import type { Understanding } from '../src/language/intents/intent.ts';
import { mayAskAboutRecords, readFieldQuestion, readRecordQuestion } from '../src/language/intents/records.ts';
import { type Localizer, phrase } from '../src/lib/localizer.ts';
import { shorten } from '../src/lib/text.ts';
import { type Column, findColumn, labelOf, type RecordData, type RecordSchema } from '../src/records/schema.ts';
import { own, valuesIn } from '../src/records/values.ts';
import { filterOf, recordChoiceSchema } from './kit/record-choice.ts';
import type { RuleContext } from './kit/tool.ts';
import { defineTool } from './kit/tool.ts';

const NAME = 'find_records';
const PER_PAGE = 10;
const COLUMNS_PER_LINE = 4;
const VALUE_CHARACTERS = 200;

const input = recordChoiceSchema.extend({
  countOnly: z.boolean().optional(),
  cursor: z.string().optional().describe('The `next` of the call before'),
});
type Input = z.output<typeof input>;

function cellOf(record: RecordData, column: Column, localizer: Localizer): string {
  const values = valuesIn(record, column).flatMap((value) => {
    if (typeof value === 'boolean') return localizer.say(value ? phrase('records.yes') : phrase('records.no'));
    return value == null ? [] : String(value);
  });
  return shorten(values.join(', '), VALUE_CHARACTERS);
}

/** One record in full; several, a line each. */
function linesOf(schema: RecordSchema, records: RecordData[], localizer: Localizer): string[] {
  // A bare yes or no would say nothing on a line without headers.
  const columns = schema.columns.filter(
    ({ field }) => field.view && (records.length === 1 || field.type !== 'boolean'),
  );
  const cellsOf = (record: RecordData): { header: string; cell: string }[] =>
    columns
      .map((column) => ({ header: localizer.say(labelOf(column.field)), cell: cellOf(record, column, localizer) }))
      .filter(({ cell }) => cell);
  if (records.length === 1) return records.flatMap(cellsOf).map(({ header, cell }) => `${header}: ${cell}`);
  return records.map((record) => {
    const cells = cellsOf(record).slice(0, COLUMNS_PER_LINE);
    return `• ${cells.map(({ cell }) => cell).join(' · ')}`;
  });
}

/** Says what was looked for, so that a misread question shows. */
function headingOf(schema: RecordSchema, { q, where = [] }: Input, count: number, localizer: Localizer): string {
  const conditions = where.map(({ field, operator, value }) => {
    const sign = operator.replace('not like', '≠').replace('like', '=').replace('!=', '≠');
    const column = findColumn(schema, field);
    return `${column ? localizer.say(labelOf(column.field)) : field} ${sign} ${value || localizer.t('records.empty')}`;
  });
  const sought = [...conditions, ...(q ? [`“${q}”`] : [])].join(', ');
  const counted = localizer.t('records.count', { count });
  return `${localizer.say(schema.label)}: ${counted}${sought && ` (${sought})`}.`;
}

function pathOf({ name, primaryKey }: RecordSchema, records: RecordData[]): string {
  const key = records.length === 1 ? own(records[0], primaryKey) : null;
  return `/records/${[name, key ?? []]
    .flat()
    .map((step) => encodeURIComponent(String(step)))
    .join('/')}`;
}

async function understand({ services, viewer, utterance }: RuleContext): Promise<Understanding<Input> | null> {
  const text = utterance.request;
  if (!mayAskAboutRecords(text)) return null;
  const tables = services.records.schemas(viewer).filter(({ documents }) => !documents);
  const hasAny = async (schema: string, q?: string): Promise<boolean> =>
    (await services.records.find(viewer, schema, { q, limit: 1 })).records.length > 0;

  const questions = tables.flatMap((schema) => readRecordQuestion(text, schema) ?? []);
  for (const input of questions) if (await hasAny(input.schema)) return { certainty: 'certain', input };
  // In an office that keeps no such records, "vendors" more likely means those on its documents.
  if (questions[0]) return { certainty: text.startsWith('/') ? 'certain' : 'possible', input: questions[0] };

  for (const schema of tables) {
    const q = readFieldQuestion(text, schema);
    if (q && (await hasAny(schema.name, q))) return { certainty: 'likely', input: { schema: schema.name, q } };
  }
  return null;
}

export default defineTool({
  name: NAME,
  description:
    'Finds or counts the records of a schema, such as users, the vendor directory or imported members. Not for spending or documents.',
  input,
  understand,
  async run(asked, { services, viewer, localizer }) {
    const schema = services.records.schemaFor(viewer, asked.schema);
    const query = { ...filterOf(asked), cursor: asked.cursor, limit: PER_PAGE };
    const count = await services.records.count(viewer, schema.name, query);
    const { records, next } = asked.countOnly
      ? { records: [], next: null }
      : await services.records.find(viewer, schema.name, query);

    const buttons: Card['buttons'] = [{ label: localizer.t('common.open'), path: pathOf(schema, records) }];
    if (next || (asked.countOnly && count)) {
      const label = localizer.say(next ? phrase('common.more') : phrase('records.listThem'));
      buttons.unshift({ label, tool: NAME, input: { ...asked, countOnly: false, cursor: next ?? undefined } });
    }
    const text = [headingOf(schema, asked, count, localizer), ...linesOf(schema, records, localizer)].join('\n');
    return { data: { count, records, next }, card: { text, buttons } };
  },
});
