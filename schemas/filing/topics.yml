# What documents are filed under: group, section, topic.
# A topic's code is part of its call codes, so never reuse one for something else.
#   feature: the field that names a document in its call code (number or vendor)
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
  - code: OPS
    name: Operations
    sections:
      - code: ORD
        name: Orders
        topics:
          - code: SO
            name: { en: Sales order, id: Pesanan penjualan }
            feature: number
            cues: [sales order, order confirmation, pesanan penjualan, auftragsbestätigung]
          - code: PR
            name: { en: Purchase request, id: Permintaan pembelian }
            feature: number
            cues: [purchase request, purchase requisition, permintaan pembelian, bestellanforderung]
      - code: MISC
        name: General
        topics:
          - code: GEN
            name: { en: Document, id: Dokumen }
            feature: vendor
