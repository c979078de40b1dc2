import type { Task } from '../platform/jobs/tasks.ts';
import type { Platform } from '../platform/platform.ts';

export interface Etl {
  tasks: Task[];
  close?(): void;
}

export function createEtl(_parts: Platform): Etl {
  return { tasks: [] };
}
