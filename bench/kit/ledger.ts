import { type App, openApp } from '../../server/app.ts';
import { callCodeOf, seriesOf } from '../../src/documents/call-code.ts';
import type { DocumentRecord } from '../../src/documents/document.ts';
import { BLANK } from '../../src/documents/document.ts';
import { newRecord } from '../../src/documents/filing.ts';
import { addDays } from '../../src/lib/dates.ts';
import type { Person } from '../../src/people/person.ts';
import { parseSettings } from '../../src/platform/settings.ts';
import { findOne } from '../../src/platform/store/records.ts';
import { addPeople } from './people.ts';

const BATCH_SIZE = 1000;
const DAYS = 3 * 365;
const VENDORS = ['ACME Corp', 'Shell', ...Array.from({ length: 198 }, (_, number) => `Sample Shop ${number}`)];
const CATEGORIES = ['Fuel', 'Meals', 'Supplies', 'Travel', 'Software', 'Rent', 'Utilities'];

/** The same scatter on every run. */
const pick = (number: number, salt: number, range: number): number =>
  Math.floor((Math.abs(Math.sin(number * 12.9898 + salt)) * 1e9) % range);

export function documentOf(number: number, size: number, owner: Person, previous?: DocumentRecord): DocumentRecord {
  const topic = pick(number, 1, 4) ? 'FIN-02' : 'FIN-01';
  const vendor = VENDORS[pick(number, 2, 5) ? pick(number, 3, VENDORS.length) : pick(number, 3, 2)] ?? null;
  const category = CATEGORIES[pick(number, 4, CATEGORIES.length)] ?? null;
  const title = number % (size / 20) ? `${category} expense` : 'Penalty for late delivery';
  const content = {
    ...BLANK,
    ...{ title, topic, vendor, category },
    date: addDays('2023-01-01', Math.floor((number / size) * DAYS)),
    total: pick(number, 5, 20_000),
    currency: pick(number, 6, 10) ? 'USD' : 'EUR',
    doubts: pick(number, 7, 50) ? [] : ['total'],
  };
  const series = seriesOf(owner.handle, 'FINANCE', topic);
  const place = {
    id: callCodeOf(series, [vendor], number + 1),
    series,
    sequence: number + 1,
    ownerId: owner.id,
    departmentId: owner.departmentId,
  };
  const link = {
    type: 'REFERS_TO',
    fromRevision: 0,
    toRevision: 0,
    comment: null,
    authorId: null,
    removed: false,
  } as const;
  return {
    ...newRecord(place, content, { cause: String(number), fields: { title, topic } }),
    links: previous && number % 5 ? [{ ...link, to: previous.id }] : [],
    unseen: { search: null, workflows: null },
  };
}

/** Spreads so many documents over 2023 to 2025 and over everyone, past the filing rules. */
async function fill(app: App, size: number): Promise<void> {
  const people = await app.people.list();
  for (const vendor of VENDORS) await app.documents.vendors.register(vendor);
  for (let start = 0; start < size; start += BATCH_SIZE) {
    const batch: DocumentRecord[] = [];
    for (let number = start; number < start + BATCH_SIZE; number++) {
      batch.push(documentOf(number, size, people[pick(number, 8, people.length)] as Person, batch.at(-1)));
    }
    await app.documents.repository.records.putMany(batch);
  }
  await app.search.rebuild();
}

/** An office of twenty with so many documents, made unless it is there. Gives two people's tokens and a call code. */
export async function openLedger(
  env: Record<string, string>,
  size: number,
): Promise<{ tokens: Record<'admin' | 'member', string>; callCode: string }> {
  const app = await openApp(parseSettings(env));
  const isNew = !(await app.people.list()).length;
  if (isNew) await addPeople(env, 20);
  const [admin = '', member = ''] = (await app.people.list()).map(({ id }) => id);
  await app.people.change(admin, { role: 'admin' });
  if (isNew) await fill(app, size);
  const newest = { orderBy: 'order', descending: true } as const;
  const document = await findOne(app.documents.repository.records, { vendor: VENDORS[0] }, newest);
  const tokens = {
    admin: await app.credentials.issue('token', admin),
    member: await app.credentials.issue('token', member),
  };
  await app.close();
  return { tokens, callCode: document?.id ?? '' };
}
