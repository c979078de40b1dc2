import type { Words } from '../../subjects.ts';

export default {
  greeting: "halo, hallo, hai, selamat (?:pagi|siang|sore|malam), assalamu'?alaikum",
  bareGreeting: 'pagi, siang, sore, malam',
  addressee: 'min, kak',
  interjection: 'oke',
  please: 'tolong, mohon, coba',
  canYou: 'bisakah(?: kamu| anda)?, bisa(?= \\p{L})(?! rp| apa)',
  wish: '(?:saya|aku) (?:mau|ingin|pengen), boleh(?:kah)?(?: saya| aku)?',
  tasks: {
    batalkan: 'batalkan, batalin, membatalkan',
    hapus: 'hapus, menghapus',
    pulihkan: 'pulihkan, memulihkan',
    ubah: 'ubah, mengubah',
  },
  definite: 'yang, yg',
  closing: `ya, deh,
    (?<!(?:(?<![\\d.,])[1-9]\\d*(?:[.,]\\d{3})*|\\dk|\\b(?:thousand|million|in|to|is|was|be|currency|vietnamese|dalam|jadi|uang)) )dong`,
  thanks: 'terima ?kasih, makasih, trims',
  afterThanks: 'banyak, ya',
  approval: 'oke, sip, siap, mantap',
  no: 'tidak',
  neverMind: 'batal, (?:gak|ga|nggak|tidak) jadi',
  answers: {
    yes: 'ya, iya, yoi, oke, lanjut, boleh, benar, bener, betul, simpan, catat',
    no: 'tidak, bukan, nggak, gak, ga, enggak, jangan',
    same: '(?:itu )?(?:yang )?sama',
    new: '(?:itu |ini )?(?:yang )?(?:baru|beda|berbeda|lain)',
  },
  help: '(?:bagaimana|gimana) cara.*, /?bantuan, tolong, bisa apa(?: saja| aja)?',
  claimsDone: `(?:ter|di)(?:simpan|catat|hapus|ubah), diperbarui, dibatalkan, ditambahkan,
    (?:sudah|telah) (?:saya )?(?:me\\p{L}+|simpan|catat|hapus|ubah), berhasil, beres`,
} satisfies Words<'courtesy'>;
