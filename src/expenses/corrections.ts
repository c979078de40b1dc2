/** Reads what someone wants changed: "no, it was 54.50", "change the vendor to BP", "ralat, harusnya kemarin". */
import type { Day } from '../lib/dates.ts';
import { amountAnswer, dayAnswer } from './answers.ts';
import { tidy } from './clauses.ts';
import { currencyOf } from './currencies.ts';
import { GOODS } from './goods.ts';
import { findMerchant } from './merchants.ts';
import { anyOf, type Writer } from './span.ts';

export interface Changes {
  /** Several when the amount can be read in several ways. */
  totals?: string[];
  currency?: string;
  tax?: string;
  date?: Day;
  vendor?: string;
  category?: string;
  topic?: string;
  title?: string;
  number?: string;
}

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
type Field = keyof typeof FIELD_WORDS;
const FIELDS = Object.entries(FIELD_WORDS) as [Field, string][];

const FIELD = anyOf(Object.values(FIELD_WORDS).join(', '));
const END = '(?![\\p{L}\\p{N}])[\\s,.:!-]*';
const REGRET = `${anyOf('no, nope, actually, sorry, oops, wait, wrong, correction, typo, my bad, eh, maaf, salah, ralat')}|bukan(?=,)`;
const CHANGE = anyOf(
  'change, set, correct, update, fix, edit, amend, make, rename, move, ubah, ganti, koreksi, perbaiki, jadikan',
);
const SHOULD_BE = anyOf(`should be, should have been, should've been, i meant, i mean, harusnya, seharusnya, maksudnya,
  maksud saya, yang benar, yg benar, yang bener`);
const IT = anyOf('it, that, this, that one, the last one, itu, ini, yang tadi');
const LEAD = new RegExp(
  `^(?:(?:please|pls|can you|could you|tolong) )?(?:\\*|(?:${REGRET}|${CHANGE}(?: ${IT})?|(?:${IT} )?${SHOULD_BE}|${IT}(?: was| is|'s))${END})+`,
  'iu',
);
const LINK = `(?:${SHOULD_BE}|is|was|to|as|into|adalah|jadi|menjadi|ke)${END}`;
const STATEMENT = new RegExp(
  `^(?:the |its |'s )?(${FIELD})(?:nya)?${END}(?:(?:of|on|for|dari|untuk)(?: ${IT})?${END})?(${LINK}|= ?)?(.+)$`,
  'iu',
);
const NEXT_STATEMENT = new RegExp(`(?:,? (?:and|dan) |[,;] |\\n)(?=(?:the )?${FIELD}(?:nya)?\\b)`, 'iu');
const OLD_VALUE =
  /,? (?:not|instead of|bukan) .*$|^(?:not|bukan) .*?(?:, |(?= tapi ))(?: ?(?:but|tapi) )?|^from .*? (?=to )/i;

function changeOf(field: Field, value: string, writer: Writer): Changes | null {
  if (field === 'total') return amountAnswer(value, writer);
  if (field === 'tax') {
    const [tax, another] = amountAnswer(value, writer)?.totals ?? [];
    return tax && !another ? { tax } : null;
  }
  const dayOf = (): Day | null => dayAnswer(value, writer) ?? dayAnswer(`tgl ${value}`, writer);
  const read = { date: dayOf, currency: () => currencyOf(value.replace(/^(?:in|dalam) /i, ''), writer.currency) };
  const found = field === 'date' || field === 'currency' ? read[field]() : value.replace(/^["“']|["”]$/g, '');
  return found ? { [field]: found } : null;
}

/** A value whose field goes without saying. Any other words are taken for a vendor only if they look like a name. */
function bareChange(value: string, writer: Writer): Changes | null {
  const [, placed, name = ''] = /^(?:(at|from|di|dari) )?(.*)$/is.exec(value) ?? [];
  const isName = placed || findMerchant(name) || (/^\p{Lu}/u.test(name) && !GOODS.test(name) && !/^I\b/.test(name));
  const date = dayAnswer(value, writer);
  return (
    (date ? { date } : null) ??
    changeOf('total', value, writer) ??
    changeOf('currency', value, writer) ??
    (isName && /^[\p{L}&'.-]+(?: [\p{L}&'.-]+){0,3}$/u.test(name) ? { vendor: name } : null)
  );
}

function statedChange(statement: string, writer: Writer, needsLink: boolean): Changes | null {
  const [, word = '', link, value = ''] = STATEMENT.exec(statement) ?? [];
  const [field] = FIELDS.find(([, names]) => names.split(', ').includes(word.toLowerCase())) ?? [];
  if (!field || (needsLink && !link && !/^\S+nya /i.test(statement))) return null;
  return changeOf(field, value.replace(OLD_VALUE, '').replace(/^to /i, '').trim(), writer);
}

/**
 * The changes that a message asks for, once any call code is taken out of it. Where `isExpected`, as in a reply to a
 * card, a bare value is enough; elsewhere the words must show that it is a correction.
 */
export function readCorrection(message: string, writer: Writer, isExpected: boolean): Changes | null {
  const text = tidy(message)
    .replace(/^((?:can|could) you .*)\?$/i, '$1')
    .replace(/[.!]+$/, '');
  if (text.endsWith('?') || text.length > 500) return null;
  const body = text.replace(LEAD, '');
  const isMeant = isExpected || body !== text;
  const stated = body.split(NEXT_STATEMENT).map((statement) => statedChange(statement, writer, !isMeant));
  if (stated.every(Boolean)) return Object.assign({}, ...stated);
  const value = body
    .replace(OLD_VALUE, '')
    .replace(new RegExp(`^${LINK}`, 'iu'), '')
    .trim();
  const change = isMeant || OLD_VALUE.test(body) ? bareChange(value, writer) : null;
  // "No, Dana" is as likely a word to a colleague, and "Thanks" under a card no vendor.
  const isLooseName =
    change?.vendor && !findMerchant(value) && !/\b(?:was|be|meant?|at|from|to|di|dari|jadi|\w*harusnya)\b/i.test(text);
  return isLooseName ? null : change;
}
