export const phrases = {
  title: 'Policy',
  approval: 'Approval',
  approvalHint:
    'An amount in another currency is converted at the rate of its day. Where there is no rate, approval is asked for.',
  asksApproval: 'Ask for approval of large expenses',
  approvers: 'Who approves expenses and claims',
  approversHint: 'Any one of them decides. Their own, and what they may not see, goes to the nearest manager.',
  manager: "The department's manager",
  usual: 'Until you set an amount, the limit is {amount}, or about as much in other common currencies.',
  approvalAbove: 'Approval above',
  addApproval: 'Add an amount',
  replaces:
    'The workflow “{name}” now asks with limits of its own. If you switch on approval here, this policy takes its place. Its earlier versions are kept.',
  alsoAsks:
    'The workflow “{name}” also asks for approval, by its own rules. Where it asks the same person, this policy does not ask again.',
  receipts: 'Receipts',
  receiptsHint: 'An expense above this amount needs a receipt. With 0, every expense does.',
  receiptAbove: 'Receipt above',
  addReceipt: 'Require a receipt',
  categories: 'Limits per category',
  categoriesHint: 'The most that one expense should cost.',
  atMost: 'At most',
  addCategory: 'Add a limit',
  remove: 'Remove this amount',
  noCategory: 'Choose a category',
  badAmount: 'Write an amount, such as 500',
  neverBlocks: 'A breach is shown on the expense. It never stops anyone from filing.',
} as const;
