/** What a question wants done with its documents: its measure, its grouping and how many to show. */

import type { GroupBy, Question } from '../../search/question.ts';
import { NUMBER_WORDS, valueOfWords } from '../amounts/number-words.ts';
import { MONTH } from '../dates/calendar-words.ts';
import { words } from '../patterns.ts';
import { spanOf } from '../span.ts';
import type { Sentence } from './sentence.ts';
import { MEASURES, STATES } from './vocabulary.ts';

const MAX_LIMIT = 1000;
/** For "the largest invoices", with no number. */
const A_FEW = 5;

const GROUP_NOUNS: Record<GroupBy, string> = {
  vendor:
    'vendors?|suppliers?|merchants?|stores?|shops?|sellers?|payees?|compan(?:y|ies)|toko|pemasok|penjual|penyedia',
  category:
    'categor(?:y|ies)|(?:kinds?|types?) of (?:expenses?|spending)|expense (?:types?|categor(?:y|ies))|kategori|jenis pengeluaran',
  person:
    'persons?|people|employees?|users?|staff|(?:team )?members?|colleagues?|spenders?|owners?|orang|karyawan|pegawai|pengguna|anggota',
  department: 'departments?|depts?|teams?(?! member)|divisions?|departemen|divisi|bagian|tim',
  topic: 'topics?|(?:document )?(?:types?|kinds?)(?! of (?:expense|spend))|topik|jenis(?! pengeluaran)|tipe',
  day: 'days?|hari(?:nya)?',
  week: 'weeks?|minggu(?:nya)?|pekan',
  month: 'months?|bulan(?:nya)?',
  quarter: 'quarters?|kuartal|triwulan',
  year: 'years?|tahun(?:nya)?',
};
const GROUP_PHRASES: Partial<Record<GroupBy, string>> = {
  vendor:
    'vendors|suppliers|merchants|who(?:m)?(?= (?:do|did|have|are) (?:we|i))|where(?= (?:do|did|have|are|am) (?:we|i))|di ?mana',
  category: [
    'categories|where(?= (?:does|did|is|has) (?:\\S+ ){1,4}(?:go|going|gone))',
    'what(?= (?:do|did|have|are|am) (?:we|i) spen[dt]\\w* (?:the )?(?:most|least))|ke ?mana|(?:untuk|buat) apa',
  ].join('|'),
  person:
    'spenders?|who(?= (?:has |is )?(?:spen|file|upload|submit|paid|bought|the (?:most|biggest|top)))|siapa(?= (?:saja )?(?:yang|paling))',
  day: 'daily|day by day|harian|perhari|sehari',
  week: 'weekly|week (?:by|over) week|mingguan|perminggu',
  month: 'monthly|month[ -](?:by|over|to|on)[ -]month|over time|trend|bulanan|perbulan|sebulan|tren',
  quarter: 'quarterly',
  year: 'yearly|annually|annual(?= (?:spend|total|expense|cost|average))|year (?:by|over|on) year|tahunan|pertahun|setahun',
};
const DISTRIBUTING = '(?:(?:for |in |on )?(?:per|each|every)|tiap|setiap|masing-masing)[ -]';
const GROUP_LEAD = `(?:by|across|which|what|many|of|top|biggest|largest|main|best|highest|lowest|smallest|cheapest|expensive|frequent|used|berdasarkan|menurut|berapa|jumlah|daftar)(?: [¦ ]+| )`;
const GROUP_TRAIL =
  '(?:breakdown|totals|ranking|wise|mana|apa|ter(?:besar|atas|banyak|tinggi|mahal|sering|kecil|boros)|utama|(?:yang |dengan \\w+ )?paling|dengan|with the)';
const GROUPINGS = (Object.keys(GROUP_NOUNS) as GroupBy[]).map((groupBy) => {
  const noun = `(?:${GROUP_NOUNS[groupBy]})`;
  const perUnit = ['day', 'week', 'month', 'year'].includes(groupBy) ? `(?<=\\b(?:a|average|typical) )${noun}` : '(?!)';
  const forms = [
    GROUP_PHRASES[groupBy] ?? '(?!)',
    DISTRIBUTING + noun,
    `(?<=\\b${GROUP_LEAD})${noun}`,
    `${noun}(?=[ -]${GROUP_TRAIL}\\b)`,
    perUnit,
  ];
  return { groupBy, pattern: words(forms.join('|'), 'g') };
});

const COUNT = `(?!half|setengah)(\\d{1,3}|${NUMBER_WORDS})`;
const NO_UNIT = '(?! (?:days?|weeks?|months?|quarters?|years?|hari|minggu|bulan|tahun)\\b)';
const LIMIT = words(
  [
    `(?<=\\btop )${COUNT}(?![.,]\\d)`,
    `(?<=\\b(?:bottom|first|last|latest|largest|biggest|newest|cheapest|smallest) )${COUNT}${NO_UNIT}(?![.,]\\d)`,
    `(?<![\\p{Sc}.,-]|${MONTH} )${COUNT}(?= (?:most|least|largest|biggest|highest|smallest|cheapest|latest|newest|oldest|top|besar)\\b)`,
    `(?<![\\p{Sc}.,-]|${MONTH} )${COUNT}(?=${NO_UNIT} (?:\\p{L}+ ){1,3}(?:ter(?:besar|atas|mahal|tinggi|banyak|kecil|murah|baru|akhir)|paling))`,
  ].join('|'),
  'g',
);
const PER_DOCUMENT = words(
  '(?:per|each|tiap|setiap)(?= (?:receipt|invoice|expense|purchase|transa|document|struk|faktur))|per (?:visit|time)',
  'g',
);
const RANKS: [Question['rank'], RegExp][] = [
  ['lowest', /\b(?:fewest|(?<!at )least|lowest|smallest|cheapest|terendah|terkecil|paling sedikit)\b/i],
  ['highest', /\b(?:(?<!at )most|highest|largest|biggest|top|tertinggi|terbanyak|paling)\b/i],
];
const SEVERAL =
  /\b(?:receipts|invoices|expenses|purchases|documents|payments|bills|transactions|ones|orders|requests)\b/i;

/** Before the period and the amounts are read, so that they leave its number alone. */
export function takeLimit(sentence: Sentence): number | undefined {
  const count = sentence.take(LIMIT)[0]?.slice(1).find(Boolean);
  return (count && Math.min(Math.floor(Number(count) || valueOfWords(count)), MAX_LIMIT)) || undefined;
}

export function takeState(sentence: Sentence): Question {
  const found = STATES.flatMap(([fields, pattern]) => sentence.take(pattern).map(([said]) => ({ fields, said })));
  const state: Question = Object.assign({}, ...found.map(({ fields }) => fields));
  if (Object.keys(state).length < found.length) sentence.unclear.push(found.map(({ said }) => said).join(', '));
  return state;
}

export function takeShape(sentence: Sentence, limit: number | undefined): Question {
  const groupings = GROUPINGS.flatMap(({ groupBy, pattern }) =>
    [...sentence.rest.matchAll(pattern)].map((match) => ({ groupBy, match })),
  );
  const measures = MEASURES.filter(([, pattern]) => sentence.rest.search(pattern) >= 0).map(([measure]) => measure);
  const [measure, groupBy] = [measures[0], groupings[0]?.groupBy];
  const isExtreme = measure === 'largest' || measure === 'smallest';
  const isPick = isExtreme || measure === 'latest' || measure === 'earliest';

  const said = [...sentence.rest.matchAll(new RegExp(MEASURES.map(([, { source }]) => source).join('|'), 'giu'))];
  const picks = measures.filter((one) => ['largest', 'smallest', 'latest', 'earliest'].includes(one));
  // "The largest and the smallest", "the average of the last five" and "by vendor and month" each need two steps.
  if (picks.length > 1 || (picks.length && !isPick && !groupBy))
    sentence.unclear.push(said.map(([text]) => text).join(', '));
  if (groupings.some((other) => other.groupBy !== groupBy))
    sentence.unclear.push(groupings.map(({ match }) => match[0]).join(', '));
  if (
    isExtreme &&
    groupings.some(({ match }) => /\b(?:per|each|every|tiap|setiap)\b/i.test(match[0])) &&
    !/\b(?:top|rank)/i.test(sentence.rest)
  ) {
    sentence.unclear.push(groupings[0]?.match[0] ?? '');
  }

  for (const match of [...said, ...groupings.map((grouping) => grouping.match)]) sentence.takeSpan(spanOf(match));
  sentence.take(PER_DOCUMENT);
  if (!measure || isPick) sentence.take(/\brecent\b/gi);
  const isFew =
    isPick && !groupBy && SEVERAL.test(sentence.text) && !/\bof (?:the|our|my|all|th[eo]se)\b/i.test(sentence.text);
  const rank = groupBy && !isPick ? RANKS.find(([, pattern]) => pattern.test(sentence.text))?.[0] : undefined;
  return { measure, groupBy, rank, limit: limit ?? (isFew ? A_FEW : undefined) };
}
