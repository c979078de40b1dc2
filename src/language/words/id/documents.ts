import type { Words } from '../../subjects.ts';

export default {
  description: "(?:struk|nota|pengeluaran) (?<name>[\\p{L}\\p{N}&'-]+)",
  latest: 'terakhir, tadi',
  show: 'lihat, tampilkan, buka, kirim, cari, dokumen, riwayat, berkas, asli, foto, dan',
  original: 'kirim, berkas, asli, foto',
  listVerb: 'lihat, tampilkan',
  newest: '(?:dokumen |struk )?(?:terbaru|terakhir)',
  regret: 'salah',
  undo: 'urungkan',
  undoOrVoid: 'batalkan, batalin',
  undoObject: 'itu, yang, tadi, terakhir',
  undoImport: '(?:urungkan|batalkan)\\b.{0,20}\\bimport?',
  void: 'hapus, hapuskan, batalkan, batalin',
  weakVoid: 'batalkan, batalin',
  restore: 'pulihkan, kembalikan',
  voidObject: 'dokumen, struk, yang, tadi, terakhir, itu, ini, semua, semuanya, dan, saja, aja',
  all: 'semua',
  kinds: 'struk, faktur, dokumen, pengeluaran',
} satisfies Words<'documents'>;
