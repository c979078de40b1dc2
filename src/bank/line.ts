/** What is stored about one entry of a bank account. */
import type { Day } from '../lib/dates.ts';
import { defineEvent } from '../platform/events/events.ts';
import type { CollectionSpec } from '../platform/store/store.ts';

export const LINE_STATUSES = ['matched', 'suggested', 'missing', 'ignored'] as const;
export type LineStatus = (typeof LINE_STATUSES)[number];

/** Why a line needs no document. `income` is Arsip's own guess, which a later credit note overrules. */
export const IGNORE_REASONS = ['income', 'personal', 'fee', 'transfer', 'payroll', 'other'] as const;
export type IgnoreReason = (typeof IGNORE_REASONS)[number];

/** In minor units. */
export interface MinorAmount {
  amount: number;
  currency: string;
}

/** The part of a line that goes to one thing. */
export interface LineShare {
  /** `document`, or the kind of a `PayableSource`, such as `claim`. */
  kind: string;
  /** A call code, or the source's own id. */
  id: string;
  /** How much of the thing it settles, in the thing's currency. */
  settles: MinorAmount;
  /** What the bank took for that, in minor units of the line's currency. A refund is negative. */
  charged: number;
  /** Some of the thing is left for other lines. */
  isPart?: true;
}

/** What banks book that never has a receipt. */
export const LINE_KINDS = ['fee', 'transfer', 'payroll'] as const;
export type LineKind = (typeof LINE_KINDS)[number];

/** What the bank says of a line. Money out is negative. */
export interface BookedLine extends MinorAmount {
  date: Day;
  description: string;
  counterparty: string | null;
  /** What was charged in another currency. */
  foreign: MinorAmount | null;
}

export interface BankLine extends BookedLine {
  id: string;
  /** Counts through the whole office, so that people can name a line in chat. */
  number: number;
  accountId: string;
  holderId: string | null;
  /** Every statement that lists it, the one that brought it first. */
  statementIds: string[];
  /** The format of that statement, and the id that it gave the line. */
  format: string;
  bankId: string | null;
  /** The bank's name for the other party, without what changes from line to line. */
  payee: string;
  kind: LineKind | null;

  status: LineStatus;
  /** What it pays, while it is matched. */
  pays: LineShare[];
  /** What it may pay, the likeliest first. */
  suggestions: LineShare[][];
  /** Why it needs no document, while it is ignored. */
  reason: IgnoreReason | null;
  /** The person whose word gave it its status. */
  decidedBy: string | null;
  ruleId: string | null;
  /** What someone said that it does not pay. */
  refused: string[];
  /** Someone took back what a rule did with it. */
  isExempt: boolean;
  /** It came while its month was closed, and is no part of what was closed. That ends when the month is reopened. */
  isLate?: boolean;

  /** Counts its changes of status, so that each has causes of its own. */
  round: number;
  /** Matching may still take it. */
  isOpen: boolean;
  /** Matching has yet to look at it. */
  unmatched: boolean;
  /** What it pays, or no longer pays, has yet to hear of that. */
  unsettled: boolean;
  released: LineShare[];
  /** An expense is to be filed from it, as there is no receipt. */
  toFile: { ownerId: string; category: string | null } | null;
  /** The call code of that expense. */
  filed: string | null;
  /** One that was filed from it, and is to be voided. */
  toVoid: string | null;
  /** The ids in `pays` and `suggestions`. */
  mentions: string[];
}

export const lineCollection: CollectionSpec<BankLine> = {
  name: 'bankLines',
  indexes: {
    number: { fields: ['number'], unique: true },
    date: { fields: ['date'] },
    status: { fields: ['status', 'date'] },
    account: { fields: ['accountId', 'date'] },
    holder: { fields: ['holderId', 'date'] },
    open: { fields: ['isOpen', 'date'] },
    unmatched: { fields: ['unmatched', 'date'] },
    unsettled: { fields: ['unsettled'] },
    payee: { fields: ['payee', 'date'] },
    rule: { fields: ['ruleId'], onlyIf: 'set' },
  },
};

/** A line that pays a document. */
export interface BankProof extends Omit<LineShare, 'kind' | 'id'> {
  lineId: string;
  /** That of `charged`. */
  currency: string;
  /** What the document said when it was matched. */
  facts: { total: number | null; currency: string | null; date: Day | null; vendorKey: string | null };
  /** The cause of the versions that the match makes, and so the id of its payment. */
  cause: string;
}

/** What a document stores about the bank. No version is made for it, and a document without it has no line. */
export interface BankFields {
  proofs?: BankProof[];
  /** What the bank took for all of it, once its lines cover its total. A refund is negative, as its total is. */
  charged?: MinorAmount | null;
}

/** Lines, statements or accounts have changed. */
export const bankChanged = defineEvent<{ holderIds: string[] }>('bank.changed');
