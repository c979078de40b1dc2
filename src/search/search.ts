import type { Task } from '../platform/jobs/tasks.ts';
import type { Platform } from '../platform/platform.ts';

export interface Search {
  tasks: Task[];
  close?(): void;
}

export function createSearch(_parts: Platform): Search {
  return { tasks: [] };
}
