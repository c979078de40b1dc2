/** The grammar of a sentence about spending. */
export default {
  /** Verbs that say, by themselves, that money has gone. */
  paid: `paid, payed, spent, bought, purchased, expensed, tipped, donated, shelled out, forked out,
    had to (?:pay|buy|spend), ended up (?:paying|buying|spending)`,
  /** Verbs that say so beside a sum of money. */
  alsoPaid: `cost, costed, charged, billed, came to, set me back, ordered, booked, renewed, rented, hired, grabbed,
    picked up, filled up, filled, refilled, refueled, refuelled, topped up, dropped, blew, transferred, wired, sent,
    gave, settled, put, took, stayed, parked, fixed, repaired, replaced, shipped, mailed, printed, subscribed,
    registered, upgraded, restocked, refunded, returned`,
  record: 'log, record, add, file, note, expense, track, save, put down, claim, reimburse me, /add, /expense, /spent',
  notRecorded: '(?:a )?(?:link|user|workflow|reminder)',
  forgotToRecord: 'forgot to (?:log|add|record|mention)',
  preposition: 'at, to, from, for, on, in, with, via, by, of, using, through, near, during, after, before, as',
  conjunction: 'and, then, plus, also, but',
  /** Words that may stand around an expense and say nothing about it. */
  filler: `i, i've, ive, we, we've, me, us, him, her, them, my, our, it, that, this, the, a, an, some, another, just,
    already, only, finally, have, has, had, got, was, were, about, around, roughly, approx, total, amount, price,
    new, oh, btw, fyi, earlier, again, back, each, worth, cash, credit card, debit card, vendor, date,
    for a total of, in all, altogether, no, actually, sorry, yes`,
  /** The same, around a short answer. */
  hedge: "it's, its, is, i think, like, should be, make it, exactly, hmm, um",
  /** What opens a message and is no part of its title. "File folders" and "on-call phone" keep their first word. */
  beforeTitle: `(?:i|we)(?:'ve| have)?, just, also, and, then, paid(?! back), payed, spent, bought, purchased, expensed, for, {article},
    {the}, {our}, some, it (?:was|cost(?: me| us)?), (?<=¦ |spent )(?:on|of), (?:{record}|got|had|put)(?=:| ¦| {article} ),
    {forgotToRecord}, ended up \\p{L}+ing, log, add, claim, expense, /\\p{L}+`,
  /** What leads to an amount or a day, and says nothing without it. */
  beforeValue: 'for, at, on, of, was, were, is, cost(?: me| us)?, came to, total, about, around, paid, spent',
  /** Its dot ends no sentence. */
  abbreviation: `rs, rm, dr, mr, mrs, ms, st, no, inc, incl, approx, co, corp, ltd, jan, feb, mar, apr, aug, sept?,
    oct, nov, dec`,
  /** May open a message, beside the courtesies. */
  opener: '{and}, also',
  question: `how, what, what's, whats, when, where, which, who, why, did, do, does, is, are, was, were, am, can,
    could, should, would, will, shall, have i, have we, has, any`,
  command: `show, list, find, search, look, export, download, report, sum, count, compare, convert, calculate, check,
    tell, give me, remind, delete, remove, void, undo, cancel, restore, change, correct, fix, update, edit, set,
    link, run, start, approve, reject, import, open, ignore, disregard, skip, forget, submit, schedule, prepare,
    allocate, reserve, split, pay, buy, send, call, get, book a, order a, receipts, invoices, expenses,
    documents, spending`,
  questionAnywhere: 'how much, how many, i wonder, wondering, not sure, whether, (?:know|see|me) what (?:i|we)',
  /** Before the verb, or with no verb, these say that no money has moved. */
  hypothetical: `not, never, no longer, \\p{L}+n't, dont, didnt, havent, hasnt, wont, cant, cannot, nobody, will,
    \\p{L}+'ll, \\p{L}+'d, shall, going to, gonna, about to, plans? (?:to|on|is|for), planning, planned, want, wants,
    wanna, need, needs, must, should, would, could, might, may, maybe, if, unless, suppose, imagine, wish, hope,
    hoping, thinking, think, considering, almost, nearly, forgot, have to, has to, got to, gotta, to pay, to buy,
    to spend, to be, let's, lets, remind, reminder, remember, todo, to do, expect, expecting, waiting, awaiting,
    asked, asking, requested, tried, refused, says, said, usually, always, every, tomorrow, next, later, soon,
    upcoming, e\\.g, example`,
  /** Wherever they stand, these take a payment back, or turn it into income. */
  cancelled: `unpaid, not paid, too much, by mistake, came in(?! at), coming in, on the house, scheduled,
    (?:client|customer)s? (?:payment|refunded|deposit), failed, waived, not yet, declined, bounced, reversed, unsuccessful,
    fell through,
    didn't go through, just kidding, jk, never mind, nevermind, (?:don't|dont|do not) (?:log|record|file|add|save),
    already (?:logged|filed|recorded), (?:got|get|gets|getting|was|were) paid,
    paid (?:me|us|attention|off|a visit|leave), (?:sent|gave|transferred|wired|owes?) (?:me|us)(?!.*refund)`,
  /** Where verbs have no tense, a time ahead counts even after them. */
  future: '',
  /** Wherever they stand, these may change what a sentence means, in a way that no rule reads. */
  qualifies: `but, however, although, except, unless, if, whether, why, not(?! ¦), never, \\p{L}+n't, didnt, wasnt, twice,
    supposed, should, would, wrong, mistake, error, actually(?=.*\\bwas\\b), was actually, trying, tried, half(?! \\p{L}),
    owes?, (?:on|in) (?:my|the) (?:statement|account|app), transaction, extra (?:fee|charge), pending, disputed?,
    in an? (?:day|week|month|year),
    (?:will|to) pay (?:me|us|it) back, (?:was|been|got) (?:cancell?ed|rejected),
    ^(?:¦+ )?(?:from )?(?:freelanc(?:e|ing)|commission|interest|pension|allowance|side (?:job|gig|hustle))(?! \\p{L}+[eo]r\\b| (?:fee|charge|paid)),
    (?<!(?:by|with|via|using|on) (?:my |the )?)(?:credit card|cc) (?:bill|payment|dues), paid (?:my |the |our )?credit card(?! fee),
    mutual funds?, stocks, shares of, etfs?, bitcoin, crypto, fixed deposit, and get`,
  /** Small words of languages that have no folder here. */
  foreign: `bei, für, nicht, noch, und, mit, ich, habe, morgen, gestern, heute, en, por, para, con, del, ayer, hoy, mañana,
    pour, avec, pas, hier, demain, chez, dans, não, ontem, com, em, ieri, domani, non, voor, niet, bij, gisteren, ng, ka,
    ke liye, [^\\P{L}\\p{Script=Latin}]\\p{L}*`,
  /** A bill that came in may or may not have been paid. */
  bill: '^(?:an? |got an? |received an? )?(?:invoice|bill) from',
  beforeDueDay: 'due(?: on| by)?',
  /** After a minus, this too is money back. */
  credit: 'credit(?! card), return, reversal',
  refund: `refund, refunded, refunds, money back, cashback, rebate, credited, credit note, chargeback, returned,
    got (?:\\S+ )?back`,
  refundAwaited: 'is, pending, due, owed?, policy',
  /** Verbs whose subject is the vendor or the thing bought. */
  charged: 'charged, billed, refunded, cost, costed, came to, set me back',
  /** What stands before one of these is not the subject of the verb, and before the next list not its condition. */
  beforeSubject: "and, then, so, (?:i|we)(?:'ve)?",
  newClause: 'but, so',
  spentTime: 'spent(?= (?!.*\\b(?:money|at|on)\\b)), spent(?= (?:¦|all|the|some time|hours|ages))',
  /** The form of a verb or an adjective, and that of a verb only in some places. */
  verbForm: '\\p{L}{3,}ed, \\p{L}{2,}(?:ous|ful|able|ible)',
  /** What follows a verb, and no name of a thing. */
  object: 'me, us, him, them',
  gerund: '\\p{L}{2,}ing',
  afterGerund: 'at, to, into',
  determiner: 'an?, the, my, our, some',
  definite: 'the, that, this, my, our',
  beforeGoods: 'an?, for, of',
  was: 'was, were',
  /** "bitcoin at $90,000", "up by $5", "from $20 to $50" */
  beforeRate: 'at, to, by, from, like',
  notBeforeRate: 'came, come',
  afterRate: '(?:per|an?|each|/) ?(?:day|week|hour|gallon|lit(?:er|re)|share)',
  acquired: '{alsoPaid}, got, had, covered',
  received: 'got',
  numbered: 'flight, invoice, receipt, order, ticket',
  toVendor: '{at}, to',
};
