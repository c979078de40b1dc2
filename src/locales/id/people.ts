import type * as en from '../en/people.ts';
import type { Translation } from '../wording.ts';

export const errors: Translation<typeof en.errors> = {
  'view.unknown': 'Anda tidak punya tampilan tersimpan itu.',
  'view.too_many': 'Anda dapat menyimpan hingga {most} tampilan. Hapus salah satu dulu.',
  'person.only_admin': '{email} adalah satu-satunya admin. Jadikan orang lain admin lebih dulu.',
  'token.unknown': 'Anda tidak punya token itu.',
  'person.self': 'Anda tidak bisa mencabut akses Anda sendiri. Minta admin lain.',
  'person.unknown:active': 'Orang itu tidak ada, atau sudah dinonaktifkan.',
  'notification.unknown': 'Anda tidak punya notifikasi itu.',
  'link.spent':
    'Tautan ini sudah dipakai atau kedaluwarsa. Minta yang baru kepada admin, atau jalankan `arsip user link EMAIL`.',
  'department.unknown': 'Departemen itu tidak ada.',
  'department.unnamed': 'Beri nama departemennya.',
  'department.cycle': 'Departemen tidak bisa berada di bawah dirinya sendiri. Pilih induk lain.',
  'person.unknown': 'Tidak ada orang "{who}". `arsip user list` menampilkan semuanya.',
  'person.taken': 'Sudah ada yang memakai {taken}. Pilih yang lain.',
  'role.too_low': 'Ini memerlukan peran {role}. Hubungi admin.',
};

export const phrases: Translation<typeof en.phrases> = {
  address: 'alamat {email}',
  handle: 'nama pengguna {handle}',
};
