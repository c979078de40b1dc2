/** What banks print on a statement, and what people say about it. */
export default {
  /** Plain words with which a bank pads the other party's name. */
  padding: `pos, debit, credit, card, checkcard, chkcard, purchase, payment, pymt, pmt, recurring, authorized, on, to, from,
    at, of, the, and, for, visa, mastercard, mc, contactless, ach, wire, sepa, direct, dd, so, bacs, faster, fps, online,
    bill, billpay, transfer, ref, reference, inv, invoice, check, cheque, refund, return, sq, tst, paypal, pp, sp, sumup,
    zettle, stripe, www, com, net, org, inc, llc, ltd, dr, cr, db, id, no, web, ppd, ccd, des, transaction, withdrawal`,
  /** Plain words that many vendors have in their names. */
  trades: `the, and, of, cafe, coffee, restaurant, grill, kitchen, bar, bistro, pizza, bakery, hotel, hotels, inn, store,
    stores, shop, market, supermarket, wholesale, supply, supplies, services, service, systems, solutions, group,
    international, technologies, software, communications, air, lines, airlines, airways, oil, gas, station, parking,
    taxi, office, city, pharmacy, consulting, studio, partners, company`,
  kinds: {
    fee: `(?:bank|account|service|monthly|maintenance|annual|overdraft|wire|transfer|transaction|atm|card|late|conversion) (?:fees?|charges?),
      ^(?:fees?|charges?)(?! point), interest (?:charged?|paid)`,
    transfer: `(?:transfer|xfer|tfr) (?:to|from) (?:own |my )?(?:savings?|sav|checking|chk|reserve|account), internal transfer,
      own account, (?:credit )?card (?:auto ?pay|repayment), credit card payment, payment\\W+thank you`,
    payroll: 'payroll, salary, salaries, wages',
  },
  refund: 'refund, return, reversal, chargeback',

  // In chat.
  statement: '(?:bank |card |account )?statements?',
  lines: 'bank (?:lines?|transactions?|entries|payments?), (?:statement|card) (?:lines?|transactions?)',
  /** A whole request for the lines in one state. */
  asksFor: {
    missing: `missing receipts?, receipts? (?:are |is )?(?:still )?missing, receipts? do (?:i|we) (?:still )?owe,
      unmatched(?: {lines}| lines| transactions| payments)?, {lines} (?:without|with no|have no) (?:an? )?receipts?,
      (?:open|missing) {lines}`,
    suggested: '(?:suggested|possible|unsure) matches, (?:bank|match) suggestions, suggested {lines}',
    matched: 'matched (?:{lines}|lines|transactions)',
    ignored: 'ignored (?:{lines}|lines|transactions)',
    all: '{lines}, bank(?: status| accounts| overview)?, bank statements, reconciliation(?: status)?, reconcile(?: the bank)?',
  },
  aroundList: `what, what['’]s, which, show, list, me, us, any, are, is, there, do, i, we, have, still, all, in, for, of,
    {from}, {the}, {our}`,
  answers: {
    noReceipt: `no receipts?, (?:don['’]?t|do not) have (?:an? |the |any )?receipts?, (?:didn['’]?t|did not|never) (?:get|got) (?:an? )?receipts?,
      lost (?:the |my )?receipts?, receipts? (?:is |was |are )?lost`,
    personal: 'personal, private',
    ignore: 'ignore, skip',
    confirm: 'confirm, accept, right',
    reject: 'unmatch, wrong(?: match)?, not a match',
    reopen: 'reopen',
  },
  every: 'all, both, everything, the rest, (?:all )?(?:the )?(?:suggestions|suggested matches)',
  line: '(?:bank )?lines?',
  aroundAnswer: `i, is, was, are, were, it, it['’]s, that, that['’]s, this, they, them, one, ones, for, of, has, have, there,
    mark, as, sorry, number, a, expense, purchase, charge, {line}, {the}, {and}`,
  /** {number} and {code} stand for a value. */
  matchTo: '(?:match |link )?(?:bank )?line {number} (?:is|to|with|pays) {code}, match {number} (?:to|with) {code}',
  undoImport:
    '(?:undo|take back|remove|delete) (?:the |that |my )?(?:last )?(?:bank |card )?statement(?: import)?, undo (?:the )?(?:last )?bank import',
  /** How a caption names the account. */
  forAccount:
    '(?:account|card):? {name}, (?:for|into|to) (?:the )?account {name}, {statement} (?:for|of|from) (?:the )?{name}',
  belongsTo: `(?:the )?(?:account|card) {name} belongs to {person}, (?:the )?{name} (?:account|card) belongs to {person},
    (?:give|assign) (?:the )?(?:account|card) {name} to {person}, (?:the )?(?!(?:the|account|card) )(?=\\S+ (?:account|card) \\d+ belongs ){name} belongs to {person}`,
  /** The same with no word for an account, so the name must be one's. */
  belongsToBare: '(?:the )?{name} belongs to {person}',
  nobody: 'nobody, no one, the office',
  always: 'always, from now on',
  ruleKinds: {
    fee: 'bank (?:fees|charges)',
    transfer: '(?:own |internal |bank )?transfers(?: between (?:our )?(?:own )?accounts)?',
    payroll: 'payroll(?: lines| payments)?, salaries',
  },
  ruleText: '(?:{lines}|lines) (?:with|from|to|containing|that say) {text}',
  ignoreRule: '(?:{always} )?ignore (?:all |the )?{what}',
  fileRule: '(?:{always} )?(?:file|book) (?:all |the )?{what}(?: (?:as|under) {category})?',
  rules: 'bank rules',
};
