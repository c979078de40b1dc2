export const phrases = {
  askWhy: 'Write why, and I will pass it on.',
  reasonGiven: 'Reason: {reason}',
  confirmRejection: 'Reject {code} with this reason?\n“{reason}”',
  resubmit: 'Resubmit',
  resubmitted: '{code} is up for approval again.',
  claimsWaiting: { one: '{count} claim waits for your decision.', other: '{count} claims wait for your decision.' },
} as const;

export const errors = {
  'approval.wrong_state':
    '{code} {outcome}. Only what was rejected, has lapsed or has changed since can be resubmitted.',
  'approval.wrong_state:void': '{code} is void. Restore it first.',
  'approval.wrong_state:never': 'Nobody has been asked to approve {code}, so there is nothing to resubmit.',
  'approval.not_asked': 'Nobody could be asked. {problem}',
} as const;
