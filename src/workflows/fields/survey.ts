/** Which fields exist at each node of a definition, finished or not, and what in it is probably a mistake. */
import { closest, distance } from 'fastest-levenshtein';
import { type Phrase, phrase } from '../../lib/localizer.ts';
import { nameOf, parseDefinition, type WorkflowGraph, type WorkflowNode } from '../definition/forms.ts';
import { NODE_TYPES, SETTINGS } from '../definition/settings.ts';
import { toGraph } from '../definition/to-graph.ts';
import type { WorkflowDependencies } from '../dependencies.ts';
import { barePath, isAmong, type StateField } from './field.ts';
import { fieldsSetBy, pathsReadBy } from './node-fields.ts';
import { startFields, startsWithDocument } from './start-fields.ts';

export interface Survey {
  /** `at` names the nodes that a field can reach. */
  fields: (StateField & { at: string[]; isRead: boolean })[];
  warnings: { node: string; problem: Phrase; message: Phrase }[];
  takesDocument: boolean;
}

/** What people call a document's fields. */
const USUAL_NAMES: Record<string, string> = { amount: 'total', price: 'total', cost: 'total', merchant: 'vendor' };
const MAX_TYPOS = 2;
/** Read by the editor or on loading, and so in no type's settings. */
const COMMON_SETTINGS = ['label', 'condition', 'cases'];

function nodesAfter({ edges }: WorkflowGraph, id: string): string[] {
  const targetsOf = (from: string): string[] => edges.flatMap(({ source, target }) => (source === from ? target : []));
  const reached = new Set(targetsOf(id));
  for (const each of reached) for (const target of targetsOf(each)) reached.add(target);
  return [...reached];
}

function likeliest(fields: StateField[], wanted: string): string | undefined {
  const paths = fields.map(({ path }) => path);
  const name = wanted.slice(wanted.lastIndexOf('.') + 1);
  const meant = Object.hasOwn(USUAL_NAMES, name) ? USUAL_NAMES[name] : name;
  const nearest = closest(wanted, ['', ...paths]);
  return (
    paths.find((path) => path.endsWith(`.${meant}`)) ?? (distance(wanted, nearest) <= MAX_TYPOS ? nearest : undefined)
  );
}

function unknownIn(node: WorkflowNode, fields: StateField[]): Phrase[] {
  return pathsReadBy(node)
    .filter((path) => !isAmong(fields, path))
    .map((path) => {
      const meant = likeliest(fields, barePath(path));
      return meant
        ? phrase('workflows.warning.misnamed', { path, meant })
        : phrase('workflows.warning.unknown', { path });
    });
}

/** A fixed value that the field can never have, or an amount with no currency. */
function mismatchIn({ type, data }: WorkflowNode, fields: StateField[]): Phrase[] {
  const { variable1, variable2: value, valueFromState, currency } = data;
  const field = fields.find(({ path }) => path === barePath(String(variable1)));
  if (type !== 'conditional' || !field || valueFromState || value == null || value === '') return [];
  if (field.type === 'amount' && !currency && Number(value) !== 0)
    return [phrase('workflows.warning.anyCurrency', { value: String(value) })];
  const isChoice = field.choices?.some((choice) => choice.value === value) ?? true;
  return isChoice ? [] : [phrase('workflows.warning.noChoice', { value: String(value), path: field.path })];
}

/** A setting that its type of node does not have is kept, and does nothing. */
function unusedIn({ type, data }: WorkflowNode): Phrase[] {
  const nodeType = NODE_TYPES.find((one) => one === type);
  if (!nodeType) return [];
  const known = Object.keys(SETTINGS[nodeType].shape);
  return Object.entries(data).flatMap(([name, value]) =>
    known.includes(name) || COMMON_SETTINGS.includes(name) || value == null || value === ''
      ? []
      : phrase('workflows.warning.unused', { name, known: known.join(', ') }),
  );
}

export async function surveyOf(parts: WorkflowDependencies, definition: unknown): Promise<Survey> {
  const graph = toGraph(parseDefinition(definition));
  const { nodes } = graph;
  const trigger = nodes.find(({ type }) => type === 'trigger');
  const start = SETTINGS.trigger.safeParse(trigger?.data).data ?? { inputs: [], on: [] };
  const read = new Set(nodes.flatMap(pathsReadBy).map(barePath));
  const placed = (fields: StateField[], at: string[]): Survey['fields'] =>
    fields.map((field) => ({ ...field, at, isRead: read.has(field.path) }));

  const everywhere = nodes.map(({ id }) => id);
  const fields = placed(await startFields(parts, start), everywhere);
  for (const node of nodes) {
    const set = fieldsSetBy(parts, node);
    if (set.length) fields.push(...placed(set, nodesAfter(graph, node.id)));
  }

  const reached = trigger ? [trigger.id, ...nodesAfter(graph, trigger.id)] : everywhere;
  const warnings = nodes.flatMap((node) => {
    const here = fields.filter(({ at }) => at.includes(node.id));
    const problems = reached.includes(node.id)
      ? [...unknownIn(node, here), ...mismatchIn(node, here), ...unusedIn(node)]
      : [phrase('workflows.warning.unreached')];
    return problems.map((problem) => ({
      node: node.id,
      problem,
      message: phrase('workflows.failedAt', { node: nameOf(node), problem }),
    }));
  });
  return { fields, warnings, takesDocument: startsWithDocument(start) };
}
