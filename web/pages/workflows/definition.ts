/** A definition as the editors hold it: it may be half built. The server checks it on saving. */
import type { NodeType, Text } from '../../../src/workflows/definition/settings.ts';

export interface EditorClause {
  field: string;
  operator?: string;
  value?: unknown;
  valueFromState?: string | null;
}

/** The settings of every type of node. Each form sets its own. */
export interface NodeData {
  label?: string;
  inputs?: string[];
  on?: string | string[];
  cron?: string;
  timeZone?: string | null;
  table?: string;
  operation?: string;
  where?: EditorClause[];
  data?: unknown;
  insertData?: unknown;
  outputKey?: string;
  code?: string;
  variable1?: string;
  operator?: string;
  variable2?: unknown;
  valueFromState?: string | null;
  currency?: string | null;
  variable?: string;
  cases?: string[];
  keys?: string[];
  returnData?: unknown;
  tool?: string;
  input?: unknown;
  to?: string | string[];
  title?: Text;
  message?: Text;
  type?: string;
  document?: string;
  remindAfterHours?: number | null;
  timeoutHours?: number | null;
}

export interface EditorStep {
  id: string;
  type: NodeType;
  data: NodeData;
  branches?: Record<string, EditorStep[]>;
}

export interface EditorEdge {
  source: string;
  target: string;
  sourceHandle?: string | null;
}

export interface EditorGraph {
  nodes: (EditorStep & { position?: { x: number; y: number } })[];
  edges: EditorEdge[];
}

export type EditorDefinition = EditorGraph | EditorStep[];

export function stepsIn(definition: EditorDefinition): EditorStep[] {
  if (!Array.isArray(definition)) return definition.nodes;
  return definition.flatMap((step) => [step, ...Object.values(step.branches ?? {}).flatMap(stepsIn)]);
}

/** The labelled ways out of a node. A switch has one for each of its cases and for each other value in `used`. */
export function branchesOf({ type, data }: EditorStep, used: string[]): string[] {
  if (type === 'conditional') return ['true', 'false'];
  if (type === 'approval') return ['approved', 'rejected'];
  if (type !== 'switch') return [];
  return [...new Set([...(data.cases ?? []).map(String), ...used].filter((value) => value !== 'default')), 'default'];
}

/** What was typed, as JSON where it reads as that and nothing is lost: "007" and "45.50" stay text. */
export function valueFrom(text: string): unknown {
  try {
    const value: unknown = JSON.parse(text);
    return typeof value === 'number' && String(value) !== text ? text : value;
  } catch {
    return text;
  }
}

/** The text that `valueFrom` reads as this value. */
export function textFor(value: unknown): string {
  if (value === undefined) return '';
  return typeof value === 'string' && valueFrom(value) === value ? value : JSON.stringify(value);
}
