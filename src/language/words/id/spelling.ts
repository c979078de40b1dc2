import type { Words } from '../../subjects.ts';

export default {
  shortForms: {
    bulan: 'bln',
    tahun: 'thn, taun',
    minggu: 'mgg',
    berapa: 'brp, brapa',
    yang: 'yg',
    dari: 'dr',
    dengan: 'dgn',
    untuk: 'utk',
    saya: 'sy',
    kalau: 'kalo, klo',
    gimana: 'gmn',
    habis: 'abis',
    sudah: 'udh, sdh',
    belum: 'blm',
    sampai: 'sampe',
  },
  verbs: 'hapus, batalkan, pulihkan, ubah, ganti, lihat, tampilkan, ekspor, kirim',
  keywords: 'pengeluaran, dokumen, kategori, terbesar, kemarin',
} satisfies Words<'spelling'>;
