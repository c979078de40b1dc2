/** The built-in planner's rule for `correct_document`. */

import { referencesIn } from '../../src/documents/call-code.ts';
import type { CountAs } from '../../src/documents/document.ts';
import {
  type Changes,
  readAddition,
  readCorrection,
  triesToCorrect,
} from '../../src/language/corrections/corrections.ts';
import { isRefund } from '../../src/language/expenses/sentence-type.ts';
import {
  isVendorAnswer,
  readClassification,
  readVerdict,
  reportsNewExpense,
} from '../../src/language/intents/correcting.ts';
import { readCountAs } from '../../src/language/intents/counting.ts';
import type { Understanding } from '../../src/language/intents/intent.ts';
import { splitReferences } from '../../src/language/intents/references.ts';
import { findCategory, findTopic } from '../../src/topics/catalog.ts';
import { deniesRefund, findAmendment, keepingRefund } from './amendment-rule.ts';
import { splitMentions } from './descriptions.ts';
import { totalInputOf, writerOf } from './expense-input.ts';
import { correctedPayment } from './payment-rule.ts';
import { whichOne } from './references.ts';
import type { MessageContext, RuleContext } from './tool.ts';
import { understandFieldChange } from './topic-fields.ts';

type Correction = Omit<Changes, 'totals' | 'isGuess'> & { callCode?: string; looksRight?: boolean; countAs?: CountAs };
type Reading = Understanding<Correction> | null;

function inputOf({ totals, isGuess: _, ...changes }: Changes, { viewer }: MessageContext): Correction {
  return totals ? { ...changes, ...totalInputOf({ totals, currency: changes.currency ?? viewer.currency }) } : changes;
}

/** A category or a topic that the catalog knows. */
function kindIn(text: string, isExpected: boolean, { services }: MessageContext): Correction | null {
  const { name, isExplicit } = readClassification(text);
  if (!isExpected && !isExplicit) return null;
  const [category, topic] = [findCategory(services.catalog, name), findTopic(services.catalog, name)];
  if (category) return { category: category.name.en };
  return topic && isExplicit ? { topic: topic.code } : null;
}

async function changeIn(context: RuleContext): Promise<Reading> {
  const { services, viewer, text, utterance, awaiting, repliedTo, focus, justShown, saidBefore, previous } = context;
  const { references, rest } = await splitMentions(utterance.verbatim, context);
  const open = awaiting?.tool === 'correct_document' ? awaiting.input : null;
  const answersAnother = awaiting && !open && !references.length;
  if (answersAnother || reportsNewExpense(utterance) || !(references.length || focus.length)) return null;
  if (references.length > 1 && readCorrection(rest, writerOf(context), false)) throw whichOne(references);
  if (references.length > 1) return null;
  const callCode = references[0] ?? (open ? String(open.callCode) : undefined);
  const isAfterCard = justShown.length > 0 && !previous.some(({ tool }) => tool === 'ask_documents');
  const isAimed = references.length > 0 || repliedTo.length > 0 || isAfterCard;
  // After "set a budget of $300", "make it 350" is about that, and not about the card before it.
  if (!isAimed && /\d/.test(saidBefore) && !open) return null;
  const isDraft = !isAimed && (!open || /\d/.test(saidBefore));
  const certain = (input: Correction): Reading => ({ certainty: 'certain', input: { ...input, callCode }, isDraft });

  const countAs = readCountAs(rest, { wasAsked: open?.asked === 'countAs' });
  // With a capital, as in "it was Personal", the word may as well be a name.
  const mayBeName = !open && / \p{Lu}\p{Ll}/u.test(rest);
  if (countAs) return { certainty: 'certain', input: { countAs, callCode }, isDraft: isDraft || mayBeName };
  const verdict = readVerdict(rest, { isOpen: Boolean(open), wasAsked: Boolean(open?.asked) });
  if (verdict) return certain(verdict === 'right' ? { looksRight: true } : {});

  // A description is not enough: "paid $20 for the Acme invoice" corrects nothing.
  const isExpected = Boolean(open) || repliedTo.length > 0 || referencesIn(text).length > 0;
  const kind = kindIn(rest, isExpected, context);
  if (kind) return certain(kind);
  if (!readCorrection(rest, writerOf(context), isExpected)) {
    const addition = isAfterCard && readAddition(rest, writerOf(context));
    if (addition) return certain(inputOf(addition, context));
    const vendor = splitReferences(text).rest;
    if (open?.asked === 'vendor' && isVendorAnswer(vendor, writerOf(context)))
      return { certainty: 'likely', input: { callCode, vendor } };
    return triesToCorrect(rest) ? { certainty: 'likely', input: { callCode } } : null;
  }
  // A bare amount is in the document's currency, which also decides how its marks are read.
  const [document] = await services.documents.meantBy(viewer, callCode ?? focus[0] ?? '');
  const currency = document?.currency ?? viewer.currency;
  const changes = readCorrection(rest, { ...writerOf(context), currency }, isExpected);
  const isAnswerToOther = open?.asked === 'date' && changes?.totals && /^\d\d?$/.test(rest);
  if (!changes || isAnswerToOther) return null;
  const signed = deniesRefund(changes, document) && !isRefund(text) ? changes : keepingRefund(changes, document);
  const input = { ...inputOf(signed, context), callCode };
  return { certainty: 'certain', input, isDraft: isDraft || (changes.isGuess && open?.asked !== 'vendor') };
}

export async function understandCorrection(context: RuleContext): Promise<Reading> {
  if ((await understandFieldChange(context)) || (await correctedPayment(context))) return null;
  const change = await changeIn(context);
  const amendment = change ? null : await findAmendment(context);
  if (!amendment) return change;
  const { callCode, changes, isDraft } = amendment;
  return { certainty: 'certain', input: { ...inputOf(changes, context), callCode }, isDraft };
}
