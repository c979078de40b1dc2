currency: EUR
due: totale complessivo, totale euro, totale da pagare, da pagare, totale documento, totale fattura
total: totale
amount: importo, prezzo
subtotal: subtotale, imponibile
including: inclusa, compresa
excluding: esclusa
tax: iva, di cui iva, imposta
charge: servizio, spedizione
tip: mancia
discount: sconto
rounding: arrotondamento
cash: contanti, contante, pagamento, pagato, acconto
card: carta, bancomat, pagamento elettronico
change: resto
aside: pezzi, articoli, punti, non riscosso
refund: nota di credito, rimborso
months: gennaio, febbraio, marzo, aprile, maggio, giugno, luglio, agosto, settembre, ottobre, novembre, dicembre
weekdays: domenica, lunedì, martedì, mercoledì, giovedì, venerdì, sabato
date: data
otherDate: scadenza
document: fattura, scontrino, documento, ricevuta, ordine
number: numero
seller: fornitore, cedente, prestatore, mittente
buyer: cliente, spett.le, cessionario, committente, destinatario
company: s.r.l., s.p.a., s.n.c., s.a.s.
trade: ristorante, trattoria, osteria, pizzeria, caffè, farmacia
filler: grazie, arrivederci, benvenuti, documento commerciale, scontrino, fattura, tavolo, p.iva
column: descrizione, quantità
street: via, viale, piazza, corso
dueDate: scadenza, data scadenza, entro il
terms: pagamento, bonifico, rimessa
days: giorni, gg
monthEnd: fine mese
paid: pagato, pagata, saldato
unpaid: non, essere
balance: saldo, residuo
subject: oggetto
name: nome, denominazione
taxId: p.iva, partita iva
issueDate: data fattura, data documento
salutation: gentile, sig
quantity: quantità, qtà
contact: pec, rea
greeting: venduto da
