import type { Day } from '../lib/dates.ts';

export interface LineItem {
  description: string;
  quantity: number | null;
  amount: string | null;
}

/** What a file says. Unknown is null, and `doubts` names the fields that the reader is not sure of. */
export interface Reading {
  text: string;
  vendor: string | null;
  date: Day | null;
  total: string | null;
  currency: string | null;
  tax: string | null;
  number: string | null;
  topic: string;
  category: string | null;
  items: LineItem[];
  doubts: string[];
}

/** Who sent the file: what settles whatever the page itself leaves open. */
export interface ReadingDefaults {
  id: string | null;
  locale: string | null;
  currency: string | null;
  today: Day;
}

/** `doubtsAmong({ total: true, date: false })` is `['total']`. */
export const doubtsAmong = (fields: Partial<Record<keyof Reading, boolean>>): string[] =>
  Object.entries(fields).flatMap(([field, isDoubted]) => (isDoubted ? field : []));
