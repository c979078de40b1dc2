currency: EUR
due: zu zahlen, zahlbetrag, endbetrag, endsumme, gesamtbetrag, rechnungsbetrag, gesamtsumme, rechnungssumme, bonsumme
total: summe, gesamt, gesamtpreis, bruttobetrag
amount: betrag, brutto, preis, umsatz
subtotal: zwischensumme, zw summe, netto, nettobetrag, nettoumsatz, warenwert
including: inkl, inklusive, enthalten, enthaltene, enth
excluding: exkl, ohne
tax: mwst, ust, mehrwertsteuer, umsatzsteuer, steuer
charge: versand, versandkosten, bedienung
tip: trinkgeld
discount: rabatt, nachlass, gespart, gutschein, skonto, preisvorteil
rounding: rundung
cash: bar, gegeben, geg, bargeld, barzahlung, bezahlt, erhalten
card: karte, kartenzahlung, ec, ec cash, girocard, kreditkarte, lastschrift
change: rückgeld, zurück, wechselgeld, retour, restgeld
aside: anzahl, punkte, menge
refund: gutschrift, rückerstattung
months: januar, februar, märz, april, mai, juni, juli, august, september, oktober, november, dezember
weekdays: sonntag, montag, dienstag, mittwoch, donnerstag, freitag, samstag
date: datum, rechnungsdatum, belegdatum, vom
otherDate: fällig, gültig, bis, lieferdatum, leistungszeitraum, bestelldatum
document: rechnung, rechnungs, beleg, bon, quittung, auftrag, auftrags
number: nummer
seller: lieferant, verkäufer
buyer: kunde, rechnungsadresse, lieferadresse
company: gmbh, ag, kg, ohg, gbr, e.k.
trade: gasthaus, gasthof, bäckerei, apotheke, markt, tankstelle
greeting: willkommen bei, willkommen im, einkauf bei
filler: vielen dank, danke, willkommen, rechnung, quittung, kassenbon, kundenbeleg, tisch, kasse, telefon, uid, öffnungszeiten, eur
column: bezeichnung, artikel, beschreibung, einzelpreis, pos
street: straße, strasse, str, platz, weg, allee, gasse
