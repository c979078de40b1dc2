import type { Services } from '../../src/services.ts';
import type { Staff } from './staff.ts';

const SUPPLIERS = [
  { name: 'Example Furniture', payment_days: 30, topic: 'FIN-01', tags: ['office', 'contract'] },
  { name: 'Example Cloud', payment_days: 14, topic: 'FIN-01', tags: ['subscription'] },
  { name: 'Mock Motors', payment_days: 14, topic: 'FIN-01', tags: ['fleet'] },
  { name: 'Sample Fuel', payment_days: 0, topic: 'FIN-02', tags: ['fleet', 'card'] },
  { name: 'Demo Couriers', payment_days: 45, topic: 'FIN-02', tags: ['contract'] },
  { name: 'Lorem Stationery', payment_days: 30, topic: 'FIN-02', tags: ['office'], status: 'paused' },
];

/** Fills the built-in `users` and `vendors` records. */
export async function addDirectories({ records }: Services, staff: Staff): Promise<void> {
  for (const [place, { name, email, departmentId, locale }] of Object.values(staff).entries()) {
    await records.create(staff.admin, 'users', {
      name,
      email,
      department: departmentId,
      started_on: `${2018 + place}-0${place + 1}-01`,
      addresses: [{ street: `${place + 2} Example Street`, city: 'Sampleton' }],
      settings: { language: locale.slice(0, 2) },
    });
  }
  for (const [place, supplier] of SUPPLIERS.entries()) {
    const email = `${supplier.name.toLowerCase().replace(' ', '.')}@example.com`;
    await records.create(staff.admin, 'vendors', {
      ...supplier,
      _id: `V-00${place + 1}`,
      email,
      phone: `+1 202 555 010${place}`,
      city: 'Sampleton',
      contacts: [{ name: 'Accounts desk', email }],
    });
  }
}
