/** What is said of a topic's further fields. Their names come from the operator. */
export default {
  clear: 'clear, remove, delete, unset',
  /** Leads to a condition on a field. */
  having: 'with, whose, where, (?:that |which )?(?:has|have), having, for',
  article: 'an?, the',
  is: 'is, was, falls',
  bounds: {
    '=': 'in, on, of, during',
    '<': 'before, under, below, less than, earlier than',
    '<=': 'by, until, up to, at most',
    '>': 'after, over, above, more than, later than',
    '>=': 'since, from, at least',
  },
  /** By a calendar unit, and how many of them back. */
  periods: {
    'day 0': 'today',
    'week 0': 'this week',
    'week -1': 'next week',
    'month 1': 'last month',
    'month 0': 'this month',
    'month -1': 'next month',
    'quarter 0': 'this quarter',
    'quarter -1': 'next quarter',
    'year 1': 'last year',
    'year 0': 'this year',
    'year -1': 'next year',
  },
};
