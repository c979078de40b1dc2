import { MINUTE_MS } from '../lib/dates.ts';
import type { Forest } from './forest.ts';

/** Also bounds how long a change goes unseen when another process's word of it was lost. */
const KEPT_MS = 5 * MINUTE_MS;

export type ForestCache = (key: string, version: string, grow: () => Promise<Forest>) => Promise<Forest>;

/** Keeps each source's items until its `version` changes. Requests that come at once share one reading. */
export function createForestCache(): ForestCache {
  const kept = new Map<string, { version: string; forest: Promise<Forest>; timer: NodeJS.Timeout }>();

  function drop(key: string): void {
    clearTimeout(kept.get(key)?.timer);
    kept.delete(key);
  }

  return (key, version, grow) => {
    const known = kept.get(key);
    if (known?.version === version) return known.forest;
    drop(key);
    const forest = grow();
    kept.set(key, { version, forest, timer: setTimeout(() => drop(key), KEPT_MS).unref() });
    forest.catch(() => drop(key));
    return forest;
  };
}
