import type * as en from '../en/chat.ts';
import type { Translation } from '../wording.ts';

export const errors: Translation<typeof en.errors> = {
  'button.unknown': 'Tombol itu bukan untuk Anda.',
  'button.used': 'Tombol itu sudah dipakai.',
  'message.too_long': 'Satu pesan memuat paling banyak {most} karakter. Kirim teks yang lebih panjang sebagai berkas.',
  'message.too_many_files': 'Satu pesan memuat paling banyak {most} berkas. Kirim dalam beberapa pesan.',
  'chat.remote_file': 'Arsip tidak mengambil URL. Kirim berkasnya sebagai URL data: base64.',
  'chat.empty': 'Akhiri `messages` dengan pesan pengguna yang berisi teks atau berkas.',
  'message.unknown': 'Tidak ada pesan {id}. Periksa id-nya.',
  'file.unknown': 'Pesan ini tidak membawa berkas itu.',
  'model.paused': 'Model gagal beberapa kali. Ia dicoba lagi dalam dua menit.',
  'tool.unknown': 'Tidak ada alat "{tool}".',
};

export const phrases: Translation<typeof en.phrases> = {
  editChangesNothing: 'Suntingan Anda tidak mengubah apa pun yang tersimpan.',
  'model.overLimit': 'Jatah model Anda hari ini sudah habis.',
  'model.paused': 'Model gagal beberapa kali, jadi tidak saya pakai selama dua menit.',
  'model.quota': 'Kuota atau batas laju model sudah habis. Admin bisa menaikkannya di penyedia.',
  'model.context': 'Konteks model terlalu kecil untuk ini. Admin bisa menaikkannya di server model.',
  'model.missing': 'Server model tidak punya model itu. Admin bisa memeriksa ARSIP_MODEL dan alamat servernya.',
  'model.key': 'Server model menolak kuncinya. Admin bisa memasang kunci baru.',
  'model.usedRules': 'Saya menjawab dengan aturan bawaan.',
  'model.failed': 'Model sedang tidak menjawab, jadi saya memakai aturan bawaan.',
  'model.stopped':
    'Model berhenti di tengah jalan, jadi aturan bawaan mengambil alih. Hanya yang tampil di sini yang dikerjakan.',
  'voiceNote.noModel':
    'Saya hanya bisa mendengarkan pesan suara dengan model, dan belum ada yang dipasang. Silakan ketik saja.',
  'voiceNote.noRoute':
    'Pesan suara butuh server model yang punya rute transkripsi, dan server ini tidak punya. Silakan ketik saja.',
  'voiceNote.notHeard':
    'Pesan suara itu tidak dapat saya pahami, jadi tidak ada yang disimpan. Kirim yang lebih pendek, atau ketik saja.',
  'voiceNote.heard': 'Saya mendengar: “{heard}”',
  apology: 'Maaf, ada gangguan di sisi saya. Pesan Anda tersimpan, tetapi periksa /recent sebelum mengirimnya lagi.',
  leftOut: 'Itu tidak dicatat. Yang lain tetap seperti semula.',
  cancelled: 'Dibatalkan. Tidak ada yang diubah.',
  help: `Saya menyimpan dokumen Anda dan menjawab pertanyaan tentangnya.
• Kirim foto atau PDF struk atau faktur, atau lembar kerja untuk diimpor.
• Ketik pengeluaran: “bayar bensin 50rb di Pertamina kemarin”.
• Koreksi: “salah, harusnya 55rb”, “ubah vendor 0012 jadi BP”, /undo, “hapus 0012”.
• Tanya: “berapa pengeluaran bulan ini?”.
• Lihat satu dokumen dengan kodenya, atau yang terbaru dengan /recent. Tautkan: “tautkan 0012 ke 0009”.
• Minta berkas: “kirim laporan bulan ini pdf”, “ekspor pengeluaran bulan lalu ke Excel”.
• Akuntan: /bulan menampilkan yang belum selesai, lalu “tutup buku November”, “kirim paket November”.
• /approvals menampilkan yang menunggu persetujuan Anda, /workflows alur kerja, /records data lainnya.
Di Telegram dan WhatsApp, /login membuka aplikasi web dan /unlink memutus obrolan.`,
  greeting: 'Halo! Kirim struk, atau ketik pengeluaran seperti “makan siang 35rb”. Selengkapnya di /help.',
  thanks: 'Dengan senang hati.',
  declined: 'Baik, tidak ada yang diubah. /undo mengurungkan yang terakhir disimpan.',
  pressButton: 'Untuk itu, tekan salah satu tombol di atas. Tidak ada yang terjadi sebelum ditekan.',
  notUnderstood:
    'Saya tidak menemukan pengeluaran atau pertanyaan di situ, jadi tidak ada yang disimpan. Coba “bayar parkir 5rb”, atau lihat /help.',
  'cannot.bank':
    'Saya tidak bisa melihat rekening atau kartu Anda, jadi tanyakan itu ke bank. Saya tahu dokumen yang tersimpan di sini: coba “berapa pengeluaran bulan ini?”',
  'cannot.payments':
    'Saya tidak bisa membayar atau memindahkan uang. Setelah membayar, kirim struknya atau ketik pengeluarannya.',
  'cannot.budgets':
    'Saya tidak bisa menjawabnya, karena saya tidak menyimpan anggaran. Saya tahu yang sudah dikeluarkan: coba “pengeluaran bulan ini per kategori”.',
  'cannot.world':
    'Saya tidak bisa membantu soal itu. Saya menyimpan dokumen dan pengeluaran, dan menjawab pertanyaan tentangnya. Lihat /help.',
  'model.wantsTo': 'Model ingin menjalankan ini. Ia bisa keliru atau disesatkan dokumen, jadi Anda yang memutuskan:',
  storedForLater: 'Ini sudah tersimpan. Lihat lagi nanti.',
};
