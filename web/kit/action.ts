import { useMessage } from 'naive-ui';
import { shallowReactive } from 'vue';
import { messageOf } from './api.ts';

export interface Action<Input extends unknown[]> {
  busy: boolean;
  /** Resolves to whether it succeeded. */
  run(...input: Input): Promise<boolean>;
}

/** A write that a person starts: it cannot run twice at once, and its failure shows as a toast. */
export function useAction<Input extends unknown[]>(work: (...input: Input) => Promise<unknown>): Action<Input> {
  const toast = useMessage();
  const action = shallowReactive<Action<Input>>({
    busy: false,
    async run(...input) {
      if (action.busy) return false;
      action.busy = true;
      try {
        await work(...input);
        return true;
      } catch (error) {
        toast.error(messageOf(error), { duration: 8000, closable: true });
        return false;
      } finally {
        action.busy = false;
      }
    },
  });
  return action;
}
