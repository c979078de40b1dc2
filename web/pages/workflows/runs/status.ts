import type { RunStatus, RunView } from '../../../../src/workflows/runs/run.ts';
import type { LabelKey } from '../../../kit/localizer.ts';

export const STATUS_NAMES: Record<RunStatus, LabelKey> = {
  running: 'workflows.status.running',
  waiting: 'workflows.status.waiting',
  completed: 'workflows.status.completed',
  failed: 'workflows.status.failed',
  cancelled: 'workflows.status.cancelled',
};

export const ORIGIN_NAMES: Record<RunView['origin'], LabelKey> = {
  api: 'workflows.byHand',
  cli: 'workflows.origin.cli',
  chat: 'workflows.origin.chat',
  workflow: 'workflows.origin.workflow',
  event: 'workflows.origin.event',
  schedule: 'workflows.origin.schedule',
};

export const isUnderWay = ({ status }: RunView): boolean => status === 'running' || status === 'waiting';

export const describeDocument = ({ title, callCode }: NonNullable<RunView['document']>): string =>
  [title, callCode].filter(Boolean).join(' · ');
