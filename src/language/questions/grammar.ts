/** The small words of questions: those that choose nothing, and those that must never be passed over. */

import { fold } from '../../lib/text.ts';
import { MONTH } from '../dates/calendar-words.ts';
import { words } from '../patterns.ts';
import { DOCUMENTS, MEASURES, SPENDING } from './vocabulary.ts';

const setOf = (list: string): Set<string> => new Set(list.trim().split(/\s+/));

/** Any other word that no rule takes must be in a document for it to match. */
const FILLERS = setOf(`
  a about across actually again all already also altogether am amount amounts amounted an and any approximately are around
  as at available back be been both bring broken business by calculate came can category categories categorised categorized
  check combined come comes company compute could curious current currently data different distinct unique date dated details did display do does
  doing done down during entire ever exactly exist far fetch figure figures file filed filter find for fork forked
  from get give go goes going gone got grand group grouped had has have having hello help here hey hi how i in
  incur incurred info instead into invoiced is issued it item items its just kindly know let like list listed
  listing log logged look looking lookup made make many match matching may me mine much my myself need new now number of off
  office ok okay on one ones only order ordered our ours out over overall own period personally place places please pls plz
  price prices pull put quick quickly rack racked ran range really receive received recorded related report results retrieve
  roughly run s said say says search see sent show showing single so some sort sorted split still stored stuff such system
  tell thank thanks that the their them then there these they thing things this those throughout time times to
  together too under up us use used value values vendor supplier merchant view visit visits visited want wanted was we went were what
  whats when where which who whole whom whose with within wonder wondering worth would yet you your burn
  burned burnt blow blew drop dropped
  ada adakah adalah aja aku anda apa apakah atas bagaimana banyak bantu berdasarkan beri berikan bisa bisakah boleh buat
  butuh cari carikan cariin cek coba daftar daftarnya detail detailnya dalam dan dapat dari deh dengan di dicatat dimiliki diterima dong gimana gue gw
  halo harga harganya kunjungi hanya hitung ingin ini itu juga kah kak kalau kami kan kantor kapan kasih kategori ke kepada keseluruhan kira-kira
  kita lagi lah liat lihat lihatkan mana masih masuk mau memiliki menurut milik miliki min minta mohon nih nilai nilainya
  nomor nya oleh pada pakai perlihatkan periode perlu pernah perusahaan punya saat saja sama saya sebutkan segala sejauh
  sekarang selama seluruh seluruhnya semua semuanya sepanjang siapa sih silakan sudah tahu tampilkan tampilin tanggal tau
  telah temukan tercatat terima tersebut tersimpan terus cuma oke toko tolong total tunjukkan udah untuk urutkan ya yaitu yang`);

/** Words that only make sense between things that are set side by side. */
const COMPARING = setOf(`
  or vs versus against compare compared comparing comparison than more less higher lower between each separately
  atau bandingkan dibanding dibandingkan perbandingan banding daripada lebih antara masing-masing`);

/** Words that change what is asked. If no rule took one, the question was not understood. */
const PIVOTS = setOf(`
  not no non never neither nor without except excluding exclude excluded but besides other others outside minus plus unless if
  didn't don't doesn't isn't aren't wasn't weren't haven't hasn't missing including counting apart
  before after since until till through ago next earlier later early late mid older newer prior previous past end start beginning
  day days week weeks month months quarter quarters year years weekend weekends weekday weekdays
  per every same second third half twice above below recent department team
  percent percentage share proportion ratio median difference increase increased decrease decreased growth grow grew rise rose fall fell change changed
  unpaid overdue due owe owed owing outstanding budget left remaining forecast will should income revenue profit earn earned
  duplicate duplicates
  tidak tak gak nggak termasuk luar bukan belum tanpa selain kecuali jika bila apabila sebelum sesudah setelah sejak sampai hingga awal akhir
  pertengahan hari minggu bulan tahun kuartal lalu depan tiap setiap kedua ketiga kurang lain lainnya departemen divisi
  persen persentase selisih naik turun kenaikan penurunan lunas tempo utang hutang anggaran sisa akan pendapatan pemasukan laba`);

const ORDINARY = [
  SPENDING,
  DOCUMENTS,
  words(`${MONTH}|today|yesterday`, 'g'),
  ...MEASURES.map(([, pattern]) => pattern),
];

export const isFiller = (word: string): boolean =>
  word === '&' || FILLERS.has(fold(word).replace(/'(?:s|re|ve|d|m)$/, ''));
export const isComparing = (word: string): boolean => COMPARING.has(fold(word));
export const isPivot = (word: string): boolean => PIVOTS.has(fold(word)) || isComparing(word);

/** Made only of the language of questions. */
export const isGrammar = (phrase: string): boolean =>
  ORDINARY.reduce((rest, pattern) => rest.replace(pattern, ''), phrase)
    .split(' ')
    .every((word) => !word || isFiller(word) || isPivot(word));
