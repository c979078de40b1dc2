/** A write that waits for the person's word or button. */
import type { CardAction } from '../../src/cards/card.ts';
import type { Draft, Tool, ToolCall, ToolContext, ToolResult } from './tool.ts';

/** A call as a list of its fields, for a tool that words no draft of its own. */
export function spellOut(lead: string, { name }: Tool, input: object): string {
  const details = Object.entries(input).map(([field, value]) => `${field}: ${JSON.stringify(value)}`);
  return [lead, name.replaceAll('_', ' '), ...details].join('\n');
}

export function draftResult(call: ToolCall, draft: Draft, { localizer, cause: choice }: ToolContext): ToolResult {
  const { text, label = localizer.t('common.yes'), input = call.input, others = [], awaiting } = draft;
  const buttons: CardAction[] = [
    { label, tool: call.tool, input, choice, answer: 'yes' },
    ...others.map((other) => ({ ...other, tool: call.tool, choice })),
    { label: localizer.t('drafts.no'), tool: 'cancel', input: {}, choice },
  ];
  return { data: { done: false, shownAsADraft: true }, card: { text, buttons }, awaiting };
}
