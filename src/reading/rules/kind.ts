/** What kind of paper it is: by its title, by the phrases of its kind, and by whether a till printed it. */
import { PAPER_KINDS, type PaperKind } from '../../topics/paper-kinds.ts';
import { pageText, textOf } from '../page.ts';
import { isPayment, isSum, sumOf } from './arithmetic.ts';
import { countLetters, phraseFinder } from './cues.ts';
import type { AmountLine } from './entries.ts';
import type { Lexicon } from './lexicon.ts';
import { isSheet, type Look } from './look.ts';
import { hasCue, ownLetters } from './names.ts';
import type { TitleSighting } from './titles.ts';

const FORM_SCORES = { heading: 6, label: 3.5, part: 2.5 };
const SIGN_SCORE = 1.5;
const MAX_SIGNS = 5;
const TILL_SCORE = 5;
/** Less than this does not place a paper, and a lead smaller than `CLEAR_LEAD` leaves a doubt. */
const LEAST_SCORE = 3;
const CLEAR_LEAD = 1;
/** Further down come the terms of sale, which read like a contract. */
const SIGN_ROWS = 90;
/** These name the invoice that they are about; an invoice names the other kinds. */
const AFTER_INVOICE: PaperKind[] = ['receipt', 'credit_note', 'reminder', 'statement', 'remittance'];

export const isBill = (kind: PaperKind): boolean => kind === 'invoice' || kind === 'receipt' || kind === 'credit_note';

export interface ChosenKind {
  kind: PaperKind;
  sure: boolean;
  /** How strongly its title speaks. */
  titleScore: number;
}

export interface KindEvidence {
  titles: TitleSighting[];
  /** Without its sign. */
  total: number | null;
  isLegible: boolean;
  /** How much the cue words of the catalog's topics speak for a kind. */
  hintsFor(kind: PaperKind): number;
}

export const scoreOfTitle = ({ form, row, isLarge, isInFoot }: TitleSighting): number =>
  (FORM_SCORES[form] + (isLarge ? 2 : 0) + 1 / (1 + row / 3)) / (isInFoot ? 2 : 1);

/** A till heads a return "Refund", but so does a shop its policy, so the word only raises a doubt. */
export const isRefund = ({ rows, findCues }: Look): boolean =>
  rows
    .slice(0, 15)
    .flatMap(({ cells }) => cells.map(({ text }) => text.replace(/\S*\d\S*/g, '')))
    .some((words) => countLetters(words) > 5 && ownLetters(words, ['refund'], findCues) <= 2);

const givesChange = ({ entries }: Look): boolean =>
  entries.some(({ role }, index) => role === 'change' && entries.slice(0, index).some(isPayment));

/** A till gives change, or else prints the time of day and addresses nobody. */
export function isTillSlip(look: Look): boolean {
  const { rows, entries, findCues } = look;
  if (givesChange(look)) return true;
  const isAddressed = rows
    .slice(0, 15)
    .some(({ cells }) => cells.some(({ text }) => findCues(text, ['buyer'])[0]?.start === 0));
  const isTimed = /\d[/.-]\d{2,4} *\d\d?:\d\d/.test(pageText(rows));
  return (
    !isAddressed &&
    entries.some((entry) => ['rounding', 'change'].includes(entry.role) || (isTimed && isPayment(entry)))
  );
}

/** The titles that count, by kind. */
function titlesByKind(
  look: Look,
  kinds: Lexicon['kinds'],
  titles: TitleSighting[],
): (kind: PaperKind) => TitleSighting[] {
  const isSlip = look.scanned && !isSheet(look);
  const isTill = isTillSlip(look);
  const named = (kind: PaperKind): TitleSighting[] =>
    titles.filter(({ phrase, form, row, isLarge }) => {
      if (kinds[kind]?.titles.includes(phrase)) return isBill(kind) || form === 'heading' || !(isSlip || isTill);
      const opens = row < 3 && (form === 'part' ? kind !== 'order' : kind === 'credit_note');
      const standsOut = form === 'heading' || isLarge || opens;
      return kinds[kind]?.vague.includes(phrase) && standsOut && !isSlip && !isTill;
    });
  const isReference = ({ form, isLarge }: TitleSighting): boolean => form !== 'heading' && !isLarge;
  const firstInvoice = named('invoice')[0]?.row ?? Infinity;
  const followsInvoice = AFTER_INVOICE.flatMap(named).some((title) => !isReference(title) || title.row < firstInvoice);
  return (kind) => {
    const isCited =
      kind === 'invoice' ? followsInvoice : named('invoice').some(({ form, row }) => form !== 'part' || row < 3);
    const isFirst = ({ row }: TitleSighting): boolean => row < firstInvoice && AFTER_INVOICE.includes(kind);
    return named(kind).filter((title) => !isCited || !isReference(title) || isFirst(title));
  };
}

/** A payment above the sums was for an older bill. */
const showsPayment = ({ entries, findCues }: Look, total: number | null): boolean =>
  entries.some(
    (entry, at) =>
      entry.value === total &&
      (entries.slice(0, at).some(isSum) ? isPayment(entry) : !entry.negative && hasCue(entry.label, 'paid', findCues)),
  );

const namesCard = ({ rows, entries, findCues }: Look): boolean =>
  entries.some(({ role, form }) => role === 'card' && form === 'money') ||
  rows.map(textOf).some((line) => /(?<![\d.,])\d{4}\W*$/.test(line) && hasCue(line, 'card', findCues));

/** A paper that nothing names. A slip, a few lines or anything that was paid is a receipt, and so is a poor picture. */
function untitledKind(look: Look, { total, isLegible }: KindEvidence): PaperKind {
  const { rows, entries } = look;
  const isPrice = ({ form, row }: AmountLine): boolean =>
    form === 'money' && countLetters(rows[row]?.cells.at(-1)?.text ?? '') < 6;
  if (total === null && isLegible && !entries.some(isPrice)) return 'other';
  return isLegible && isSheet(look) && rows.length > 8 && !showsPayment(look, total) ? 'unknown' : 'receipt';
}

export function chooseKind(look: Look, { kinds }: Lexicon, evidence: KindEvidence): ChosenKind {
  const titlesOf = titlesByKind(look, kinds, evidence.titles);
  const isPrinted = phraseFinder(pageText(look.rows.slice(0, SIGN_ROWS)));
  const isTill = isTillSlip(look);
  const ranked = PAPER_KINDS.map((kind) => {
    const [titleScore = 0, second = 0] = titlesOf(kind)
      .map((title) => scoreOfTitle(title) - Number(kinds[kind]?.vague.includes(title.phrase)))
      .sort((a, b) => b - a);
    const signs = Math.min(MAX_SIGNS, kinds[kind]?.signs.filter(isPrinted).length ?? 0);
    const till = kind === 'receipt' && isTill ? TILL_SCORE : 0;
    const hints = evidence.total !== null || titleScore ? evidence.hintsFor(kind) : 0;
    return { kind, titleScore, score: sumOf([titleScore, Math.min(1, second), SIGN_SCORE * signs, till, hints]) };
  }).sort((a, b) => b.score - a.score);
  const none = { kind: 'other' as PaperKind, titleScore: 0, score: 0 };
  const bill = ranked.find(({ kind }) => isBill(kind)) ?? none;
  const other = ranked.find(({ kind }) => !isBill(kind)) ?? none;

  // A web shop's confirmation is the only receipt that its customer gets.
  if (other.kind === 'sales_order' && other.score > bill.score && namesCard(look))
    return { ...other, kind: 'receipt', sure: true };
  // On an unpaid sheet, one phrase of another kind is enough to ask, unless it is plainly a bill.
  const isOpen = evidence.total !== null && isSheet(look) && !isTill && !showsPayment(look, evidence.total);
  if (other.score >= (isOpen ? SIGN_SCORE : LEAST_SCORE) && other.score > bill.score - CLEAR_LEAD) {
    const sure = other.score >= Math.max(LEAST_SCORE, bill.score + CLEAR_LEAD);
    return sure ? { ...other, sure } : { ...bill, kind: bill.score ? bill.kind : 'unknown', sure };
  }
  const isNamed =
    bill.titleScore > 0 || (evidence.total !== null && bill.score > Math.max(isSheet(look) ? 0.5 : 0, other.score));
  if (isNamed)
    return { ...bill, kind: bill.kind === 'invoice' && givesChange(look) ? 'receipt' : bill.kind, sure: true };
  const kind = isTill ? 'receipt' : untitledKind(look, evidence);
  return { kind, sure: kind !== 'unknown', titleScore: 0 };
}
