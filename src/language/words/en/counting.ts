/** What people say that a paper is, in a caption or about a card. */
export default {
  /** What may stand before it. */
  opening: `{itIs}, (?:mark|tag|file|book|count|treat|keep)(?: (?:it|this|that|this one|that one))? as,
    make (?:it|this|that)`,
  itIs: "(?:(?:it|this|that|this one|that one|the last one)(?: is| was|'s)|its|thats|is|was)",
  merely: 'only, just, actually',
  article: 'a, an, the, my, our',
  trailing: 'only, for now',
  countAs: {
    expense: `(?:business |office |company |work |real )?expense, spending, for (?:work|the office), business,
      not (?:personal|private), count (?:it|this|that)`,
    personal: '(?:personal|private)(?: (?:expense|purchase|spending|one|use))?, not for (?:work|the office)',
    other: `(?:not|no) (?:an? )?(?:expense|spending), (?:it|this|that) (?:isn't|wasn't) (?:an expense|spending),
      (?:don't|do not|dont) count(?: (?:it|this|that))?, leave (?:it|this|that) out`,
  },
  kinds: {
    quote: 'quote, quotation, estimate, pro[ -]?forma(?: invoice)?',
    order: 'purchase order, PO',
    delivery_note: 'delivery note, packing slip',
    reminder: '(?:payment )?reminder',
    statement: '(?:bank |card |supplier )?statement',
    remittance: 'remittance(?: advice)?',
    payslip: 'pay[ -]?slip, pay stub',
    contract: 'contract',
    income: 'income, sales invoice, money coming in',
  },
  /** The amount is a part of what the paper shows. */
  share: `my (?:share|part|half|portion)(?: of (?:it|this))?(?: is| was|:)? (?<amount>.+),
    (?:i )?only paid (?<amount>.+?)(?: of (?:it|this))?, (?<amount>.+?) (?:of (?:it|this) )?(?:is|was) (?:mine|my share|my part)`,
  paid: '(?:i |we )?(?:paid|spent) (?<amount>.+?)(?: (?:for|on) (?:this|it|that|these))?, total(?: is| was|:)? (?<amount>.+)',
};
