/** Requests about workflows and approvals. */
export default {
  run: '/run, run, start, launch, execute, trigger',
  workflow: 'workflow',
  beforeDetails: 'for, with',
  /** No part of a workflow's name. */
  filler: 'the, a, an, my, our, workflow, please, now, again',
  is: 'is',
  emailInput: 'e-?mail',
  nameInput: 'name',
  notAnAnswer: 'cancel, stop, never ?mind, help, undo',
  list: '/workflows?, /run, workflows, (?:list|show|which|what)\\b.{0,30}\\bworkflows\\b.*',
  approvals: 'approvals, approve, reject',
  reject: 'reject, decline, deny',
  because: 'because, since, reason',
  resubmit: 're-?submit, submit(?= .*again)',
  again: 'again, for approval',
  waitingForMe: '(?:my|pending|open) approvals?, (?:to|me|i) approve',
  approval: 'approv(?:e|ed|al), reject(?:ed)?',
  /** With any other word the message is about something else, such as a vendor called Approved Motors. */
  aroundApproval: "was, is, has, been, did, get, who, why, when, what(?:'s)?, the, status, of, or, yet, {it}",
};
