export const phrases = {
  voidDocument: 'Void',
  previous: 'Previous',
  next: 'Next',
  position: '{at} of {all} with doubts',
  review: 'Review',
  voided: 'Voided',
  confirmed: 'Confirmed',
  empty: 'Nothing to review',
  emptyHint: 'A document waits here when Arsip is not sure of something that it read.',

  'key.confirm': 'confirm',
  'key.leaveField': 'leave the field',
  'key.next': 'next',
  'key.previous': 'previous',
  'key.void': 'void',
  'key.undo': 'undo',
} as const;
