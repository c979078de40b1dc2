import { formatDayRange } from '../lib/dates.ts';
import { type Localizer, type Phrase, phrase } from '../lib/localizer.ts';
import { type Catalog, findCategory, findTopic } from '../topics/catalog.ts';
import { describeExtra } from './extra.ts';
import type { DocumentFilter } from './filter.ts';

/** Who hears the description. `currency` is their own, which an amount without one is in. */
export interface Listener {
  localizer: Localizer;
  catalog: Catalog;
  currency: string;
}

const MAX_CODES = 3;
const STATES: Record<NonNullable<DocumentFilter['status'] | DocumentFilter['approval']>, Phrase> = {
  filed: phrase('search.filter.filed'),
  review: phrase('search.filter.review'),
  void: phrase('search.filter.void'),
  pending: phrase('search.filter.pending'),
  approved: phrase('search.filter.approved'),
  rejected: phrase('search.filter.rejected'),
  outdated: phrase('search.filter.outdated'),
  expired: phrase('search.filter.expired'),
};
const BOUNDS = {
  over: phrase('search.filter.over'),
  atLeast: phrase('search.filter.atLeast'),
  under: phrase('search.filter.under'),
  atMost: phrase('search.filter.atMost'),
} satisfies Record<string, Phrase>;

const listOf = (...names: (string | string[] | undefined)[]): string[] => names.flatMap((name) => name || []);
const quoted = (words: string): string => `“${words}”`;
const joined = (names: string[], localizer: Localizer): string => names.join(localizer.t('common.and'));
const led = (lead: Phrase, names: string[], localizer: Localizer): string =>
  names.length ? `${localizer.say(lead)} ${joined(names, localizer)}` : '';

export function categoryName(name: string, { localizer, catalog }: Listener): string {
  const known = findCategory(catalog, name);
  return known ? localizer.say(known.name) : name;
}

export function monthName(month: string, { locale }: Localizer): string {
  return new Date(`${month}-01`).toLocaleDateString(locale, {
    timeZone: 'UTC',
    calendar: 'gregory',
    year: 'numeric',
    month: 'short',
  });
}

function nounOf(
  { topic, topics, billWord, spending }: DocumentFilter,
  { localizer, catalog }: Listener,
  count?: number,
): string {
  const { t } = localizer;
  const many = { count: count ?? 0 };
  const named = listOf(topic, topics).map((code) =>
    billWord && topic
      ? t('search.noun.bill', many)
      : t('search.noun.topic', {
          ...many,
          topic: findTopic(catalog, code)?.name ?? t('search.noun.unknownTopic', { code }),
        }),
  );
  const nouns = (named.length ? named : [t(spending ? 'search.noun.expense' : 'search.noun.document', many)]).map(
    (noun) => noun.replace(/^\p{Lu}(?!\p{Lu})/u, (first) => first.toLowerCase()),
  );
  return [count === undefined ? '' : localizer.number(count), joined(nouns, localizer)].join(' ').trim();
}

function amountsOf(filter: DocumentFilter, { localizer, currency: own }: Listener): string {
  const money = (amount: string): string => localizer.money(amount, filter.currency ?? own);
  if (filter.atLeast && filter.atLeast === filter.atMost)
    return led(phrase('search.filter.ofAmount'), [money(filter.atLeast)], localizer);
  const bounds = Object.entries(BOUNDS).flatMap(([bound, lead]) => {
    const amount = filter[bound as keyof typeof BOUNDS];
    return amount ? `${localizer.say(lead)} ${money(amount)}` : [];
  });
  return joined(bounds, localizer) || led(phrase('search.filter.inCurrency'), listOf(filter.currency), localizer);
}

function periodOf({ from, to, months, byFilingDay }: DocumentFilter, localizer: Localizer): string {
  const days = [
    months &&
      joined(
        months.map((month) => monthName(month, localizer)),
        localizer,
      ),
    from &&
      to &&
      (from <= to ? formatDayRange(from, to, localizer.locale) : `${localizer.day(from)} – ${localizer.day(to)}`),
    from && led(phrase('search.filter.since'), [localizer.day(from)], localizer),
    to && led(phrase('search.filter.upTo'), [localizer.day(to)], localizer),
  ].find(Boolean);
  return days && byFilingDay ? led(phrase('search.filter.filedOn'), [days], localizer) : (days ?? '');
}

/**
 * A filter in the listener's language, as a phrase for the middle of a sentence.
 *
 * @example describeFilter(filter, listener, 3) // "3 invoices from Acme over $100.00, Oct 1 – Dec 31, 2023"
 */
export function describeFilter(filter: DocumentFilter, listener: Listener, count?: number): string {
  const { localizer } = listener;
  const { person, words, anyWords = [], callCodes = [], status, approval, notCounted } = filter;
  const categories = (names: string[]): string[] => names.map((name) => categoryName(name, listener));
  const conditions = [
    nounOf(filter, listener, count),
    person === 'me'
      ? localizer.t('search.filter.yours')
      : led(phrase('search.filter.ofPerson'), listOf(person), localizer),
    led(phrase('search.filter.inDepartment'), listOf(filter.department), localizer),
    led(phrase('search.filter.forCategory'), categories(listOf(filter.category, filter.categories)), localizer),
    led(phrase('search.filter.fromVendor'), listOf(filter.vendor, filter.vendors), localizer),
    led(
      phrase('search.filter.except'),
      [...listOf(filter.exceptVendors), ...categories(listOf(filter.exceptCategories))],
      localizer,
    ),
    led(
      phrase('search.filter.mentioning'),
      listOf(words && quoted(words), anyWords.map(quoted).join(localizer.t('common.or'))),
      localizer,
    ),
    amountsOf(filter, listener),
    ...[status, approval].map((state) => state && localizer.say(STATES[state])),
    filter.payment && localizer.t(`purchases.filter.${filter.payment}`),
    filter.dueBy && localizer.t('purchases.filter.dueBy', { day: localizer.day(filter.dueBy) }),
    filter.tag && localizer.t('claims.filter.tag', { tag: filter.tag }),
    filter.paidWith &&
      localizer.t('claims.filter.paidWith', { payer: localizer.t(`documents.paidWith.${filter.paidWith}`) }),
    filter.extra && describeExtra(listener.catalog, filter.extra, localizer),
    filter.undated && localizer.t('counting.undated'),
    filter.noOriginal && localizer.t('counting.noOriginal'),
    notCounted && localizer.t('counting.filter', { reason: localizer.t(`counting.reason.${notCounted}`) }),
    callCodes.length > MAX_CODES
      ? localizer.t('search.filter.amongChosen', { count: callCodes.length })
      : callCodes.length && `(${callCodes.join(', ')})`,
  ];
  return [conditions.filter(Boolean).join(' '), periodOf(filter, localizer)].filter(Boolean).join(', ');
}
