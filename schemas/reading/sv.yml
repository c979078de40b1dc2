# Swedish, with the Danish and Norwegian forms.
due: att betala, å betale, at betale, til betaling
total: totalt, summa, i alt
amount: belopp, beløp, beløb
subtotal: delsumma, netto, subtotal
including: varav, herav, heraf, inkl
tax: moms, mva
discount: rabatt, rabat
rounding: öresavrundning, avrunding, afrunding
cash: kontant, kontanter, mottaget
card: kort, kontokort, bankkort, dankort
change: växel, tillbaka, tilbake, byttepenge
document: kvitto, kvittering, faktura
company: ab, aps, a/s
filler: välkommen, kvitto, kvittering, org nr, tack, regning, bord, tlf
dueDate: förfallodatum, förfallodag, forfaldsdato, forfallsdato
terms: betalningsvillkor, betalingsbetingelser, netto
days: dagar, dage, dager
paid: betald, betalt
taxId: org nr, cvr
street: gatan, gata, gate, vägen, veien, vej, gade
excluding: exkl, ekskl, eks
date: datum, dato
issueDate: fakturadatum, fakturadato
number: nummer
buyer: fakturaadress, leveransadress, kund, kunde
column: beskrivning, beskrivelse, benämning, pris
quantity: antal, antall
months: januari, februari, mars, april, maj, juni, juli, augusti, september, oktober, november, december
