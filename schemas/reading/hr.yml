due: za platiti, za naplatu, sveukupno
total: ukupno
amount: iznos
subtotal: osnovica
tax: pdv, porez, pnp
discount: popust
cash: gotovina, novčanice, plaćeno
card: kartica, kartice
change: povrat
document: račun
number: broj, br
company: d.o.o., d.d., obrt
filler: hvala, oib, račun, blagajna
street: ulica, trg
dueDate: dospijeće, datum dospijeća, rok plaćanja
days: dana
paid: plaćeno
taxId: oib
date: datum
issueDate: datum izdavanja, datum računa
seller: prodavatelj
buyer: kupac
quantity: količina
