import type { DocumentField } from '../../../src/documents/fields.ts';

/** The names of a document's fields, and of what else can change in it. */
export const phrases = {
  currency: 'Currency',
  voided: 'Void',
  title: 'Title',
  topic: 'Topic',
  vendor: 'Vendor',
  date: 'Date',
  total: 'Total',
  tax: 'Tax',
  number: 'Number',
  due: 'Due date',
  paidWith: 'Paid with',
  'paidWith.own': 'Own money',
  'paidWith.office': 'Office money',
  tags: 'Tags',
  note: 'Note',
  notCounted: 'Left out as',
  payments: 'Payments',
  countAs: 'Counts as',
  category: 'Category',
  items: 'Line items',
  doubts: 'In doubt',
  file: 'File',
  text: 'Text',
  duplicate: 'Possible duplicate',
} as const satisfies Record<DocumentField, string> & Record<string, string>;
