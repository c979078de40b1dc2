/** Comments on a document or a claim, and what shows a message to be the answer to one. */
export default {
  write: `/comment, /reply, comment, reply, (?:add|leave|write|post) (?:a )?comment, ask(?= about )`,
  read: `/comments, (?:(?:show|read|list|see|open)(?: me)? |(?:are there )?any )?(?:the )?(?:comments|thread|conversation)`,
  /** Before a colleague's name. */
  ask: 'ask',
  /** A question with these is about what is shown. */
  shown: '(?:this|that|these|those)(?! (?:week|month|quarter|year))',
  about: 'on, to, about, for, of',
  claim: '(?:(?:the|my|this|that) )?claim',
  /** A comment may ask without a question mark. */
  asking:
    'who, whom, whose, what, which, why, where, when, how, (?:was|is|were|did|can|could) (?:this|that|it|you|there)',
  howMany: 'how many',
  howMuch: 'how much, (?:what|which) (?:was |is )?(?:the )?(?:amount|total|price|tip|cost)',
  /** What a number counts when it is no amount. */
  counted: `people, persons?, pax, of us, guests?, clients?, customers?, colleagues?, co-?workers?, attendees?, staff,
    employees?, others, visitors?, nights?, days?, hours?, rooms?, seats?`,
  /** Too common to show that a message takes up a question. */
  common: 'this, that, these, those, were, what, which, where, when, there, your, have, does, much, many, about',
};
