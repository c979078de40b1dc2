# The words by which receipts and invoices are read, one file per language. docs/reading.md explains each key.
# A list is one text with commas. Case, accents, spaces and punctuation do not count.
due: >
  grand total, amount due, total due, balance due, total to pay, to pay, amount payable, total payable, net payable,
  amount to be paid, total amount due, total amount payable, total amt payable, please pay, invoice total, order total,
  bill total, check total, final total, nett total, nett amount, total rounded, rounded total, total after, after rounding,
  g total, payable, total to be paid, amount to pay, total invoice value, invoice amount, total invoice amount
total: >
  total, tot, totl, ttl, tl, total amount, total amt, balance, bal, due, nett, bill amount, gross, sale amount, fuel sale,
  purchase, estimated cost, current charges, total current charges, new charges, total charges, total fare, total price,
  total cost, total charged, total for this invoice
amount: amount, amt, sale, fare, sum, price, cost, budget, value
subtotal: subtotal, subttl, subtl, sub, net, net amount, net amt, taxable, untaxed amount, merchandise, mdse, food total, item total
including: incl, inclusive, including, includes, included, inc, with, after
excluding: excl, excluding, exclusive, exc, ex, before, without, pre
tax: tax, taxes, sales tax, vat, gst, hst, pst, qst, sst, cgst, sgst, igst, tx
charge: service, service charge, svc, srv, serv, surcharge, shipping, delivery, freight, handling, fee
tip: tip, gratuity, grat
discount: discount, disc, savings, saving, saved, coupon, voucher, promo, promotion, rebate, markdown
rounding: rounding, round off, round, rnd, adjustment, adj
cash: cash, tendered, tender, tend, received, paid, payment, pay, deposit, advance, prepayment, down payment, credits applied
card: >
  visa, mastercard, master, maestro, amex, american express, discover, card, credit, debit, eftpos, eft, contactless, nets,
  paypal, interac, charged, bank transfer
change: change, change due, chg, chng, cg, cash back, cash change
aside: >
  qty, quantity, items, item, item count, pcs, number of, points, suggested, previous, remaining, card balance, new balance,
  weight, gallons, litres, liters, guests, pax, limit, unit price, tip guide, hours
refund: refund, refund total, total refund, total refunded, amount refunded, your refund, credit note, credit memo
months: january, february, march, april, may, june, july, august, september, october, november, december
weekdays: sunday, monday, tuesday, wednesday, thursday, friday, saturday
date: date, dated, issued, order date, request date, date paid
otherDate: >
  due, due date, expires, expiry, expiration, exp, valid, until, before, delivery, deliver, ship date, period, needed,
  required, return, returns, since, arrival, check in, thru, ends, pay by, service date, departure, check out, shipped,
  supply, next, previous, last, version, birth, updated, printed
document: >
  invoice, inv, receipt, rcpt, bill, check, chk, order, slip, transaction, trans, document, doc, ticket, reference, ref,
  request, so, pr, booking, reservation, confirmation, booking code, folio
number: number, no, num, nr, id, ref, reference
seller: >
  service provider, bill from, vendor, supplier, preferred vendor, suggested vendor, seller, sold by, merchant, from,
  issued by, payee, store name
buyer: >
  bill to address, billing address, shipping address, delivery address, invoice address, prepared for, recipient, bill to,
  billed to, ship to, sold to, invoice to, deliver to, customer, client, buyer, attn, to, requested by, requester,
  customer name, service address, bill for, account holder, guest name, passenger name
company: ltd, limited, llc, llp, inc, corp, corporation, plc, pte, pty, pvt, company, co, enterprise, enterprises, trading
trade: >
  restaurant, cafe, coffee, grill, bar, diner, bistro, kitchen, pizza, bakery, market, supermarket, mart, hotel, pharmacy,
  hardware, stationery, shop, books, tavern, inn, pub, store, stores, foods, sushi, burger, station, airlines, airways,
  motel, supplies, services, group, energy, power, deli, cantina, steakhouse
greeting: >
  welcome to, for shopping at, for shopping with, for visiting, for choosing, for dining at, for dining with, receipt from,
  invoice from, payable to, remit to, sold by, for flying with, for staying at, for riding with, for your business with,
  for flying
column: >
  description, desc, product, code, unit, rate, u/p, s/price, rm, final, name, item, items, qty, quantity, unit price,
  unit cost, service, services, particulars, hours, eur, usd, gbp, idr
street: >
  street, st, road, rd, avenue, ave, blvd, boulevard, drive, dr, lane, hwy, highway, pkwy, suite, floor, level, lot, box,
  plaza, mall, building, bldg, way, court, place, square, parkway, po box
dueDate: due, due date, date due, due by, due on, payment due, pay by, payable by, pay before, pay until, paid by, payment deadline
terms: net, terms, due, payable, payment, pay, credit
days: days, day
atOnce: on receipt, upon receipt, due immediately, payable immediately, immediate payment
monthEnd: end of month, end of the month, eom
paid: >
  paid, paid in full, fully paid, amount paid, total paid, paid with, paid by, paid on, paid via, prepaid, settled,
  payment received
unpaid: unpaid, not, be paid, is paid, if, until, unless, partly, partially, overdue, once, when
balance: balance, balance due, amount due, total due, outstanding, balance to pay, left to pay, remaining, amount remaining
carried: >
  previous balance, previous unpaid balance, prior balance, balance forward, brought forward, past due, previous bill,
  last bill, arrears
subject: subject, re, regarding
name: name, company, company name
taxId: vat, vat reg, vat registration, gst, gst reg, gstin, abn, ein, tin, tax id, tax number, tax no
issueDate: >
  invoice date, date of issue, issue date, date issued, bill date, billing date, statement date, receipt date, document date,
  tax point, date of invoice, quote date
salutation: mr, mrs, ms, miss, dear, attn, passenger, guest
contact: tel, phone, telephone, ph, fax, email, e-mail, web, iban, reg no, co no, company no, registered
quantity: qty, quantity, hours, hrs, units, num
filler: >
  welcome, thank you, thanks, tax invoice, invoice, receipt, credit note, copy, duplicate, original, reprint, customer, guest check,
  cashier, server, table, tel, phone, fax, order, date, page, survey, feedback, chance to win, manager, open, description,
  reg no, co no, gst, abn, please, cash bill, cash sale, dine in, take out, formerly, licensee, statement, purchase request,
  purchase requisition, department, our store, buy one, get one, tell us, validation code, see back, sales order,
  purchase order, merchant copy, eat in, take away, drive thru, self checkout, walk in, have a nice, come again,
  store number, come see, save money, not valid, generated, your bill, related to
status: >
  posted, paid, approved, declined, void, closed, completed, authorized, sale, terminal, status, summary, notes, account,
  information, details, attention, to go, unpaid, overdue, draft, cancelled, pending, refunded
