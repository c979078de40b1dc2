import { formatDayRange } from '../lib/dates.ts';
import type { Phrase, Voice } from '../lib/voice.ts';
import { type Catalog, findCategory, findTopic } from '../topics/catalog.ts';
import type { DocumentFilter } from './filter.ts';

/** Who hears the description. `currency` is their own, which an amount without one is in. */
export interface Listener {
  voice: Voice;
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
const joined = (names: string[], voice: Voice): string => names.join(voice.say({ en: ' and ', id: ' dan ' }));
const led = (lead: Phrase, names: string[], voice: Voice): string =>
  names.length ? `${voice.say(lead)} ${joined(names, voice)}` : '';

export function categoryName(name: string, { voice, catalog }: Listener): string {
  const known = findCategory(catalog, name);
  return known ? voice.say(known.name) : name;
}

export function monthName(month: string, { locale }: Voice): string {
  return new Date(`${month}-01`).toLocaleDateString(locale, {
    timeZone: 'UTC',
    calendar: 'gregory',
    year: 'numeric',
    month: 'short',
  });
}

function nounOf({ topic, topics, spending }: DocumentFilter, { voice, catalog }: Listener, count?: number): string {
  const general = spending ? { en: 'expense', id: 'pengeluaran' } : { en: 'document', id: 'dokumen' };
  const named = listOf(topic, topics).map(
    (code) => findTopic(catalog, code)?.name ?? { en: `${code} document`, id: `dokumen ${code}` },
  );
  const nouns = (named.length ? named : [general]).map(({ en, id }) =>
    voice.say({ en: count === 1 ? en : `${en}s`, id }).replace(/^\p{Lu}(?!\p{Lu})/u, (first) => first.toLowerCase()),
  );
  return [count === undefined ? '' : voice.number(count), joined(nouns, voice)].join(' ').trim();
}

function amountsOf(filter: DocumentFilter, { voice, currency: own }: Listener): string {
  const money = (amount: string): string => voice.money(amount, filter.currency ?? own);
  if (filter.atLeast && filter.atLeast === filter.atMost)
    return led({ en: 'of', id: 'senilai' }, [money(filter.atLeast)], voice);
  const bounds = Object.entries(BOUNDS).flatMap(([bound, lead]) => {
    const amount = filter[bound as keyof typeof BOUNDS];
    return amount ? `${voice.say(lead)} ${money(amount)}` : [];
  });
  return joined(bounds, voice) || led({ en: 'in', id: 'dalam' }, listOf(filter.currency), voice);
}

function periodOf({ from, to, months, byFilingDay }: DocumentFilter, voice: Voice): string {
  const days = [
    months &&
      joined(
        months.map((month) => monthName(month, voice)),
        voice,
      ),
    from && to && (from <= to ? formatDayRange(from, to, voice.locale) : `${voice.day(from)} – ${voice.day(to)}`),
    from && led({ en: 'since', id: 'sejak' }, [voice.day(from)], voice),
    to && led({ en: 'up to', id: 'sampai' }, [voice.day(to)], voice),
  ].find(Boolean);
  return days && byFilingDay ? led({ en: 'filed', id: 'disimpan' }, [days], voice) : (days ?? '');
}

/**
 * A filter in the listener's language, as a phrase for the middle of a sentence.
 *
 * @example describeFilter(filter, listener, 3) // "3 invoices from Acme over $100.00, Oct 1 – Dec 31, 2023"
 */
export function describeFilter(filter: DocumentFilter, listener: Listener, count?: number): string {
  const { voice } = listener;
  const { person, words, anyWords = [], callCodes = [], status, approval } = filter;
  const categories = (names: string[]): string[] => names.map((name) => categoryName(name, listener));
  const conditions = [
    nounOf(filter, listener, count),
    person === 'me'
      ? voice.say({ en: 'of yours', id: 'milik Anda' })
      : led({ en: 'of', id: 'milik' }, listOf(person), voice),
    led({ en: 'in the department', id: 'di departemen' }, listOf(filter.department), voice),
    led({ en: 'for', id: 'untuk' }, categories(listOf(filter.category, filter.categories)), voice),
    led({ en: 'from', id: 'dari' }, listOf(filter.vendor, filter.vendors), voice),
    led(
      { en: 'except', id: 'selain' },
      [...listOf(filter.exceptVendors), ...categories(listOf(filter.exceptCategories))],
      voice,
    ),
    led(
      { en: 'mentioning', id: 'yang menyebut' },
      listOf(words && quoted(words), anyWords.map(quoted).join(voice.say({ en: ' or ', id: ' atau ' }))),
      voice,
    ),
    amountsOf(filter, listener),
    ...[status, approval].map((state) => state && voice.say(STATES[state])),
    callCodes.length > MAX_CODES
      ? voice.say({ en: `among the ${callCodes.length} chosen`, id: `di antara ${callCodes.length} yang dipilih` })
      : callCodes.length && `(${callCodes.join(', ')})`,
  ];
  return [conditions.filter(Boolean).join(' '), periodOf(filter, voice)].filter(Boolean).join(', ');
}
