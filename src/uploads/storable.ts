import { isRefusal } from '../lib/errors.ts';
import { toStoredMinor } from '../lib/money.ts';
import type { Reading } from '../reading/reading.ts';

/** An amount that no document can hold, such as a barcode taken for the total, becomes a doubt. It must not cost the file. */
export function withStorableAmounts<Read extends Reading>(reading: Read, homeCurrency: string): Read {
  const faulty = (['total', 'tax'] as const).filter((field) => {
    try {
      toStoredMinor(reading[field] ?? '0', reading.currency ?? homeCurrency);
      return false;
    } catch (error) {
      if (isRefusal(error)) return true;
      throw error;
    }
  });
  const cleared = Object.fromEntries(faulty.map((field) => [field, null]));
  return { ...reading, ...cleared, doubts: [...new Set([...reading.doubts, ...faulty])] };
}
