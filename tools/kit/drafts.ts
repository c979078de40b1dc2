/** A write that waits for the person's word or button. */
import type { CardAction } from '../../src/cards/card.ts';
import type { Draft, Tool, ToolCall, ToolContext, ToolResult } from './tool.ts';

export const cancelButton = (label: string, choice: string): CardAction => ({
  label,
  tool: 'cancel',
  input: {},
  choice,
});

/** A call as a list of its fields, for a tool that words no draft of its own. */
export function describeCall(lead: string, { name }: Tool, input: object): string {
  const details = Object.entries(input).map(([field, value]) => `${field}: ${JSON.stringify(value)}`);
  return [lead, name.replaceAll('_', ' '), ...details].join('\n');
}

export function draftResult(call: ToolCall, draft: Draft, { localizer, cause: choice }: ToolContext): ToolResult {
  const { text, label = localizer.t('common.yes'), input = call.input, others = [], awaiting } = draft;
  const buttons: CardAction[] = [
    { label, tool: call.tool, input, choice, answer: 'yes' },
    ...others.map((other) => ({ ...other, tool: call.tool, choice })),
    cancelButton(localizer.t('drafts.no'), choice),
  ];
  return { data: { done: false, shownAsADraft: true }, card: { text, buttons }, awaiting };
}
