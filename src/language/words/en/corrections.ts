/** The words of a correction. */
export default {
  /** What each field is called. */
  fields: {
    total: 'total, amount, price, sum, cost',
    tax: 'tax, vat',
    currency: 'currency',
    date: 'date, day',
    due: 'due date',
    vendor: 'vendor, merchant, store, shop, supplier, payee, seller',
    category: 'category',
    topic: 'topic, type',
    title: 'title, description',
    number: 'number, invoice number, receipt number',
  },
  regret: 'no, nope, oh, ah, whoops, actually, sorry, oops, wait, wrong, correction, typo, my bad',
  change: 'change, set, correct, update, fix, edit, amend, make, rename, move',
  shouldBe: "should be, should have been, should've been, i meant, i mean",
  document: '{it}, that one, the last one',
  itWas: "{document}(?: was| is|'s)",
  itWasNot: "(?:no,\\s)?{document}(?: wasn't| was not| isn't|'s not)",
  beforeField: "the, its, 's",
  fieldOf: 'of, on, for',
  /** Between a field and its value. */
  becomes: 'is, was, to, as, into',
  /** Between an old value and a new one. */
  changedTo: 'to',
  afterOrderedField: 'of, on, to',
  complaint: 'wrong {field}, (?:the )?{field} (?:is |was )?wrong',
  beforeComplaint: 'no',
  /** What follows restates the document, and is no further expense. */
  restates: '{itWas}, {shouldBe}, make {document}, correction',
  not: 'not',
  insteadOf: 'instead of',
  instead: 'instead',
  rename: 'rename (?:it |that )?to',
  inCurrency: 'in',
  /** Shows that a name is meant as the vendor. */
  namesVendor: 'was, be, meant?, at, from, to',
  notAName: 'I',
  /** Right after a card, these need no "is" or "to" before their value. */
  plainField: 'vendor, merchant, payee, category, date, total, amount, currency',
  /** {name} stands for what was bought, and {value} for what is now said of it. */
  renews: `(?:the |my |that )?{name} (?:(?:was|is|cost) (?:actually|really)|actually (?:was|cost)|{shouldBe}) {value},
    {change} (?:the |my |that )?{name} to {value}, (?:the |my |that )?{name} (?:was|cost) {value} actually`,
  /** The same, which may also report another purchase. */
  mayRenew: '(?:the |my |that )?{name} (?:was|is|cost|came to) {value}',
  /** States what something cost, and the same of something that the reader is taken to know. */
  statesPrice: 'was, were, cost, came to',
  pointsBack: '(?:{regret},? )*(?:the|my|that|those) .+ (?:{statesPrice}|is) ',
  /** With one of these, it is a further purchase. */
  another: 'another, second, third, next, again',
  /** The word that tells two meals apart, where it is otherwise a filler. */
  mealTime: '',
  tip: 'tip, gratuity, tipped',
  adds: 'add, added, plus, forgot, also, and, left',
  looksRight:
    "(?:{document}(?:'s| is)? |all(?:'s| is)? )?(?:looks? (?:right|good|fine|ok|correct)|is (?:right|correct|fine)|right|correct|confirm(?:ed)?)",
  yes: 'yes, yep, yeah, yup, y',
  no: 'no, nope',
  wrong: "wrong, (?:that's|that is|it's|that was) (?:wrong|a mistake)",
  edit: '/?(?:correct|edit|fix|change)(?: {it})?',
  /** Leads to a category or a topic. */
  classify: `(?:no,\\s|actually,? )?(?:(?:it|that|this)(?: was| is|'s| should be)(?: an?| under)?|category:?),
    (?:no,\\s|actually,? )?(?:put|file|move|mark|tag|book|categori[sz]e|classify)(?: {it})? (?:as|under|in|to|into)(?: an?)?`,
  /** Without a word of regret, "the Uber receipt was $20" reports a new one. */
  reportsNew: '(?:the|my) .* (?:receipt|expense|invoice) (?:was|is)(?= (?!actually|wrong))',
  /** An answer with one of these is no vendor's name. */
  noVendor: `^(?:i|no idea|idk|not|don't|dont|skip|later|ok|okay), vendors, receipts, invoices, documents, month,
    year`,
};
