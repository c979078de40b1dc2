import { z } from 'zod';
import { addDays, type Day, dayIn, daySchema, HOUR_MS, MINUTE_MS, monthsBetween } from '../lib/dates.ts';
import { amountSchema, currencySchema, toMinor } from '../lib/money.ts';
import { fold, mentions } from '../lib/text.ts';
import type { Departments } from '../people/departments.ts';
import type { People } from '../people/people.ts';
import { keepsBooks, type Viewer, visibleTo } from '../people/person.ts';
import type { Graph, GraphScope } from '../platform/graph/graph.ts';
import type { Comparison, Where } from '../platform/store/store.ts';
import { PAYMENT_STATUSES } from '../purchases/purchase.ts';
import { type Catalog, findCategory, findTopic } from '../topics/catalog.ts';
import type { Vendors } from '../vendors/vendors.ts';
import { expenseTopicsOf, purchaseTopicsOf } from './counting.ts';
import { APPROVAL_STATUSES, type DocumentRecord, NOT_COUNTED, STATUSES } from './document.ts';
import { whereExtra } from './extra.ts';
import { PAID_WITH } from './fields.ts';
import { tagOf } from './tags.ts';
import { searchTermsOf } from './terms.ts';

const SHORT_PERIOD_MONTHS = 12;

const name = z.string().max(500);
const names = z.array(name).max(20);

/** The one filter behind lists, totals, questions, exports and reports. Every condition must hold. */
export const filterSchema = z
  .object({
    vendor: name,
    topic: name.describe('A topic code, such as FIN-01 (invoice) or FIN-02 (receipt)'),
    category: name,
    person: name.describe('Whose documents: a name, handle or address, or "me"'),
    department: name.describe('A department, with those below it'),
    from: daySchema.describe('First day, inclusive'),
    to: daySchema.describe('Last day, inclusive'),
    months: z
      .array(z.string().regex(/^\d{4}-\d\d$/))
      .max(120)
      .describe('Only these months, as YYYY-MM, when they are not adjacent'),
    byFilingDay: z.boolean().describe("`from` and `to` mean the day of filing, not the document's date"),
    undated: z.boolean().describe('Only documents without a date'),
    noOriginal: z.boolean(),
    currency: currencySchema.describe("With an amount and without this, the asker's own"),
    over: amountSchema.describe('A total above this, such as "100.00"'),
    under: amountSchema,
    atLeast: amountSchema,
    atMost: amountSchema,
    status: z.enum(STATUSES),
    approval: z.enum(APPROVAL_STATUSES),
    payment: z
      .enum([...PAYMENT_STATUSES, 'open', 'overdue'])
      .describe('Only invoices. "open" is unpaid or partly paid'),
    paidWith: z.enum(PAID_WITH),
    tag: name,
    dueBy: daySchema.describe('Due on this day or before it'),
    words: name.describe('Words that the document must hold, all of them'),
    anyWords: names.describe('Words or phrases, of which the document must hold one'),
    spending: z.boolean().describe('Only what counts as money spent'),
    notCounted: z.enum(NOT_COUNTED).describe('Only what is left out of spending for this reason'),
    extra: name.describe('Such as endDate<=2027-03-31;insurer=Acme'),
    billWord: name.describe('With a topic: also what was typed with this word'),
    topics: names.describe('Any of several topics'),
    vendors: names.describe('Any of several vendors'),
    categories: names.describe('Any of several categories'),
    exceptVendors: names,
    exceptCategories: names,
    callCodes: z.array(z.string()).max(1000),
  })
  .partial();
export type DocumentFilter = z.infer<typeof filterSchema>;

/** The filter as a query string carries it: without its lists. */
export const filterQuery = filterSchema
  .omit({
    months: true,
    anyWords: true,
    topics: true,
    vendors: true,
    categories: true,
    exceptVendors: true,
    exceptCategories: true,
    callCodes: true,
  })
  .extend({
    spending: z.stringbool().optional(),
    byFilingDay: z.stringbool().optional(),
    undated: z.stringbool().optional(),
    noOriginal: z.stringbool().optional().describe('Only documents without a file'),
  });

type Condition = Where<DocumentRecord>;
export type Filtering = (viewer: Viewer, filter: DocumentFilter) => Promise<Condition>;

export function scopeOf({ id, role, managedDepartmentIds }: Viewer): GraphScope {
  return keepsBooks({ role }) ? 'everyone' : { ownerId: id, departmentIds: managedDepartmentIds };
}

export const limitsAmount = ({ over, under, atLeast, atMost }: DocumentFilter): boolean =>
  Boolean(over ?? under ?? atLeast ?? atMost);

/** "Rejected expenses" and "void expenses" are those that would otherwise count. */
export const asksForLeftOut = ({ notCounted, status, approval }: DocumentFilter): boolean =>
  notCounted !== undefined || status === 'void' || approval === 'rejected';

export const topicsNamedBy = ({ topic, topics = [] }: DocumentFilter): string[] => [topic || [], topics].flat();

/** The ways in which people capitalise a category of their own making. */
export function casesOf(said: string): string[] {
  const lower = said.toLowerCase();
  const capitals = [/^./u, /(?<=^|\s)./gu, /.+/u].map((part) => lower.replace(part, (text) => text.toUpperCase()));
  return [...new Set([said, lower, ...capitals])];
}

// Equality lets an index give the order too, which a list of one does not.
const oneOf = (values: string[]): string | Comparison =>
  values.length === 1 && values[0] ? values[0] : { in: values };

/** Turns a filter into a condition for the store. A name that matches nothing gives a condition that nothing meets. */
export function createFiltering(parts: {
  catalog: Catalog;
  people: People;
  departments: Departments;
  vendors: Vendors;
  graph: Graph;
}): Filtering {
  const { catalog, people, departments, vendors, graph } = parts;
  function categoriesOf(said: string): string[] {
    const known = findCategory(catalog, said);
    return known ? [known.name.en] : casesOf(said);
  }
  const vendorKeys = async (viewer: Viewer, said: string[]): Promise<string[]> =>
    (await Promise.all(said.map((vendor) => vendors.keysFor(viewer, vendor)))).flat();

  async function holdingAny(viewer: Viewer, phrases: string[]): Promise<Condition> {
    const holders = await Promise.all(
      phrases.map((phrase) => graph.containing(scopeOf(viewer), searchTermsOf(phrase))),
    );
    return { id: { in: holders.flat() } };
  }

  async function ofTopics(viewer: Viewer, topics: string[], billWord?: string): Promise<Condition> {
    const filed = { topic: oneOf(topics.map((said) => findTopic(catalog, said)?.code ?? said)) };
    if (!billWord) return filed;
    // Many a till prints "bill", so the word counts only where there is no file.
    return { anyOf: [filed, { liveFile: null, ...(await holdingAny(viewer, [billWord])) }] };
  }

  async function ownerIds(viewer: Viewer, said: string): Promise<string[]> {
    if (said === 'me') return [viewer.id];
    const everyone = await people.list();
    const exact = everyone.filter(({ id, name, handle, email }) =>
      [id, name, handle, email].map(fold).includes(fold(said)),
    );
    return (exact.length ? exact : everyone.filter(({ name }) => mentions(name)(said))).map(({ id }) => id);
  }

  async function departmentIds(said: string): Promise<string[]> {
    const named = (await departments.list()).filter(({ id, name, code }) =>
      [id, name, code].map(fold).includes(fold(said)),
    );
    return (await Promise.all(named.map(({ id }) => departments.subtree(id)))).flat();
  }

  function spendingIn(filter: DocumentFilter): Condition {
    if (!asksForLeftOut(filter)) return { counted: true };
    if (filter.notCounted === 'topic') return { topic: { in: purchaseTopicsOf(catalog) } };
    return filter.notCounted ? {} : { topic: { in: expenseTopicsOf(catalog) } };
  }

  return async (viewer, filter) => {
    const { months, person, department, words, status, approval, spending, notCounted, callCodes } = filter;
    const wantedVendors = [filter.vendor || [], filter.vendors ?? []].flat();
    const wantedCategories = [filter.category || [], filter.categories ?? []].flat();
    const wantedTopics = topicsNamedBy(filter);
    const conditions: (Condition | false | '' | 0 | undefined)[] = [
      visibleTo(viewer),
      { status, notCounted, paidWith: filter.paidWith, 'approval.status': approval },
      periodOf(filter, viewer.timeZone),
      amountOf(filter, viewer.currency),
      filter.payment && paymentOf(filter.payment, viewer.timeZone),
      filter.dueBy && { due: { lte: filter.dueBy } },
      filter.tag && { tagKey: { gte: '' }, tags: { has: tagOf(filter.tag) } },
      filter.extra && whereExtra(catalog, filter.extra),
      filter.undated && { date: null },
      filter.noOriginal && { 'file.sha256': null },
      months && { month: { in: months } },
      wantedTopics.length && (await ofTopics(viewer, wantedTopics, filter.billWord)),
      spending && spendingIn(filter),
      wantedVendors.length && { vendorKey: oneOf(await vendorKeys(viewer, wantedVendors)) },
      wantedCategories.length && { category: oneOf(wantedCategories.flatMap(categoriesOf)) },
      ...(await vendorKeys(viewer, filter.exceptVendors ?? [])).map((key) => ({ vendorKey: { ne: key } })),
      ...(filter.exceptCategories ?? []).flatMap(categoriesOf).map((category) => ({ category: { ne: category } })),
      person && { ownerId: oneOf(await ownerIds(viewer, person)) },
      department && { departmentId: oneOf(await departmentIds(department)) },
      words && (await holdingAny(viewer, [words])),
      filter.anyWords?.length && (await holdingAny(viewer, filter.anyWords)),
      callCodes && { id: { in: callCodes.map((code) => code.toUpperCase()) } },
    ];
    return { allOf: conditions.flatMap((condition) => condition || []) };
  };
}

/** Nobody is to pay an invoice that was rejected. */
export const isOpen: Condition = { 'payment.status': { in: ['unpaid', 'partial'] }, notCounted: { ne: 'rejected' } };

function paymentOf(wanted: NonNullable<DocumentFilter['payment']>, timeZone: string): Condition {
  if (wanted === 'overdue') return { ...isOpen, due: { lt: dayIn(timeZone) } };
  return wanted === 'open' ? isOpen : { 'payment.status': wanted };
}

function amountOf(filter: DocumentFilter, homeCurrency: string): Condition {
  if (!limitsAmount(filter)) return { currency: filter.currency };
  const { over, under, atLeast, atMost, currency = homeCurrency } = filter;
  const [gt, lt, gte, lte] = [over, under, atLeast, atMost].map((amount) =>
    amount ? toMinor(amount, currency) : undefined,
  );
  return { currency, total: { gt, lt, gte, lte } };
}

/** The months of a short period. Naming them lets an index on the month serve, which a range of days does not. */
function monthsOf({ from, to, byFilingDay }: DocumentFilter): string[] | null {
  const months = from && to && !byFilingDay ? monthsBetween(from, to) : [];
  return months.length && months.length <= SHORT_PERIOD_MONTHS ? months : null;
}

function periodOf(filter: DocumentFilter, timeZone: string): Condition {
  const { from, to, byFilingDay } = filter;
  if (!from && !to) return {};
  const months = monthsOf(filter);
  if (!byFilingDay) return { date: { gte: from, lte: to }, ...(months && { month: { in: months } }) };
  return { filedAt: { gte: from && startOfDay(from, timeZone), lt: to && startOfDay(addDays(to, 1), timeZone) } };
}

/** Every zone lies a whole number of quarter hours from UTC, and at most 14 hours ahead of it. */
function startOfDay(day: Day, timeZone: string): string {
  const earliest = Date.parse(day) - 14 * HOUR_MS;
  const quarters = Array.from({ length: 28 * 4 }, (_, n) => new Date(earliest + n * 15 * MINUTE_MS).toISOString());
  return quarters.find((instant) => dayIn(timeZone, instant) >= day) ?? day;
}
