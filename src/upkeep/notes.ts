import { insertOnce, update } from '../platform/store/records.ts';
import type { Identified, Store } from '../platform/store/store.ts';

export const UPKEEP_NOTES = 'upkeep_notes';

/** Where a recurring task stands, for all processes of one install. It is not backed up, so a restored copy starts anew. */
export interface UpkeepNote<State> {
  read(): Promise<State>;
  change(fields: Partial<State>): Promise<void>;
}

export function upkeepNote<State extends object>(store: Store, id: string, initial: State): UpkeepNote<State> {
  const notes = store.collection<Identified & { state: State }>({ name: UPKEEP_NOTES });
  return {
    read: async () => (await notes.get(id))?.state ?? initial,
    async change(fields) {
      await insertOnce(notes, { id, state: initial });
      await update(notes, id, ({ state }) => ({ state: { ...state, ...fields } }));
    },
  };
}
