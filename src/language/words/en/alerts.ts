/** The messages that banks and wallets send. */
export default {
  /** What only such a message says. */
  mark: `a/c, x\\d{4}, (?:card|debit|credit) alert, a transaction of, acct?\\.? ?(?:no\\.? ?)?[x*.]*\\d{3}\\d*, (?:card|account)(?: no\\.?)?[ :(#]*[x*•.]*\\d{4}\\d*(?![.,]\\d),
    [x*•]{2}[x*•]*-?\\d{2}\\d*, ending(?: in| with)? +[x*]*\\d{3}\\d*, debited, credited (?:to|with|for|by), avl, avbl,
    avlbl, (?:available|avail\\.?|new|current|remaining|your)(?: \\S+){0,2} (?:balance|bal|limit), bal(?=[ :.]), txn, trxn,
    trxid, upi ref, utr, transaction (?:id|number|alert), (?:you made an? \\S+|an? \\S+) transaction (?:with|was),
    (?:transaction|payment|purchase) of .* (?:was|is|has been) (?:successful|approved|made|completed),
    ^you(?:'ve| have)? (?:paid|spent|sent) (?:\\S+ )?\\S*\\d\\S* (?:to|at)(?! (?:me|us)\\b)`,
  /** What no bank says. */
  ownWords: "[Ii], [Ii]'m, [Ii]'ve, my",
  out: `debited, debit(?! card), dr(?=[. :]), spent, paid, sent, charged, deducted, purchased?, used, using, bought,
    transferred, payment, transaction, txn, trxn, tran, transfer, pos, charge, swiped, authori[sz]ed`,
  /** Of the two lists, the word that comes first decides, unless it is one of those that name no direction. */
  in: `credited, credit(?! (?:card|limit))(?=.), cr(?=[. :]), received, deposit(?:ed)?, refund(?:ed)?, cashback, salary,
    (?:sent|paid) you, (?:transferred|sent) (?:in)?to your, added to, incoming, inward, cash in`,
  /** Says that the money has left, whatever a later sentence announces. */
  done: 'debited, spent, paid, sent',
  eitherWay: 'payment, transaction, txn, trxn, tran, transfer, transferred',
  ownMoney: `withdrawn, withdrawal, withdraw, w/d, atm(?! card), cash out, repayment, (?:credit ?)?card \\S* ?(?:bill )?payment,
    (?:paid to|towards) your, to your credit card, own account, self transfer, fixed deposit, towards (?:fd|rd)`,
  /** With no payee, it may have gone to another account of one's own. */
  transfer: 'transfer, transferred',
  failed: `failed, declined, unsuccessful, rejected, reversed, reversal, cancell?ed, insufficient, denied,
    (?:not|n't) (?:be |been )?(?:processed|completed|successful|approved|debited|charged)`,
  notYet: `otp, one[- ]time (?:password|pin|code), verification code, will be, to be, is due, due (?:on|by|date),
    (?:amount|amt|min|total|minimum) due, overdue, requested, request, scheduled, upcoming, blocked, statement,
    mandate .*(?:created|registered|set), pre-?approved, eligible, offer, minimum payment, convert, did you`,
  /** Leads to a sum that is not the payment. */
  beforeOtherSum: '\\p{L}*bal, balance, limit, lmt, avl, avbl, avlbl, available, outstanding, transact, due',
  beforeFee: 'fees?, cost, charges, vat, commission',
  afterOtherSum: '(?:is )?(?:the |your )?(?:available )?balance(?! ?(?:is|:))',
  /** Leads to the payment where it has no currency. */
  beforeSum: 'debited (?:by|with|for), amount:?, amt:?',
  /** From here on, the message is advice. */
  advice: `if (?:not|this|you|it), not you, not u, to (?:dispute|block|report|stop), for (?:\\S+ )?(?:queries|help|dispute),
    never (?:share|asks?), (?<={done} .*)(?:do not|don't) share, (?<=\\. )(?:\\S+ ){1,3}failed\\?,
    reply stop, text stop, call \\d+, sms block`,
  payee: 'at, to, towards, transaction with, merchant:?, payee:?',
  /** Ends the name of who was paid. */
  afterPayee: `on, at, for, from, via, using, with, ref\\w*, upi, txn, avl, bal, was, is, has, dated, date, thru, through,
    new, card, a/c, by, available, your`,
  beforePayee: 'vpa, the, merchant',
  noPayee: 'your, you, a/c, ac, acct?, account, card, be, [x*]*\\d{3}\\d*, \\S+/\\S+',
};
