import type { Task } from '../platform/jobs/tasks.ts';
import type { Platform } from '../platform/platform.ts';

export interface Reports {
  tasks: Task[];
  close?(): void;
}

export function createReports(_parts: Platform): Reports {
  return { tasks: [] };
}
