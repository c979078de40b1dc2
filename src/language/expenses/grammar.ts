/** The small words of a sentence about spending, in English and Indonesian. */
import { anyOf, words } from '../patterns.ts';

/** Verbs that say, by themselves, that money has gone. */
export const PAID = anyOf(`paid, payed, spent, bought, purchased, expensed, tipped, donated, shelled out, forked out,
  had to (?:pay|buy|spend), ended up (?:paying|buying|spending),
  bayar, byr, bayarin, membayar, dibayar, beli, beliin, membeli, belanja, jajan, traktir, lunasi, melunasi`);

/** Verbs that say so beside a sum of money. */
export const ALSO_PAID = anyOf(`cost, costed, charged, billed, came to, set me back, ordered, booked, renewed, rented,
  hired, grabbed, picked up, filled up, filled, refilled, refueled, refuelled, topped up, dropped, blew, transferred, wired, sent, gave, settled, put, took,
  stayed, parked, fixed, repaired, replaced, shipped, mailed, printed, subscribed, registered, upgraded, restocked,
  refunded, returned, transfer, tf, trf, habis, abis, menghabiskan, keluar, kena, isi, ngisi, pesan, pesen, sewa, naik,
  top up, topup, kasih, perpanjang, nginep, menginap`);

export const RECORD = anyOf(
  'log, record, add, file, note, expense, track, save, put down, catat, catet, catatkan, tambah, tambahkan, simpan, masukkan, input',
);

export const PREPOSITION =
  anyOf(`at, to, from, for, on, in, with, via, by, of, using, through, near, during, after, before, as,
  di, ke, dari, pada, kepada, untuk, utk, buat, bwt, dengan, dgn, sama, pakai, pake, lewat, bareng, bersama`);

export const CONJUNCTION = anyOf(
  'and, then, plus, also, but, dan, terus, trus, lalu, kemudian, serta, tapi, sama, juga',
);

/** Words that may stand around an expense and say nothing about it. */
const FILLER =
  anyOf(`i, i've, ive, we, we've, me, us, him, her, them, my, our, it, that, this, the, a, an, some, another, just, already,
  only, finally, have, has, had, got, was, were, about, around, roughly, approx, total, amount, price, new, please, pls, plz,
  can you, could you, would you, hi, hey, hello, ok, okay, oh, so, btw, fyi, thanks, earlier, again, back, each, worth, cash,
  credit card, debit card, vendor, date, for a total of, in all, altogether, no, actually, sorry, yes,
  saya, aku, gue, gw, gua, kami, kita, sudah, udah, sdh, udh, td, tdi, br, sy, dah, lol, arvo, haha, wkwk, telah, baru, saja, aja, tolong, mohon, ya, yah, dong, deh, nih,
  sih, tuh, kak, min, halo, sebesar, senilai, seharga, sejumlah, sekitar, harga, harganya, totalnya, jumlah, tunai, qris,
  uang, duit, lagi, dapat, dapet, itu, ini, yang, yg, pagi, siang, sore, malam`);

const EMPTY = words([PAID, ALSO_PAID, RECORD, PREPOSITION, CONJUNCTION, FILLER].join('|'), 'g');
export const SMALL_WORD = new RegExp(`^${EMPTY.source}`, 'iu');

/** The words of a text that say what was bought, or from whom. */
export function tellingWords(text: string): string[] {
  return text.replace(EMPTY, ' ').match(/[\p{L}\p{N}'&-]*\p{L}[\p{L}\p{N}'&-]*/gu) ?? [];
}
