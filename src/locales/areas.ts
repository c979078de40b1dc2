/** The English dictionary, which gives every key and its values their types. */
export * as bots from './en/bots.ts';
