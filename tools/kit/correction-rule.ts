/** The built-in planner's rule for `correct_document`. */
import { type Changes, readCorrection } from '../../src/expenses/corrections.ts';
import { readExpenses } from '../../src/expenses/expenses.ts';
import { isQuestionOrCommand } from '../../src/expenses/mood.ts';
import { findCategory } from '../../src/topics/catalog.ts';
import { splitReferences } from './references.ts';
import type { Certainty, Scene } from './tool.ts';
import { totalInputOf, writerOf } from './typed.ts';

const LOOKS_RIGHT =
  /^(?:(?:yes|ya|iya),? )?(?:(?:it|that|this|all)(?:'s| is)? )?(?:looks? (?:right|good|fine|ok|correct)|is (?:right|correct|fine)|right|correct|confirm(?:ed)?|(?:sudah |udah )?(?:benar|bener|betul|sesuai))[.!]*$/i;
const YES = /^(?:yes|yep|yeah|yup|y|ya|iya|yoi)[.!]*$/i;
const NO = /^(?:no|nope|wrong|(?:that's|that is|it's) wrong|tidak|bukan|salah)[.!]*$/i;
const CORRECT = /^\/?(?:correct|edit|fix|change|koreksi|ubah|ralat)(?: (?:it|that|this))?$/i;
const NO_NAME =
  /^(?:i|no idea|idk|not|don't|dont|skip|later|ok|okay|tidak|gak|nggak|lupa|nanti)\b|\b(?:vendors|receipts|invoices|documents|month|year)\b/i;

type Correction = Omit<Changes, 'totals'> & { callCode?: string; looksRight?: boolean };
type Reading = { certainty: Certainty; input: Correction } | null;

function inputOf({ totals, ...changes }: Changes, { viewer }: Scene): Correction {
  return totals ? { ...changes, ...totalInputOf({ totals, currency: changes.currency ?? viewer.currency }) } : changes;
}

/** After "I could not find the vendor. What was it?", a few words that are nothing else are the name. */
function isName(text: string, scene: Scene): boolean {
  const isShort = /\p{L}/u.test(text) && text.split(/\s+/).length <= 5;
  return isShort && !NO_NAME.test(text) && !isQuestionOrCommand(text) && !readExpenses(text, writerOf(scene)).length;
}

export async function understandCorrection(scene: Scene): Promise<Reading> {
  const { desk, viewer, text, awaiting, repliedTo, focus } = scene;
  const { references, rest } = splitReferences(text);
  const open = awaiting?.tool === 'correct_document' ? awaiting.input : null;
  const answersAnother = awaiting && !open && !references.length;
  if (answersAnother || references.length > 1 || !(references.length || focus.length)) return null;
  const callCode = references[0] ?? (open ? String(open.callCode) : undefined);
  const certain = (input: Correction): Reading => ({ certainty: 'certain', input: { ...input, callCode } });

  if (CORRECT.test(rest) && !(open?.asked && /^correct$/i.test(rest))) return certain({});
  if (LOOKS_RIGHT.test(rest) || (open?.asked && YES.test(rest))) return certain({ looksRight: true });
  if (open && NO.test(rest)) return certain({});

  const isExpected = Boolean(callCode) || repliedTo.length > 0;
  const said = rest.replace(/^(?:no, |actually,? )?(?:it|that)(?: was| is|'s| should be) /i, '');
  const category = isExpected || said !== rest ? findCategory(desk.catalog, said) : undefined;
  if (category) return certain({ category: category.name.en });
  if (!readCorrection(rest, writerOf(scene), isExpected)) {
    const isVendor = open?.asked === 'vendor' && isName(rest, scene);
    return isVendor ? { certainty: 'likely', input: { callCode, vendor: rest } } : null;
  }
  // A bare amount is in the document's currency, which also decides how its marks are read.
  const [document] = await desk.documents.meantBy(viewer, callCode ?? focus[0] ?? '');
  const currency = document?.currency ?? viewer.currency;
  const changes = readCorrection(rest, { ...writerOf(scene), currency }, isExpected);
  const isAnswerToOther = open?.asked === 'date' && changes?.totals && /^\d\d?$/.test(rest);
  return changes && !isAnswerToOther ? certain(inputOf(changes, scene)) : null;
}
