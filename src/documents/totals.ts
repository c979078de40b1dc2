import { toAmount } from '../lib/money.ts';
import type { Group } from '../platform/store/store.ts';
import { vendorKeyOf } from '../vendors/name.ts';
import { groupSpellings, type Resolver } from '../vendors/vendors.ts';
import { tagsInKey } from './tags.ts';
import type { CurrencyTotal } from './view.ts';

export type GroupTotal = CurrencyTotal & { group: string | null };

/** Adds up the store's groups, whose keys are status, currency and at most one more. The largest come first. */
export function addUp(groups: Group[]): GroupTotal[] {
  const merged = new Map<string, Omit<GroupTotal, 'total'> & { minor: bigint }>();
  for (const { key, count, sum } of groups) {
    const [status, currency, group = null] = key as [string, string, (string | null)?];
    const id = JSON.stringify([currency, group]);
    const row = merged.get(id) ?? { group, currency, minor: 0n, count: 0, inReview: 0 };
    row.minor += BigInt(sum);
    row.count += count;
    if (status === 'review') row.inReview += count;
    merged.set(id, row);
  }
  return [...merged.values()]
    .sort((a, b) => a.currency.localeCompare(b.currency) || Number(b.minor - a.minor))
    .map(({ minor, ...row }) => ({ ...row, total: toAmount(minor, row.currency) }));
}

/** Parts the groups whose keys end in several tags. A document is then in the group of each of its tags. */
export const underEachTag = (groups: Group[]): Group[] =>
  groups.flatMap((group) => {
    const tags = group.key.at(-1);
    return tags ? tagsInKey(String(tags)).map((tag) => ({ ...group, key: group.key.with(-1, tag) })) : group;
  });

/** Gives the groups of one vendor's spellings, which end their keys, one name. */
export function underOneName(groups: Group[], resolve: Resolver): Group[] {
  const spellings = groups.flatMap(({ key, count }) => (key.at(-1) ? { name: String(key.at(-1)), count } : []));
  const names = new Map(groupSpellings(spellings, resolve).map(({ name }) => [resolve(vendorKeyOf(name)), name]));
  return groups.map(({ key, ...figures }) => {
    const name = key.at(-1) ? names.get(resolve(vendorKeyOf(String(key.at(-1))))) : null;
    return { key: key.with(-1, name ?? null), ...figures };
  });
}
