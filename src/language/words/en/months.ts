/** Closing a month, and exchange rates. {month} stands for a month, which may be absent, and {one} and {other} for currencies. */
export default {
  /** May stand around the month's name. */
  books: '(?:{the} |{our} )?(?:books|accounts|month|period)',
  /** With one of these, a request that names no month means the last one. */
  bookkeeping: 'accountant, month',
  of: 'for, of, on, in, from',
  close: '/?(?:close|lock)(?: out| off| up)?, /close_?month',
  anyway: 'anyway, regardless, with force, by force',
  reopen: '/?re-?open, unlock, open(?= .* again)',
  again: 'again',
  because: 'because(?: of)?, since, as, to, reason:?',
  /** All of a request for the month's card. */
  show: `/month{month}, (?:show )?(?:the )?month[- ]end(?: status| checklist)?{month}, (?:show )?(?:the )?(?:status|checklist){month},
    (?:show|how is|how's|how are) (?={books}(?: |$)){month}(?: doing| going)?, {month} (?:status|checklist|month[- ]end),
    (?:is|are){month} (?:closed|locked|reconciled|ready(?: to (?:close|be closed))?|still open), (?:can|could) (?:i|we) close{month}(?: yet| now)?,
    what(?:'s| is) (?:left|still open|open)(?: to do)?(?: to close| before closing)?(?= {of} | {books}){month}`,
  package: "(?:{the} )?(?:accountant'?s? |month[- ]end |monthly |closing )?(?:package|pack)",
  send: '(?:send|give|make|create|export|download|get|prepare|i (?:need|want))(?: me| us)?',
  forAccountant: '(?:for|to) (?:{the}|{our}) accountant',
  /** What to do with a late paper. {code} stands for its call code, or a word that points at it. */
  bookLate: '(?:book|put|move) {code} (?:there|(?:in|into|to) (?:the )?(?:next )?(?:open|next|current) month)',
  rate: '(?:exchange |fx )?rate, /rate',
  setRate: 'set, use, note',
  equals: '=, is, equals, is worth',
  between: 'to, in, into',
  askRate: "what(?:'s| is| was)(?: the)?, show(?: me)?(?: the)?",
};
