/** The built-in planner's rule for `label_documents`. */
import { referencesIn } from '../../src/documents/call-code.ts';
import { readExpenses } from '../../src/language/expenses/expenses.ts';
import { certain, type Understanding } from '../../src/language/intents/intent.ts';
import { type Relabelling, readPurchaseLabels, readRelabelling } from '../../src/language/intents/labels.ts';
import { purchasesNamed, splitMentions } from './descriptions.ts';
import { writerOf } from './expense-input.ts';
import type { RuleContext } from './tool.ts';

type Reading = Understanding<Relabelling & { callCodes: string[] }> | null;

/** A description means one document. Of several that fit it, the first is shown as a draft. */
function ofDescribed([first, another]: string[], change: Relabelling, isPlain = true): Reading {
  return first ? { ...certain({ ...change, callCodes: [first] }), isDraft: !isPlain || another !== undefined } : null;
}

async function ofNamedPurchase(context: RuleContext): Promise<Reading> {
  const labelled = readPurchaseLabels(context.utterance.verbatim);
  if (!labelled) return null;
  const callCodes = (await purchasesNamed(labelled, context)).found.map(({ id }) => id);
  return ofDescribed(callCodes, labelled.change, labelled.isPlain);
}

export async function understandLabels(context: RuleContext): Promise<Reading> {
  const { utterance, justShown, repliedTo, previous, focus } = context;
  const { references, rest } = await splitMentions(utterance.verbatim, context);
  const change = references.length || focus.length ? readRelabelling(rest) : null;
  if (!change) return ofNamedPurchase(context);
  if (referencesIn(utterance.verbatim).length) return certain({ ...change, callCodes: references });
  if (references.length) return ofDescribed(references, change);

  // "Note: paid $5 for coffee" files an expense, and "#apollo" after a list asks for another.
  const noted = change.note ? readExpenses(change.note, writerOf(context)) : [];
  const isAfterList = previous.some(({ tool }) => /^(?:ask|recent|list)_/.test(tool));
  const isAimed = repliedTo.length > 0 || (justShown.length > 0 && !isAfterList);
  if (noted.some(({ isSure, totals }) => isSure && totals.length) || (!isAimed && /^#\S+$/.test(rest))) return null;
  return { ...certain({ ...change, callCodes: focus }), isDraft: !isAimed };
}
