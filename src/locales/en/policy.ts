export const phrases = {
  negative: 'Give zero or more',
  twice: 'Give one amount for each currency',
  needsReceipt: 'Office policy: every expense needs a receipt.',
  needsReceiptAbove: 'Office policy: an expense over {amount} needs a receipt.',
  overCategory: 'Office policy: this is over the limit of {amount} for {category}.',
  categoryLimit: 'Office policy: the limit for {category} is {amount}.',
  unchecked: 'There is no exchange rate to check this one by.',
  about: '{code} · {breach}',
  sendReceipt: 'Reply to this message with a photo of it.',
} as const;

export const errors = {
  'policy.approver_invalid': '{who} cannot approve. Choose a manager or an admin who is not disabled.',
} as const;
