/** Whether a sentence reports money spent, or asks, plans, denies or merely chats. */

import { anyOf, words } from '../patterns.ts';
import { GAP } from '../span.ts';
import { GOODS } from './goods.ts';
import { ALSO_PAID, PAID, RECORD, tellingWords } from './grammar.ts';
import { findMerchant } from './merchants.ts';
import { isTalk } from './small-talk.ts';

/**
 * - `paid`: a verb says that the writer paid.
 * - `noted`: there is no such verb and nothing against it, as in "taxi 18.50".
 * - `unsure`: it may be someone else's payment, or none.
 */
export type Mood = 'paid' | 'noted' | 'unsure' | 'other';

const POLITE = anyOf('hi, hey, hello, ok, okay, so, and, also, please, pls, halo, tolong, mohon, coba, bisa, dan');
const opens = (pattern: string): RegExp =>
  new RegExp(`^[\\s${GAP}]*(?:${POLITE}[, ]+)*(?:${pattern})(?![\\p{L}\\p{N}'])`, 'iu');

const ASKS_TO_RECORD = opens(
  `(?:(?:can|could|would|will) (?:you|u) (?:please )?)?${RECORD}(?! (?:a )?(?:link|user|workflow|reminder))`,
);
const QUESTION = opens(
  anyOf(`how, what, what's, whats, when, where, which, who, why, did, do, does, is, are, was, were, am, can, could, should,
    would, will, shall, have i, have we, has, any, berapa, apa, apakah, kapan, mana, siapa, kenapa, bagaimana, gimana, adakah`),
);
const COMMAND = opens(
  anyOf(`show, list, find, search, look, export, download, report, sum, count, compare, convert, calculate, check, tell, give me,
    remind, delete, remove, void, undo, cancel, restore, change, correct, fix, update, edit, set, link, run, start, approve,
    reject, import, open, ignore, disregard, skip, forget, submit, schedule, prepare, allocate, reserve, abaikan, split, pay, buy, send, call, get, book a, order a, receipts, invoices, expenses, documents, spending,
    tampilkan, lihat, cari, carikan, cek, hitung, ekspor, unduh, laporan, rekap, ingatkan, ingetin, hapus, batalkan, ubah,
    ganti (?:total|vendor|tanggal|jumlah|kategori), koreksi, jalankan, setujui, tolak, tolong (?:bayar|beli|transfer)\\p{L}*`),
);
const ASKING = words(
  'berapa|brp|apakah|gimana|bagaimana|(?:gak|ga|nggak|kah)$|how much|how many|i wonder|wondering|not sure|whether',
);

/** Before the verb, or with no verb, these say that no money has moved. */
const UNREAL = words(
  anyOf(`not, never, no longer, \\p{L}+n't, dont, didnt, havent, hasnt, wont, cant, cannot, nobody, will, \\p{L}+'ll, \\p{L}+'d, shall,
    going to, gonna, about to, plans? (?:to|on|is|for), planning, planned, want, wants, wanna, need, needs, must, should, would, could, might,
    may, maybe, if, unless, suppose, imagine, wish, hope, hoping, thinking, think, considering, almost, nearly, forgot,
    have to, has to, got to, gotta, to pay, to buy, to spend, to be, let's, lets, remind, reminder, remember, todo, to do,
    expect, expecting, waiting, awaiting, asked, asking, requested, tried, refused, says, said, usually, always, every,
    tomorrow, next, later, soon, upcoming, e\\.g, example,
    belum, blm, belom, tidak, tdk, tak, gak, ga, gk, nggak, ngga, enggak, bukan, jangan, batal, gagal, hampir, lupa, akan, mau,
    mo, ingin, pengen, pingin, bakal, rencana, rencananya, niat, harus, perlu, mesti, butuh, kalau, kalo, jika, seandainya,
    mungkin, kayaknya, nanti, ntar, besok, bsk, lusa, (?:minggu|bulan|tahun|senin|selasa|rabu|kamis|jumat|sabtu) depan,
    minta, menunggu, nunggu, ingat, biasanya, setiap, tiap, katanya, misal, misalnya, contohnya`),
);
/** Wherever they stand, these take a payment back, or turn it into income. */
const UNDONE = words(
  anyOf(`unpaid, not paid, too much, by mistake, came in(?! at), coming in, on the house, scheduled,
    (?:client|customer)s? (?:payment|refunded|deposit), ditraktir, dibayarin, dibeliin, dikasih, diberi, failed, waived, gagal, ditolak, dibatalkan, not yet, declined, bounced, fell through, didn't go through, just kidding, jk, never mind, nevermind,
    (?:don't|dont|do not) (?:log|record|file|add|save), already (?:logged|filed|recorded), (?:got|get|gets|getting|was|were) paid,
    paid (?:me|us|attention|off|a visit|leave), (?:sent|gave|transferred|wired|owes?) (?:me|us)(?!.*refund),
    belum (?:di)?(?:bayar|lunas|transfer), (?:tidak|gak|ga|nggak|ngga) jadi, jangan (?:di)?catat, sudah dicatat, transfer(?:an)? (?:masuk|dari)`),
);
/** Indonesian verbs have no tense, so a time ahead counts even after them. */
const AHEAD = words(
  '(?<!(?:untuk|buat|utk)(?: \\p{L}+)? )(?:besok|bsk|nanti|ntar|(?<!kemarin )lusa|(?:minggu|bulan|tahun) depan)|yuk|ayo',
);

const PAYING = words(`${PAID}|${ALSO_PAID}`);
const SURELY_PAYING = words(PAID);
const REFUND = words(
  anyOf(`refund, refunded, refunds, money back, cashback, rebate, credited, credit note, chargeback, returned, got (?:\\S+ )?back,
    pengembalian, dikembalikan, direfund, retur, uang kembali`),
);
const BY_VENDOR = words('charged|billed|refunded|cost|costed|came to|set me back|habis|abis|kena|dibayar');

export function isQuestionOrCommand(text: string): boolean {
  if (ASKS_TO_RECORD.test(text)) return false;
  return text.startsWith('/') || /\?[\s!?]*$/.test(text) || [QUESTION, COMMAND, ASKING].some((sign) => sign.test(text));
}

export const isRefund = (text: string): boolean => REFUND.test(text);
export const saysPaid = (text: string): boolean => SURELY_PAYING.test(text);

/** "Budi paid" and "the client paid", as opposed to "I paid" and "rent paid". */
function hasOtherSubject(beforeVerb: string): boolean {
  const subject = beforeVerb.split(/[,:;-]|\b(?:and|then|so|dan|terus|lalu|(?:i|we)(?:'ve)?|saya|aku)\b/i).at(-1) ?? '';
  return tellingWords(subject).length > 0 && !GOODS.test(subject) && !findMerchant(subject);
}

export function moodOf(clause: string): Mood {
  const asksToRecord = ASKS_TO_RECORD.exec(clause)?.[0];
  const text = clause
    .slice(asksToRecord?.length)
    .replace(/forgot to (?:log|add|record|mention)|lupa (?:di)?catat/i, '');
  if (UNDONE.test(text) || AHEAD.test(text)) return 'other';
  const verb = SURELY_PAYING.exec(text) ?? PAYING.exec(text);
  const lead =
    text
      .slice(0, verb?.index)
      .split(/\b(?:but|so|tapi|jadi)\b/i)
      .at(-1) ?? '';
  if (UNREAL.test(lead)) return 'other';
  if (verb && saysPaid(verb[0])) return hasOtherSubject(lead) && !BY_VENDOR.test(verb[0]) ? 'unsure' : 'paid';
  if (asksToRecord) return 'paid';
  if (isRefund(text)) return UNREAL.test(text) || /\b(?:is|pending|due|owed?|policy)\b/i.test(text) ? 'other' : 'paid';
  if (isTalk(text)) return 'other';
  if (!verb) return 'noted';
  return hasOtherSubject(lead) && !BY_VENDOR.test(verb[0]) ? 'unsure' : 'noted';
}
