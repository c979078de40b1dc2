/** The words of a correction, in English and Indonesian. */

import { anyOf } from '../patterns.ts';

const FIELD_WORDS = {
  total: 'total, amount, price, sum, cost, jumlah, nominal, harga',
  tax: 'tax, vat, pajak, ppn',
  currency: 'currency, mata uang',
  date: 'date, day, tanggal, tgl',
  vendor: 'vendor, merchant, store, shop, supplier, payee, seller, toko, penjual',
  category: 'category, kategori',
  topic: 'topic, type, topik, jenis',
  title: 'title, description, judul, keterangan',
  number: 'number, invoice number, receipt number, nomor',
};
export type CorrectableField = keyof typeof FIELD_WORDS;
export const FIELDS = Object.entries(FIELD_WORDS) as [CorrectableField, string][];

const FIELD = anyOf(Object.values(FIELD_WORDS).join(', '));
const END = '(?![\\p{L}\\p{N}])[\\s,.:!-]*';
const REGRET = `${anyOf('no, nope, actually, sorry, oops, wait, wrong, correction, typo, my bad, eh, maaf, salah, ralat, ternyata')}|bukan(?=,)`;
const CHANGE = anyOf(
  'change, set, correct, update, fix, edit, amend, make, rename, move, ubah, ganti, koreksi, perbaiki, jadikan',
);
const SHOULD_BE = anyOf(`should be, should have been, should've been, i meant, i mean, harusnya, seharusnya, maksudnya,
  maksud saya, yang benar, yg benar, yang bener`);
const IT = anyOf('it, that, this, that one, the last one, itu, ini, yang tadi');
export const LEAD = new RegExp(
  `^(?:(?:please|pls|can you|could you|tolong) )?(?:\\*|(?:${REGRET}|${CHANGE}(?: ${IT})?|(?:${IT} )?${SHOULD_BE}|${IT}(?: was| is|'s))${END})+`,
  'iu',
);
export const LINK = `(?:${SHOULD_BE}|is|was|to|as|into|adalah|jadi|menjadi|ke)${END}`;
export const STATEMENT = new RegExp(
  `^(?:the |its |'s )?(${FIELD})(?:nya)?${END}(?:(?:of|on|for|dari|untuk)(?: ${IT})?${END})?(${LINK}|= ?)?(.+)$`,
  'iu',
);
export const NEXT_STATEMENT = new RegExp(`(?:,? (?:and|dan) |[,;] |\\n)(?=(?:the )?${FIELD}(?:nya)?\\b)`, 'iu');
/** "wrong vendor, …", "the amount is wrong, …" */
export const COMPLAINT = new RegExp(
  `^(?:no, )?(?:(?:wrong|salah) (${FIELD})|(?:the )?(${FIELD})(?:nya)? (?:is |was )?(?:wrong|salah))${END}(?:${IT}(?: was| is|'s)${END}|(?:${IT} )?${SHOULD_BE}${END})?`,
  'iu',
);
export const DENIAL = new RegExp(
  `^(?:no, )?${IT}(?: wasn't| was not| isn't|'s not) .*?[,;] (?:but )?(?:${IT}(?: was| is|'s) )?`,
  'iu',
);
/** Words which show that what follows restates the document, and is no further expense. */
export const RESTATES = new RegExp(`\\b(?:${IT}(?: was| is|'s)|${SHOULD_BE}|make ${IT}|correction|ralat)${END}`, 'iu');
export const ORDER = new RegExp(
  `^(?:(?:please|can you|tolong) )?${CHANGE} (?:the |its )?${FIELD}(?:nya)?${END}(?:of|on|to|jadi|ke|$)`,
  'iu',
);
export const OLD_VALUE =
  /,? (?:not|instead of|bukan) .*$|^(?:not|bukan) .*?(?:, |(?= tapi ))(?: ?(?:but|tapi) )?|^from .*? (?=to )/i;
