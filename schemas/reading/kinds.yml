# The words by which the kind of a paper is told. Each line is one or more languages, with commas between phrases.
#   titles: what such a paper is headed
#   vague:  titles that are everyday words too, so they count only as a heading, and never on a till slip
#   labels: other names that stand before its number
#   signs:  phrases that such a paper holds and the others seldom do
invoice:
  titles:
    - invoice, tax invoice, vat invoice, commercial invoice, sales invoice, final invoice, deposit invoice, fee note, debit note, guest folio
    - utility bill, electricity bill, electric bill, gas bill, water bill, energy bill, phone bill, tax bill, billing statement, energy statement
    - faktur, faktur pajak, faktur penjualan, invois, invois cukai, surat tagihan
    - rechnung, handelsrechnung, warenrechnung, schlussrechnung, abschlagsrechnung, teilrechnung, rechnungskorrektur, gebührenbescheid
    - facture, facture d'acompte, note d'honoraires, factura, factura electrónica, factuur, fattura, parcella, fatura, nota fiscal, danfe
    - avis d'échéance, avis d'imposition, appel de loyer, appel de cotisations
    - faktura, faktura vat, daňový doklad, lasku, arve, számla, factură, счет-фактура, τιμολόγιο, hóa đơn
    - 发票, 發票, 請求書, 청구서, 세금계산서
  vague: [bill, your bill, folio, tagihan, abrechnung, nota de débito, račun, rachunek, счет]
  labels: [inv, rechnungs, fra]
  signs:
    - current charges, current bill, previous bill, last bill, this bill, bill date, service address, service period, kwh, meter reading, room charge
    - total due, total amount due, please pay, monthly charges
    - invoice date, invoice total, total tagihan, stand meter, rechnungsdatum, rechnungsbetrag, date de facture, factuurdatum, fecha de factura
receipt:
  titles:
    - receipt, sales receipt, payment receipt, official receipt, tax receipt, cash bill, cash sale, e-ticket, order summary, order details
    - your receipt, your receipt from
    - payment confirmation, booking confirmation, confirmation of payment, proof of payment, details for order
    - struk, kuitansi, kwitansi, bukti pembayaran, bukti bayar, tanda terima pembayaran, nota penjualan, nota kontan, resit, resit rasmi
    - quittung, kassenbon, kassenbeleg, kundenbeleg, zahlungsbestätigung, buchungsbestätigung, bewirtungsbeleg
    - ticket de caisse, reçu de paiement, quittance, recibo, factura simplificada, comprobante de pago, boleta de venta
    - kassabon, kwitantie, betaalbewijs, scontrino, ricevuta, documento commerciale, cupom fiscal, comprovante de pagamento
    - paragon, účtenka, kvitto, kvittering, kuitti, kviitung, nyugta, makbuz, 收据, 收據, 領収書, 領収証, 영수증
  vague: [reçu, nota, ticket]
  labels: [rcpt]
  signs:
    - thank you for your purchase, thanks for your purchase, date paid, total paid, amount paid, paid with, paid by, telah terima dari, sudah terima dari
credit_note:
  titles:
    - credit note, credit memo, credit memorandum, credit invoice, credit slip, adjustment note, refund receipt, nota kredit, nota retur
    - gutschrift, stornorechnung, facture d'avoir, note de crédit, nota de crédito, nota de abono, factura de abono
    - creditnota, creditfactuur, nota di credito, nota di accredito, dobropis, kreditnota, kreditfaktura, hyvityslasku, kreeditarve
  vague: [avoir, abono, odobrenje]
quote:
  titles:
    - quote, quotation, price quote, sales quote, estimate, cost estimate, price offer, commercial offer, request for quotation
    - pro forma, pro forma invoice, proforma tax invoice, invoice proforma, draft invoice
    - penawaran, penawaran harga, surat penawaran, surat penawaran harga, faktur proforma, rencana anggaran biaya, sebut harga
    - angebot, kostenvoranschlag, kostenschätzung, preisanfrage, proforma-rechnung, vorrechnung
    - devis, facture proforma, offre de prix, proposition commerciale, soumission, demande de prix
    - presupuesto, cotización, factura proforma, oferta comercial, offerte, prijsopgave, pro forma factuur
    - preventivo, fattura proforma, orçamento, cotação, proposta comercial, fatura proforma
    - oferta cenowa, faktura pro forma, wycena, cenová nabídka, cenová ponuka, zálohová faktura, ponuda, predračun
    - offert, tilbud, pristilbud, tarjous, hinnapakkumine, árajánlat, díjbekérő, fiyat teklifi, коммерческое предложение, báo giá
    - 报价单, 報價單, 形式发票, 見積書, 御見積書, 견적서
  vague: [offer, proposal, bid, tender, anfrage, offre, oferta, propuesta, offerta, proposta, nabídka, teklif]
  labels: [angebots]
  signs:
    - valid until, valid till, quote date, quotation date, estimate date, quote total, estimate total, this quote, this quotation, this estimate
    - this offer, this proposal, prepared for, not an invoice, not a request for payment, pleased to offer, pleased to quote, opportunity to quote, accepted by
    - penawaran ini, penawaran berlaku, kami tawarkan, masa berlaku, angebotsdatum, dieses angebot, unser angebot, ihre anfrage, freibleibend, gültig bis
    - bon pour accord, ce devis, date de validité, durée de validité, valable jusqu, este presupuesto, esta cotización, válido hasta, validez
    - deze offerte, offertedatum, geldig tot, voor akkoord, validità offerta, per accettazione, validade da proposta
order:
  titles:
    - purchase order, order form, work order, supply order, change order, local purchase order
    - pesanan pembelian, surat pesanan, order pembelian, surat perintah kerja, pesanan belian
    - bestellschein, bestellformular, bon de commande, commande fournisseur, orden de compra, pedido de compra, nota de pedido
    - inkooporder, bestelbon, ordine di acquisto, ordine d'acquisto, ordine fornitore, ordem de compra, nota de encomenda
    - objednávka, narudžbenica, inköpsorder, indkøbsordre, innkjøpsordre, ostotilaus, megrendelés, satın alma siparişi
    - 采购订单, 採購單, 订购单, 発注書, 注文書, 발주서
  vague:
    [
      order,
      po,
      pesanan,
      bestellung,
      auftrag,
      commande,
      pedido,
      bestelling,
      ordine,
      encomenda,
      zamówienie,
      beställning,
      bestilling,
      tilaus,
    ]
  labels: [p.o., bestell, auftrags]
  signs:
    - please supply, please deliver, please send two copies, this purchase order, must appear on all, authorized by, authorised by, po date
    - wir bestellen, bestellen wir, bitten um lieferung, dieser bestellung, einkaufsbedingungen, conditions d'achat, mohon dikirim, kami memesan
sales_order:
  titles:
    - sales order, order confirmation, order acknowledgement, order acknowledgment, pesanan penjualan, konfirmasi pesanan
    - auftragsbestätigung, bestellbestätigung, confirmation de commande, confirmación de pedido, orden de venta, pedido de venta
    - orderbevestiging, opdrachtbevestiging, conferma d'ordine, conferma ordine, orderbekräftelse, ordrebekræftelse, tilausvahvistus
  labels: [so]
purchase_request:
  titles:
    - purchase request, purchase requisition, requisition form, permintaan pembelian, bestellanforderung
    - demande d'achat, solicitud de compra, requisición, richiesta di acquisto
  labels: [pr]
delivery_note:
  titles:
    - delivery note, delivery order, delivery slip, delivery docket, delivery challan, packing slip, packing list, picking list
    - dispatch note, despatch note, despatch advice, shipping notice, goods received note, proof of delivery, bill of lading, waybill
    - surat jalan, surat pengiriman, tanda terima barang, berita acara serah terima, nota penghantaran
    - lieferschein, packzettel, packliste, lieferavis, frachtbrief, bon de livraison, bordereau de livraison, bon de réception
    - albarán, nota de entrega, nota de remisión, guía de remisión, remito, pakbon, leveringsbon, afleverbon
    - documento di trasporto, bolla di consegna, guia de remessa, guia de transporte, dowód dostawy, dodací list, otpremnica
    - följesedel, følgeseddel, pakkseddel, lähetysluettelo, saateleht, szállítólevél, irsaliye, 送货单, 送貨單, 装箱单, 納品書
  vague: [delivery, ddt]
  signs:
    - received in good, goods received, qty delivered, quantity delivered, ware erhalten, ware ordnungsgemäß, diterima dengan baik, recibí conforme
reminder:
  titles:
    - payment failed, your payment failed, payment declined, your payment was declined, payment unsuccessful
    - payment reminder, overdue notice, past due notice, final notice, second notice, final demand, dunning letter, dunning notice
    - demand for payment, letter of demand, invoice reminder, overdue payment, overdue account, late payment notice
    - pengingat pembayaran, surat peringatan, surat teguran, peringatan pembayaran, mahnung, zahlungserinnerung
    - lettre de relance, relance, rappel de paiement, mise en demeure, recordatorio de pago, aviso de impago, requerimiento de pago
    - betalingsherinnering, aanmaning, sollecito, sollecito di pagamento, lembrete de pagamento, carta de cobrança
    - wezwanie do zapłaty, upomínka, opomena, betalningspåminnelse, betalingspåmindelse, rykker, purring, maksumuistutus, 催款, 督促状
  vague:
    [
      reminder,
      friendly reminder,
      final reminder,
      first reminder,
      second reminder,
      pengingat,
      erinnerung,
      rappel,
      recordatorio,
      herinnering,
      påminnelse,
    ]
  signs:
    - our records show, our records indicate, still unpaid, remains unpaid, still outstanding, remains outstanding, is now overdue, days overdue
    - have already paid, already been made, please disregard, not yet received, belum kami terima, abaikan surat, telah jatuh tempo
    - keinen zahlungseingang, gegenstandslos, mahngebühr, sauf erreur, reste impayée, ne pas tenir compte, haga caso omiso, nog niet ontvangen
statement:
  titles:
    - bank statement, account statement, statement of account, card statement, customer statement, supplier statement, vendor statement
    - checking statement, savings statement, activity statement, transaction history, aged receivables, aging report
    - rekening koran, mutasi rekening, laporan rekening, laporan transaksi, rekening tahapan, tagihan kartu kredit, penyata akaun
    - kontoauszug, kreditkartenabrechnung, umsatzübersicht, offene posten, saldenbestätigung
    - relevé de compte, relevé bancaire, extrait de compte, relevé de factures, estado de cuenta, extracto de cuenta, extracto bancario
    - rekeningafschrift, rekeningoverzicht, estratto conto, extrato, wyciąg, výpis z účtu, kontoutdrag, kontoudtog, kontoutskrift, tiliote
    - hesap özeti, выписка, 对账单, 對帳單, 月結單, 取引明細
  vague: [statement, monthly statement, e-statement, penyata, relevé, extracto, afschrift, izvod]
  signs:
    - opening balance, closing balance, beginning balance, ending balance, starting balance, daily balance, statement period, withdrawals
    - minimum payment, credit limit, credit line, balance transfer, annual fee, available credit, cash advance, annual percentage, interest charged, paid out, money out, overdraft, days past due
    - saldo awal, saldo akhir, mutasi, pembayaran minimum, batas kredit, baki awal, baki akhir
    - alter kontostand, neuer kontostand, alter saldo, neuer saldo, buchungstag, wertstellung, anfangssaldo, endsaldo
    - ancien solde, nouveau solde, solde créditeur, solde précédent, date de valeur, saldo inicial, saldo final, fecha valor, pago mínimo
    - beginsaldo, eindsaldo, vorig saldo, nieuw saldo, saldo iniziale, saldo finale, data valuta
remittance:
  titles:
    - remittance advice, payment advice, payment advice note, remittance statement, remittance notice, payment remittance, payment notification, credit advice, payment voucher
    - pemberitahuan pembayaran, zahlungsavis, überweisungsavis, zahlungsmitteilung, zahlungsanzeige, avis de paiement, avis de virement, avis de règlement
    - aviso de pago, aviso de remesa, betalingsspecificatie, betaalspecificatie, betalingsadvies, avviso di bonifico, 支払通知書, 付款通知
  vague: [remittance]
  signs:
    - we have paid, to your account, to your bank account, following invoices, invoices listed, payment document, your document
    - amount remitted, total remitted, has been made to, will be credited, items listed below, have cleared, have settled
    - unsere zahlung, nachstehenden posten, aufgeführten posten, folgende rechnungen, wir überweisen, ausgeglichen, zahlungsbeleg
    - auf ihr konto, ihr beleg, ihre rechnungen, haben wir überwiesen, sur votre compte, vos factures, ke rekening anda
payslip:
  titles:
    - payslip, pay stub, paycheck, salary slip, wage slip, pay advice, earnings statement, statement of earnings, pay statement, salary statement
    - payroll statement, wage and tax statement, slip gaji, struk gaji, rincian gaji, penyata gaji
    - lohnabrechnung, gehaltsabrechnung, entgeltabrechnung, verdienstabrechnung, bezügemitteilung, abrechnung der brutto-netto-bezüge
    - bulletin de paie, bulletin de salaire, fiche de paie, recibo de nómina, recibo de sueldo, recibo de salarios, liquidación de sueldo, boleta de pago
    - loonstrook, salarisstrook, salarisspecificatie, busta paga, cedolino, holerite, contracheque, recibo de vencimento, recibo de pagamento de salário
    - pasek wynagrodzeń, výplatní páska, lönespecifikation, lönebesked, lønseddel, lønnsslipp, palkkalaskelma, bordro, 工资单, 工资条, 薪資單, 給与明細
  vague: [payroll, nómina]
  signs:
    - net pay, gross pay, gross earnings, total earnings, total deductions, basic salary, basic pay, net salary, pay period, pay date, year to date, ytd
    - social security, medicare, federal income tax, federal withholding, national insurance, tax code, provident fund, employee id, take home
    - gaji pokok, gaji bersih, tunjangan, total potongan, total penghasilan, bpjs, gaji kasar
    - lohnsteuer, steuerklasse, kirchensteuer, rentenversicherung, nettoverdienst, personalnummer, salaire brut, salaire de base, net imposable, cotisations
    - salario base, total devengado, líquido a percibir, deducciones, percepciones, seguridad social, loonheffing, brutoloon, nettoloon, vakantiegeld
    - retribuzione, trattenute, netto in busta, salário base, total de vencimentos, fgts
contract:
  titles:
    - service agreement, services agreement, lease agreement, rental agreement, tenancy agreement, purchase agreement, loan agreement, license agreement
    - employment agreement, employment contract, non-disclosure agreement, memorandum of understanding, statement of work, engagement letter, insurance policy
    - surat perjanjian, perjanjian kerja, perjanjian sewa, kontrak kerja, mietvertrag, kaufvertrag, arbeitsvertrag, dienstleistungsvertrag, rahmenvertrag
    - contrat de travail, contrat de location, contrat de prestation, contrato de arrendamiento, contrato de trabajo, contrato de prestación
    - huurovereenkomst, arbeidsovereenkomst, contratto di locazione, 合同, 协议书, 契約書
  vague:
    - contract, agreement, lease, addendum, perjanjian, kontrak, vertrag, vereinbarung, contrat, convention, contrato, acuerdo, convenio
    - overeenkomst, contratto, accordo, umowa, smlouva, ugovor, avtal, aftale, sopimus, sözleşme
  signs:
    - this agreement, this contract, this lease, the parties, either party, by and between, hereinafter, whereas, in witness, governing law, entered into
    - pihak pertama, pihak kedua, para pihak, perjanjian ini, dieses vertrages, vertragsparteien, die parteien, salvatorische
    - les parties, présent contrat, ci-après, les soussignés, las partes, presente contrato, en adelante, ondergetekenden, hierna te noemen, le parti
