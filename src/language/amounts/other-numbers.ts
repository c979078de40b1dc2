import { MONTH } from '../dates/calendar-words.ts';
import { anyOf, words } from '../patterns.ts';
import { type Span, spanOf } from '../span.ts';

const DOCUMENT = anyOf('invoice, inv, receipt, order, ref, reference, po, faktur, nota, struk, kuitansi, kwitansi');
const NUMBERED =
  anyOf(`room, table, gate, seat, floor, terminal, platform, pump, page, chapter, version, v, level, size, route,
  line, unit, suite, apt, ext, extension, pin, code, otp, id, account, acct, ending, ending in, no, nr, number, week, day,
  kamar, lantai, lt, halaman, nomor, kode, rekening, rek, blok, rt, rw, versi, ukuran, plat`);
const UNIT =
  anyOf(`%, percent, persen, am, pm, a\\.m, p\\.m, o'clock, wib, wita, wit, h, hr, hrs, hour, min, mins, minute, second,
  day, night, week, month, year, km, mi, mile, m, cm, mm, ft, feet, inch, inches, kg, kilo, g, gr, gram, lb, oz, l, ltr, litre,
  liter, gal, gallon, ml, kwh, gb, tb, mb, degree, people, person, pax, guest, pcs, piece, step, word, view, point, star,
  user, follower, time, calorie, jam, menit, detik, hari, malam, minggu, bulan, tahun, orang, org, buah, biji, lembar,
  rim, porsi, bungkus, botol, dus, kali, langkah, meter`);
const METER = anyOf('mileage, odometer, odo, meter reading');
const NO_MONEY_AFTER = '(?![.,]\\d| ?(?:\\p{Sc}|(?:k|rb|ribu|jt|juta|dollars|bucks|euros?|usd|eur|gbp)\\b))';
const NO_MONEY_BEFORE = '(?<!\\p{Sc} ?|\\b(?:rp|rm|rs|usd|eur|gbp|idr)\\.? ?|\\d[.,])';

/** "invoice INV-98765", "order #4471": the number is its first or second group. */
const REFERENCE = words(
  `${DOCUMENT} ?(?:(?:#|no\\.?|number|nomor) ?:? ?([\\w/-]*\\d[\\w/-]*)|(?!rp|rm|usd)([a-z]+[-/]?\\d[\\w/-]*))|(inv[-/]?\\d[\\w/-]*)`,
  'g',
);

const OTHERS = [
  /https?:\/\/\S+|\S+@\S+\.\w+|#\d+|\+\d[\d -]{7,}\d|\(\d{3}\) ?\d{3}-\d{4}/g,
  words(
    '\\d+(?:[-:]\\d+)+(?: ?[ap]m)?(?![.,]\\d)|0\\d{3,}|\\d{11,}|(?:jam|pukul|pkl) \\d\\d?(?:[.:]\\d\\d)?(?![.,]\\d)',
    'g',
  ),
  words(`${NUMBERED}[.:]? ?\\d+${NO_MONEY_AFTER}|(?:version|versi|v) ?\\d+(?:\\.\\d+)+`, 'g'),
  words(`${METER}:? (?:\\d{1,3}(?:[.,]\\d{3})+|\\d{4,})${NO_MONEY_AFTER}`, 'g'),
  words(`(?:in|since|of|fy|q[1-4]|tahun|thn|${MONTH}) (?:19|20)\\d\\d${NO_MONEY_AFTER}`, 'g'),
  words(`${NO_MONEY_BEFORE}\\d+(?:[.,]\\d+)*k? ?${UNIT}s?(?![&'-])`, 'g'),
];

/** Numbers that are surely no money: references, times, phone numbers, years and measures. */
export function findOtherNumbers(text: string): Span[] {
  return [REFERENCE, ...OTHERS].flatMap((pattern) => [...text.matchAll(pattern)].map(spanOf));
}

export function referenceIn(text: string): string | null {
  const [match] = text.matchAll(REFERENCE);
  return match?.slice(1).find(Boolean) ?? null;
}
