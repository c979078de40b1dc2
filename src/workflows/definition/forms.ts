/** The two forms of a definition. Only their outline is checked here, so that a half-built one can be converted too. */

import { z } from 'zod';
import { ArsipError } from '../../lib/errors.ts';
import { parseInput } from '../../lib/input.ts';
import type { Phrase } from '../../lib/localizer.ts';
import { spelledOut } from './shorthand.ts';

const nodeFields = {
  id: z.string().min(1).max(200),
  type: z.string(),
  data: z.record(z.string(), z.unknown()).default({}),
};

function inFull(node: unknown): unknown {
  const outline = z.looseObject(nodeFields).safeParse(node).data;
  return outline ? { ...outline, data: spelledOut(outline) } : node;
}

const position = z.object({ x: z.number(), y: z.number() }).optional();
const graphSchema = z.object({
  nodes: z.array(z.preprocess(inFull, z.object({ ...nodeFields, position }))),
  edges: z.array(z.object({ source: z.string(), target: z.string(), sourceHandle: z.string().nullish() })).default([]),
});
export type WorkflowGraph = z.infer<typeof graphSchema>;
export type WorkflowNode = WorkflowGraph['nodes'][number];
export type WorkflowEdge = WorkflowGraph['edges'][number];

export interface WorkflowStep extends Omit<WorkflowNode, 'position'> {
  branches?: Record<string, WorkflowStep[]>;
}
const stepSchema: z.ZodType<WorkflowStep> = z.preprocess(
  inFull,
  z.object({ ...nodeFields, branches: z.record(z.string(), z.array(z.lazy(() => stepSchema))).optional() }),
);

export type WorkflowDefinition = WorkflowGraph | WorkflowStep[];

export const definitionField = z
  .unknown()
  .describe('A graph {nodes, edges}, or a list of steps [{id, type, data, branches?}]');

export function parseDefinition(definition: unknown): WorkflowDefinition {
  if (typeof definition !== 'object' || !definition) {
    throw ArsipError.of('invalid', 'workflow.invalid');
  }
  const schema = Array.isArray(definition) ? z.array(stepSchema) : graphSchema;
  return parseInput(z.object({ definition: schema }), { definition }).definition;
}

/** The one way out of a node that does not branch. */
export const ONWARD = '';

const FIXED_HANDLES = new Map([
  ['conditional', ['true', 'false']],
  ['approval', ['approved', 'rejected']],
  ['terminator', []],
]);

/** The ways out of a node. A switch has one for each of its `cases` and for each other value in `used`. */
export function handlesOf({ type, data }: WorkflowStep, used: string[] = []): string[] {
  if (type !== 'switch') return FIXED_HANDLES.get(type) ?? [ONWARD];
  const cases = [...(Array.isArray(data.cases) ? data.cases.map(String) : []), ...used];
  return [...new Set(cases.filter((value) => value !== 'default' && value !== ONWARD)), 'default'];
}

export const isBranching = (node: WorkflowStep): boolean => handlesOf(node).some((handle) => handle !== ONWARD);

export const labelOf = ({ data }: Pick<WorkflowStep, 'data'>): string | null =>
  typeof data.label === 'string' && data.label ? data.label : null;

/** How messages name a node: `"Ask the manager" (ask)`, or just `"ask"`. */
export function nameOf(node: Pick<WorkflowStep, 'id' | 'data'>): string {
  const label = labelOf(node);
  return label ? `"${label}" (${node.id})` : `"${node.id}"`;
}

export function faultAt(node: Pick<WorkflowStep, 'id' | 'data'>, problem: Phrase): ArsipError {
  return ArsipError.of('invalid', 'workflow.invalid:node', { node: nameOf(node), problem }).with({ node: node.id });
}
