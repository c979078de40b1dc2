/** The office's rules for expenses. They are read when an expense is shown or put up for approval, and refuse nothing. */
import type { DocumentRecord } from '../documents/document.ts';
import { lazy } from '../lib/async.ts';
import { type Day, dayIn } from '../lib/dates.ts';
import { ArsipError } from '../lib/errors.ts';
import { parseInput } from '../lib/input.ts';
import { sumToMinor, toAmount, toStoredMinor } from '../lib/money.ts';
import { fold } from '../lib/text.ts';
import type { Departments } from '../people/departments.ts';
import { nearestManagers, viewersAmong } from '../people/managers.ts';
import type { People } from '../people/people.ts';
import { canSee, hasRole, type Owned, type Viewer } from '../people/person.ts';
import { defineEvent } from '../platform/events/events.ts';
import type { Platform } from '../platform/platform.ts';
import { insertOnce, update } from '../platform/store/records.ts';
import { type Catalog, findCategory } from '../topics/catalog.ts';
import type { Breach } from './breaches.ts';
import { NO_RULES, type PolicyRules, policyRulesSchema, type SpendingLimit, USUAL_LIMITS } from './rules.ts';

const ID = 'policy';
const policyChanged = defineEvent<null>('policy.changed');

export interface Policy {
  rules(): Promise<PolicyRules>;
  /** What is left out stays. */
  change(rules: Partial<PolicyRules>): Promise<PolicyRules>;
  /** Who approves what this person owns: those named who may see it, else the nearest manager. Never the owner. */
  approversFor(owned: Owned, willDo?: (person: Viewer) => boolean): Promise<Viewer[]>;
  /** An amount that no limit can be compared with needs it too. */
  isAboveApprovalLimit(document: DocumentRecord): Promise<boolean>;
  breaches(document: DocumentRecord): Promise<Breach[]>;
}

export function createPolicy(
  parts: Pick<Platform, 'store' | 'events'> & {
    catalog: Catalog;
    people: People;
    departments: Departments;
    /** The amount in another currency at that day's rate. Null when there is none. */
    convert(money: SpendingLimit, currency: string, day: Day): Promise<string | null>;
  },
): Policy {
  const { people, catalog, events } = parts;
  const stored = parts.store.collection<PolicyRules & { id: string }>({ name: 'policy' });
  // Each filing asks for the rules, so they are kept at hand.
  const load = (): (() => Promise<PolicyRules>) =>
    lazy(async () => policyRulesSchema.parse((await stored.get(ID)) ?? NO_RULES));
  let rules = load();
  events.subscribe(policyChanged, () => {
    rules = load();
  });

  const categoryOf = (name: string): string => findCategory(catalog, name)?.name.en ?? name;

  /** The limit that an expense is above: that of its own currency, else the first that a rate leads to. */
  async function limitPassed(
    { total, currency, date, filedAt }: DocumentRecord,
    limits: SpendingLimit[],
  ): Promise<Pick<Breach, 'limit' | 'unchecked'> | null> {
    if (!currency || total === null || total <= 0) return null;
    const spent = { amount: toAmount(total, currency), currency };
    const own = limits.filter((limit) => limit.currency === currency);
    for (const limit of own.length ? own : limits) {
      if (!Number(limit.amount)) return { limit, unchecked: false };
      const amount = own.length
        ? spent.amount
        : await parts.convert(spent, limit.currency, date ?? dayIn('UTC', filedAt));
      if (amount === null) continue;
      const isAbove = sumToMinor(amount, limit.currency) > sumToMinor(limit.amount, limit.currency);
      return isAbove ? { limit, unchecked: false } : null;
    }
    return limits[0] ? { limit: limits[0], unchecked: true } : null;
  }

  async function refuseUnfit(approverIds: string[]): Promise<void> {
    for (const id of approverIds) {
      const person = await people.get(id);
      if (!person || person.disabled || !hasRole(person, 'manager'))
        throw ArsipError.of('invalid', 'policy.approver_invalid', { who: person?.name ?? id });
    }
  }

  const exact = <Limit extends SpendingLimit>(limit: Limit): Limit => ({
    ...limit,
    amount: toAmount(toStoredMinor(limit.amount, limit.currency), limit.currency),
  });

  return {
    rules: () => rules(),
    async change(given) {
      await insertOnce(stored, { id: ID, ...NO_RULES });
      await update(stored, ID, async (before) => {
        const { approverIds = before.approverIds, categoryLimits = before.categoryLimits } = given;
        await refuseUnfit(approverIds.filter((id) => !before.approverIds.includes(id)));
        return parseInput(policyRulesSchema, {
          approverIds: [...new Set(approverIds)],
          approvalAbove: (given.approvalAbove ?? before.approvalAbove).map(exact),
          receiptAbove: (given.receiptAbove ?? before.receiptAbove).map(exact),
          categoryLimits: categoryLimits.map((limit) => exact({ ...limit, category: categoryOf(limit.category) })),
        });
      });
      rules = load();
      events.publish(policyChanged, null);
      return rules();
    },
    async approversFor(owned, willDo = () => true) {
      const mayApprove = (person: Viewer): boolean =>
        person.id !== owned.ownerId && hasRole(person, 'manager') && canSee(person, owned) && willDo(person);
      const named = await viewersAmong(people, (await rules()).approverIds, mayApprove);
      return named.length ? named : nearestManagers(parts, owned.departmentId, mayApprove);
    },
    async isAboveApprovalLimit(document) {
      const { approvalAbove } = await rules();
      return (await limitPassed(document, approvalAbove.length ? approvalAbove : USUAL_LIMITS)) !== null;
    },
    async breaches(document) {
      const { counted, notCounted, file, category } = document;
      if (!counted && notCounted !== 'rejected') return [];
      const { receiptAbove, categoryLimits } = await rules();
      const ofCategory = categoryLimits.flatMap(({ category: name, ...limit }) =>
        category && fold(name) === fold(categoryOf(category)) ? limit : [],
      );
      const noReceipt = file || document.allowance ? null : await limitPassed(document, receiptAbove);
      const overLimit = await limitPassed(document, ofCategory);
      return [
        ...(noReceipt ? [{ rule: 'receipt' as const, category: null, ...noReceipt }] : []),
        ...(overLimit ? [{ rule: 'category' as const, category, ...overLimit }] : []),
      ];
    },
  };
}
