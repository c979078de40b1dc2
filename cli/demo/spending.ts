import { createHash } from 'node:crypto';
import { addDays, dayIn } from '../../src/lib/dates.ts';
import { toAmount, toMinor } from '../../src/lib/money.ts';
import type { Services } from '../../src/services.ts';
import { RECEIPT_TOPIC } from '../../src/topics/catalog.ts';
import type { Staff } from './staff.ts';

const HISTORY_DAYS = 400;

/** Something that is bought again and again. `usual` is in the buyer's own currency. */
type Habit = [buyer: keyof Staff, vendor: string, title: string, category: string, usual: string, everyDays: number];

const HABITS: Habit[] = [
  ['driver', 'Sample Fuel', 'Diesel for the van', 'Fuel', '72', 13],
  ['driver', 'Demo Couriers', 'Parcels to customers', 'Shipping', '46', 29],
  ['admin', 'Example Cloud', 'Hosting', 'Software', '118', 30],
  ['admin', 'Placeholder Cafe', 'Team lunch', 'Meals', '64', 23],
  ['bookkeeper', 'Mock Power', 'Electricity', 'Utilities', '165', 31],
  ['bookkeeper', 'Lorem Stationery', 'Paper and toner', 'Supplies', '58', 37],
  ['member', 'Demo Taxi', 'Ride to a customer', 'Transport', '27', 19],
  ['member', 'Specimen Hotel', 'Two nights on a sales trip', 'Travel', '290', 67],
  ['manager', 'Example Air', 'Flight to a trade fair', 'Travel', '340', 97],
  ['agent', 'Warung Contoh', 'Makan siang dengan klien', 'Meals', '185000', 21],
  ['agent', 'Taksi Misal', 'Taksi ke kantor klien', 'Transport', '95000', 26],
  ['agent', 'Toko Umpama', 'Alat tulis', 'Supplies', '240000', 53],
];

/** Between 60% and 140% of the usual amount, and the same on every run. */
function varied(usual: string, currency: string, seed: string): string {
  const permille = 600 + (createHash('sha256').update(seed).digest().readUInt16BE() % 800);
  const step = currency === 'IDR' ? toMinor('500', currency) : 1;
  return toAmount(Math.round((toMinor(usual, currency) * permille) / 1000 / step) * step, currency);
}

/** Over a year of everyday expenses, filed in the order of their dates. */
export async function fileSpending({ documents, rates }: Services, staff: Staff): Promise<void> {
  const today = dayIn(staff.admin.timeZone);
  for (let daysAgo = HISTORY_DAYS; daysAgo > 0; daysAgo--) {
    if (daysAgo % 30 === 1)
      await rates.set(staff.admin, { from: 'USD', to: 'IDR', rate: '16000', date: addDays(today, -daysAgo) });
    for (const [place, [buyer, vendor, title, category, usual, everyDays]] of HABITS.entries()) {
      if ((daysAgo - place - 1) % everyDays) continue;
      const cause = `demo:${vendor}:${daysAgo}`;
      const total = varied(usual, staff[buyer].currency, cause);
      const fields = { topic: RECEIPT_TOPIC, title, vendor, category, total, date: addDays(today, -daysAgo) };
      await documents.file(staff[buyer], { cause, fields });
    }
  }
}
