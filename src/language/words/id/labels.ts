import type { Words } from '../../subjects.ts';

export default {
  payers: {
    own: '(?:uang|duit|dana|kartu(?: kredit| debit)?|rekening|kantong)(?:ku| saya| aku)? (?:pribadi|sendiri)(?: saya| dulu)?, (?:uang|duit)(?:ku| saya)(?: dulu)?',
    office: '(?:uang|duit|dana|kas|kartu(?: kredit| debit)?|rekening) (?:kantor|perusahaan), kas kecil',
  },
  payerPhrases: {
    own: `(?:saya |aku )?(?:talangi|talangin|nalangin|nombok)(?: dulu)?, (?:saya |aku )?(?:di)?bayar sendiri(?: dulu)?,
      (?:uang|duit|dana) pribadi(?=\\W*$), (?<=^\\p{L}+ .{0,40}\\d\\S{0,5} )(?:tolong|mohon) (?:diganti|dirembes|direimburse)(?=\\W*$)`,
    office: 'dibayar (?:oleh )?(?:kantor|perusahaan)',
  },
  wantsItBack: '^klaim, ^rembes, minta (?:di)?ganti',
  using: 'pakai, pake, pk, dengan, dgn, dari, lewat, menggunakan, gunakan',
  paying: '(?:saya |aku )?(?:di)?bayar(?:nya)?',
  negation: 'bukan, tidak, gak, nggak',
  beforeTag: '{for} (?:(?:perjalanan(?: dinas)?|dinas|trip|kunjungan)(?: ke)?|proyek|projek)',
  taggedWith: '(?:dengan |ber)tag',
  noTag:
    'dinas, kantor, kerja, bisnis, pulang, pergi, luar, ke, di, kemarin, tadi, besok, baru, saya, klien, hari, minggu, bulan',
  beforeNumber: 'faktur, struk, nota, nomor, kamar, pesanan',
  note: 'catatan:',
  filler:
    'yang, tadi, semua(?:nya)?, saya, aku, (?:di)?bayar(?:nya)?, eh, ralat, maaf, juga, tambah(?:kan)?, tandai, beri, kasih, ke',
  ofPurchase: '{name}(?:nya)? (?:yang )?tadi {value}',
  mayBeOfPurchase: '{name}nya {value}',
  tagAs: '(?:tambah(?:kan)?|beri|kasih) tag {name}',
  untag: '(?:hapus|buang) tag {name}(?: dari)?',
  addNote:
    '(?:tambah(?:kan)?|beri|kasih|ubah) catatan(?:nya)?(?: (?:untuk|ke|jadi))? ?:? {value}, catatan(?:nya)? ?: ?{value}',
  dropNote: 'hapus catatan(?:nya)?',
  habit: 'selalu, biasanya, mulai sekarang',
  aroundHabit: 'saya, aku, (?:di)?bayar, semua, pengeluaran',
} satisfies Words<'labels'>;
