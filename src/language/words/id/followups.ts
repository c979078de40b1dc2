import type { Words } from '../../subjects.ts';

export default {
  continues: `dan, kalau, kalo, klo, bagaimana dengan, gimana (?:dengan|kalau), terus, lalu, hanya, cuma, yang,
    selain, tanpa`,
  pointsBack: 'tersebut, itu, \\w{4,}nya, saja, aja',
  thoseDocuments: 'tersebut, itu',
  narrows: 'hanya, cuma, saja, aja',
  unit: 'minggu, bulan, kuartal, tahun',
  unitBefore: '(?<unit>{unit}) sebelumnya',
  unitAfter: '(?<unit>{unit}) (?:berikutnya|setelahnya)',
  sameUnit: '(?:bulan|kuartal) yang sama',
  list: 'daftar(?:nya)?, tampilkan, lihat, apa (?:saja|aja)',
  everyone: 'semua orang',
  allTime: 'sepanjang waktu',
} satisfies Words<'followups'>;
