import type { Conversion, DataDefinitions } from './definitions.ts';

/** An edit of the YAML that stored data does not follow by itself. */
export interface UnsafeEdit {
  problem: string;
  /** What a conversion would do, if there is a `step`. Otherwise what the operator must decide or do first. */
  remedy: string;
  step?: Partial<Conversion>;
}

/** The operator's answers. They name a topic's code, a category, a schema, or a field as SCHEMA.FIELD. */
export interface Decisions {
  renames: Map<string, string>;
  accepted: Set<string>;
}

export interface Examination extends Decisions {
  before: DataDefinitions | null;
  /** Reads every table, and not only those whose schema has changed. */
  isThorough: boolean;
}

export const noDecisions = (): Decisions => ({ renames: new Map(), accepted: new Set() });

const quoted = (argument: string): string => (/^[\w.=-]+$/.test(argument) ? argument : JSON.stringify(argument));

export const renameFlag = (from: string, to = 'NEW'): string => `--rename ${quoted(`${from}=${to}`)}`;
export const acceptFlag = (name: string): string => `--accept ${quoted(name)}`;

export const describeEdits = (edits: UnsafeEdit[]): string =>
  edits.map(({ problem, remedy }) => `- ${problem}\n  ${remedy}`).join('\n');
