import type { Platform } from '../platform/platform.ts';

export interface Records {
  schemaNames(): string[];
}

export function createRecords(_parts: Platform): Records {
  return { schemaNames: () => [] };
}
