const SLOT = 3;
const INITIAL_SLOTS = 1024;

/** Gives the row where a value came before, or else remembers this row and gives 0. */
export type FirstSeen = (value: unknown, row: number) => number;

/**
 * Keeps 64-bit hashes in a typed array: a Map of a million keys would take six times the memory. The odds that two of
 * a million values collide are 1 in 30 million, and the harm would be one row wrongly reported.
 */
export function createFirstSeen(): FirstSeen {
  let slots = new Int32Array(INITIAL_SLOTS * SLOT);
  let count = 0;

  function find(high: number, low: number): number {
    const mask = slots.length / SLOT - 1;
    for (let slot = (low ^ (low >>> 15)) & mask; ; slot = (slot + 1) & mask) {
      const at = slot * SLOT;
      if (!slots[at + 2] || (slots[at] === high && slots[at + 1] === low)) return at;
    }
  }

  function put(at: number, high: number, low: number, row: number): void {
    slots[at] = high;
    slots[at + 1] = low;
    slots[at + 2] = row;
  }

  function grow(): void {
    const old = slots;
    slots = new Int32Array(old.length * 2);
    for (let at = 0; at < old.length; at += SLOT) {
      const [high, low, row] = [old[at] ?? 0, old[at + 1] ?? 0, old[at + 2]];
      if (row) put(find(high, low), high, low, row);
    }
  }

  return (value, row) => {
    const text = String(value);
    let high = 0x811c9dc5;
    let low = text.length;
    for (let index = 0; index < text.length; index++) {
      const code = text.charCodeAt(index);
      high = Math.imul(high ^ code, 0x01000193);
      low = Math.imul(low ^ (low >>> 13) ^ code, 0x5bd1e995);
    }
    const at = find(high | 0, low);
    const earlier = slots[at + 2];
    if (earlier) return earlier;
    put(at, high, low, row);
    if (++count * SLOT > slots.length * 0.7) grow();
    return 0;
  };
}
