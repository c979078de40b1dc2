/** What people add to an expense: whose money it was, a trip or project, and a note. {name} stands for a tag. */
export default {
  means: '(?:(?:credit|debit|bank) )?card, money, cash, funds, account, visa, amex, mastercard',
  /** These name a payer after `using`, or as a clause of their own. */
  payers: {
    own: '(?:my )?(?:own|personal|private) {means}, my (?:own )?pocket, my money',
    office: `(?:(?:the|our|my|a) )?(?:company|corporate|office|work)(?:'s)? {means}, (?:the )?petty cash`,
  },
  /** These do so anywhere. */
  payerPhrases: {
    own: `out[ -]of[ -](?:my (?:own )?)?pocket, (?:my )?own (?:card|money|cash), to be (?:reimbursed|paid back),
      ^i (?:need|want) to (?:be|get) (?:reimbursed|paid back)(?: for)?(?=.*\\d),
      (?:i )?(?:paid|covered)(?: for)?(?: {it}| {them})? (?:myself|personally), (?<=\\b(?:paid|bought) .{1,60})myself(?=\\W*$|,), (?<!non-)reimbursable`,
    office: '(?:the )?(?:company|office) paid(?: for)?(?: {it})?(?=\\W*$), paid by the (?:company|office)',
  },
  /** An expense with these words was paid with own money. They stay in its text. */
  wantsItBack: '^claim, reimburse me, pay me back',
  using: 'with, on, using, via, by, from, out of',
  /** Goes with the payer's words where they end a clause. */
  paying: '(?:i )?(?:paid(?: for)?(?: {it})?|used|put {it})',
  negation: "not, wasn't, isn't, didn't(?: \\S+){0,2}, never, instead of, rather than",
  /** The name lies inside these. */
  namedTags: `(?:(?:for|on|during|from|part of) |(?<=(?:much|what) (?:did|was) ))(?:the|my|our) {name} (?:business |work )?(?:trip|project)`,
  /** The name follows these. */
  beforeTag: `(?:for|on|during|from|part of) (?:(?:the|my|our) )?(?:(?:business |work )?trip to|project),
    tag(?:ged)?:, tagged(?: as| with)?`,
  /** Before a tag in a question. */
  taggedWith: '(?:tagged|with (?:the )?tag)(?: as| with)?',
  /** These name no one trip. */
  noTag: `business, work, return, round, road, field, next, last, first, second, whole, entire, same, upcoming, recent, new,
    day, this, that, {the}, {article}, {our}, management, manager, supplies, materials, costs?, expenses?, meeting`,
  /** After these, a "#" opens a number. */
  beforeNumber:
    'invoice, inv, receipt, order, ref, reference, no, number, room, ticket, booking, confirmation, po, unit, flight',
  note: 'notes?:, memo:',

  /** What may stand around them in a word about documents that are already filed. */
  filler: `{it}, {them}, {and}, {the}, i, is, was, were, are, all, both, one, ones, last, paid, used, for, no, oh, actually,
    sorry, also, too, add, tag, mark, set, put, as, to, with, it's, that's, receipts?, expenses?`,
  /** {name} stands for what was bought, and {value} for its labels. */
  ofPurchase: '(?:the|my|that) {name} (?:was|were|is|went) {value}',
  /** The same, which may also report another purchase. */
  mayBeOfPurchase: '{name} (?:was|were) {value}, (?:i )?(?:paid for|put) (?:the|my|that) {name} (?<value>{using} .+)',
  /** {name} is a tag with no "#". */
  tagAs: '(?:add (?:the |a )?)?tag(?: {it}| {them})?(?: as| with)? {name}(?: to(?: {it}| {them})?)?',
  untag:
    '(?:untag(?: {it}| {them})?|(?:remove|drop|delete) (?:the )?tag|remove(?= #)) {name}(?: from(?: {it}| {them})?)?',
  /** {value} is the note. */
  addNote: `(?:add|set|change) (?:an? |the )?note(?: (?:to|on|for|of)(?: {it})?)?(?: to)? ?:? {value},
    (?:note|memo)(?: (?:on|for)(?: {it})?)? ?: ?{value}`,
  dropNote: '(?:remove|delete|clear) (?:the |its )?note(?: (?:from|on|of)(?: {it})?)?',
  habit: 'always, usually, normally, by default, from now on, default',
  aroundHabit: "i, pay, use, set, make, my, is, to, the, expenses, are, paid, everything, i'll, will",
};
