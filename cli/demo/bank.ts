import { addDays, type Day, dayIn, earlier } from '../../src/lib/dates.ts';
import { toAmount } from '../../src/lib/money.ts';
import { keepFile } from '../../src/platform/files/incoming.ts';
import type { Services } from '../../src/services.ts';
import { RECEIPT_TOPIC } from '../../src/topics/catalog.ts';
import type { Staff } from './staff.ts';

const OPENING_CENTS = 820_000;

type Entry = [date: Day, cents: number, words: string];

function statementOf(number: string, opening: number, [from, to]: Day[], entries: Entry[]): Buffer {
  const stamp = (day = ''): string => day.replaceAll('-', '').slice(2);
  const figure = (cents: number): string => toAmount(Math.abs(cents), 'USD').replace('.', ',');
  const side = (cents: number): string => (cents < 0 ? 'D' : 'C');
  const closing = entries.reduce((balance, [, cents]) => balance + cents, opening);
  const booked = entries.toSorted(([a], [b]) => a.localeCompare(b));
  const fields = [
    ...[':20:SAMPLE', `:25:${number}`, ':28C:1', `:60F:${side(opening)}${stamp(from)}USD${figure(opening)}`],
    ...booked.flatMap(([date, cents, words]) => [
      `:61:${stamp(date)}${side(cents)}${figure(cents)}NMSCNONREF`,
      `:86:${words}`,
    ]),
    `:62F:${side(closing)}${stamp(to)}USD${figure(closing)}`,
  ];
  return Buffer.from(`${fields.join('\n')}\n`);
}

/** Last month's statements of an account and of the driver's card, with a little left to do before it can be closed. */
export async function importStatements({ bank, documents, files }: Services, { admin, driver }: Staff): Promise<void> {
  const to = addDays(`${dayIn(admin.timeZone).slice(0, 7)}-01`, -1);
  const from = `${to.slice(0, 7)}-01`;
  const { records } = await documents.list(admin, { from, to }, { limit: 200 });
  const [checking, card]: [Entry[], Entry[]] = [[], []];
  for (const { topic, counted, date, total, currency, vendor, ownerId, paidWith } of records) {
    if (topic !== RECEIPT_TOPIC || !counted || !date || !total || !vendor || currency !== 'USD' || paidWith === 'own')
      continue;
    const words = vendor === 'Example Cloud' ? 'XCLD*HOSTING 5521' : `POS ${vendor.toUpperCase()} 0412`;
    (ownerId === driver.id ? card : checking).push([earlier(addDays(date, 1), to), -total, words]);
  }
  checking.push(
    [addDays(from, 1), 450_000, 'SAMPLE CUSTOMER DEPOSIT'],
    [addDays(from, 24), -310_000, 'SAMPLE PAYROLL'],
    [to, -1200, 'MONTHLY SERVICE FEE'],
  );
  card.push([addDays(from, 2), -1450, 'POS SAMPLE CAR WASH 77'], [addDays(to, -2), -600, 'DEMO PARKING 03']);

  for (const [account, number, opening, entries] of [
    ['Sample Checking', '0001', OPENING_CENTS, checking],
    ['Van Card', '0002', 0, card],
  ] as const) {
    const file = await keepFile(files, {
      name: `${account} ${to.slice(0, 7)}.sta`,
      bytes: statementOf(number, opening, [from, to], entries),
    });
    const { id } = await bank.statements.receive(admin, { cause: `demo:${account}`, file });
    await bank.statements.advance(admin, id, { account });
  }
  await bank.changeAccount(admin, 'Van Card', { holderId: driver.id });
}
