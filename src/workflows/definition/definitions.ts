import { sha256 } from '../../lib/ids.ts';
import type { Store } from '../../platform/store/store.ts';
import { type ExecutionPlan, planOf } from './plan.ts';

const CACHED_PLANS = 100;

/** Every definition ever saved, by the hash of its JSON. None changes, so a run keeps the one that it began with. */
export interface Definitions {
  keep(definition: unknown): Promise<string>;
  read(id: string): Promise<unknown>;
  plan(id: string): Promise<ExecutionPlan>;
}

export const definitionIdOf = (definition: unknown): string => sha256(JSON.stringify(definition));

export function createDefinitions(store: Store): Definitions {
  const definitions = store.collection<{ id: string; json: string }>({ name: 'workflow_definitions' });
  const plans = new Map<string, ExecutionPlan>();
  const read = async (id: string): Promise<unknown> => JSON.parse((await definitions.get(id))?.json ?? 'null');
  return {
    read,
    async keep(definition) {
      const id = definitionIdOf(definition);
      await definitions.insert({ id, json: JSON.stringify(definition) });
      return id;
    },
    async plan(id) {
      const plan = plans.get(id) ?? planOf(await read(id));
      if (plans.size >= CACHED_PLANS) plans.clear();
      plans.set(id, plan);
      return plan;
    },
  };
}
