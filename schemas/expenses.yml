# Each record is a filed document: an import files them with call codes, and people read only those they may see.
label: { en: Expenses, id: Pengeluaran }
documents: { topic: FIN-02 }
roles: { read: member, write: member }
primary_key: callCode
fields:
  callCode:
    type: string
    header: { en: Call Code, id: Kode dokumen }
    validator: "nullable|string"
    edit: RO
    create: false
  date: { type: date, header: { en: Date, id: Tanggal }, aliases: [Tanggal, Tgl], validator: "required|date" }
  vendor:
    type: string
    header: Vendor
    aliases: [Merchant, Supplier, Payee, Toko, Pemasok]
    validator: "nullable|string|max:200"
  title:
    type: string
    header: { en: Description, id: Keterangan }
    aliases: [Keterangan, Uraian]
    validator: "nullable|string|max:200"
  total: { type: decimal, header: Total, aliases: [Amount, Nominal], validator: "required|numeric" }
  currency:
    type: string
    header: { en: Currency, id: Mata uang }
    aliases: [Mata Uang]
    validator: "nullable|alpha:ascii|size:3"
  tax: { type: decimal, header: { en: Tax, id: Pajak }, aliases: [VAT, Pajak, PPN], validator: "nullable|numeric" }
  category:
    type: string
    header: { en: Category, id: Kategori }
    aliases: [Kategori]
    validator: "nullable|string|max:80"
  number:
    type: string
    header: { en: Number, id: Nomor }
    aliases: [Invoice No, Receipt No, Nomor]
    validator: "nullable|string|max:80"
  topic: { type: string, header: { en: Topic, id: Topik }, source: topics, validator: "nullable|string" }
  due: { type: date, header: { en: Due Date, id: Jatuh tempo }, aliases: [Jatuh Tempo], validator: "nullable|date" }
  paidWith:
    type: string
    header: { en: Paid With, id: Dibayar dengan }
    aliases: [Dibayar Dengan]
    validator: "nullable|in:office,own"
  tags: { type: string, header: { en: Tags, id: Tag }, aliases: [Tag], validator: "nullable|string" }
  note: { type: string, header: { en: Note, id: Catatan }, aliases: [Catatan], validator: "nullable|string|max:1000" }
  # With these two, an exported row that is imported as a new document counts as it did.
  counted:
    type: boolean
    header: { en: Counted, id: Dihitung }
    validator: "nullable|boolean"
    edit: false
    create: false
    view: false
  notCounted:
    type: string
    header: { en: Not Counted, id: Tidak dihitung }
    validator: "nullable|string"
    edit: false
    create: false
    view: false
