/** A made-up office's purchases, as papers and as bank lines, with the truth of which pays which. */
import type { LineToMatch } from '../../src/bank/matching/candidates.ts';
import type { Payable } from '../../src/bank/matching/payable.ts';
import { addDays, type Day } from '../../src/lib/dates.ts';

type Trade = 'meal' | 'shop' | 'subscription' | 'abroad' | 'supplier';
type Vendor = [trade: Trade, name: string, bankName: string, usual: number];

/** A vendor as its papers name it, as a bank does, and its usual price in cents. `#` is a digit. */
const VENDORS: Vendor[] = [
  ['meal', 'Blue Heron Coffee', 'SQ *BLUE HERON COF', 900],
  ['meal', "Luigi's Trattoria", 'TST* LUIGIS TRATTORIA', 6400],
  ['meal', 'The Copper Kettle', 'COPPER KETTLE ###', 2800],
  ['meal', 'Café Marigold', 'SUMUP *CAFE MARIGOLD', 1400],
  ['meal', 'Golden Lotus Restaurant', 'GOLDEN LOTUS REST', 5200],
  ['meal', 'Burrito Barn', 'BURRITOBARN ####', 1900],
  ['meal', 'Zipcab', 'ZIPCAB *TRIP HELP.ZIPCAB.COM', 2300],
  ['shop', 'Papermill Office Supplies', 'PAPERMILL ##### ##', 7400],
  ['shop', 'Amazing Marketplace', 'AMZNG MKTP US*#K#LM#', 8800],
  ['shop', 'Wholesome Foods Market', 'WHLSM FDS ###', 6100],
  ['shop', 'Northstar Fuel', 'NORTHSTAR OIL ########', 5400],
  ['shop', 'Hammer & Nail Hardware', 'HAMMER AND NAIL HDW', 9300],
  ['shop', 'Bulkco Wholesale', 'BULKCO WHSE ####', 21_000],
  ['shop', 'Skyway Air Lines', 'SKYWAY ###########', 41_000],
  ['shop', 'Harbourview Hotel', 'HARBOURVIEW HOTEL & SU', 32_000],
  ['shop', 'QuickShip Ltd', 'QUICKSHIP######', 2600],
  ['shop', 'Gadget Galaxy', 'PAYPAL *GADGETGALAX', 15_000],
  ['shop', 'Metro Parking Services', 'METRO PARKING ##', 1600],
  ['shop', 'Evergreen Printing Company', 'EVERGREEN PRINTI', 11_000],
  ['shop', 'Toko Sumber Rejeki', 'QRIS SUMBER REJEKI', 3500],
  ['subscription', 'Chatterbox Technologies', 'CHATTERBOX T#####', 8750],
  ['subscription', 'Cloudnest Inc.', 'CLOUDNEST.COM', 2000],
  ['subscription', 'Pixelforge', 'PIXELFORGE *CREATIVE', 5499],
  ['abroad', 'Hôtel Bellevue', 'HOTEL BELLEVUE', 24_000],
  ['abroad', 'Bahnhof Bäckerei', 'BAHNHOF BACKEREI', 1100],
  ['supplier', 'Ridgeline Roofing Ltd', 'RIDGELINE ROOFING', 180_000],
  ['supplier', 'Bright & Clean Services', 'BRIGHT CLEAN SVCS', 46_000],
  ['supplier', 'Oakfield Legal LLP', 'OAKFIELD LEGAL', 240_000],
];
/** Its bank name says nothing of it, so nobody could match it unasked. */
const TRADING_AS: Vendor = ['shop', 'Corner Florist', 'JMK HOLDINGS ##', 4500];
const TOWNS = ['SPRINGFIELD IL', 'RIVERTON WY', 'FAIRVIEW TX', ''];
const PURCHASES_A_DAY = 6;
const EUR_IN_USD = 1.09;

export interface Simulation {
  lines: LineToMatch[];
  payables: Payable[];
  /** From a line to what it pays. A line that is not here pays nothing that is filed. */
  truth: Map<string, string[]>;
}

function randomFrom(seed: number): () => number {
  let state = seed;
  return () => {
    state = (state + 0x6d2b79f5) | 0;
    let mixed = Math.imul(state ^ (state >>> 15), 1 | state);
    mixed = (mixed + Math.imul(mixed ^ (mixed >>> 7), 61 | mixed)) ^ mixed;
    return ((mixed ^ (mixed >>> 14)) >>> 0) / 2 ** 32;
  };
}

/** Each purchase has a paper and a line. One in ten more is a decoy, with only one of the two. */
export function simulate(purchases: number, seed: number, start: Day = '2024-01-01'): Simulation {
  const random = randomFrom(seed);
  const [chance, upTo] = [(share: number) => random() < share, (most: number) => Math.floor(random() * (most + 1))];
  const pick = <T>(all: T[]): T => all[upTo(all.length - 1)] as T;
  const around = (usual: number): number => Math.round(usual * (0.4 + 1.4 * random()));
  const world: Simulation = { lines: [], payables: [], truth: new Map() };

  function paper(name: string, amount: number, date: Day, more: Partial<Payable> = {}): Payable {
    const id = `D${world.payables.length}`;
    world.payables.push({
      kind: 'document',
      id,
      names: [name],
      amount,
      currency: 'USD',
      date,
      number: null,
      isOwed: false,
      ...more,
    });
    return world.payables.at(-1) as Payable;
  }

  function book(text: string, spent: number, day: Day, pays: Payable[], foreign: LineToMatch['foreign'] = null): void {
    const date = addDays(day, [1, 0, 0, 0, 0, 0, 2][new Date(day).getUTCDay()] ?? 0);
    const description = text.replace(/#/g, () => String(upTo(9))).trim();
    const id = `L${world.lines.length}`;
    world.lines.push({
      id,
      date,
      amount: -spent,
      currency: 'USD',
      description,
      counterparty: null,
      foreign,
      holderId: null,
      refused: [],
    });
    if (pays.length)
      world.truth.set(
        id,
        pays.map((one) => one.id),
      );
  }

  function card(text: string, spent: number, day: Day, pays: Payable[], foreign?: LineToMatch['foreign']): void {
    const lead = pick([
      '',
      '',
      'POS DEBIT ',
      'CARD #### ',
      `PURCHASE AUTHORIZED ON ${day.slice(5).replace('-', '/')} `,
    ]);
    book(`${lead}${text} ${pick(TOWNS)}`, spent, addDays(day, pick([0, 1, 1, 1, 2, 2, 3])), pays, foreign);
  }

  function invoice([, name, text, usual]: Vendor, day: Day): void {
    const issue = (date: Day): Payable =>
      paper(name, around(usual), date, {
        isOwed: true,
        number: `INV-${10_000 + world.payables.length}`,
        due: addDays(date, 30),
      });
    const [first, paidOn] = [issue(day), addDays(day, 7 + upTo(35))];
    const transfer = (spent: number, on: Day, pays: Payable[], quotes = chance(0.6)): void =>
      book(`ACH PMT ${text} ${quotes ? pays.map(({ number }) => number).join(' ') : 'REF ########'}`, spent, on, pays);
    if (chance(0.12)) {
      const second = issue(addDays(day, 1 + upTo(5)));
      transfer(first.amount + second.amount, paidOn, [first, second]);
    } else if (chance(0.08)) {
      const deposit = Math.round(first.amount * 0.3);
      transfer(deposit, addDays(day, 2), [first], true);
      transfer(first.amount - deposit, paidOn, [first], true);
    } else transfer(first.amount, paidOn, [first]);
  }

  function buy([trade, name, text, usual]: Vendor, day: Day): void {
    // Prices from a menu come again and again.
    const amount = trade === 'subscription' || (trade === 'meal' && chance(0.15)) ? usual + 50 : around(usual);
    if (trade === 'abroad') {
      const worth = { amount: Math.round(amount * EUR_IN_USD), currency: 'USD' };
      const pays = [paper(name, amount, day, { currency: 'EUR', worth })];
      card(
        text,
        Math.round(worth.amount * (1 + random() * 0.03)),
        day,
        pays,
        chance(0.5) ? { amount: -amount, currency: 'EUR' } : null,
      );
      return;
    }
    const tip =
      trade === 'meal' && chance(0.2)
        ? pick([Math.round(amount * 0.18), Math.round(amount * 0.2), Math.ceil(amount / 800) * 100])
        : 0;
    card(text, amount + tip, day, [paper(name, amount, day, { mayBeTipped: trade === 'meal' })]);
    if (trade === 'meal' && chance(0.03)) card(text, amount, day, [paper(name, amount, day, { mayBeTipped: true })]);
    const back = addDays(day, 3 + upTo(10));
    if (trade === 'shop' && chance(0.03))
      card(`REFUND ${text}`, -amount, back, [paper(name, -amount, back, { isOwed: true })]);
  }

  function decoy([trade, name, text, usual]: Vendor, day: Day): void {
    // The amount of another vendor's recent purchase, which is what misleads a match by amount and day.
    const other = world.payables.slice(-20).find(({ names, amount }) => names[0] !== name && amount > 0);
    const amount = other && chance(0.4) ? other.amount : around(usual);
    if (chance(0.5)) card(text, amount, day, []);
    else paper(name, amount, day, { mayBeTipped: trade === 'meal', needsWord: chance(0.3) });
  }

  const of = (...trades: Trade[]): typeof VENDORS => VENDORS.filter(([trade]) => trades.includes(trade));
  for (let count = 0; count < purchases; count++) {
    const day = addDays(start, Math.floor(count / PURCHASES_A_DAY));
    const monthly = of('subscription')[count % (30 * PURCHASES_A_DAY)];
    const vendor = monthly ?? (chance(0.005) ? TRADING_AS : pick(of('meal', 'shop', 'abroad', 'supplier')));
    (vendor[0] === 'supplier' ? invoice : buy)(vendor, day);
    if (chance(0.1)) decoy(pick(of('meal', 'shop')), day);
    if (chance(0.01)) book(pick(['MONTHLY SERVICE FEE', 'PAYROLL RUN ####']), around(1500), day, []);
  }
  return world;
}

export interface MatchingScore {
  /** Of the lines that pay something, those that were matched to it. */
  share: number;
  wrong: string[];
  /** Equal purchases at one vendor that the bank booked out of order, so that each has the other's paper. */
  swapped: string[];
}

/** Papers that agree in vendor, day and amount cannot be told apart, and either is right. */
export function score({ payables, truth }: Simulation, matches: Map<string, string[]>): MatchingScore {
  const papers = new Map(payables.map((payable) => [payable.id, payable]));
  const agree = (line: string, factsOf: (paper?: Payable) => string): boolean =>
    new Set(
      [matches, truth].map((of) =>
        of
          .get(line)
          ?.map((id) => factsOf(papers.get(id)))
          .sort()
          .join(),
      ),
    ).size === 1;
  const price = (paper?: Payable): string => `${paper?.names[0]} ${paper?.amount}`;
  const others = [...matches.keys()].filter((line) => !agree(line, (paper) => `${price(paper)} ${paper?.date}`));
  const taken = new Set([...matches.values()].flat());
  const paid = new Set([...truth.values()].flat());
  const swapped = others.filter(
    (line) =>
      agree(line, price) &&
      truth.get(line)?.every((id) => taken.has(id)) &&
      matches.get(line)?.every((id) => paid.has(id)),
  );
  return {
    share: (matches.size - others.length) / truth.size,
    wrong: others.filter((line) => !swapped.includes(line)),
    swapped,
  };
}
