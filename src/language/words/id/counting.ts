import type { Words } from '../../subjects.ts';

export default {
  opening: '(?:tandai|catat|hitung|simpan)(?: (?:ini|itu))? sebagai, jadikan',
  itIs: '(?:yang )?(?:ini|itu|tadi)(?: adalah)?',
  merely: 'cuma, hanya, baru, masih',
  trailing: 'saja, aja, doang',
  countAs: {
    expense: 'pengeluaran(?: kantor)?, (?:untuk|buat|keperluan) kantor, bukan pribadi',
    personal: '(?:pengeluaran |keperluan |belanja |untuk |buat )?pribadi, bukan (?:untuk|buat) kantor',
    other: 'bukan pengeluaran, (?:jangan|tidak usah|gak usah|nggak usah) dihitung',
  },
  kinds: {
    quote: '(?:surat )?penawaran(?: harga)?',
    order: 'pesanan pembelian',
    delivery_note: 'surat jalan',
    reminder: 'pengingat(?: pembayaran)?',
    statement: 'rekening koran, mutasi rekening',
    payslip: 'slip gaji',
    contract: 'kontrak',
    income: 'pemasukan, faktur penjualan',
  },
  share:
    '(?:bagian|jatah|porsi)(?: saya| aku|ku)(?: cuma| hanya)? (?<amount>.+), (?:saya |aku )?(?:cuma|hanya) bayar (?<amount>.+)',
  paid: '(?:saya |aku )?(?:bayar|habis) (?<amount>.+?)(?: (?:untuk|buat) ini)?, totalnya (?<amount>.+)',
} satisfies Words<'counting'>;
