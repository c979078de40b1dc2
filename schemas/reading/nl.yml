currency: EUR
due: te betalen, totaalbedrag, factuurbedrag, eindtotaal, te voldoen, factuur totaal
total: totaal
amount: bedrag, prijs
subtotal: subtotaal, netto
including: inclusief, waarvan
excluding: exclusief, zonder
tax: btw
charge: verzendkosten, bezorgkosten
tip: fooi
discount: korting, voordeel
rounding: afronding
cash: contant, kontant, betaald, ontvangen, aanbetaling
card: pin, pinnen, bankpas, bancontact, ideal
change: wisselgeld, terug, teruggave
aside: aantal, artikelen, punten, zegels
refund: creditnota, creditfactuur
months: januari, februari, maart, april, mei, juni, juli, augustus, september, oktober, november, december
weekdays: zondag, maandag, dinsdag, woensdag, donderdag, vrijdag, zaterdag
date: datum
otherDate: vervaldatum, geldig, orderdatum, leverdatum
document: factuur, bon, kassabon, rekening
number: nummer
seller: leverancier
buyer: klant, factuuradres, afleveradres, t.a.v.
company: b.v., n.v., v.o.f., bvba
trade: eetcafé, bakkerij
greeting: welkom bij, verkocht door
filler: bedankt, welkom, factuur, kassabon, tafel, kassa, kvk, rekening
column: omschrijving, artikel, hoeveelheid, produkt
street: straat, laan, plein, gracht, postbus
dueDate: vervaldatum, vervaldag, uiterste betaaldatum, te betalen voor, betalen vóór
terms: betaling, betalen, betalingstermijn, voldoen, over te maken
days: dagen
paid: betaald, reeds betaald, voldaan, vooruitbetaald
unpaid: niet, worden, indien, zijn
balance: openstaand, nog te betalen, restant
subject: betreft, onderwerp
name: naam
taxId: btw-nummer, btw nr, btw-id
issueDate: factuurdatum
salutation: dhr, de heer, mevrouw, mevr
contact: kvk
quantity: aantal, hoeveelheid
