import type { Translation } from '../../../src/locales/wording.ts';
import type * as en from '../en/shell.ts';

export const phrases: Translation<typeof en.phrases> = {
  menu: 'Menu',
  skipMenu: 'Lewati menu',
  reconnecting: 'Koneksi terputus. Mencoba lagi…',
  pages: 'Halaman',
  lightTheme: 'Tema terang',
  darkTheme: 'Tema gelap',
  signOut: 'Keluar',
  onlyAdmin: 'Anda satu-satunya admin',
  'onlyAdmin.text':
    'Tidak ada orang lain yang dapat membuatkan tautan masuk untuk Anda. Buat dulu di Pengaturan, atau Anda mungkin harus menjalankan “{command}” di server.',
  notFound: 'Tidak ditemukan',
  noSuchPage: 'Halaman ini tidak tersedia untuk Anda',
  goToChat: 'Buka obrolan',
  notifications: 'Notifikasi',
  desktopAlerts: 'Beri tahu juga lewat peramban',
  markAllRead: 'Tandai semua dibaca',
  noNotifications: 'Belum ada',
  unread: 'Belum dibaca:',

  'group.books': 'Pembukuan',
  'group.more': 'Lainnya',
  waiting: '{count} menunggu',

  'menu.admin': 'Admin',
  'menu.chat': 'Obrolan',
  'menu.dashboard': 'Dasbor',
  'menu.documents': 'Dokumen',
  'menu.imports': 'Impor',
  'menu.months': 'Tutup buku',
  'menu.rates': 'Kurs',
  'menu.mail': 'Email',
  'menu.records': 'Data',
  'menu.api': 'API',
  'menu.approvals': 'Persetujuan',
  'menu.review': 'Tinjau',
  'menu.settings': 'Pengaturan',
  'menu.bank': 'Bank',
  'menu.vendors': 'Vendor',
  'menu.workflows': 'Alur kerja',
};
