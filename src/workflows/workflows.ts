import type { Task } from '../platform/jobs/tasks.ts';
import type { Platform } from '../platform/platform.ts';

export interface Workflows {
  tasks: Task[];
  close?(): void;
}

export function createWorkflows(_parts: Platform): Workflows {
  return { tasks: [] };
}
