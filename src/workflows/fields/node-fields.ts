/** What each node reads from the state, and what it adds. A node may be half built. */
import { type Phrase, phrase } from '../../lib/localizer.ts';
import { OPERATOR } from '../../people/person.ts';
import { labelOf, type PlainType } from '../../records/schema.ts';
import type { WorkflowNode } from '../definition/forms.ts';
import type { WorkflowDependencies } from '../dependencies.ts';
import { placeholdersIn, referencesIn } from '../state.ts';
import { ownField, type StateField, unlisted } from './field.ts';
import { APPROVAL_CHOICES } from './start-fields.ts';

type Node = Pick<WorkflowNode, 'type' | 'data'>;

const ASSIGNMENT = /\bstate((?:\.[\w$]+)+)\s*(?:[-+*/]|\?\?|\|\|)?=(?!=)/g;
/** Code that may set a value of any name. */
const SETS_ANYTHING = /\bstate\s*(?:\[|=(?!=))|\(\s*state\s*[,)]/;
const RECORD_TYPES: Record<PlainType, StateField['type']> = {
  string: 'text',
  integer: 'number',
  float: 'number',
  decimal: 'number',
  boolean: 'boolean',
  date: 'day',
  datetime: 'text',
};

const textsIn = (...values: unknown[]): string[] =>
  values.flat().flatMap((value) => (typeof value === 'string' && value.trim() ? value.trim() : []));

export function pathsReadBy({ type, data }: Node): string[] {
  const clauses: { valueFromState?: unknown }[] = Array.isArray(data.where) ? data.where : [];
  const isWriting = data.operation === 'insert' || data.operation === 'update';
  const told = [...referencesIn(data.to), ...placeholdersIn([data.title, data.message])];
  const paths: Record<string, string[]> = {
    conditional: textsIn(data.variable1, data.valueFromState),
    switch: textsIn(data.variable),
    db_access: [
      ...textsIn(clauses.map((clause) => clause?.valueFromState)),
      ...(isWriting ? referencesIn([data.data, data.insertData]) : []),
    ],
    tool: referencesIn(data.input),
    notify: told,
    approval: told,
    terminator: [...textsIn(data.keys), ...referencesIn(data.returnData)],
  };
  return Object.hasOwn(paths, type) ? [...new Set(paths[type])] : [];
}

function recordFields({ records }: WorkflowDependencies, { data }: Node, key: string): StateField[] {
  const schema = records.schemas(OPERATOR).find(({ name }) => name === data.table);
  if (!schema || data.operation !== 'first') return [ownField(key)];
  const columns = schema.columns.filter(({ array, field }) => !array && field.api);
  const others = [...schema.fields.map(({ name }) => name), 'extId'].filter(
    (name) => !columns.some(({ field }) => field.key === name),
  );
  return [
    { path: key, label: phrase('workflows.field.found', { key }), type: 'text' },
    ...columns.map(({ field }) => ({
      path: `${key}.${field.key}`,
      label: phrase('workflows.field.partOf', { part: labelOf(field), key }),
      type: RECORD_TYPES[field.type],
    })),
    ...others.map((name) => unlisted(`${key}.${name}`)),
  ];
}

export function fieldsSetBy(parts: WorkflowDependencies, node: Node): StateField[] {
  const { type, data } = node;
  const keyOr = (fallback: string): string => textsIn(data.outputKey)[0] ?? fallback;
  const partOf = (key: string, name: string, part: Phrase): StateField => ({
    path: `${key}.${name}`,
    label: phrase('workflows.field.partOf', { part, key }),
    type: 'text',
  });
  if (type === 'db_access') return recordFields(parts, node, keyOr('db_result'));
  if (type === 'tool') {
    const key = keyOr('tool_result');
    return [partOf(key, 'text', phrase('workflows.field.answer')), unlisted(`${key}.data`)];
  }
  if (type === 'approval') {
    const key = keyOr('approval');
    return [
      { ...partOf(key, 'status', phrase('workflows.field.decision')), choices: APPROVAL_CHOICES },
      partOf(key, 'by', phrase('workflows.field.decidedBy')),
      unlisted(`${key}.at`),
      unlisted(`${key}.reason`),
    ];
  }
  if (type !== 'custom_code' || typeof data.code !== 'string') return [];
  const assigned = [...data.code.matchAll(ASSIGNMENT)].map(([, path = '']) => ownField(path.slice(1)));
  return SETS_ANYTHING.test(data.code) ? [...assigned, unlisted('')] : assigned;
}
