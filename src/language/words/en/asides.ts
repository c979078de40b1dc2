/** What a question may hold that chooses no documents. The answer names what it left out. */
export default {
  errand: `pay, make, send, submit, close, go, buy, leave, forget, approve, do, balance, budget, save, plan, prepare,
    finish, cut, work, settle`,
  /** Opens a message with why it is sent. It runs up to one of `asking`. */
  purpose: `before (?:i|we) {errand}, (?:i|we)(?: want| need| have| plan| would like|'d like) to {errand},
    (?:i'm|i am|we're|we are) (?:(?:about|going|trying) to {errand}|doing|making|working on|preparing|worried|afraid),
    (?:check|look at|go through) {our} (?:accounts?|bank),
    i (?:think|suspect|fear|don't recogni[sz]e), for (?:my|our) (?:budget|taxes|records)`,
  beforeAsking: '{but}, so, {and}',
  asking: `(?:can|could|would|will|may) (?:you|i), please, i (?:need|want|would like), i'd like, (?:did|have) (?:i|we),
    how (?:much|many), what, show, tell me, list, let me`,
  /** Closes a message with why it is sent. */
  reason: `before (?:i|we) {errand}, so (?:that )?(?:i|we) (?:can|could|know|don't), because, in order to,
    for (?:my|our) (?:budget|records)`,
  paidWith: 'on, with, using, via, by, from, to, in, through, for, of',
  /** A word in the name of a card or a bank. */
  issuer: `(?!(?:{paidWith}|{at}|{our}|the|and|gift|sim|memory|greeting|business|graphics|work|tourist|student|travel|entry|an?|birthday|recent|last|latest|spen\\w+|transactions?|purchases?|charges?|expenses?) )[\\p{L}&']+`,
  network: 'visa, master ?card, amex, american express',
  account: `(?:credit|debit|bank) ?cards?, (?:bank|checking|chequing|savings|current|credit|debit) accounts?,
    {network}(?: (?:credit |debit )?cards?)?`,
  /** Arsip keeps no record of these. */
  meansOfPayment: `(?:{paidWith} )?(?:{our}|(?:the|this|that)(?! visa(?! card))) (?:{issuer} ){0,3}(?:{account}|card)(?: statement)?,
    {paidWith} (?:{issuer} ){1,2}(?:{network}|(?:credit|debit|bank) card)(?: card)?,
    {paidWith} {our} (?:business card|cards|accounts?|checking|savings|discover|(?:{issuer} ){0,2}bank(?! (?:credit|debit|card))(?: of \\p{L}+)?(?: account)?),
    (?:{paidWith} )?(?:an? )?(?!visa(?! card| credit| debit| purchase| transaction| charge)){account},
    (?:with|using|via|by|in) (?:cash|card|check|cheque|visa|credit|debit), (?<=much )cash, using it,
    (?:cash|card|bank|credit|debit|online|in[ -]person|in[ -]store)(?= (?:transaction|purchase|spending|expense|payments)),
    (?<=(?:spen[dt]|spending|buy|bought|shopping) )(?:online|in[ -]person)`,
  /** After these, the card is what was paid for. */
  notAfterMeans: 'fees?, bills?, interest, applications?, renewals?, readers?, polic(?:y|ies), agreements?',
};
