import { formatDayRange } from '../lib/dates.ts';
import type { Localizer, Phrase } from '../lib/localizer.ts';
import { type Catalog, findCategory, findTopic } from '../topics/catalog.ts';
import type { DocumentFilter } from './filter.ts';

/** Who hears the description. `currency` is their own, which an amount without one is in. */
export interface Listener {
  localizer: Localizer;
  catalog: Catalog;
  currency: string;
}

const MAX_CODES = 3;
const STATES: Record<NonNullable<DocumentFilter['status'] | DocumentFilter['approval']>, Phrase> = {
  filed: { en: 'without doubts', id: 'yang sudah pasti' },
  review: { en: 'in review', id: 'yang perlu diperiksa' },
  void: { en: 'that were voided', id: 'yang dibatalkan' },
  pending: { en: 'awaiting approval', id: 'yang menunggu persetujuan' },
  approved: { en: 'that were approved', id: 'yang disetujui' },
  rejected: { en: 'that were rejected', id: 'yang ditolak' },
  expired: { en: 'whose approval expired', id: 'yang persetujuannya kedaluwarsa' },
};
const BOUNDS = {
  over: { en: 'over', id: 'di atas' },
  atLeast: { en: 'of at least', id: 'minimal' },
  under: { en: 'under', id: 'di bawah' },
  atMost: { en: 'of at most', id: 'maksimal' },
} satisfies Record<string, Phrase>;

const listOf = (...names: (string | string[] | undefined)[]): string[] => names.flatMap((name) => name || []);
const quoted = (words: string): string => `“${words}”`;
const joined = (names: string[], localizer: Localizer): string =>
  names.join(localizer.say({ en: ' and ', id: ' dan ' }));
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

function nounOf({ topic, topics, spending }: DocumentFilter, { localizer, catalog }: Listener, count?: number): string {
  const general = spending ? { en: 'expense', id: 'pengeluaran' } : { en: 'document', id: 'dokumen' };
  const named = listOf(topic, topics).map(
    (code) => findTopic(catalog, code)?.name ?? { en: `${code} document`, id: `dokumen ${code}` },
  );
  const nouns = (named.length ? named : [general]).map(({ en, id }) =>
    localizer
      .say({ en: count === 1 ? en : `${en}s`, id })
      .replace(/^\p{Lu}(?!\p{Lu})/u, (first) => first.toLowerCase()),
  );
  return [count === undefined ? '' : localizer.number(count), joined(nouns, localizer)].join(' ').trim();
}

function amountsOf(filter: DocumentFilter, { localizer, currency: own }: Listener): string {
  const money = (amount: string): string => localizer.money(amount, filter.currency ?? own);
  if (filter.atLeast && filter.atLeast === filter.atMost)
    return led({ en: 'of', id: 'senilai' }, [money(filter.atLeast)], localizer);
  const bounds = Object.entries(BOUNDS).flatMap(([bound, lead]) => {
    const amount = filter[bound as keyof typeof BOUNDS];
    return amount ? `${localizer.say(lead)} ${money(amount)}` : [];
  });
  return joined(bounds, localizer) || led({ en: 'in', id: 'dalam' }, listOf(filter.currency), localizer);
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
    from && led({ en: 'since', id: 'sejak' }, [localizer.day(from)], localizer),
    to && led({ en: 'up to', id: 'sampai' }, [localizer.day(to)], localizer),
  ].find(Boolean);
  return days && byFilingDay ? led({ en: 'filed', id: 'disimpan' }, [days], localizer) : (days ?? '');
}

/**
 * A filter in the listener's language, as a phrase for the middle of a sentence.
 *
 * @example describeFilter(filter, listener, 3) // "3 invoices from Acme over $100.00, Oct 1 – Dec 31, 2023"
 */
export function describeFilter(filter: DocumentFilter, listener: Listener, count?: number): string {
  const { localizer } = listener;
  const { person, words, anyWords = [], callCodes = [], status, approval } = filter;
  const categories = (names: string[]): string[] => names.map((name) => categoryName(name, listener));
  const conditions = [
    nounOf(filter, listener, count),
    person === 'me'
      ? localizer.say({ en: 'of yours', id: 'milik Anda' })
      : led({ en: 'of', id: 'milik' }, listOf(person), localizer),
    led({ en: 'in the department', id: 'di departemen' }, listOf(filter.department), localizer),
    led({ en: 'for', id: 'untuk' }, categories(listOf(filter.category, filter.categories)), localizer),
    led({ en: 'from', id: 'dari' }, listOf(filter.vendor, filter.vendors), localizer),
    led(
      { en: 'except', id: 'selain' },
      [...listOf(filter.exceptVendors), ...categories(listOf(filter.exceptCategories))],
      localizer,
    ),
    led(
      { en: 'mentioning', id: 'yang menyebut' },
      listOf(words && quoted(words), anyWords.map(quoted).join(localizer.say({ en: ' or ', id: ' atau ' }))),
      localizer,
    ),
    amountsOf(filter, listener),
    ...[status, approval].map((state) => state && localizer.say(STATES[state])),
    callCodes.length > MAX_CODES
      ? localizer.say({ en: `among the ${callCodes.length} chosen`, id: `di antara ${callCodes.length} yang dipilih` })
      : callCodes.length && `(${callCodes.join(', ')})`,
  ];
  return [conditions.filter(Boolean).join(' '), periodOf(filter, localizer)].filter(Boolean).join(', ');
}
