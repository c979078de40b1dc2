/** What makes a message a question about documents. */
export default {
  command: 'search, find, ask',
  howMuch: `how (?:much|many|often), spen[dt] what,
    (?<!\\d.*)spen[dt](?:ing)? (?:way |quite |far )?(?:a lot|lots|too much|so much)(?!.*\\d)`,
  /** Asks, wherever in the message it stands. */
  asksWithin: `(?:tell|show) me, let me (?:see|know|check|view|look|review), (?:can|could|may) i (?:please )?(?:see|view|review|check),
    (?:need|want|like|love) to (?:know|see|view|review|check|look), (?:i'm|i am|i was) (?:curious|wondering), i wonder,
    what (?:i|we)(?:'ve| have)? (?:been )?(?:spen[dt]|paid|bought|buying|dropped),
    (?:need|want|like|love) to (?!{otherTask}|add|log|file|record|upload|submit|claim|make|pay|dispute)\\w+ .*(?:transactions?|purchases|spending|history),
    did (?:i|we) (?:make|buy|spend)`,
  question: `what, what's, whats, which, who, when, where, why, how, did, do, does, have, has, is, are, was, were,
    any`,
  request: `show, list, find, search, look, give, get, tell, pull, count, sum, compare, break,
    i(?: need| want| would like|'d like)(?! to (?!see|know|find|check)), i(?:'m| am) (?:looking|searching)`,
  /** What other tools are asked for, in words that could also be a question's. */
  otherTask: `void, delete, remove, cancel, restore, undo, change, correct, set, approve, reject, link, merge, import,
    run`,
  file: 'export, excel, xlsx, csv, pdf, spreadsheet, report',
  about: 'about, mention\\w*',
  search: '^(?:find|search|look for)\\w*, documents?',
  statement: 'i, we, he, she, they, it, no, just, {paid}',
  paid: 'paid, spent, bought',
  groups: 'vendors, months, categories, people',
  /** Before a figure such as 2041, these ask for papers by number or year, and report no amount. */
  papers: 'invoices, receipts',
  roughly: 'about, around, roughly',
  figure: 'total, most, top, average, by, per',
};
