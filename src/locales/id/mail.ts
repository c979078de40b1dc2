import type * as en from '../en/mail.ts';
import type { Translation } from '../wording.ts';

export const phrases: Translation<typeof en.phrases> = {
  'in.setup': 'Isi IMAP_URL dengan kotak surat yang menerima faktur dan struk. Lihat docs/mail.md.',
  'in.reading': 'Membaca {folder}. Isinya tidak diubah atau dihapus.',
  'in.unverifying':
    'Membaca {folder}. Pengirim tidak bisa diverifikasi sebelum IMAP_AUTHSERV_ID diisi, jadi semua email menunggu manajer. Lihat docs/mail.md.',
  'in.nameServer': 'Email seorang rekan harus menunggu manajer, karena IMAP_AUTHSERV_ID belum diisi.',
  'in.otherServer':
    'Email seorang rekan harus menunggu manajer, karena header Authentication-Results teratasnya tidak ada, atau bukan dari server di IMAP_AUTHSERV_ID. Lihat docs/mail.md.',
  'in.tooLarge':
    'Sebuah email tanggal {day} lebih besar dari {megabytes} MB, jadi tidak diambil. Email itu tercantum di halaman Email, dan masih ada di kotak surat.',
  'in.malformed':
    'Sebuah email tanggal {day} rusak atau pengirimnya tidak jelas, jadi tidak disimpan. Email itu tercantum di halaman Email, dan masih ada di kotak surat.',
  'in.bounced': 'Ada laporan pengiriman email yang masuk. Periksa kotak surat, barangkali ada yang tidak sampai.',
  'in.leftAlone': {
    other:
      '{count} email sudah lebih dari {days} hari saat Arsip pertama kali memeriksa, jadi dibiarkan. Agar dibaca, pindahkan email itu keluar folder lalu kembalikan.',
  },
  'out.setup': 'Isi SMTP_URL dan MAIL_FROM untuk mengirim undangan, tautan masuk, dan notifikasi. Lihat docs/mail.md.',
  'out.sending': 'Siap mengirim. Tautan dalam email menuju {url}.',
  'out.localLinks':
    'Siap mengirim, tetapi tautan dalam email menuju {url}. Isi PUBLIC_URL dengan alamat yang dibuka orang.',
  'out.putOff': 'Server menunda email ke {address}, jadi akan dicoba lagi: {reason}',
  'out.givenUp': 'Email ke {address} tidak terkirim. Periksa alamatnya. Jawaban server: {reason}',
  delayed: '{reason} Arsip terus mencoba, dan tidak ada email yang hilang.',
  unreachable: 'Sambungan ke {server} gagal ({reason}). Arsip terus mencoba, dan tidak ada email yang hilang.',

  'invitation.subject': '{by} mengundang Anda ke Arsip',
  'invitation.text':
    'Halo {name},\n\n{by} menambahkan Anda ke Arsip, tempat kantor Anda menyimpan struk dan faktur.\n\nPakai tautan ini untuk masuk. Tautan berlaku sekali, dalam tiga hari. Jangan diteruskan.\n{link}\n\nNanti Anda bisa meminta tautan baru di {url}',
  'signIn.subject': 'Tautan untuk masuk ke Arsip',
  'signIn.text':
    'Pakai tautan ini untuk masuk. Tautan berlaku sekali, dalam tiga hari. Jangan diteruskan.\n{link}\n\nJika Anda tidak memintanya, abaikan email ini.',
  'notice.footer': 'Buka di Arsip: {link}\n\nBalasan tidak dibaca. Pilih apa yang dikirim lewat email di {settings}',

  filed: 'Tersimpan sebagai {code}.',
  filedBefore: 'Ini sudah pernah disimpan, sebagai {code}.',
  needsALook: 'Saya tidak yakin membacanya dengan benar. Mohon diperiksa:',
  answerFooter:
    'Untuk mengoreksi, buka halamannya atau beri tahu saya di obrolan. Teks balasan email tidak saya jalankan.',
  cameFrom: 'Email dari {address}',
  'notFiled.reply':
    'Tidak ada yang disimpan atau diubah: saya tidak menerima perintah atau jawaban lewat email. Pakai obrolan, atau {url}\nUntuk menyimpan struk, lampirkan atau teruskan.',
  'notFiled.tooLarge':
    'Email ini terlalu besar, jadi tidak ada yang disimpan. Kirim berkasnya satu per satu, atau unggah di {url}',
  'notFiled.malformed':
    'Email ini tidak bisa saya buka, jadi tidak ada yang disimpan. Kirim lagi, atau unggah berkasnya di {url}',

  waits: 'Ada email yang menunggu Anda',
  'ownWaits.title': 'Email dari alamat Anda belum disimpan',
  'ownWaits.text':
    'Arsip tidak bisa memastikan bahwa Anda pengirimnya, jadi email itu menunggu manajer. Agar struk langsung tersimpan, kirim lewat obrolan.',
  moreWait: 'Ada lebih banyak email yang menunggu Anda',
  waiting: { other: '{count} email menunggu. Yang terbaru:' },
  noneWaiting: 'Tidak ada email yang menunggu Anda.',
  attached: 'Lampiran: {names}',
  'why.stranger': 'Alamatnya asli, tetapi bukan milik rekan yang aktif.',
  'why.unverified': 'Pengirim tidak terverifikasi: siapa pun bisa menulis alamat ini.',
  'why.malformed': 'Email ini rusak atau pengirimnya tidak jelas, jadi tidak bisa disimpan dari sini.',
  'why.tooLarge': 'Email ini terlalu besar untuk diambil. Ambil berkasnya dari kotak surat, lalu unggah.',
  'button.file': 'Simpan',
  'button.trust': 'Simpan dan percayai',
  'button.dismiss': 'Abaikan',
  dismissed: 'Diabaikan. Selama 30 hari masih bisa disimpan dari halaman Email.',
  trusted: 'Mulai sekarang, email terverifikasi dari {address} disimpan sebagai milik Anda.',
};

export const errors: Translation<typeof en.errors> = {
  'mail.unknown': 'Email itu tidak menunggu Anda. Mungkin sudah disimpan orang lain.',
  'mail.filed': 'Email ini sudah disimpan. Batalkan dokumennya jika tidak semestinya ada.',
  'mail.no_file': 'Arsip tidak punya berkas itu dari email ini. Lihat di kotak surat.',
  'mail.not_fileable': 'Email ini rusak atau terlalu besar. Ambil berkasnya dari kotak surat, lalu unggah.',
  'mail.not_trustable':
    'Hanya pengirim terverifikasi dari luar kantor yang bisa dipercaya. Email ini tetap bisa Anda simpan.',
  'mail.nobody_verified':
    'Pengirim belum bisa diverifikasi atau dipercaya sampai admin mengisi IMAP_AUTHSERV_ID. Email ini tetap bisa Anda simpan.',
  'mail.sender_unknown': 'Pengirim itu tidak ada di daftar yang dipercaya.',
  'mail.out_off': 'Arsip ini tidak mengirim email. Minta tautan kepada admin.',
  'mail.too_many_links': 'Terlalu banyak permintaan tautan. Periksa email Anda, atau coba lagi dalam 15 menit.',
  'mail.refused':
    '{server} menolak Arsip ({reason}). Periksa {setting} lalu jalankan ulang Arsip. Tidak ada email yang hilang.',
  'mail.no_folder': 'Kotak surat tidak punya folder "{folder}". Periksa bagian akhir IMAP_URL.',
  'mail.no_from': 'Isi MAIL_FROM dengan alamat pengirim email, lalu jalankan ulang Arsip.',
  'mail.no_token':
    'Penyedia email tidak memberi token akses ({reason}). Periksa pengaturan MAIL_OAUTH. Tidak ada email yang hilang.',
};
