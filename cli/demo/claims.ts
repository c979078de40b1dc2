import { addDays, dayIn } from '../../src/lib/dates.ts';
import type { Services } from '../../src/services.ts';
import { RECEIPT_TOPIC } from '../../src/topics/catalog.ts';
import { fileSample } from './paperwork.ts';
import type { Staff } from './staff.ts';

/** A trip with a receipt, a typed expense, mileage and per diem, which waits for the manager. */
export async function submitTrip(services: Services, { member }: Staff): Promise<void> {
  const { allowances, claims, documents } = services;
  const [date, tags] = [addDays(dayIn(member.timeZone), -6), ['austin']];
  const since = { currency: 'USD', from: addDays(date, -365) };
  await allowances.setRates([
    { ...since, per: 'mi', amount: '0.70' },
    { ...since, per: 'day', amount: '60' },
  ]);
  const hotel = await fileSample(services, member, {
    topic: RECEIPT_TOPIC,
    vendor: 'Lorem Lodge',
    number: '55102',
    title: 'Two nights in Austin',
    category: 'Travel',
    daysAgo: 4,
    lines: [[2, 'Room', '135.00']],
  });
  const taxi = {
    topic: RECEIPT_TOPIC,
    title: 'Taxi to the fair',
    total: '24.00',
    date,
    tags,
    note: 'The driver had no paper',
  };
  const expenses = [
    await documents.revise(member, hotel, { cause: 'demo:hotel', fields: { tags } }),
    await documents.file(member, { cause: 'demo:taxi', fields: taxi }),
    await allowances.file(member, { cause: 'demo:mileage', quantity: '42', unit: 'mi', date, tags }),
    await allowances.file(member, { cause: 'demo:per-diem', quantity: '2', unit: 'day', date, tags }),
  ];
  const callCodes = expenses.map(({ id }) => id);
  const claim = await claims.create(member, { cause: 'demo:claim', title: 'Austin trip', callCodes });
  await claims.submit(member, claim.id, { cause: 'demo:submit' });
}
