/** Runs Cypher that a model wrote. A read session is no guard by itself: a read can load a URL or call a procedure. */

import { isNode, isPath, isRelationship, Neo4jError, type Node, type Plan, type Session } from 'neo4j-driver';
import { ArsipError } from '../../lib/errors.ts';
import { type Phrase, phrase } from '../../lib/localizer.ts';
import { MAX_QUERY_ROWS, MAX_QUERY_SECONDS } from './query-limits.ts';

const MAX_LIST_ITEMS = 100;

const QUOTED_OR_COMMENT = /'(?:[^'\\]|\\.)*'|"(?:[^"\\]|\\.)*"|`[^`]*`|\/\/[^\r\n]*|\/\*.*?\*\//gs;

// The plan alone would not do: it leaves out what is nested in an expression.
const FORBIDDEN: [pattern: RegExp, reason: string][] = [
  [/^(?!\s*(MATCH|OPTIONAL|WITH|UNWIND|RETURN|CALL)\b)/i, 'it does not begin like a read'],
  [/(?<![a-z_])LOAD\s+CSV/i, 'it uses LOAD CSV'],
  [/(?<![a-z_])CALL\b(?!\s*[{(])/i, 'it calls a procedure'],
  [/(?<![a-z_])(SHOW|TERMINATE|USE)\b/i, 'it reaches beyond the graph'],
  [/\.\s*[\p{L}_][\p{L}\p{N}_]*\s*\(/u, 'it calls a function from a namespace, as those of plug-ins are'],
];

const refusal = (reason: Phrase | string): ArsipError => ArsipError.of('invalid', 'graph.query_refused', { reason });

function checkText(query: string): void {
  // Cypher resolves these before it parses, so they could spell any word or end any string.
  if (/\\u/i.test(query)) throw refusal(phrase('search.graph.escape'));
  const code = query.replace(QUOTED_OR_COMMENT, (piece) => (piece.startsWith('/') ? ' ' : ' _ '));
  const reason = FORBIDDEN.find(([pattern]) => pattern.test(code))?.[1];
  if (reason) throw refusal(reason);
}

const reachesOut = ({ operatorType, children }: Plan): boolean =>
  /^(LoadCSV|ProcedureCall)/.test(operatorType) || children.some(reachesOut);

const nameOf = ({ labels, properties }: Node): unknown =>
  labels.includes('Version') ? properties.id : (properties.callCode ?? properties.label);

function plainValue(value: unknown): unknown {
  if (typeof value !== 'object' || value === null) return value;
  if (Array.isArray(value)) return value.slice(0, MAX_LIST_ITEMS).map(plainValue);
  if (isNode(value)) return nameOf(value);
  if (isRelationship(value)) return value.type;
  if (isPath(value))
    return [value.start, ...value.segments.flatMap((step) => [step.relationship, step.end])].map(plainValue);
  return Object.getPrototypeOf(value) === Object.prototype ? plainRow(value) : String(value);
}

const plainRow = (row: object): Record<string, unknown> =>
  Object.fromEntries(Object.entries(row).map(([name, value]) => [name, plainValue(value)]));

/** The first rows of the answer. Nodes come as their names. */
export async function runReadOnly(session: Session, query: string): Promise<Record<string, unknown>[]> {
  checkText(query);
  const limits = { timeout: MAX_QUERY_SECONDS * 1000 };
  try {
    const { summary } = await session.run(`EXPLAIN ${query}`, {}, limits);
    if (summary.queryType !== 'r') throw refusal(phrase('search.graph.writes'));
    if (!summary.plan || reachesOut(summary.plan)) throw refusal(phrase('search.graph.reachesOut'));
    const rows = [];
    for await (const record of session.run(query, {}, limits)) {
      if (rows.push(plainRow(record.toObject())) === MAX_QUERY_ROWS) break;
    }
    return rows;
  } catch (error) {
    if (!(error instanceof Neo4jError)) throw error;
    if (error.code.includes('TimedOut')) throw refusal(phrase('search.graph.slow', { seconds: MAX_QUERY_SECONDS }));
    throw /ClientError\.Statement|Memory/.test(error.code) ? refusal(error.message.split('\n')[0] ?? '') : error;
  }
}
