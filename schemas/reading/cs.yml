currency: CZK
due: k úhradě, k platbě, k zaplacení
total: celkem, součet, celková částka
amount: částka
subtotal: mezisoučet, základ
including: včetně
excluding: bez
tax: dph, daň
discount: sleva
rounding: zaokrouhlení
cash: hotovost, hotově, placeno, přijato
card: karta, kartou
change: vráceno, vrátit
document: účtenka, doklad, faktura
number: číslo
company: s.r.o., a.s., spol.
trade: restaurace
filler: děkujeme, dič, ičo, účtenka, provozovna, pokladna
dueDate: datum splatnosti, splatnost
terms: splatnost
days: dní, dnů
paid: zaplaceno, uhrazeno
taxId: dič
issueDate: datum vystavení
date: datum
otherDate: duzp, plnění
seller: dodavatel
buyer: odběratel
column: popis, položka, cena
quantity: množství, počet
months: ledna, února, března, dubna, května, června, července, srpna, září, října, listopadu, prosince
