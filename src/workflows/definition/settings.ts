/** What each type of node takes as its `data`. */
import { z } from 'zod';
import { NOTICE_TYPES } from '../../notifications/notice.ts';
import { profileSchema } from '../../people/person.ts';
import { OPERATORS } from '../../records/clauses.ts';

const EVENTS = ['document.filed', 'document.changed', 'import.finished'] as const;
export type WorkflowEvent = (typeof EVENTS)[number];

const COMPARISONS = ['==', '!=', '>', '<', '>=', '<='] as const;
export type ComparisonOperator = (typeof COMPARISONS)[number];

const needed = (what: string): z.ZodString => z.string(`Give ${what}`).trim().min(1, `Give ${what}`);
const stateName = needed('the name of a value in the state').max(200);
const oneOrMore = <Item extends z.ZodType>(item: Item) =>
  z.preprocess((given) => (Array.isArray(given) ? given : [given]), z.array(item));

/** A form leaves an unused field empty or null. Both count as not given. */
const orBlank = <Schema extends z.ZodType>(schema: Schema) =>
  z.preprocess((given) => (given === '' || given === null ? undefined : given), schema);
const optional = <Schema extends z.ZodType>(schema: Schema) => orBlank(schema.optional());

const values = z.union(
  [z.record(z.string(), z.unknown()), z.string().startsWith('state.')],
  'Give an object of values, or "state.PATH"',
);
const text = z.union([needed('a text'), z.object({ en: z.string() }).catchall(z.string())], 'Give a text, or {en, id}');
export type Text = z.infer<typeof text>;

const people = oneOrMore(needed('starter, owner, manager, admins, an e-mail address or state.PATH')).refine(
  (list) => list.length,
  'Name at least one person',
);
const documentName = orBlank(stateName.default('document.callCode'));
const hours = z.number().positive().max(8760);

const clause = z
  .object({
    field: needed('a field'),
    operator: z.enum(OPERATORS).default('='),
    value: z.unknown().optional(),
    valueFromState: optional(stateName),
  })
  .refine(({ value, valueFromState }) => value !== undefined || valueFromState, 'Give a value or valueFromState');
export type ConditionClause = z.infer<typeof clause>;

export const SETTINGS = {
  trigger: z.object({
    inputs: orBlank(z.array(stateName).default([])),
    on: orBlank(oneOrMore(z.enum(EVENTS)).default([])),
    cron: optional(z.string().trim()),
    timeZone: optional(profileSchema.shape.timeZone),
  }),
  db_access: z
    .object({
      table: needed("a record schema's name"),
      operation: z.enum(['first', 'get', 'insert', 'update']),
      where: orBlank(z.array(clause).default([])),
      data: optional(values),
      insertData: optional(values),
      outputKey: orBlank(stateName.default('db_result')),
    })
    .refine(
      ({ operation, data, insertData }) => operation === 'first' || operation === 'get' || data || insertData,
      'Give the values to write, as data or insertData',
    )
    .refine(
      ({ operation, where }) => operation !== 'update' || where.length,
      'Give a where clause, or this would change every record',
    ),
  custom_code: z.object({ code: z.string('Give the JavaScript to run').regex(/\S/, 'Give the JavaScript to run') }),
  conditional: z
    .object({
      variable1: stateName,
      operator: z.enum(COMPARISONS),
      variable2: z.unknown().optional(),
      valueFromState: optional(stateName),
    })
    .refine(
      ({ variable2, valueFromState }) => variable2 !== undefined || valueFromState,
      'Give variable2 or valueFromState to compare with',
    ),
  switch: z.object({ variable: stateName }),
  terminator: z.object({ keys: orBlank(z.array(stateName).default([])), returnData: optional(z.unknown()) }),
  tool: z.object({
    tool: needed("a tool's name"),
    input: orBlank(values.default({})),
    outputKey: orBlank(stateName.default('tool_result')),
  }),
  notify: z.object({
    to: orBlank(people.default(['starter'])),
    title: optional(text),
    message: text,
    type: orBlank(z.enum(NOTICE_TYPES).default('info')),
    document: documentName,
  }),
  approval: z.object({
    to: orBlank(people.default(['manager'])),
    message: optional(text),
    document: documentName,
    remindAfterHours: orBlank(hours.default(24)),
    timeoutHours: orBlank(hours.default(168)),
    outputKey: orBlank(stateName.default('approval')),
  }),
};

export type NodeType = keyof typeof SETTINGS;
export type NodeSettings = { [Type in NodeType]: z.infer<(typeof SETTINGS)[Type]> };

export const NODE_TYPES = Object.keys(SETTINGS) as NodeType[];
