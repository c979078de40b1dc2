import type { Translation } from '../../../src/locales/wording.ts';
import type * as en from '../en/admin.ts';

export const phrases: Translation<typeof en.phrases> = {
  sections: 'Bagian admin',
  people: 'Orang',
  editNamed: 'Ubah {name}',
  done: 'Selesai',
  handle: 'Nama singkat',
  chat: 'Obrolan',

  'audit.title': 'Log audit',
  'audit.who': 'Siapa',
  'audit.what': 'Apa',
  'audit.empty': 'Belum ada catatan',
  'audit.emptyHint': 'Proses masuk dan perubahan oleh admin tampil di sini.',

  'channels.getPairingCode': 'Minta kode pemasangan',
  'channels.reconnect': 'Sambungkan ulang',
  'channels.phone': 'Nomor ponsel, untuk memasang tanpa kode QR',
  'channels.problems': 'Masalah dalam sepekan terakhir',
  'channels.waiting': '{count} balasan menunggu dikirim.',
  'channels.title': 'Saluran',

  'departments.parent': 'Bagian dari',
  'departments.codeStays': 'Kode dokumen tetap memakai {code}.',
  'departments.exists': 'Sudah ada, sebagai {name}.',
  'departments.add': 'Tambah departemen',
  'departments.noParent': 'Tidak di bawah departemen lain',
  'departments.hint': 'Manajer melihat departemennya dan departemen di bawahnya.',
  'departments.title': 'Departemen',
  'departments.code': 'Dalam kode dokumen',

  'invitation.title': 'Kirim ini kepada {name}',
  'invitation.link': 'Tautan masuk',
  'invitation.hint':
    'Arsip tidak mengirim email. Tautan berlaku sekali, dalam tiga hari, bagi siapa pun yang membukanya.',

  'jobs.queuedAgain': 'Diantrekan lagi',
  'jobs.failed': 'Tugas yang gagal',
  'jobs.hint': 'Tugas ini kehabisan percobaan. Datanya tetap tersimpan, jadi perbaiki penyebabnya lalu ulangi.',
  'jobs.retryAll': 'Ulangi semua',
  'jobs.retry': 'Ulangi',
  'jobs.empty': 'Tidak ada tugas yang gagal',
  'jobs.emptyHint':
    'Pembacaan, pengindeksan, impor, dan alur kerja berjalan di latar. Yang terus gagal tampil di sini.',
  'jobs.title': 'Tugas',

  'models.ocr': 'Membaca foto lebih baik daripada Tesseract',
  'models.embedding': 'Menemukan dokumen menurut makna',
  'models.installed': 'Terpasang',
  'models.download': 'Unduh',
  'models.title': 'Model lokal',
  'models.hint': 'Opsional. Diunduh sekali dari Hugging Face, berjalan di server ini, dan tidak perlu mulai ulang.',

  'people.find': 'Cari orang',
  'people.invite': 'Undang',
  'people.noMatch': 'Tidak ada yang cocok',
  'people.disable.title': 'Nonaktifkan {name}?',
  'people.disable.text': 'Sesi, token, dan obrolan tertautnya langsung berhenti bekerja. Dokumennya tetap ada.',
  'people.disable.yes': 'Nonaktifkan',
  'people.enableNamed': 'Aktifkan {name}',
  'people.disableNamed': 'Nonaktifkan {name}',
  'people.disabled': 'Nonaktif',
  'people.linkFor': 'Tautan masuk untuk {name}',
  'people.inviteTitle': 'Undang seseorang',
  'people.makeInvitation': 'Buat undangan',
  'people.handleHint': 'Awal kode dokumennya, tidak bisa diubah.',
  'people.email': 'Email',
  'people.role': 'Peran',

  'system.builtInRules':
    'Aturan bawaan. Untuk menambah model bahasa, atur GOOGLE_GENERATIVE_AI_API_KEY atau OPENAI_BASE_URL.',
  'system.searchByMeaning': 'Menurut kata, dan menurut makna dengan {embedder}',
  'system.searchByWords': 'Hanya menurut kata',
  'system.stores': 'Data di {store}, graf di {graph}, tugas di {jobs}',
  'system.inUse': 'Yang dipakai',
  'system.testModel': 'Uji model',
  'system.testPassed': 'Jawabannya:',
  'system.testFailed': 'Gagal:',
  'system.ocr': 'Pembacaan foto',
  'system.search': 'Pencarian',
  'system.storage': 'Penyimpanan',
  'system.title': 'Sistem',

  'topics.cues': 'Dikenali dari',
  'topics.hint':
    'Untuk menambah topik atau kategori, taruh berkas YAML di folder filing di bawah ARSIP_SCHEMAS, lalu mulai ulang Arsip.',
  'topics.title': 'Topik',
  'topics.code': 'Kode',
  'topics.feature': 'Dinamai dari',
  'topics.spending': 'Pengeluaran',
  'topics.categories': 'Kategori',
};
