/** With no verb of paying, these words mark talk about money, or about other numbers. */
import { anyOf, words } from '../patterns.ts';

const SENTENCE_WORDS = `is, isn't, are, am, be, been, being, \\p{L}+'re, i'm, im, it's, its, that's, there, here, he, she, they, you, your,
  him, them, their, who, which, what, why, how, when, does, has(?! been), have(?= ¦), can, let, anyone, someone, everyone, anything, everything,
  nothing, still, ever, yet, because, though, although, while, since, until, or, vs, versus, too, very, really, quite, such, way,
  adalah, ada, punya, kamu, kalian, dia, mereka, masih, karena, atau, bisa, boleh, dapatkah, kok, banget, terlalu, cuma, hanya`;

const VERBS = `costs, charges, sells, seems, seem, looks, sounds, feels, starts, ends, opens, closes, leaves, arrives, arrived, departs,
  goes, went up, went down, going, comes, runs, gets, gives, takes, makes, pays, offers, asks, means, equals, includes, requires,
  shows, expires, renews, begins, moved, delayed, cancelled, canceled, love, like, hate, know, knew, heard, saw, seen, see, told,
  thought, guess, bet, keep, kept, bring, brought, owe, owes, owed, owing, sold, sell, selling, earned, earn, made, won, raised,
  found, saved, saving, received, collected, deposited, invoiced, lent, lend, borrowed, borrow, withdrew, offered, rose, fell, hit,
  reached, increased, decreased, ran, walked, weigh, weighs, lost, stole, stolen, gained, approved, rejected, agreed, promised,
  jual, dijual, terjual, laku, terima, diterima, masuk(?! (?:tol|\\p{L}+ \\p{L})), pinjam, pinjem, nabung, tarik, setor, siapkan, sediakan, bawa,
  naik(?! \\p{L}), naik jadi, turun, hilang, nemu, menang, cair, disetujui, tersisa, bilang, ditawar`;

const MONEY_WORDS = `due, overdue, outstanding, pending, quote, quoted, estimate, estimated, forecast, suggested, recommended, expected, projected, proposed, typical, normal, list price, price ?list, pricing, budget, limit, cap, threshold, allowance,
  per diem, balance, on hand, cash count, in (?:my|the) (?:wallet|pocket|bank|account), left, remaining, available, salary, wage, bonus, raise, income, revenue, profit, sales, savings, debt, loan,
  withdrawal, offer, bid, prices, rate, goal, target(?=:| of| for \\p{L}+:| spend| amount| cost| price), score, prize, jackpot, value, valued, average, on sale, off, stock(?! photo), shares,
  so far, q[1-4](?: \\p{L}+)? total, (?:week|month|year)(?:ly)? total, aside, put away, fund, funds, receipts, invoices, spending, password, passcode,
  anggaran, dana(?= \\p{L}), alokasi, jatah, batas, plafon, sisa, tinggal, saldo(?! (?:e-?toll|e-?money|gopay|ovo|dana)), gaji, gajian, thr, omzet, omset, untung, laba, rugi,
  pemasukan, pendapatan, penghasilan, penjualan, utang, hutang, piutang, tabungan, kasbon, penawaran, perkiraan, kira-kira, kira2, kisaran, transferan, kiriman, estimasi, kurs, promo,
  jatuh tempo, harga, skor, hadiah undian`;

const OPINIONS = `expensive, pricey, overpriced, cheap, cheaper, cheapest, lowest, highest, biggest, termurah, steep, crazy, insane, ridiculous, outrageous, wow, ouch, omg, whoa, yikes, damn, yay, ugh, (?:nice|cool|great|awesome)(?! \\p{L}), giveaway, wrong, fair, free,
  enough, much, right now, these days, nowadays, currently, thanks for, thank you for, congrats, test, testing,
  mahal, murah, kemahalan, gratis, cukup, sekarang, makasih, terima kasih`;

const COMPARISONS = `over, under, above, below, between, than, at least, at most, up to, max, maximum, minimum, starting,
  di atas, diatas, di bawah, dibawah, lebih, kurang, antara, maksimal, minimal`;

const TALK = words(anyOf([SENTENCE_WORDS, VERBS, MONEY_WORDS, OPINIONS, COMPARISONS].join(',')), 'g');

/** A capital inside a sentence makes such a word part of a name, as in "lunch at Over Easy". */
export function isTalk(text: string): boolean {
  return [...text.matchAll(TALK)].some(({ 0: word, index }) => {
    const isInName =
      /^\p{Lu}\p{Ll}/u.test(word) && /(?:\b(?:at|from|to|di|ke|dari)|\p{Lu}\S*) $/u.test(text.slice(0, index));
    return !isInName;
  });
}
