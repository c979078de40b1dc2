/** The built-in planner's rule for `correct_document`. */
import { referencesIn } from '../../src/documents/call-code.ts';
import { type Changes, readCorrection, triesToCorrect } from '../../src/language/corrections/corrections.ts';
import { readExpenses } from '../../src/language/expenses/expenses.ts';
import { isQuestionOrCommand } from '../../src/language/expenses/sentence-type.ts';
import { findCategory, findTopic } from '../../src/topics/catalog.ts';
import { splitMentions } from './descriptions.ts';
import { totalInputOf, writerOf } from './expense-input.ts';
import { whichOne } from './references.ts';
import type { Certainty, MessageContext } from './tool.ts';

const LOOKS_RIGHT =
  /^(?:(?:yes|ya|iya),? )?(?:(?:it|that|this|all)(?:'s| is)? )?(?:looks? (?:right|good|fine|ok|correct)|is (?:right|correct|fine)|right|correct|confirm(?:ed)?|(?:sudah |udah )?(?:benar|bener|betul|sesuai))[.!]*$/i;
const YES = /^(?:yes|yep|yeah|yup|y|ya|iya|yoi)[.!]*$/i;
const NO = /^(?:no|nope|wrong|(?:that's|that is|it's|that was) (?:wrong|a mistake)|tidak|bukan|salah)[.!]*$/i;
const CORRECT = /^\/?(?:correct|edit|fix|change|koreksi|ubah|ralat)(?: (?:it|that|this))?$/i;
const CLASSIFIES =
  /^(?:no, |actually,? |please )?(?:(?:it|that|this)(?: was| is|'s| should be)(?: an?| under)?|(?:put|file|move|mark|tag|book|categori[sz]e|classify)(?: it| that| this)? (?:as|under|in|to|into)(?: an?)?|(?:category|kategori):?|masuk(?:kan)? (?:ke )?(?:kategori)?) /i;
/** Without a word of regret, "the Uber receipt was $20" reports a new one. */
const REPORTS = /^(?:the|my) .* (?:receipt|expense|invoice) (?:was|is) (?!actually|wrong)/i;
const NO_NAME =
  /^(?:i|no idea|idk|not|don't|dont|skip|later|ok|okay|tidak|gak|nggak|lupa|nanti)\b|\b(?:vendors|receipts|invoices|documents|month|year)\b/i;

type Correction = Omit<Changes, 'totals'> & { callCode?: string; looksRight?: boolean };
type Reading = { certainty: Certainty; input: Correction } | null;

function inputOf({ totals, ...changes }: Changes, { viewer }: MessageContext): Correction {
  return totals ? { ...changes, ...totalInputOf({ totals, currency: changes.currency ?? viewer.currency }) } : changes;
}

/** After "I could not find the vendor. What was it?", a few words that are nothing else are the name. */
function isName(text: string, context: MessageContext): boolean {
  const isShort = /\p{L}/u.test(text) && text.split(/\s+/).length <= 5;
  return isShort && !NO_NAME.test(text) && !isQuestionOrCommand(text) && !readExpenses(text, writerOf(context)).length;
}

/** "put it under Travel", "it's an invoice": a category or a topic that the catalog knows. */
function kindIn(text: string, isExpected: boolean, { services }: MessageContext): Correction | null {
  const name = text.replace(CLASSIFIES, '').replace(/[.!]+$/, '');
  if (!isExpected && !CLASSIFIES.test(text)) return null;
  const [category, topic] = [findCategory(services.catalog, name), findTopic(services.catalog, name)];
  if (category) return { category: category.name.en };
  return topic && CLASSIFIES.test(text) ? { topic: topic.code } : null;
}

export async function understandCorrection(context: MessageContext): Promise<Reading> {
  const { services, viewer, text, awaiting, repliedTo, focus } = context;
  const { references, rest } = await splitMentions(context);
  const open = awaiting?.tool === 'correct_document' ? awaiting.input : null;
  const answersAnother = awaiting && !open && !references.length;
  if (answersAnother || REPORTS.test(text) || !(references.length || focus.length)) return null;
  if (references.length > 1 && readCorrection(rest, writerOf(context), false)) throw whichOne(references, context);
  if (references.length > 1) return null;
  const callCode = references[0] ?? (open ? String(open.callCode) : undefined);
  const certain = (input: Correction): Reading => ({ certainty: 'certain', input: { ...input, callCode } });

  if (CORRECT.test(rest) && !(open?.asked && /^correct$/i.test(rest))) return certain({});
  if (LOOKS_RIGHT.test(rest) || (open?.asked && YES.test(rest))) return certain({ looksRight: true });
  if (NO.test(rest) && (open || /wrong|mistake|salah/i.test(rest))) return certain({});

  // A description is not enough: "paid $20 for the Acme invoice" corrects nothing.
  const isExpected = Boolean(open) || repliedTo.length > 0 || referencesIn(text).length > 0;
  const kind = kindIn(rest, isExpected, context);
  if (kind) return certain(kind);
  if (!readCorrection(rest, writerOf(context), isExpected)) {
    if (open?.asked === 'vendor' && isName(rest, context))
      return { certainty: 'likely', input: { callCode, vendor: rest } };
    return triesToCorrect(rest) ? { certainty: 'likely', input: { callCode } } : null;
  }
  // A bare amount is in the document's currency, which also decides how its marks are read.
  const [document] = await services.documents.meantBy(viewer, callCode ?? focus[0] ?? '');
  const currency = document?.currency ?? viewer.currency;
  const changes = readCorrection(rest, { ...writerOf(context), currency }, isExpected);
  const isAnswerToOther = open?.asked === 'date' && changes?.totals && /^\d\d?$/.test(rest);
  return changes && !isAnswerToOther ? certain(inputOf(changes, context)) : null;
}
