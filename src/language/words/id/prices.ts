import type { Words } from '../../subjects.ts';

export default {
  extra: 'ppn, pajak',
  including: 'termasuk',
  beforeAside: 'diskon, potongan, kembalian, kembali, bukan, pakai uang, \\(sekitar',
  beforeUnitPrice: 'masing-masing, masing2',
  beforeTotal: 'totalnya, jadi, semuanya',
  beforeNoPrice: 'ke',
  beforePrice: 'habis, seharga',
  beforeShare: 'bagian(?:ku| saya| aku| gue)',
  split: '(?:di)?bagi(?: rata)? {ways}(?: orang)?, patungan(?: (?:ber)?{ways}(?: orang)?)?, (?:di)?bagi rata',
  afterPrice: 'aja, ya',
} satisfies Words<'prices'>;
