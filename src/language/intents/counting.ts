/** What people say that a paper is: "only a quote", "that was personal", "my share was $12". */
import type { CountAs } from '../../documents/document.ts';
import type { PaperKind } from '../../topics/paper-kinds.ts';
import { amountAnswer } from '../expenses/answers.ts';
import { exactly, groupsOf, keyFinder, words } from '../patterns.ts';
import type { Author } from '../span.ts';
import { patterns } from '../vocabulary.ts';
import { saysJustPaid } from './payments.ts';

export interface Caption {
  kind?: PaperKind;
  countAs?: CountAs;
  paid?: boolean;
  /** `totals` are several when the amount can be read in several ways. */
  amount?: { totals: string[]; currency?: string; isShare: boolean; isPaid: boolean };
}

const MAX_CAPTION_LENGTH = 300;
const said = patterns.counting;
const { regret, yes, no } = patterns.corrections;

/** Looks up a whole statement, such as "no, it is just a quote", by what it calls the paper. */
function callingFinder<Key extends string>(table: Record<string, string>): (text: string) => Key | undefined {
  const lead = `(?:(?:${regret}|${yes}),? )?(?:${said.opening} )?(?:${said.merely} )?(?:${said.article} )?`;
  const statements = Object.entries(table).map(([key, name]) => [key, `${lead}${name}(?: ${said.trailing})?[.!]*`]);
  return keyFinder(Object.fromEntries(statements)) as (text: string) => Key | undefined;
}

const countAsIn = callingFinder<CountAs>(said.countAs);
const kindIn = callingFinder<PaperKind>(said.kinds);
const [YES, NO] = [exactly(yes, '[.!]*'), exactly(no, '[.!]*')];
const [SHARE, PAID] = [exactly(said.share), exactly(said.paid)];
const PAYING = words(patterns.payments.hasPaid);
/** Alone, these words ask for a list as likely as they answer a card. */
const BARE_TOPIC = exactly(patterns.questions.spending, '[.!]*');

/** `wasAsked`: the last reply asked whether it is an expense. */
export function readCountAs(text: string, { wasAsked }: { wasAsked: boolean }): CountAs | undefined {
  if (!wasAsked) return BARE_TOPIC.test(text) ? undefined : countAsIn(text);
  return YES.test(text) ? 'expense' : NO.test(text) ? 'other' : countAsIn(text);
}

function readClause(clause: string, writer: Author): Caption {
  const [kind, countAs] = [kindIn(clause), countAsIn(clause)];
  if (kind || countAs) return kind ? { kind } : { countAs };
  if (saysJustPaid(clause)) return { paid: true };
  const share = groupsOf(SHARE.exec(clause)).amount;
  const amount = amountAnswer(share ?? groupsOf(PAID.exec(clause)).amount ?? '', writer);
  return amount ? { amount: { ...amount, isShare: share !== undefined, isPaid: PAYING.test(clause) } } : {};
}

/** Only a whole clause counts, so that "invoice for the quote" says nothing. A question says nothing either. */
export function readCaption(caption: string, writer: Author): Caption {
  if (caption.length > MAX_CAPTION_LENGTH) return {};
  const clauses = caption.replaceAll('’', "'").split(/[,;.!](?:\s+|$)|\n| [-–—] /);
  return Object.assign({}, ...clauses.map((clause) => readClause(clause.trim(), writer)));
}
