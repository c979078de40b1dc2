import type { Words } from '../../subjects.ts';

export default {
  subjects: {
    bank: `(?<!(?:isi|beli|top ?up|tambah) )saldo(?:ku|nya)?, sisa (?:uang|duit|tabungan)(?:ku)?, limit kartu, skor kredit,
      (?:uang|duit|tabungan)(?:ku| saya| aku) (?:tinggal|sisa|ada) berapa, blokir kartu, nomor rekening (?:saya|aku),
      kapan gajian, gaji(?:ku| saya| aku)`,
    payments:
      '^(?:(?:saya|aku) (?:mau|ingin) )?(?:transferkan|bayarkan|bayarin|kirim(?:kan)? (?:uang|dana)|tarik tunai)',
    budgets: 'anggaran(?:ku|nya)?, bujet, target tabungan',
    world: `cuaca, (?:akan|bakal) hujan, jam berapa sekarang, sekarang jam berapa, berita (?:hari ini|terbaru),
      harga (?:saham|emas), pasang alarm, resep masakan, terjemahkan`,
  },
  ownGround: 'faktur, struk, kuitansi, kontrak, dokumen, kebijakan, ^cari\\w*',
  personal: 'saya, aku, \\p{L}+ku',
} satisfies Words<'beyond'>;
