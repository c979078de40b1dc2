# What documents are filed under: group, section, topic.
# A topic's code is part of its call codes, so never reuse one for something else.
#   feature: what names a document in its call code: number, vendor, or a printed label such as Policy Holder ID
#   fields:  further fields, such as { endDate: { name: End date, type: day, labels: [Valid until] } }
#   kinds:   the kinds of paper that the reader files here; docs/reading.md lists them
#   cues:    words that mark a document as this topic
#   expense: whether its amounts count as money spent
groups:
  - code: FIN
    name: Finance
    sections:
      - code: PAY
        name: Payables
        topics:
          - code: FIN-01
            name: { en: Invoice, id: Faktur }
            feature: number
            kinds: [invoice, credit_note]
            expense: true
            cues:
              [
                invoice,
                bill to,
                amount due,
                due date,
                faktur,
                tagihan,
                invois,
                rechnung,
                facture,
                factura,
                factuur,
                fattura,
              ]
          - code: FIN-02
            name: { en: Receipt, id: Struk }
            feature: number
            kinds: [receipt]
            expense: true
            cues:
              [
                receipt,
                cashier,
                cash,
                change,
                struk,
                kuitansi,
                kasir,
                tunai,
                resit,
                quittung,
                kassenbon,
                ticket,
                recibo,
                kassabon,
                scontrino,
              ]
          - code: FIN-03
            name: { en: Payment reminder, id: Pengingat pembayaran }
            feature: number
            kinds: [reminder]
      - code: BANK
        name: Statements and payments
        topics:
          - code: FIN-04
            name: { en: Statement, id: Rekening koran }
            feature: vendor
            kinds: [statement]
          - code: FIN-05
            name: { en: Remittance advice, id: Pemberitahuan pembayaran }
            feature: vendor
            kinds: [remittance]
          - code: FIN-06
            name: { en: Payslip, id: Slip gaji }
            feature: vendor
            kinds: [payslip]
      - code: RECV
        name: Receivables
        topics:
          - code: FIN-07
            name: { en: Income, id: Pemasukan }
            feature: number
            kinds: [income]
  - code: OPS
    name: Operations
    sections:
      - code: ORD
        name: Orders
        topics:
          - code: SO
            name: { en: Sales order, id: Pesanan penjualan }
            feature: number
            kinds: [sales_order]
            cues: [sales order, order confirmation, pesanan penjualan, auftragsbestätigung]
          - code: PR
            name: { en: Purchase request, id: Permintaan pembelian }
            feature: number
            kinds: [purchase_request]
            cues: [purchase request, purchase requisition, permintaan pembelian, bestellanforderung]
          - code: QT
            name: { en: Quote, id: Penawaran }
            feature: number
            kinds: [quote]
          - code: PO
            name: { en: Purchase order, id: Pesanan pembelian }
            feature: number
            kinds: [order]
          - code: DN
            name: { en: Delivery note, id: Surat jalan }
            feature: number
            kinds: [delivery_note]
      - code: MISC
        name: General
        topics:
          - code: CTR
            name: { en: Contract, id: Kontrak }
            feature: vendor
            kinds: [contract]
          - code: GEN
            name: { en: Document, id: Dokumen }
            feature: vendor
