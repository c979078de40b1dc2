/** Invoices that are due or paid. */
export default {
  invoice: 'invoices?, bills?, inv',
  paid: 'paid(?: off| in full)?, settled',
  /** Paying that has happened, where `paid` would not show it. */
  hasPaid: '{paid}, transferred, wired',
  notPaid:
    "unpaid, not (?:yet |been |yet been )?paid, (?:isn|wasn|hasn|haven|didn)['’]?t (?:been )?(?:paid|pay), did not pay",
  /** What may stand beside the invoice, an amount and a day in a report of a payment. */
  aroundPayment: `i, we, i['’]ve, we['’]ve, it['’]s, have, has, is, was, been, just, already, now, yet, {it}, {the}, {our},
    mark, set, as, on, of, for, to, towards?, against, {from}, no, number, one, another, more, rest, remainder,
    remaining, balance, fully, {invoice}, by (?:bank )?transfer, by card, by che(?:ck|que), in cash`,
  part: 'part, partly, partially, partial, some, half, deposit',
  /** The figure is a share, or what was left unpaid. */
  notTheAmount: `¦+ ?(?:%|percent|per cent|pct), (?:less|minus|except(?: for)?|all but)(?: {article}| {the})? ¦+(?: discount)?,
    ¦+ (?:is )?(?:still )?(?:remaining|left|open|outstanding)[.!]*$`,
  fraction: '[1-4]/[2-5](?= (?:of|{from}) )',
  /** What leads to a fee that was paid along with an invoice, and what such a fee is called. */
  onTop: '(?:plus|\\+|with|and)(?: {article}| {the})?',
  fee: '(?:(?:in |of )?(?:late|bank|card|transfer|wire|processing) )?(?:fees?|charges?|surcharge|penalty|interest)',
  including: 'including, includes?, incl, inclusive, without',
  /** A fee that comes on top of a bill, and a word that may also be what the bill is for. */
  surcharge: `(?:(?:late|overdue)(?:[ -]payment)?|bank|(?:credit )?card|transfer|wire|processing|convenience|reminder|admin|interest|penalty|finance|extra)[ -](?:fees?|charges?),
    late(?:[ -]payment)? (?:penalty|interest), surcharges?`,
  mayBeSurcharge: 'fees?, penalty, penalties, interest, fine',
  /** With one of these, a correction is of the invoice, and not of the payment that was just noted. */
  ofInvoice: '{invoice}, total, due',
  /** What is still open on the invoice at hand. */
  remainder: 'the (?:rest|remainder|remaining|balance)',
  /** The amount goes to an invoice that is in already, and is no new expense. */
  towards: '{part}, {remainder}, (?:of|towards?|against)(?= .*{invoice}), (?:on|for)(?= .* invoice)',
  /** A whole statement about the document at hand. */
  justPaid: `(?:(?:i|we)(?: have|'ve)? |(?:it|this)(?: is| was|'s) )?(?:already )?{paid}(?: it| this)?(?: already| today| by card| in cash| by (?:bank )?transfer)?`,
  /** How a question opens that has no mark. */
  asking: 'has, have, is, was, did, do, when, how, what, whether, check',
  /** How such a question may end. */
  questionTag: 'or not',
  /** What a question about one invoice asks after. */
  standing: '{paid}, {notPaid}, pay, payment status, {due}, {overdue}, {open}, left, remaining',
  /** A whole question about the document at hand. */
  shortQuestion: '(?:already )?{paid}(?: yet)?',
  aroundQuestion: `{asking}, {aroundPayment}, what['’]s, much, still, if, there, anything, status, {questionTag}, {invoice}`,
  due: 'due, falls? due, coming due, (?:have|has|need) to (?:be paid|pay), to pay, payable',
  overdue: 'overdue, past due, late(?= {invoice}), (?<=are )late',
  open: '{notPaid}, outstanding, owe, owed, owing, open(?= {invoice}), (?<=(?:is|are|still) )open, payables',
  soon: 'soon, next, upcoming',
  tomorrow: 'tomorrow',
  /** So many units from today. {count} and {unit} stand for a value. */
  withinUnits: '(?:in|within) (?:the next |the coming )?{count} {unit}, (?:the )?next {count} {unit}',
  aroundList: `what, what['’]s, which, who, whom, how, much, many, show, list, me, us, all, any, anything, are, is, there, do,
    does, we, i, have, has, been, still, yet, currently, now, right now, that, total, in, by, before, until, on, for, of,
    end, payments?, {the}, {our}, {invoice}, {or}, {and}, {from}, {to}`,
  samePurchase: 'same purchase, one purchase, pays, receipt for',
  separatePurchase: '(?:separate|different|two) purchases?, not the same purchase',
  aroundPurchase: 'is, are, as, {the}, {article}, {and}, {from}',
  remind: 'remind(?:ing)?, reminders?',
  remindersOff: "stop, no more, don['’]?t, do not, never, off, disable, mute",
  remindersOn: 'start, on$, (?<=turn |switch )on, enable, resume, remind me',
  aroundReminders:
    'turn, switch, me, of, about, for, before, when, are, is, again, these, payments?, dates?, {the}, {our}, {invoice}, {due}',
};
