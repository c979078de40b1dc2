import type asking from './words/en/asking.ts';
import type common from './words/en/common.ts';
import type corrections from './words/en/corrections.ts';
import type courtesy from './words/en/courtesy.ts';
import type documents from './words/en/documents.ts';
import type files from './words/en/files.ts';
import type links from './words/en/links.ts';
import type records from './words/en/records.ts';
import type spelling from './words/en/spelling.ts';
import type workflows from './words/en/workflows.ts';

/** The files of a language. The English ones name every list, and say what it is for. */
export interface Subjects {
  asking: typeof asking;
  common: typeof common;
  corrections: typeof corrections;
  courtesy: typeof courtesy;
  documents: typeof documents;
  files: typeof files;
  links: typeof links;
  records: typeof records;
  spelling: typeof spelling;
  workflows: typeof workflows;
}

/** Another language's file. It may leave out any list, and add rows to any table. */
export type Words<Subject extends keyof Subjects> = {
  [Name in keyof Subjects[Subject]]?: Subjects[Subject][Name] extends string ? string : Record<string, string>;
};
