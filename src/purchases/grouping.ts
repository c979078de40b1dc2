/** From the ties between papers to purchases, and to the papers that count in each. Pure. */
import { haveSameNumber, haveSameTotal, type Paper } from './comparing.ts';
import type { Tie, Verdict } from './purchase.ts';
import { isBill, isPayment } from './roles.ts';

const WEIGHTIEST_FIRST: Verdict[] = ['same', 'maybe', 'related', 'elsewhere', 'apart'];

/** Either paper may hold a tie. The latest word of a person holds, else the weightiest of Arsip's. */
export function tieBetween(one: Paper, other: Paper): Tie | undefined {
  const ties = [...one.ties.filter(({ to }) => to === other.id), ...other.ties.filter(({ to }) => to === one.id)];
  const [latest] = ties.filter(({ authorId }) => authorId).sort((a, b) => b.at.localeCompare(a.at));
  return latest ?? ties.sort((a, b) => WEIGHTIEST_FIRST.indexOf(a.verdict) - WEIGHTIEST_FIRST.indexOf(b.verdict))[0];
}

export const areTied = (verdict: Verdict, one: Paper, other: Paper): boolean =>
  tieBetween(one, other)?.verdict === verdict;
export const isLive = ({ voided, supersededBy }: Paper): boolean => !voided && !supersededBy;
const areOne = (one: Paper, other: Paper): boolean =>
  areTied('same', one, other) || one.supersededBy === other.id || other.supersededBy === one.id;

/** What `areJoined` connects, directly or through others. The papers keep their order. */
function groupsOf(papers: Paper[], areJoined: (one: Paper, other: Paper) => boolean): Paper[][] {
  const left = new Set(papers);
  const groups: Paper[][] = [];
  for (const first of left) {
    const group = new Set([first]);
    for (const one of group) {
      left.delete(one);
      for (const other of left) if (areJoined(one, other)) group.add(other);
    }
    groups.push(papers.filter((paper) => group.has(paper)));
  }
  return groups;
}

/** One invoice or one payment, with all of its copies. */
export interface Copies {
  original: Paper;
  all: Paper[];
}

function copiesAmong(papers: Paper[], areCopies: (one: Paper, other: Paper) => boolean): Copies[] {
  return groupsOf(papers, (one, other) => areOne(one, other) || areCopies(one, other)).flatMap((all) => {
    const live = all.filter((paper) => isLive(paper) && isBill(paper.role));
    const original = live.find(({ file }) => file) ?? live[0];
    return original ? { original, all } : [];
  });
}

const isSameReceipt = (one: Paper, other: Paper): boolean =>
  Boolean(one.file && other.file) &&
  haveSameTotal(one, other) &&
  one.date === other.date &&
  one.numberKey === other.numberKey;

/** A note and a receipt of one amount tell of one payment, but two receipts tell of two. */
function withoutNotedTwice(payments: Paper[]): Paper[] {
  const unpaired = new Set(payments.filter(({ role }) => role === 'receipt'));
  return payments.filter((payment) => {
    const receipt = payment.role === 'note' && [...unpaired].find((other) => haveSameTotal(payment, other));
    return !(receipt && unpaired.delete(receipt));
  });
}

export interface Purchase {
  /** In the order of filing, with the void ones, which still hold the others together. */
  papers: Paper[];
  /** More than one when a single receipt pays several. */
  invoices: Copies[];
  payments: Paper[];
  /** Its invoices, or failing those its payments. */
  counting: Paper[];
}

function purchaseOf(papers: Paper[]): Purchase {
  const invoices = copiesAmong(
    papers.filter(({ role }) => role === 'invoice'),
    haveSameNumber,
  );
  const paying = copiesAmong(
    papers.filter(({ role }) => isPayment(role)),
    isSameReceipt,
  );
  const payments = withoutNotedTwice(paying.map(({ original }) => original));
  const counting = invoices.length ? invoices.map(({ original }) => original) : payments;
  // Whichever paper was called personal speaks for the purchase.
  const personal = papers.find((paper) => isLive(paper) && isBill(paper.role) && paper.countAs === 'personal');
  return { papers, invoices, payments, counting: personal && counting.length === 1 ? [personal] : counting };
}

/** The earliest filed first. A paper that is tied to no other is a purchase by itself. */
export function purchasesAmong(papers: Paper[]): Purchase[] {
  const inOrder = papers.toSorted((a, b) => (a.order < b.order ? -1 : 1));
  return groupsOf(inOrder, areOne).map(purchaseOf);
}
