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
seller: lieferant, verkäufer, rechnungssteller, rechnungsersteller, leistungserbringer
buyer: kunde, rechnungsadresse, lieferadresse, käufer, rechnungsempfänger, leistungsempfänger, warenempfänger, empfänger, rechnung an, rechnungsanschrift, lieferanschrift
company: gmbh, ag, kg, ohg, gbr, e.k.
trade: gasthaus, gasthof, bäckerei, apotheke, markt, tankstelle
greeting: willkommen bei, willkommen im, einkauf bei
filler: vielen dank, danke, willkommen, rechnung, quittung, kassenbon, kundenbeleg, tisch, kasse, telefon, uid, öffnungszeiten, eur
column: bezeichnung, artikel, beschreibung, einzelpreis, pos
street: straße, strasse, str, platz, weg, allee, gasse
dueDate: >
  fällig, fällig am, fälligkeit, fälligkeitsdatum, zahlbar bis, zahlungsziel, zahlbar bis zum, netto bis,
  überweisen sie bis, bis spätestens, ohne abzug bis
terms: zahlbar, zahlungsziel, zahlung, netto, überweisen, fällig
days: tage, tagen
atOnce: sofort fällig, zahlbar sofort, sofort zahlbar, sofort ohne abzug
monthEnd: monatsende
paid: bezahlt, bereits bezahlt, insgesamt bezahlt, dankend erhalten, betrag erhalten, beglichen, entrichteter betrag
unpaid: nicht, unbezahlt, falls, sofern, bis zur, werden
balance: offen, offener betrag, restbetrag, noch zu zahlen, zahlbetrag, saldo
carried: saldovortrag, rückstand
subject: betreff, betr
name: firma
taxId: ust-id, ust-idnr, ust-identnr, uid, steuernummer, steuernr, st-nr
