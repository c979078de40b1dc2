import type alerts from './words/en/alerts.ts';
import type amounts from './words/en/amounts.ts';
import type asides from './words/en/asides.ts';
import type asking from './words/en/asking.ts';
import type bank from './words/en/bank.ts';
import type beyond from './words/en/beyond.ts';
import type claims from './words/en/claims.ts';
import type comments from './words/en/comments.ts';
import type common from './words/en/common.ts';
import type corrections from './words/en/corrections.ts';
import type counting from './words/en/counting.ts';
import type courtesy from './words/en/courtesy.ts';
import type days from './words/en/days.ts';
import type documents from './words/en/documents.ts';
import type expenses from './words/en/expenses.ts';
import type fields from './words/en/fields.ts';
import type files from './words/en/files.ts';
import type filters from './words/en/filters.ts';
import type followups from './words/en/followups.ts';
import type goods from './words/en/goods.ts';
import type labels from './words/en/labels.ts';
import type links from './words/en/links.ts';
import type mail from './words/en/mail.ts';
import type measures from './words/en/measures.ts';
import type months from './words/en/months.ts';
import type others from './words/en/others.ts';
import type payments from './words/en/payments.ts';
import type periods from './words/en/periods.ts';
import type prices from './words/en/prices.ts';
import type questions from './words/en/questions.ts';
import type records from './words/en/records.ts';
import type remarks from './words/en/remarks.ts';
import type spelling from './words/en/spelling.ts';
import type vendors from './words/en/vendors.ts';
import type workflows from './words/en/workflows.ts';

/** The files of a language. The English ones name every list, and say what it is for. */
export interface Subjects {
  alerts: typeof alerts;
  amounts: typeof amounts;
  asides: typeof asides;
  asking: typeof asking;
  bank: typeof bank;
  beyond: typeof beyond;
  claims: typeof claims;
  comments: typeof comments;
  common: typeof common;
  corrections: typeof corrections;
  counting: typeof counting;
  courtesy: typeof courtesy;
  days: typeof days;
  documents: typeof documents;
  expenses: typeof expenses;
  fields: typeof fields;
  files: typeof files;
  filters: typeof filters;
  followups: typeof followups;
  goods: typeof goods;
  labels: typeof labels;
  links: typeof links;
  mail: typeof mail;
  measures: typeof measures;
  months: typeof months;
  others: typeof others;
  payments: typeof payments;
  periods: typeof periods;
  prices: typeof prices;
  questions: typeof questions;
  records: typeof records;
  remarks: typeof remarks;
  spelling: typeof spelling;
  vendors: typeof vendors;
  workflows: typeof workflows;
}

/** Another language's file. It may leave out any list, and add rows to any table. */
export type Words<Subject extends keyof Subjects> = {
  [Name in keyof Subjects[Subject]]?: Subjects[Subject][Name] extends string ? string : Record<string, string>;
};
