/** Has a model turn a question into Cypher. The graph adapter decides whether that may run. */
import { z } from 'zod';
import { ArsipError } from '../lib/errors.ts';
import { LINK_TYPES } from '../platform/graph/graph.ts';
import type { Platform } from '../platform/platform.ts';

const MODEL_LIMIT_MS = 60_000;

const INSTRUCTIONS = `Write one read-only Cypher query for Neo4j 5 that answers a question about an office's documents.

(:User)-[:UPLOADED]->(:Document)
(:Document)-[:BELONGS_TO]->(:Department)
(:Document)-[:BELONGS_TO]->(:Topic)
(:Document)-[:INVOICED_BY]->(:Vendor)
(:Document)-[:HAS_VERSION|LATEST_VERSION]->(:Version)
(:Version)-[:PREVIOUS_VERSION]->(:Version)
(:Version)-[:${LINK_TYPES.join('|')} {comment}]->(:Version)

Every node has its name in \`label\`. A Document and a Version also have \`callCode\`. There are no other properties.
Compare names with toLower(n.label) CONTAINS. Name each column with AS. Bound the length of every path.
Use no parameter, procedure, namespaced function or LOAD CSV.`;

/** Null when there is no model, or it fails. */
export async function writeCypher(
  { llm, log }: Pick<Platform, 'llm' | 'log'>,
  personId: string,
  question: string,
): Promise<string | null> {
  const model = await llm?.modelFor(personId);
  if (!model) return null;
  const { generateText, Output } = await import('ai');
  try {
    const { output } = await generateText({
      model,
      system: INSTRUCTIONS,
      prompt: question,
      output: Output.object({ schema: z.object({ cypher: z.string() }) }),
      abortSignal: AbortSignal.timeout(MODEL_LIMIT_MS),
    });
    return output.cypher.trim();
  } catch (err) {
    if (err instanceof ArsipError) throw err;
    log.warn({ err }, 'The model wrote no graph query');
    return null;
  }
}
