/** The words that questions are made of, in English and Indonesian. */

import type { Measure, Question } from '../../search/question.ts';
import { words } from '../patterns.ts';

const any = (...patterns: string[]): RegExp => words(patterns.join('|'), 'g');

const COUNTABLE =
  '(?:documents|receipts|invoices|transactions|purchases|dokumen|struk|faktur|invoice|kuitansi|kwitansi|nota|transaksi|berkas|file|vendor|pemasok|pesanan|permintaan|sales order)';

/** The first that a question holds is its measure. */
export const MEASURES: [Measure, RegExp][] = [
  ['average', any('averag(?:e|es|ed|ing)|avg|mean|typical(?:ly)?|usually', 'rata[- ]rata(?:nya)?|rata2|rerata')],
  [
    'tax',
    any(
      '(?<=(?:much|total|berapa|jumlah)(?: in| of| on)?(?: sales)? )(?:tax(?:es)?|vat|gst|pajak|ppn)|(?<=much |total )sales(?= tax)|(?:tax|vat)(?= (?:paid|total))',
    ),
  ],
  [
    'count',
    any(
      'how many(?! dollars| euros| pounds)(?: times)?|how often|(?:total )?(?:number|no\\.?|count) of|count',
      `(?:the )?(?:most|least) (?:often|frequent(?:ly)?|used|visited)|(?:the )?(?:most|fewest)(?= ${COUNTABLE})`,
      'paling sering|tersering|seberapa sering|berapa (?:kali|buah|lembar)|ada berapa(?: banyak)?',
      `(?:berapa(?: banyak| jumlah)?|jumlah|banyaknya|hitung)(?= ${COUNTABLE})`,
    ),
  ],
  [
    'smallest',
    any(
      'smallest|cheapest|lowest|least(?: expensive)?|minimum|bottom',
      'ter(?:kecil|murah|rendah)|paling (?:kecil|murah|rendah|sedikit|hemat)',
    ),
  ],
  [
    'largest',
    any(
      'largest|biggest|highest|greatest|priciest|costliest|dearest|most(?! recent)(?: expensive| costly)?',
      'max(?:imum)?|top|main|rank(?:ed|ing)?',
      'ter(?:besar|mahal|tinggi|banyak|atas|boros)|paling (?:besar|mahal|tinggi|banyak|boros|gede)|utama',
    ),
  ],
  ['earliest', any('earliest|oldest|first', 'terlama|pertama(?: kali)?|paling (?:lama|awal)')],
  ['latest', any('latest|newest|most recent(?:ly)?|last(?: time)?', 'terbaru|terakhir(?: kali)?|paling baru')],
  [
    'sum',
    any(
      'how much|how many (?:dollars|euros|pounds)|totall?(?:ed|ing)|totals?(?:nya)?|sum(?:med)?|add(?:s|ed)?(?: (?:them|it|those))? up|tally|altogether',
      'break(?: (?:it|that|them))? ?down|broken down|summary|summari[sz]e|overview',
      'berapa(?:kah|an)?(?: banyak| besar| rupiah)?|jumlah(?:nya|kan)?|totalkan|rekap(?:itulasi|an)?|ringkasan|rincian|rinci(?:kan)?',
    ),
  ],
];

export const STATES: [Question, RegExp][] = [
  [
    { approval: 'pending' },
    any(
      '(?:pending|awaiting|waiting (?:for|on)|need(?:s|ing)?) (?:an? )?approval|not (?:yet )?(?:been )?approved|unapproved',
      'menunggu persetujuan|belum disetujui',
    ),
  ],
  [{ approval: 'rejected' }, any('rejected|declined|denied', 'ditolak|tidak disetujui')],
  [{ approval: 'approved' }, any('approved', 'disetujui')],
  [
    { status: 'review' },
    any(
      '(?:need(?:s|ing)?|pending|awaiting|waiting for|in|under|for|status) (?:to be |a |my )?(?:review(?:ed|ing)?|look|checked|checking|attention)',
      'to review|unreviewed|flagged|doubtful|uncertain|(?:with|have) doubts',
      '(?:perlu|harus|butuh|belum|masih) di(?:periksa|cek|tinjau|review)|(?:perlu|butuh|menunggu|dalam) (?:review|tinjauan)|meragukan',
    ),
  ],
  [{ status: 'void' }, any('void(?:ed)?|cancell?ed|deleted', '(?:di)?batal(?:kan)?|dihapus')],
];

/** Other words for the built-in topics and categories. Their own names come from the catalog. */
export const TOPIC_WORDS: Record<string, string> = {
  'FIN-01':
    '(?<!(?:gas|water|phone|electricity|electric|internet|utility|fuel|hotel|grocery) )(?:bills|tagihan(?! listrik| air| internet| telepon))|invois',
  'FIN-02': 'kuitansi|kwitansi|nota|bon|resi',
  SO: 'SOs',
  PR: 'PRs|(?:purchase )?requisitions?',
};
export const CATEGORY_WORDS: Record<string, string> = {
  Fuel: 'gas(?! bill)|gasoline|petrol|bensin|bbm',
  Meals: 'food(?: and drinks?)?|dining(?: out)?|eating out|restaurants?|makanan|konsumsi|makan(?:-makan| minum)',
  Groceries: 'grocery(?: shopping)?|sembako',
  Transport: 'transportation|transpor|commuting',
  Travel: 'travell?ing|(?:business )?trips|perjalanan dinas',
  Supplies: 'office supplies|stationery|atk|alat tulis(?: kantor)?|perlengkapan kantor',
  Software: 'software (?:subscriptions?|licen[cs]es?)',
  Utilities: 'utility',
  Shipping: 'postage|ongkir|ongkos kirim',
  Health: 'healthcare|medical',
};

export const SPENDING = any(
  'spen[dt](?:s|ings?)?|expenses?|expensed|expenditures?|costs?|purchases?|purchased|payments?|pa(?:y|ys|id|ying)|buy|bought',
  'charges?|charged|bill(?:s|ed)?|outgoings|transactions?|money',
  'pengeluaran(?:nya|ku)?|belanja(?:an)?|biaya(?:nya)?|(?:meng|di|ng)?(?:habis|keluar)(?:kan|in|nya)?|mengeluarkan|ngeluarin',
  '(?:mem|di)?(?:bayar|beli)(?:kan)?|pembelian|pembayaran|transaksi|tagihan|ongkos|uang|duit|dana',
);
export const DOCUMENTS = any(
  'documents?|docs?|files|records|entries|paperwork|everything|anything',
  'dokumen(?:nya|ku)?|berkas|arsip',
);
export const FILING = any(
  'filed|(?<=(?:i|we) )(?:file|upload|add|submit)|uploaded|uploads|added|submitted|scanned',
  'diunggah|diupload|disimpan|diarsipkan|unggah|upload',
);
