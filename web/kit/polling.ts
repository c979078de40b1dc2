import { onScopeDispose } from 'vue';
import type { Load } from './load.ts';

/** Reloads what no live event announces, for as long as the page is looked at and `isWanted` holds. */
export function keepFresh(load: Load<unknown>, everyMs: number, isWanted: () => boolean = () => true): void {
  const timer = setInterval(() => !document.hidden && !load.loading && isWanted() && load.reload(), everyMs);
  onScopeDispose(() => clearInterval(timer));
}
