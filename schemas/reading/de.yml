currency: EUR
due: zu zahlen, zahlbetrag, endbetrag, endsumme, gesamtbetrag, rechnungsbetrag, gesamtsumme, rechnungssumme, bonsumme
total: summe, gesamt, gesamtpreis, bruttobetrag, insgesamt, bruttosumme, rechnungsendbetrag
amount: betrag, brutto, preis, umsatz
subtotal: zwischensumme, zw summe, netto, nettobetrag, nettoumsatz, warenwert, positionssumme, nettosumme, nettowert
including: inkl, inklusive, enthalten, enthaltene, enth
excluding: exkl, ohne
tax: mwst, ust, mehrwertsteuer, umsatzsteuer, steuer, steuerbetrag
charge: versand, versandkosten, bedienung, gebühr, gebühren, zahlungsgebühr, zuschlag, zuschläge, fracht
tip: trinkgeld
discount: rabatt, nachlass, gespart, gutschein, skonto, preisvorteil, abschläge
rounding: rundung
cash: bar, gegeben, geg, bargeld, barzahlung, bezahlt, erhalten, anzahlung, anzahlungen
card: karte, kartenzahlung, ec, ec cash, girocard, kreditkarte, lastschrift
change: rückgeld, zurück, wechselgeld, retour, restgeld
aside: anzahl, punkte, menge
refund: gutschrift, rückerstattung
months: januar, februar, märz, april, mai, juni, juli, august, september, oktober, november, dezember
weekdays: sonntag, montag, dienstag, mittwoch, donnerstag, freitag, samstag
date: datum, vom
otherDate: >
  fällig, gültig, bis, lieferdatum, leistungszeitraum, bestelldatum, leistungsdatum, zeitraum, lieferschein, bestellung,
  bestell, auftrag, anreise, abreise, abflug, änderungsdatum
document: rechnung, rechnungs, beleg, bon, quittung, auftrag, auftrags, buchungscode, buchungs, reservierungs
number: nummer
seller: lieferant, verkäufer, rechnungssteller, rechnungsersteller, leistungserbringer
buyer: kunde, rechnungsadresse, lieferadresse, käufer, rechnungsempfänger, leistungsempfänger, warenempfänger, empfänger, rechnung an, rechnungsanschrift, lieferanschrift
company: gmbh, ag, kg, ohg, gbr, e.k., mbh, ug, e.v.
trade: gasthaus, gasthof, bäckerei, apotheke, markt, tankstelle, hotel, metzgerei, wirtshaus
greeting: willkommen bei, willkommen im, einkauf bei, verkauft von
filler: >
  vielen dank, danke, willkommen, rechnung, quittung, kassenbon, kundenbeleg, tisch, kasse, telefon, uid, öffnungszeiten,
  eur, bezahlt, seite, kopie, storno
column: bezeichnung, artikel, beschreibung, einzelpreis, pos, leistung, menge
street: straße, strasse, str, platz, weg, allee, gasse, ring, damm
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
issueDate: rechnungsdatum, belegdatum, ausstellungsdatum, tag der buchung
salutation: herr, herrn, frau, sehr geehrte, z. hd.
contact: telefon, fon, hrb, geschäftsführer, geschäftsführung, amtsgericht, sitz
quantity: menge, anzahl, anz
