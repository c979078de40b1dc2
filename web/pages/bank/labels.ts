export const STATUS_LABELS = {
  missing: 'bank.status.missing',
  suggested: 'bank.status.suggested',
  matched: 'bank.status.matched',
  ignored: 'bank.status.ignored',
} as const;

export const NONE_LABELS = {
  missing: 'bank.none.missing',
  suggested: 'bank.none.suggested',
  matched: 'bank.none.matched',
  ignored: 'bank.none.ignored',
} as const;

export const REASON_LABELS = {
  income: 'bank.reason.income',
  personal: 'bank.reason.personal',
  fee: 'bank.reason.fee',
  transfer: 'bank.reason.transfer',
  payroll: 'bank.reason.payroll',
  other: 'bank.reason.other',
} as const;

export const STATEMENT_LABELS = {
  waiting: 'bank.statement.waiting',
  unread: 'bank.statement.unread',
  importing: 'bank.statement.importing',
  undoing: 'bank.statement.undoing',
  undone: 'bank.statement.undone',
} as const;

export const KIND_LABELS = {
  fee: 'bank.kind.fee',
  transfer: 'bank.kind.transfer',
  payroll: 'bank.kind.payroll',
  text: 'bank.kind.text',
} as const;

export const ACTION_LABELS = { ignore: 'bank.action.ignore', file: 'bank.action.file' } as const;
