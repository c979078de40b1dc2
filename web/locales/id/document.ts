import type { Translation } from '../../../src/locales/wording.ts';
import type * as en from '../en/document.ts';

export const phrases: Translation<typeof en.phrases> = {
  fileUnread: 'Berkas disimpan, tetapi tidak dibaca.',
  replaceFile: 'Ganti berkas',
  addFile: 'Tambah berkas',
  restore: 'Pulihkan',
  voidDocument: 'Batalkan dokumen',
  confirmAsIs: 'Konfirmasi apa adanya',
  filedBy: 'Diarsipkan oleh',
  version: 'Versi',
  document: 'Dokumen',

  'discard.yes': 'Buang',

  'links.title': 'Tautan',
  'links.add': 'Tambah tautan',
  'links.remove': 'Hapus tautan',
  'links.empty': 'Belum ada tautan',
  'links.emptyHint': 'Kaitkan dengan pesanan, permintaan, atau dokumen yang digantikannya.',
  'links.submit': 'Tautkan',
  'links.thisDocument': 'Dokumen ini',
  'links.replaceHint': 'Dokumen lainnya tidak dijumlahkan lagi.',
  'links.other': 'Dokumen lain',
  'links.search': 'Cari dengan kata atau kode',
  'links.comment': 'Catatan',

  'graph.title': 'Hubungan',
  'graph.smaller': 'Lebih kecil',
  'graph.larger': 'Lebih besar',
  'graph.fit': 'Muat semua',
  'graph.hint': 'Klik untuk memperluas, klik ganda untuk membuka.',
  'graph.capped': 'Hanya yang terdekat yang tampil.',

  'versions.undoneBy': '{author} mengurungkan revisi {revision}',
  'versions.readFor': 'Dibaca Arsip untuk {author}',
  'versions.title': 'Versi',
  'versions.undo': 'Urungkan perubahan saya',
  'versions.revision': 'Revisi',

  'models.download': 'Unduh',

  'edge.refersTo': 'Merujuk ke',
  'edge.initiatedBy': 'Diawali oleh',
  'edge.replaces': 'Menggantikan',
  'edge.latest': 'Terbaru',
  'edge.follows': 'Setelah',
  'edge.filed': 'Mengarsipkan',
  'edge.belongsTo': 'Bagian dari',
  'edge.invoicedBy': 'Ditagih oleh',
  'edge.referredToBy': 'Dirujuk oleh',
  'edge.initiated': 'Mengawali',
  'edge.replacedBy': 'Digantikan oleh',
};
