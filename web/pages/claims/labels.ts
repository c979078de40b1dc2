export const STATUS_LABELS = {
  draft: 'claims.status.draft',
  submitted: 'claims.status.submitted',
  approved: 'claims.status.approved',
  rejected: 'claims.status.rejected',
  paid: 'claims.status.paid',
} as const;

export const OBSTACLE_LABELS = {
  no_amount: 'claims.obstacle.no_amount',
  office_money: 'claims.obstacle.office_money',
  rejected: 'claims.obstacle.rejected',
  unconfirmed: 'claims.obstacle.unconfirmed',
  not_counted: 'claims.obstacle.not_counted',
  twin: 'claims.obstacle.twin',
} as const;

export const ACTION_LABELS = {
  made: 'claims.action.made',
  changed: 'claims.action.changed',
  submitted: 'claims.action.submitted',
  withdrawn: 'claims.action.withdrawn',
  approved: 'claims.action.approved',
  rejected: 'claims.action.rejected',
  lines_rejected: 'claims.action.lines_rejected',
  lines_resubmitted: 'claims.action.lines_resubmitted',
  paid: 'claims.action.paid',
  unpaid: 'claims.action.unpaid',
  proven: 'claims.action.proven',
  unproven: 'claims.action.unproven',
  line_erased: 'claims.action.line_erased',
  discarded: 'claims.action.discarded',
} as const;
