/** Short forms, and the words that are worth mending when they are mistyped. */
export default {
  /** Each word, and the ways to shorten it. */
  shortForms: {
    year: 'yr',
    years: 'yrs',
    month: 'mth',
    months: 'mths',
    week: 'wk',
    weeks: 'wks',
    quarter: 'qtr',
    amount: 'amt',
  },
  /** The first word of a request. */
  verbs: 'show, list, void, delete, remove, restore, undo, change, export, link, merge',
  /** The words of questions. */
  keywords: `invoice, invoices, receipt, receipts, document, documents, expense, expenses, spending, average, largest,
    biggest, vendors, category, categories, january, february, september, october, november, december, yesterday,
    groceries, supplies, transaction, transactions, purchases, recent, recently, restaurants, much, many, spend, spent, last, month, total, year, this, show`,
};
