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
}

export interface BankLine extends MinorAmount {
  id: string;
  accountId: string;
  /** The account's holder when the line came in. */
  holderId: string | null;
  /** Every statement that lists it, the one that brought it first. */
  statementIds: string[];
  date: Day;
  description: string;
  status: LineStatus;
  /** What it pays, while it is matched. */
  pays: LineShare[];
  /** Why it needs no document, while it is ignored. */
  reason: IgnoreReason | null;
}

export const lineCollection: CollectionSpec<BankLine> = {
  name: 'bankLines',
  indexes: {
    date: { fields: ['date'] },
    status: { fields: ['status', 'date'] },
    account: { fields: ['accountId', 'date'] },
    holder: { fields: ['holderId', 'date'] },
  },
};

/** What a document stores about the bank. No version is made for it, and a document without it has no line. */
export interface BankFields {
  /** What the bank took for all of it, once its lines cover its total. A refund is negative, as its total is. */
  charged?: MinorAmount | null;
}

/** Lines, statements or accounts have changed. */
export const bankChanged = defineEvent<{ holderIds: string[] }>('bank.changed');
