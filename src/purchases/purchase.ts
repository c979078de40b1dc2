/** What a document stores about the purchase that it belongs to. */
import type { Day, Instant } from '../lib/dates.ts';

/**
 * `same`: the two count once. `maybe`: they look alike, and the later one is left out until someone answers.
 * `related`: a quote, order, reminder or credit note of it. `elsewhere`: the same, but filed by someone who may not see
 * the other, so it waits for a person who sees both. `apart`: two purchases.
 */
export type Verdict = 'same' | 'maybe' | 'related' | 'elsewhere' | 'apart';

/** A word on two documents. A tie is never removed, so whatever was once tied is always settled together. */
export interface Tie {
  to: string;
  verdict: Verdict;
  /** Null when Arsip made it. A person's word beats that. */
  authorId: string | null;
  at: Instant;
  /** What a person's word took the place of, for an undo. */
  was?: Omit<Tie, 'to' | 'was'>;
}

/** Who says that money was paid. Equal amounts from different sources are one payment. */
export const PAYMENT_SOURCES = ['person', 'paper', 'bank'] as const;
export type PaymentSource = (typeof PAYMENT_SOURCES)[number];

export interface Payment {
  /** Its cause, or the id of a bank line. The same id pays once. */
  id: string;
  source: PaymentSource;
  date: Day | null;
  /** In minor units. Null pays all of the invoice, whatever its total. */
  amount: number | null;
  currency: string | null;
}

export const PAYMENT_STATUSES = ['unpaid', 'partial', 'paid'] as const;

export interface PaymentStanding {
  status: (typeof PAYMENT_STATUSES)[number];
  /** In minor units. */
  open: number;
  /** The day of the latest payment. */
  paidOn: Day | null;
}

/** What follows for one document from all the papers of its purchase. */
export interface PurchaseStanding {
  /** The document that counts for the same purchase, which keeps this one out of the totals. */
  samePurchaseAs: string | null;
  /** The document that it may repeat, which keeps it out of the totals until someone answers. */
  maybeSameAs: string | null;
  payment: PaymentStanding | null;
}

/** `cited` ties by numbers alone. `alike` also asks about a vendor, amount and date that agree. */
export type Matching = 'cited' | 'alike';

export interface PurchaseFields extends PurchaseStanding {
  ties: Tie[];
  /** Every document that holds a tie to this one. */
  tiedBy: string[];
  /** The keys of the numbers that it cites, kept for papers that come later. */
  cites: string[];
  /** For the index by which a new invoice finds them without reading all of its vendor's documents. */
  citesAny: boolean;
  /** It has yet to be compared with the other documents. */
  unmatched: Matching | null;
  /** When it last stopped giving way to another paper. That makes no version, yet workflows must hear of it. */
  tookOverAt?: Instant;
  /** Its owner has been told that it is due. */
  reminded: boolean;
  /** Filed under format 1, when nobody could say that an invoice was paid. */
  predatesPayments?: true;
}

export const citing = (cites: string[]): Pick<PurchaseFields, 'cites' | 'citesAny'> => ({
  cites,
  citesAny: cites.length > 0,
});

export const ALONE: PurchaseStanding = { samePurchaseAs: null, maybeSameAs: null, payment: null };
export const UNTIED: PurchaseFields = {
  ...ALONE,
  ties: [],
  tiedBy: [],
  ...citing([]),
  unmatched: null,
  reminded: false,
};

export const withTies = (ties: Tie[], more: Tie[]): Tie[] => [
  ...ties.filter(({ to }) => !more.some((tie) => tie.to === to)),
  ...more,
];
