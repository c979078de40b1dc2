import { defineEvent } from '../platform/events/events.ts';

/** How far some background work has come. It reaches the web app as the `progress` event. */
export interface JobProgress {
  kind: 'import' | 'export' | 'workflow' | 'model' | 'channel';
  id: string;
  status: string;
  processed?: number;
  total?: number | null;
  /** Whatever else this kind's page needs, such as the step that a run is at. */
  detail?: Record<string, unknown>;
}

/** With no `personId` it is for the admins. */
export const workProgressed = defineEvent<JobProgress & { personId: string | null }>('work.progressed');
