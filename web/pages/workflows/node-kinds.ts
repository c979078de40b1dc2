import { Bell, CodeXml, Database, Flag, GitFork, Split, UserCheck, Wrench, Zap } from 'lucide-vue-next';
import type { Component } from 'vue';
import type { EditorChoices, EditorField } from '../../../server/routes/workflows.ts';
import type { NodeType, Text } from '../../../src/workflows/definition/settings.ts';
import { type LabelKey, say, t } from '../../kit/localizer.ts';
import { type EditorStep, type NodeData, textFor } from './definition.ts';
import { valueName } from './field-values.ts';
import { describeSchedule } from './schedule.ts';

/** What an open editor knows of the names in a definition. */
export interface EditorNames {
  choices: EditorChoices;
  fieldAt(path?: string | null): EditorField | undefined;
}

interface NodeKind {
  name: LabelKey;
  icon: Component;
  /** The settings of a new one. */
  blank: NodeData;
  /** One line on what this node does. */
  summary(data: NodeData, names: EditorNames | null): string | undefined;
}

export const EVENT_NAMES: Record<string, LabelKey> = {
  'document.filed': 'workflows.event.documentFiled',
  'document.changed': 'workflows.event.documentChanged',
  'import.finished': 'workflows.event.importFinished',
};

export const OPERATION_NAMES: Record<string, LabelKey> = {
  first: 'workflows.operation.first',
  get: 'workflows.operation.get',
  insert: 'common.add',
  update: 'workflows.operation.update',
};

export const RECIPIENT_NAMES: Record<string, LabelKey> = {
  starter: 'workflows.recipient.starter',
  owner: 'workflows.recipient.owner',
  manager: 'workflows.recipient.manager',
  approvers: 'workflows.recipient.approvers',
  admins: 'workflows.recipient.admins',
};

export const COMPARISON_NAMES: Record<string, LabelKey> = {
  '==': 'workflows.operator.is',
  '!=': 'workflows.operator.isNot',
  '>': 'workflows.operator.moreThan',
  '>=': 'workflows.operator.atLeast',
  '<': 'workflows.operator.lessThan',
  '<=': 'workflows.operator.atMost',
};

const BRANCH_NAMES: Record<string, LabelKey> = {
  true: 'common.yes',
  false: 'common.no',
  approved: 'common.approved',
  rejected: 'common.rejected',
  default: 'workflows.otherwise',
};

/** A code's name in the person's language, or the code itself when it has none. */
export function nameIn(names: Record<string, LabelKey>, code: string): string {
  const phrase = Object.hasOwn(names, code) ? names[code] : undefined;
  return phrase ? t(phrase) : code;
}

export const listOf = (given: string | string[] | undefined): string[] => [given || []].flat();

/** "A document is filed · Every Monday at 8:00", or "By hand". */
export function describeStarts(on: string[], cron: string | undefined): string {
  const starts = [...on.map((event) => nameIn(EVENT_NAMES, event)), cron && describeSchedule(cron)].filter(Boolean);
  return starts.join(' · ') || t('workflows.byHand');
}

const wordsOf = (text: Text | undefined): string | undefined => (typeof text === 'object' && text ? say(text) : text);

const fieldName = (path: string, names: EditorNames | null): string => names?.fieldAt(path)?.label ?? path;
const titleAmong = (named: { name: string; title: string }[] | undefined, wanted: string): string =>
  named?.find(({ name }) => name === wanted)?.title ?? wanted;

/** "Total is more than $50" */
function describeCondition(data: NodeData, names: EditorNames | null): string | undefined {
  const { variable1, operator = '', variable2, valueFromState, currency } = data;
  if (!variable1) return undefined;
  const operand = valueFromState
    ? fieldName(valueFromState, names)
    : valueName(names?.fieldAt(variable1), variable2, currency);
  return `${fieldName(variable1, names)} ${nameIn(COMPARISON_NAMES, operator)} ${operand}`;
}

export const KINDS: Record<NodeType, NodeKind> = {
  trigger: {
    name: 'workflows.node.start',
    icon: Zap,
    blank: {},
    summary: ({ on, cron, inputs }) =>
      (!listOf(on).length && !cron && inputs?.join(', ')) || describeStarts(listOf(on), cron),
  },
  conditional: {
    name: 'workflows.node.condition',
    icon: GitFork,
    blank: { operator: '==' },
    summary: describeCondition,
  },
  switch: {
    name: 'workflows.node.switch',
    icon: Split,
    blank: {},
    summary: ({ variable }, names) => variable && fieldName(variable, names),
  },
  approval: {
    name: 'workflows.node.approval',
    icon: UserCheck,
    blank: { to: ['manager'] },
    summary: ({ to }) =>
      listOf(to ?? 'manager')
        .map((name) => nameIn(RECIPIENT_NAMES, name))
        .join(', '),
  },
  notify: {
    name: 'workflows.node.notify',
    icon: Bell,
    blank: { to: ['starter'] },
    summary: ({ title, message }, names) =>
      (wordsOf(title) || wordsOf(message))?.replace(/\{\{(.+?)\}\}/g, (_, path) => `‹${fieldName(path, names)}›`),
  },
  db_access: {
    name: 'workflows.records',
    icon: Database,
    blank: { operation: 'first' },
    summary: ({ table, operation = '' }, names) =>
      table && `${nameIn(OPERATION_NAMES, operation)} · ${titleAmong(names?.choices.tables, table)}`,
  },
  tool: {
    name: 'workflows.tool',
    icon: Wrench,
    blank: {},
    summary: ({ tool }, names) => tool && titleAmong(names?.choices.tools, tool),
  },
  custom_code: {
    name: 'workflows.node.code',
    icon: CodeXml,
    blank: {},
    summary: ({ code }) => code?.trim().split('\n')[0],
  },
  terminator: {
    name: 'workflows.node.end',
    icon: Flag,
    blank: {},
    summary: ({ keys, returnData }) =>
      keys?.join(', ') ||
      (typeof returnData === 'object' ? Object.keys(returnData ?? {}).join(', ') : textFor(returnData)) ||
      t('workflows.end.wholeState'),
  },
};

/** What can be added: a workflow has its one trigger from the start. */
export const ADDABLE = (Object.keys(KINDS) as NodeType[]).filter((type) => type !== 'trigger');

export const titleOf = ({ type, data }: Pick<EditorStep, 'type' | 'data'>): string => data.label || t(KINDS[type].name);

/** A switch's cases are the person's own words, and stay as they are. */
export const branchName = (type: string, handle: string): string =>
  type === 'switch' && handle !== 'default' ? handle : nameIn(BRANCH_NAMES, handle);

/** How a run has lit a node. */
export type NodeHighlight = 'done' | 'current' | 'failed';
