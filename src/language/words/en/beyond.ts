/** What people ask of an assistant or a bank, and Arsip can neither know nor do. */
export default {
  subjects: {
    bank: `(?:{our}|account|bank|card|checking|savings|current|available) balances?, balance (?:of|on|in) {our},
      ^(?:(?:check|show|what's|what is) (?:the )?)?balance(?=\\W*$),
      how much (?:money |cash )?(?:do (?:i|we) have(?! to| due| outstanding| in (?!{our}|the bank|checking|savings))|have (?:i|we) got|is (?:there |left )?in {our}),
      enough (?:money|cash|funds), credit (?:score|rating|limit|report|line), (?:card|spending) limit,
      {our} (?:\\S+ ){0,3}(?:apr|interest rate|pin|reward points|rewards|routing number|account number|net worth|401k),
      minimum payment, (?:freeze|block|unblock|replace|activate|lost) {our} (?:\\S+ ){0,2}(?:card|account),
      {our} (?:next )?(?:paycheck|payday|salary), (?:do|did|will) i (?:earn|get paid(?! back)),
      (?:is|what's) {our} (?:\\S+ ){0,2}card (?:bill|payment)`,
    payments: `^(?:(?:can|could|may) i |i (?:want|need|would like) to |i'd like to |help me )?(?:transfer|wire|withdraw|deposit)(?! fees?| charges?| costs?),
      ^(?:(?:can|could|may) i |i (?:want|need|would like) to |i'd like to |help me )?(?:pay (?:off )?{our}|(?:send|move) (?:some )?(?:money|funds)|(?:make|schedule) a (?:transfer|payment))`,
    budgets: `(?<!(?:at|from|to|with) )budgets?(?! (?:car|rent|hotel|airline)), (?:can|could) (?:i|we) (?:afford|still spend),
      left to spend, how much (?:can|should) (?:i|we) (?:spend|save), savings? goals?`,
    world: `weather, (?:will it|is it going to) (?:rain|snow), what time is it, (?:the|today's) news, (?:a|any) jokes?,
      (?:stock|share|bitcoin|gold) prices?, set (?:an? )?(?:alarm|timer), recipes? for, ^translate,
      (?:book|reserve) (?:me )?an? (?:table|flight|room|hotel|taxi), directions to`,
  },
  /** With one of these, the message is about documents or spending after all. */
  ownGround: `invoices?, receipts?, contracts?, documents?, polic(?:y|ies), quotes?, statements?, mention\\w*,
    (?:did|have) (?:i|we) (?:spen[dt]|pa(?:y|id)) (?:on|for|at), spent (?:on|at), ^(?:find|search), (?:have|got) (?:spent|paid|in expenses)`,
  /** The person asks about themselves, which no document of the office answers. */
  personal: 'my, i',
};
