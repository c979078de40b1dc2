/** The English dictionary, which gives every key and its values their types. */
export * as bots from './en/bots.ts';
export * as chat from './en/chat.ts';
export * as common from './en/common.ts';
export * as documents from './en/documents.ts';
export * as erasure from './en/erasure.ts';
export * as exports from './en/exports.ts';
export * as imports from './en/imports.ts';
export * as input from './en/input.ts';
export * as people from './en/people.ts';
export * as reading from './en/reading.ts';
export * as records from './en/records.ts';
export * as rules from './en/rules.ts';
export * as search from './en/search.ts';
export * as sheets from './en/sheets.ts';
export * as system from './en/system.ts';
export * as workflows from './en/workflows.ts';
