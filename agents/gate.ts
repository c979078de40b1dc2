/** The one gate between a planner and a writing tool. It holds a call against the person's own words. */
import { referencesIn } from '../src/documents/call-code.ts';
import { findAmounts } from '../src/language/amounts/amounts.ts';
import { readSentence, tidy } from '../src/language/expenses/clauses.ts';
import { totalsOf } from '../src/language/expenses/expenses.ts';
import { readNonExpense } from '../src/language/intents/non-expenses.ts';
import { isAsked } from '../src/language/intents/questions.ts';
import { writerOf } from '../tools/kit/expense-input.ts';
import type { MessageContext, ToolCall } from '../tools/kit/tool.ts';
import type { RulePlan } from './builtin-planner.ts';

/** The inputs that hold money, in any tool. */
const AMOUNT_FIELDS = ['total', 'tax', 'amount'];
/** What the rules read better than a small model does. */
const CHECKED_FIELDS = ['currency', 'date', 'paidWith'];
/** What a model may word otherwise, but not leave out. */
const KEPT_FIELDS = ['tags', 'note'];

export interface Admission {
  call: ToolCall;
  /** The person must see it and agree first. */
  isDraft: boolean;
}

const amountsOf = ({ input }: ToolCall): number[] =>
  [...AMOUNT_FIELDS.map((field) => input[field]), input.couldBe]
    .flat()
    .flatMap((value) => (value === undefined ? [] : Number(value)));

/** The figures of this message and of an unfinished one before it, and what the rules work out from them. */
function writtenAmounts({ calls }: RulePlan, context: MessageContext): number[] {
  const writer = writerOf(context);
  const figures = [context.text, context.saidBefore].flatMap((text) => {
    const { prices, numbers } = readSentence(tidy(text), writer);
    return [...prices, ...numbers, ...findAmounts(text, writer).filter(({ evidence }) => evidence === 'currency')];
  });
  const totals = figures.flatMap((figure) => totalsOf(figure, figure.currency ?? writer.currency));
  return [...totals.map(Number), ...[...calls, ...(context.awaiting ? [context.awaiting] : [])].flatMap(amountsOf)];
}

/** A document that the person neither names nor has before them. */
function reachesBack({ input: { callCode } }: ToolCall, { text, justShown }: MessageContext): boolean {
  if (typeof callCode !== 'string') return false;
  const end = callCode.toUpperCase().replace(/^[….#-]+/, '');
  const named = referencesIn(text).map((reference) => reference.toUpperCase());
  return (
    !justShown.some((code) => code.endsWith(end)) && !named.some((code) => code.endsWith(end) || end.endsWith(code))
  );
}

function admitFromModel(call: ToolCall, plan: RulePlan, context: MessageContext): Admission {
  const kin = plan.calls.filter(({ tool }) => tool === call.tool);
  const amounts = amountsOf(call);
  const written = amounts.length ? writtenAmounts(plan, context) : [];
  // The rules may have no word for a refund, but a minus against their reading is the model's own.
  const isWritten = (amount: number): boolean => written.includes(amount) || (!kin.length && written.includes(-amount));
  if (!amounts.every(isWritten)) {
    const couldBe = kin.length === 1 && kin[0]?.input.total ? { couldBe: [kin[0].input.total] } : {};
    return { call: { ...call, input: { ...call.input, ...couldBe } }, isDraft: true };
  }
  const twins = kin.filter((other) => amounts.length && amountsOf(other)[0] === amounts[0]);
  const read = twins.length === 1 ? twins[0]?.input : undefined;
  const fields = CHECKED_FIELDS.filter((field) => read?.[field] !== undefined);
  const kept = [...fields, ...KEPT_FIELDS.filter((field) => read?.[field] !== undefined)];
  const input = { ...Object.fromEntries(kept.map((field) => [field, read?.[field]])), ...call.input };
  const contradicts = fields.some(
    (field) => String(input[field]).toUpperCase() !== String(read?.[field]).toUpperCase(),
  );
  const isUnasked = kin.length
    ? plan.isDraft
    : isAsked(plan.utterance) ||
      reachesBack(call, context) ||
      readNonExpense(plan.utterance, writerOf(context)) !== null;
  return { call: { ...call, input }, isDraft: contradicts || isUnasked };
}

/**
 * Decides whether a write happens at once or is shown as a draft. A model may understand more than the rules do, but it
 * may not bring an amount of its own, answer a question with a write, or pick a document that nobody mentioned.
 */
export function admit(call: ToolCall, plan: RulePlan, context: MessageContext): Admission {
  if (!plan.calls.includes(call)) return admitFromModel(call, plan, context);
  return { call, isDraft: plan.isDraft || plan.utterance.request.endsWith('?') };
}
