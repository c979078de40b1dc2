/** Small words. A phrase of any other file may name one of these lists in braces. */
export default {
  it: 'it, that, this',
  them: 'them, these, those',
  and: 'and',
  or: 'or',
  but: 'but',
  the: 'the',
  article: 'a, an',
  our: 'my, our',
  at: 'at',
  from: 'from',
  to: 'to',
  for: 'for',
  with: 'with',
  plural: 's, es',
  /** An ending that a noun may take with no change of meaning. */
  suffix: '',
  /** Frequent words, which show that a message is in this language. */
  telltale: `the, a, an, at, to, for, from, of, on, in, and, i, it, my, was, is, paid, spent, bought, how, what, show,
    today, yesterday`,
};
