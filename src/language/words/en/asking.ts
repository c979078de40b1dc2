/** What makes a message a question about documents. */
export default {
  command: 'search, find, ask',
  howMuch: 'how (?:much|many|often)',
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
  roughly: 'about, around, roughly',
  figure: 'total, most, top, average, by, per',
};
