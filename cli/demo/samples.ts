export interface Sample {
  topic: string;
  title: string;
  vendor: string;
  number: string;
  category?: string;
  daysAgo: number;
  lines: [quantity: number, description: string, amount: string][];
  dueInDays?: number;
  /** A line that cites another paper. */
  remark?: string;
  doubts?: string[];
  /** Filed in place of the printed total, to leave something to correct. */
  misreadTotal?: string;
}

const FURNITURE = { title: 'Desks and chairs', vendor: 'Example Furniture' };
const DESKS: Sample['lines'][number] = [2, 'Standing desk', '640.00'];
const CHAIRS: Sample['lines'][number] = [2, 'Office chair', '278.00'];

export const SAMPLES = {
  order: {
    topic: 'SO',
    title: 'A year of support',
    vendor: 'Ipsum Trading',
    number: 'SO-3107',
    daysAgo: 52,
    lines: [[12, 'Month of support', '14400.00']],
  },
  request: { ...FURNITURE, topic: 'PR', number: 'PR-0218', daysAgo: 47, lines: [DESKS, CHAIRS] },
  firstInvoice: {
    ...FURNITURE,
    topic: 'FIN-01',
    number: 'INV-2041',
    daysAgo: 40,
    lines: [DESKS, [3, 'Office chair', '417.00']],
  },
  invoice: {
    ...FURNITURE,
    topic: 'FIN-01',
    number: 'INV-2058',
    category: 'Supplies',
    daysAgo: 36,
    lines: [DESKS, CHAIRS],
    doubts: ['total'],
    misreadTotal: '913.00',
  },
  delivery: {
    topic: 'FIN-02',
    title: 'Delivery of the desks',
    vendor: 'Demo Couriers',
    number: '77120',
    category: 'Shipping',
    daysAgo: 33,
    lines: [[1, 'Bulky freight', '85.00']],
  },
  fairStand: {
    topic: 'FIN-01',
    title: 'Stand at the trade fair',
    vendor: 'Specimen Events',
    number: 'INV-7730',
    category: 'Services',
    daysAgo: 4,
    lines: [[1, 'Stand, two days', '560.00']],
  },
  vanRepair: {
    topic: 'FIN-01',
    title: 'Brakes for the van',
    vendor: 'Mock Motors',
    number: 'INV-0954',
    category: 'Services',
    daysAgo: 3,
    lines: [
      [4, 'Brake pad', '236.00'],
      [3, 'Hour of labour', '285.00'],
    ],
  },
  dinner: {
    topic: 'FIN-02',
    title: 'Makan malam tim',
    vendor: 'Warung Contoh',
    number: '00412',
    category: 'Meals',
    daysAgo: 2,
    lines: [
      [4, 'Nasi goreng', '180000'],
      [4, 'Es teh', '32000'],
    ],
    doubts: ['date'],
  },
  hardware: {
    topic: 'FIN-02',
    title: 'Packing materials',
    vendor: 'Sample Hardware',
    number: '4471',
    category: 'Supplies',
    daysAgo: 1,
    lines: [
      [6, 'Packing tape', '23.40'],
      [30, 'Carton', '63.00'],
    ],
    doubts: ['total'],
    misreadTotal: '36.40',
  },
  breakfast: {
    topic: 'FIN-02',
    title: 'Breakfast meeting',
    vendor: 'Placeholder Cafe',
    number: '1893',
    category: 'Meals',
    daysAgo: 0,
    lines: [
      [3, 'Flat white', '13.50'],
      [3, 'Croissant', '11.25'],
    ],
  },
} satisfies Record<string, Sample>;
