/** The ECB's reference rates, in each layout that it publishes: XML or CSV, of one day or many, zipped or not. */
import { monthOf } from '../language/dates/calendar-words.ts';
import { type Day, dayOf } from '../lib/dates.ts';
import { decodeMarkup } from '../lib/encoding.ts';
import { ArsipError } from '../lib/errors.ts';
import { MEGABYTE, tooLarge } from '../lib/limits.ts';
import { phrase } from '../lib/localizer.ts';
import { shorten } from '../lib/text.ts';
import { visitXml } from '../lib/xml.ts';
import { rateSchema } from './rate.ts';

/** The whole history as XML is about 8 MB. */
export const MAX_ECB_BYTES = 30 * MEGABYTE;
const CODE = /^[A-Z]{3}$/;
const UNQUOTED = ['', 'N/A'];

/** Units of each currency for one euro. */
export interface EcbDay {
  id: Day;
  perEuro: Record<string, string>;
}

const notEcb = (): ArsipError => ArsipError.of('invalid', 'rates.not_ecb');
const damagedAt = (place: string): ArsipError =>
  ArsipError.of('invalid', 'rates.damaged', { place: shorten(place, 40) });

/** `2026-04-13`, or `13 April 2026`. */
function readDay(text: string): Day {
  const iso = /^(\d{4})-(\d\d)-(\d\d)$/.exec(text);
  const [, day, month, year] = /^(\d\d?) (\p{L}+) (\d{4})$/u.exec(text) ?? [];
  const read = iso
    ? dayOf(Number(iso[1]), Number(iso[2]), Number(iso[3]))
    : dayOf(Number(year), monthOf(month), Number(day));
  if (!read) throw damagedAt(text);
  return read;
}

function addRate({ id, perEuro }: EcbDay, currency: string, rate: string): void {
  if (UNQUOTED.includes(rate)) return;
  if (!CODE.test(currency) || !rateSchema.safeParse(rate).success) throw damagedAt(`${id} ${currency}`);
  perEuro[currency] = rate;
}

function readXml(xml: string): EcbDay[] {
  if (!xml.includes('Cube')) throw notEcb();
  const days: EcbDay[] = [];
  try {
    visitXml(xml, {
      open(name, { time, currency, rate = '' }) {
        if (name === 'Cube' && time) days.push({ id: readDay(time), perEuro: {} });
        const day = days.at(-1);
        if (name === 'Cube' && currency && day) addRate(day, currency, rate);
      },
    });
  } catch (error) {
    throw error instanceof ArsipError ? error : damagedAt(days.at(-1)?.id ?? 'XML');
  }
  if (!/Envelope>$/.test(xml)) throw damagedAt(days.at(-1)?.id ?? 'XML');
  return days;
}

/** Each line ends in a comma, so one with fewer cells than the heading was cut off, perhaps within a figure. */
function readCsv(text: string): EcbDay[] {
  const lines = text.split(/[\r\n]+/).filter((line) => line.trim());
  const [heading = [], ...rows] = lines.map((line) => line.split(',').map((cell) => cell.replaceAll('"', '').trim()));
  const [first, ...currencies] = heading;
  if (first !== 'Date' || !currencies.every((code) => !code || CODE.test(code))) throw notEcb();
  return rows.map(([date = '', ...rates]) => {
    const day = { id: readDay(date), perEuro: {} };
    if (rates.length !== currencies.length) throw damagedAt(day.id);
    for (const [column, currency] of currencies.entries()) addRate(day, currency, rates[column] ?? '');
    return day;
  });
}

async function unzipped(bytes: Uint8Array): Promise<Uint8Array> {
  if (bytes[0] !== 0x50 || bytes[1] !== 0x4b) return bytes;
  const { openArchive } = await import('../reading/files/archive.ts');
  const inner = (await openArchive(bytes)).find(({ name }) => /(^|\/)[^./][^/]*\.(csv|xml)$/i.test(name));
  if (!inner) throw notEcb();
  if (inner.size > MAX_ECB_BYTES) throw tooLarge(phrase('rates.file'), MAX_ECB_BYTES);
  return inner.unpack();
}

/** The earliest day first. A damaged file gives nothing. */
export async function readEcbFile(bytes: Uint8Array): Promise<EcbDay[]> {
  if (bytes.length > MAX_ECB_BYTES) throw tooLarge(phrase('rates.file'), MAX_ECB_BYTES);
  const text = decodeMarkup(await unzipped(bytes)).trim();
  const days = (text.startsWith('<') ? readXml(text) : readCsv(text)).filter(
    ({ perEuro }) => Object.keys(perEuro).length > 0,
  );
  if (!days.length) throw notEcb();
  return days.sort((a, b) => a.id.localeCompare(b.id));
}
