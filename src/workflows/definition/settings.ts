/** What each type of node takes as its `data`. */

import { z } from 'zod';
import { schemaMessage } from '../../lib/input.ts';
import { phrase } from '../../lib/localizer.ts';
import { currencySchema } from '../../lib/money.ts';
import { NOTICE_TYPES } from '../../notifications/notice.ts';
import { profileSchema } from '../../people/person.ts';
import { OPERATORS } from '../../records/clauses.ts';

const EVENTS = ['document.filed', 'document.changed', 'import.finished'] as const;
export type WorkflowEvent = (typeof EVENTS)[number];

const COMPARISONS = ['==', '!=', '>', '<', '>=', '<='] as const;
export type ComparisonOperator = (typeof COMPARISONS)[number];

const needed = (message: string): z.ZodString => z.string(message).trim().min(1, message);
const stateName = needed(schemaMessage(phrase('input.node.stateName'))).max(200);
const oneOrMore = <Item extends z.ZodType>(item: Item) =>
  z.preprocess((given) => (Array.isArray(given) ? given : [given]), z.array(item));

/** A form leaves an unused field empty or null. Both count as not given. */
const orBlank = <Schema extends z.ZodType>(schema: Schema) =>
  z.preprocess((given) => (given === '' || given === null ? undefined : given), schema);
const optional = <Schema extends z.ZodType>(schema: Schema) => orBlank(schema.optional());

const values = z.union(
  [z.record(z.string(), z.unknown()), z.string().startsWith('state.')],
  schemaMessage(phrase('input.node.values')),
);
const text = z.union(
  [needed(schemaMessage(phrase('input.node.text'))), z.object({ en: z.string() }).catchall(z.string())],
  schemaMessage(phrase('input.node.phrase')),
);
export type Text = z.infer<typeof text>;

const people = oneOrMore(needed(schemaMessage(phrase('input.node.people')))).refine(
  (list) => list.length,
  schemaMessage(phrase('input.node.onePerson')),
);
const documentName = orBlank(stateName.default('document.callCode'));
const hours = z.number().positive().max(8760);

const clause = z
  .object({
    field: needed(schemaMessage(phrase('input.node.field'))),
    operator: z.enum(OPERATORS).default('='),
    value: z.unknown().optional(),
    valueFromState: optional(stateName),
  })
  .refine(
    ({ value, valueFromState }) => value !== undefined || valueFromState,
    schemaMessage(phrase('input.node.value')),
  );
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
      table: needed(schemaMessage(phrase('input.node.schema'))),
      operation: z.enum(['first', 'get', 'insert', 'update']),
      where: orBlank(z.array(clause).default([])),
      data: optional(values),
      insertData: optional(values),
      outputKey: orBlank(stateName.default('db_result')),
    })
    .refine(
      ({ operation, data, insertData }) => operation === 'first' || operation === 'get' || data || insertData,
      schemaMessage(phrase('input.node.data')),
    )
    .refine(
      ({ operation, where }) => operation !== 'update' || where.length,
      schemaMessage(phrase('input.node.where')),
    ),
  custom_code: z.object({
    code: z.string(schemaMessage(phrase('input.node.code'))).regex(/\S/, schemaMessage(phrase('input.node.code'))),
  }),
  conditional: z
    .object({
      variable1: stateName,
      operator: z.enum(COMPARISONS),
      variable2: z.unknown().optional(),
      valueFromState: optional(stateName),
      // An earlier release stored whatever else a node held, and that must still load.
      currency: optional(currencySchema).catch(undefined),
    })
    .refine(
      ({ variable2, valueFromState }) => variable2 !== undefined || valueFromState,
      schemaMessage(phrase('input.node.comparison')),
    ),
  switch: z.object({ variable: stateName }),
  terminator: z.object({ keys: orBlank(z.array(stateName).default([])), returnData: optional(z.unknown()) }),
  tool: z.object({
    tool: needed(schemaMessage(phrase('input.node.tool'))),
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
