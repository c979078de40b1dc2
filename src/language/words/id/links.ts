import type { Words } from '../../subjects.ts';

export default {
  link: 'tautkan, hubungkan, kaitkan',
  isLinked: 'terkait dengan',
  unlink: '(?:hapus|lepas(?:kan)?|putus(?:kan)?) (?:tautan|hubungan|link)\\p{L}*',
  doubt: 'tidak, bukan, belum, mungkin, akan',
  comment: 'catatan, komentar, karena',
  asType: 'sebagai',
  plainType: 'rujukan',
  supersededBy: 'diganti(?:kan)?, ^ganti(?:kan)? .*\\bdengan',
  supersedes: 'menggantikan, pengganti',
  initiatedBy: 'dipicu, diawali, diinisiasi, berasal dari',
  initiates: 'memicu, mengawali',
  referredToBy: 'dirujuk',
  refersTo: 'merujuk, mengacu',
  question: 'apa(?:kah)?, bagaimana, adakah, tampilkan, lihat, dokumen apa',
  questionAnywhere: 'apa',
  relation: 'terkait, tertaut, tautan, terhubung, berhubungan, hubungan, kaitan, berkaitan, graf, jalur',
  heading: 'dokumen, tautan, hubungan, jalur',
  aboutIt: '(?:ini|itu|\\w+nya)\\W*$',
} satisfies Words<'links'>;
