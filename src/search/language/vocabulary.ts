/** The words that questions are made of, in English and Indonesian. */
import { words } from '../../expenses/span.ts';
import { fold } from '../../lib/text.ts';
import type { GroupBy, Measure, Question } from '../question.ts';

const all = (pattern: string): RegExp => words(pattern, 'g');

const GROUP_NOUNS: Record<GroupBy, string> = {
  vendor:
    'vendors?|suppliers?|merchants?|stores?|shops?|sellers?|payees?|compan(?:y|ies)|toko|pemasok|penjual|penyedia',
  category: 'categor(?:y|ies)|(?:kinds?|types?) of (?:expenses?|spending)|expense types?|kategori|jenis pengeluaran',
  person:
    'persons?|people|employees?|users?|staff|members?|colleagues?|spenders?|owners?|orang|karyawan|pegawai|pengguna|anggota',
  department: 'departments?|depts?|teams?|divisions?|departemen|divisi|bagian|tim',
  topic: 'topics?|(?:document )?(?:types?|kinds?)|topik|jenis|tipe',
  day: 'days?|dates?|hari(?:nya)?|tanggal',
  week: 'weeks?|minggu(?:nya)?|pekan',
  quarter: 'quarters?|kuartal|triwulan',
  month: 'months?|bulan(?:nya)?',
  year: 'years?|tahun(?:nya)?',
};
const GROUP_PHRASES: Partial<Record<GroupBy, string>> = {
  vendor: `vendors|suppliers|merchants|who(?:m)? (?:do|did|have) (?:we|i)|where (?:do|did|have) (?:we|i)|di ?mana`,
  category: `categories|where (?:does|did|is|has) (?:\\w+ ){1,3}(?:go|going|gone)|(?<=^|\\W)what (?:do|did|have|are|am) (?:we|i)(?= spen[dt]\\w* (?:the )?(?:most|least))|ke ?mana|(?:untuk|buat) apa`,
  person:
    'spenders?|who(?= (?:has |is )?(?:spen|file|upload|submit|paid|bought|the (?:most|biggest|top)))|siapa(?= (?:saja )?yang)',
  month: 'monthly|month (?:by|over|to|on) month|over time|trend|bulanan|perbulan|tren',
  year: 'yearly|annually|year (?:by|over|on) year|tahunan|pertahun',
};
const GROUP_LEAD = `(?:by|per|each|every|across|which|what|many|top|biggest|largest|main|best|highest|smallest|expensive|frequent|used|berdasarkan|menurut|tiap|setiap|masing-masing|berapa|jumlah|daftar)(?: [¦ ]+| )`;
const GROUP_TRAIL =
  '(?:breakdown|totals|ranking|mana|apa|ter(?:besar|atas|banyak|tinggi|mahal|sering|kecil)|utama|(?:yang |dengan \\w+ )?paling|dengan|with the)';

export const GROUPINGS = (Object.keys(GROUP_NOUNS) as GroupBy[]).map((groupBy) => {
  const noun = `(?:${GROUP_NOUNS[groupBy]})`;
  const perUnit = groupBy === 'month' || groupBy === 'year' ? `|(?<=\\b(?:a|an average) )${noun}` : '';
  return {
    groupBy,
    pattern: all(
      `(?<=\\b${GROUP_LEAD})${noun}|${noun}(?= ${GROUP_TRAIL}\\b)|${GROUP_PHRASES[groupBy] ?? '(?!)'}${perUnit}`,
    ),
  };
});

/** The first that a question holds is its measure. */
export const MEASURES: [Measure, RegExp][] = [
  ['average', all('averag(?:e|es|ed|ing)|avg|mean|typical(?:ly)?|usually|rata[- ]rata(?:nya)?|rata2|rerata')],
  [
    'tax',
    all(
      '(?<=(?:much|total|berapa|jumlah)(?: in| of| on)?(?: sales)? )(?:tax(?:es)?|vat|gst|pajak|ppn)|(?:tax|vat)(?= (?:paid|total))',
    ),
  ],
  [
    'count',
    all(
      `how many(?: times)?|how often|(?:total )?(?:number|no\\.?|count) of|count|(?:the )?most (?:often|frequent(?:ly)?|used|visited)|(?:the )?most(?= (?:documents|receipts|invoices))|paling sering|tersering|berapa (?:kali|buah|lembar)|(?:berapa(?: banyak| jumlah)?|jumlah|banyaknya|hitung)(?= (?:total )?(?:dokumen|struk|faktur|invoice|kuitansi|kwitansi|nota|transaksi|berkas|file|vendor))|ada berapa`,
    ),
  ],
  [
    'smallest',
    all(
      'smallest|cheapest|lowest|least(?: expensive)?|minimum|bottom|ter(?:kecil|murah|rendah)|paling (?:kecil|murah|rendah|sedikit|hemat)',
    ),
  ],
  [
    'largest',
    all(
      'largest|biggest|highest|greatest|priciest|costliest|dearest|most(?! recent)(?: expensive| costly)?|max(?:imum)?|top|main|rank(?:ed|ing)?|ter(?:besar|mahal|tinggi|banyak|atas|boros)|paling (?:besar|mahal|tinggi|banyak|boros|gede)|utama',
    ),
  ],
  ['earliest', all('earliest|oldest|first|terlama|pertama(?: kali)?|paling (?:lama|awal)')],
  ['latest', all('latest|newest|most recent(?:ly)?|last(?: time)?|terbaru|terakhir(?: kali)?|paling baru')],
  [
    'sum',
    all(
      `how much|totals?(?:nya)?|totall?(?:ed|ing)|sum(?:med)?|add(?:s|ed)? up|tally|altogether|break ?down|broken down|summary|summari[sz]e|overview|berapa(?:kah|an)?(?: banyak| besar)?|brp|jumlah(?:nya|kan)?|totalkan|rekap(?:itulasi)?|ringkasan|rincian`,
    ),
  ],
];

export const STATES: [Question, RegExp][] = [
  [
    { approval: 'pending' },
    all(
      '(?:pending|awaiting|waiting (?:for|on)|need(?:s|ing)?) (?:an? )?approval|not (?:yet )?(?:been )?approved|unapproved|menunggu persetujuan|belum disetujui',
    ),
  ],
  [{ approval: 'rejected' }, all('rejected|declined|denied|ditolak|tidak disetujui')],
  [{ approval: 'approved' }, all('approved|disetujui')],
  [
    { status: 'review' },
    all(
      `(?:need(?:s|ing)?|pending|awaiting|in|under|for|to) (?:to be |a |my )?(?:review(?:ed|ing)?|look|check(?:ed|ing)?|attention)|unreviewed|flagged|doubtful|uncertain|(?:with|have) doubts|(?:perlu|harus|butuh|belum|masih) di(?:periksa|cek|tinjau|review)|(?:perlu|butuh|status) (?:review|tinjauan)|meragukan`,
    ),
  ],
  [{ approval: 'pending' }, all('pending|tertunda')],
  [{ status: 'void' }, all('void(?:ed)?|cancell?ed|deleted|(?:di)?batal(?:kan)?|dihapus')],
];

/** Other words for the built-in topics and categories. Their own names come from the catalog. */
export const TOPIC_WORDS: Record<string, string> = {
  'FIN-01':
    '(?<!(?:gas|water|phone|electricity|electric|internet|utility) )(?:bills?|tagihan(?! listrik| air| internet| telepon))|invois',
  'FIN-02': 'reciepts?|kuitansi|kwitansi|nota|bon|resi',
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
  Utilities: 'utility',
  Shipping: 'postage|ongkir|ongkos kirim',
  Health: 'healthcare|medical',
};

export const SPENDING = all(
  `spen[dt](?:s|ings?)?|expenses?|expenditures?|costs?|purchases?|purchased|payments?|pa(?:y|ys|id|ying)|b(?:uy|ought)|charges?|charged|billed|outgoings|transactions?|money|pengeluaran(?:nya|ku)?|belanja(?:an)?|biaya(?:nya)?|(?:meng|di)?(?:habis|keluar)(?:kan|in)?|mengeluarkan|(?:mem|di)?(?:bayar|beli)(?:kan)?|pembelian|pembayaran|transaksi|uang|duit`,
);
export const DOCUMENTS = all(
  'documents?|docs?|files|records|entries|paperwork|everything|anything|dokumen(?:nya|ku)?|berkas|arsip',
);
export const FILING = all(
  'filed|(?<=(?:i|we) )(?:file|upload|add|submit)|uploaded|added|submitted|scanned|diunggah|diupload|disimpan|diarsipkan|unggah',
);
export const MINE = all(
  `my(?: own)?|mine|(?<!(?:do|can|could|may|did) )i(?! (?:have (?![a-z]+(?:ed|t|id)\\b)|want|need|would|'d|wonder|am looking))(?!'[dm])|(?<=\\b(?:did|do) )i(?! (?:have|need))|(?<=(?:by|cost|charged?) )me|(?<!^|ke |kepada |beri |kasih |tahu |bantu )(?:saya|aku|gue|gw)(?! (?:punya|miliki|mau|ingin|butuh|perlu))|(?:pengeluaran|dokumen|struk)ku`,
);
export const EXCEPT =
  /\b(?:except(?: for)?|exclud(?:e|ing)|without|other than|apart from|besides|not(?: counting| including)?|non|selain|kecuali|bukan|tanpa|di luar)[ -]+(?:(?:from|at|on|for|to|the|dari|di|untuk) +)?$/i;
export const SUBJECT_LEAD =
  /(?<!\b(?:what|how)\s)(?<!^)\b(?:about(?! how| \W?\d)|regarding|concerning|on the (?:subject|topic) of|relat(?:ed|ing) to|dealing with|mention(?:s|ed|ing)?|discuss(?:es|ing)?|contain(?:s|ing)?|with the words?|tentang|mengenai|perihal|soal|terkait|berisi|menyebut(?:kan)?|membahas)\b:? */i;

/** Words that choose no documents. Any other word that no rule takes must be in a document for it to match. */
const FILLERS = new Set(
  `a about above across actually after again against all already also altogether am amount amounts amounted an and any approximately
   are around as at available back be been before beginning between both bring broken but by calculate came can category check
   combined come comes compare compared comparison compute could curious current currently d damage data date dated day days department
   dept details did didn't display do does doing don't done down during each earlier end entire ever every exactly except excluding exclude exist
   far fetch figure figures file filter find for fork forked from get give go goes going gone got grand group grouped had has have having
   hello help here hey hi how i i'd i'm i've if in including incur incurred info instead into invoiced is issued it it's item items its just kindly know
   later let let's like list listed listing ll log logged look looking lookup made make many match matching may me mine much my
   need new next non not now number of off ok okay older on one ones only onward onwards or order ordered other our ours out over overall own per period place places please pls
   plz price prices prior pull put quick quickly rack racked ran range re really receive received recent recently recorded report results retrieve roughly run
   s said same say says search see sent show showing since single so some sort sorted split start starting still stored stuff such system team tell than thank thanks that that's
   the their them then there there's these they thing things this those through throughout till time times to together too until up us use used value values
   ve vendor supplier merchant versus view vs want wanted was we we've went were what what's whats when where where's which who whole whom whose will with within without
   wonder wondering worth would year yet you your counting besides apart burn burned burnt blow blew drop dropped
   ada adakah adalah aja akhir aku anda antara apa apakah atas atau awal bagaimana bagi bandingkan banyak bantu berdasarkan beri berikan bisa bisakah boleh buat bukan bulan
   butuh cari carikan cek coba daftar dalam dan dapat dari deh dengan departemen dgn di dibanding dibandingkan dicatat dimiliki diterima divisi dong dr gimana gue gw halo hanya hingga hitung ingin ini itu juga kah
   kalau kalo kami kan kantor kapan kasih kategori ke kecuali kepada keseluruhan kira-kira kita lagi lah liat lihat lihatkan mana masih masing-masing masuk mau memiliki menurut milik miliki minta mohon mulai nih nilai nilainya
   nomor nya oleh pada pakai perlihatkan periode perlu pernah punya saat saja sama sampai saya sebelum sebutkan segala sejak sejauh sekarang selain selama seluruh seluruhnya semua semuanya sepanjang
   sesudah setelah setiap siapa sih silakan sudah tahu tahun tampilkan tampilin tanggal tanpa tau telah temukan tercatat terima tersebut tersimpan tiap tim toko tolong total tunjukkan udah untuk urutkan utk ya yaitu yang yg`.split(
    /\s+/,
  ),
);

export const isFiller = (word: string): boolean => word === '&' || FILLERS.has(fold(word));
