import type { Day } from '../lib/dates.ts';
import { type Catalog, findTopic } from '../topics/catalog.ts';
import type { PaperKind } from '../topics/paper-kinds.ts';
import type { PageArea } from './page.ts';

export interface LineItem {
  description: string;
  quantity: number | null;
  amount: string | null;
}

/** The number of another paper of the same purchase. */
export interface CitedNumber {
  kind: 'invoice' | 'order' | 'quote';
  number: string;
}

/** The tax at one rate, in percent, and the amount that it is charged on. */
export interface TaxAtRate {
  rate: number;
  base: string | null;
  amount: string | null;
}

/** A box on a page (from 1), in fractions of the picture that `Reader.picture` gives. */
export interface PageSpot extends PageArea {
  page: number;
}

export type SpottedField = 'vendor' | 'date' | 'due' | 'total' | 'tax' | 'number';

/** What a file says. Unknown is null, and `doubts` names the fields that the reader is not sure of. */
export interface Reading {
  text: string;
  kind: PaperKind;
  /** The other party: on `income`, the customer. */
  vendor: string | null;
  date: Day | null;
  /** Printed, or worked out from the terms. */
  due: Day | null;
  /** The paper says that nothing is left to pay. */
  paid: boolean;
  total: string | null;
  currency: string | null;
  tax: string | null;
  /** Where the file breaks its tax down. */
  taxes?: TaxAtRate[];
  number: string | null;
  cites: CitedNumber[];
  topic: string;
  category: string | null;
  items: LineItem[];
  /** The further fields that a model found. Their labels are looked for on filing, when the topic is settled. */
  extra?: Record<string, string | null>;
  doubts: string[];
  /** Where each field was read. A file with no picture has none. */
  spots?: Partial<Record<SpottedField, PageSpot>>;
}

/** How the office is named on papers. */
export interface OfficeIdentity {
  name: string | null;
  aliases: string[];
  taxId: string | null;
}

/** A vendor of earlier documents, with the tax ids and web addresses that were printed on them. */
export interface KnownVendor {
  name: string;
  aliases: string[];
  marks: string[];
}

/** Who sent the file: what settles whatever the page itself leaves open. */
export interface ReadingDefaults {
  id: string | null;
  locale: string | null;
  currency: string | null;
  today: Day;
  office?: OfficeIdentity;
  /** The vendors that the sender may see. */
  vendors?: KnownVendor[];
}

/** Whether the paper would count. One that could not be placed has `topic` in its doubts, and waits for an answer. */
export const isSpending = ({ topic, doubts }: Pick<Reading, 'topic' | 'doubts'>, catalog: Catalog): boolean =>
  findTopic(catalog, topic)?.expense === true && !doubts.includes('topic');

export const isSure = (reading: Reading, field: 'total' | 'vendor' | 'date'): boolean =>
  reading[field] !== null && !reading.doubts.includes(field);

/** `doubtsAmong({ total: true, date: false })` is `['total']`. */
export const doubtsAmong = (fields: Partial<Record<keyof Reading, boolean>>): string[] =>
  Object.entries(fields).flatMap(([field, isDoubted]) => (isDoubted ? field : []));

export const withDoubts = (reading: Reading, more: Partial<Record<keyof Reading, boolean>>): Reading => ({
  ...reading,
  doubts: [...new Set([...reading.doubts, ...doubtsAmong(more)])],
});
