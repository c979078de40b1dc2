import { z } from 'zod';
import { dayIn } from '../../src/lib/dates.ts';
import { ArsipError } from '../../src/lib/errors.ts';
import { parseInput } from '../../src/lib/input.ts';
import { localizerFor } from '../../src/lib/localizer.ts';
import { loadFolder } from '../../src/lib/modules.ts';
import { type OrWithVoice, withLocalizer } from '../../src/lib/old-voice.ts';
import { hasRole, requireRole, type Viewer } from '../../src/people/person.ts';
import type { Services } from '../../src/services.ts';
import { cancelButton, describeCall, draftResult } from './drafts.ts';
import type { Draft, Tool, ToolCall, ToolContext, ToolResult } from './tool.ts';

export interface Toolbox {
  all: Tool[];
  /** The tools that this person may ask for. */
  offeredTo(services: Services, viewer: Viewer): Tool[];
  /**
   * Checks the role and the input, then runs the tool or asks for its button. A refusal is thrown.
   * A `guarded` call may not be the person's own wish, so it always waits for a press. `isDraft` shows it and asks.
   */
  run(
    call: { tool: string; input: unknown },
    context: OrWithVoice<ToolContext>,
    options?: { guarded?: boolean; isDraft?: boolean },
  ): Promise<ToolResult>;
}

export async function loadToolbox(): Promise<Toolbox> {
  const all = await loadFolder<Tool>(new URL('..', import.meta.url));
  return {
    all,
    offeredTo: (services, viewer) =>
      all.filter(
        (tool) => !tool.buttonOnly && hasRole(viewer, tool.role ?? 'member') && (tool.available?.(services) ?? true),
      ),
    async run(call, given, { guarded = false, isDraft = false } = {}) {
      const context = withLocalizer<ToolContext>(given);
      const tool = all.find(({ name }) => name === call.tool);
      if (!tool || tool.available?.(context.services) === false || (tool.buttonOnly && !context.pressed)) {
        throw ArsipError.of('missing', 'tool.unknown', { tool: call.tool });
      }
      requireRole(context.viewer, tool.role ?? 'member');
      const input = parseInput(tool.input, call.input);
      const own = context.pressed ? null : await tool.confirm?.(input, context);
      const question = own ?? (guarded ? describeCall(context.localizer.t('chat.model.wantsTo'), tool, input) : null);
      if (question) return askFirst(question, call as ToolCall, context);
      const draft = isDraft ? await draftOf(tool, input, context) : null;
      return draft ? draftResult(call as ToolCall, draft, context) : tool.run(input, context);
    },
  };
}

/** False for a tool that works on a message's attachments, which neither a model nor an MCP client has. */
export const standsAlone = (tool: Tool): boolean => !tool.claims || Boolean(tool.understand);

export function inputSchemaOf(tool: Tool): { type: 'object' } {
  return { ...z.toJSONSchema(tool.input, { io: 'input', target: 'draft-7', unrepresentable: 'any' }), type: 'object' };
}

async function draftOf(tool: Tool, input: ToolCall['input'], context: ToolContext): Promise<Draft | null> {
  return tool.draft
    ? tool.draft(input, context)
    : { text: describeCall(context.localizer.t('drafts.shallI'), tool, input) };
}

/** Puts a call behind the person's button. */
export function askFirst(question: string, call: ToolCall, { localizer, cause }: ToolContext): ToolResult {
  const buttons = [
    { label: localizer.t('common.yes'), ...call, choice: cause, needsPress: true },
    cancelButton(localizer.t('common.cancel'), cause),
  ];
  return { data: { done: false, waitingForTheirButton: true }, card: { text: question, buttons } };
}

/** The context of a call that comes from outside any conversation. */
export function contextOutsideChat(services: Services, viewer: Viewer, cause: string): ToolContext {
  return {
    services,
    viewer,
    cause,
    localizer: localizerFor(viewer.locale),
    today: dayIn(viewer.timeZone),
    text: '',
    attachments: [],
    focus: [],
    repliedTo: [],
    justShown: [],
    saidBefore: '',
    previous: [],
    awaiting: null,
    pressed: false,
    progress() {},
    stream() {},
  };
}
