/** What stands before or after a number and shows its part in an expense. */
export default {
  extra: 'tip, tips, gratuity, tax, vat, gst, service charge',
  including: 'incl, incl\\., inc, including, includes, included, of which',
  /** An aside is mentioned, but not paid on top of the rest. */
  beforeAside: `{including}(?: \\p{L}+){0,2}, (?:down |reduced )from, instead of, out of, not, saved, saving,
    originally, normally, usually, rrp, discount(?: of)?, change, with a, \\((?:about|approx\\.?|around|was)?`,
  afterAside: 'off, discount, change, in change, coupon, voucher, of (?:it|that|which), (?:{extra} )?included',
  beforeUnitPrice: '@, \\d ?[x×]',
  afterUnitPrice: `each, ea, apiece, a piece,
    (?:per |an? |/ ?)(?:night|day|head|person|hour|unit|item|seat|ticket|gallon|lit(?:er|re)), per \\p{L}+,
    / ?\\p{L}+, [x×] ?\\d+`,
  beforeExtra: '{extra}(?: of)?, tipped',
  afterExtra: '(?:for |in |as )?(?:the |a )?{extra}',
  beforeTotal: 'total(?: of| was| is)?, =',
  afterTotal: '(?:in )?total, in all, altogether',
  beforeNoPrice: 'at, by, until, till, around, about, x, for, of, top, last, first, next, in',
  beforePrice: 'cost(?: me| us)?, was, came to',
  roughly: 'about, around',
  afterPrice: 'cash, total, each, tip, refund, back',
  /** After a verb of buying, this leads to the price. */
  inExchange: 'for',
  bought: 'got, ordered, booked, renewed, rented, grabbed, picked up, filled up',
  each: 'each',
  /** Leads to the writer's own part of a bill, or follows it. */
  beforeShare: '(?:my|our) (?:part|share|half|portion|bit)(?: is| was| of it)?, mine(?: is| was)?, i owe',
  afterShare: '(?:is |was )?(?:mine|my (?:part|share|half))',
  /** {ways} stands for the number of people. */
  split: `(?:split|shared|divided)(?: it| equally| evenly)?(?: (?:by|between|among|in|into)(?: the)?)? {ways}(?: ways?| people| of us)?,
    {ways}[- ]way split, split(?: it| equally| evenly| in half| 50/50)?(?! (?:pea|ac|unit)), went halves, going halves, my half(?! ?(?:is|was)? ?\\S?\\d)`,
  /** Things that are bought together, so that a number before them is no count. */
  uncounted: `groceries, supplies, snacks, drinks, vegetables, veggies, fruits, clothes, shoes, utilities, bills, tolls,
    fees, meds, medicines, toiletries, essentials, gas, bus, pass, ads, fries, chips, noodles, headphones, fitness`,
};
