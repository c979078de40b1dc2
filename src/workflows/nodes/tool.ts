import { ArsipError } from '../../lib/errors.ts';
import type { NodeSettings } from '../definition/settings.ts';
import type { WorkflowDependencies } from '../dependencies.ts';
import { fill } from '../state.ts';
import type { NodeInput } from './node.ts';

/** A workflow's calls ask for no button, so those tools that only a button may run must stay out of its reach. */
export function checkTool({ toolNames }: WorkflowDependencies, tool: string): void {
  if (toolNames().includes(tool)) return;
  throw ArsipError.of('invalid', 'tool.unknown:node', { tool, known: toolNames().join(', ') });
}

/** What the tool tells a program, and what it would have told a person. */
export async function callTool(
  parts: WorkflowDependencies,
  { tool, input }: NodeSettings['tool'],
  { viewer, state, cause }: NodeInput,
): Promise<{ data: unknown; text: string }> {
  checkTool(parts, tool);
  const { data, card, awaiting } = await parts.runTool(viewer, { tool, input: fill(input, state), cause });
  if (awaiting?.tool === tool && !card.documents?.length) {
    throw ArsipError.of('invalid', 'workflow.tool_asked', { tool, question: card.text });
  }
  return { data: data ?? null, text: card.text };
}
