# Each record is a filed document: an import files them with call codes, and people read only those they may see.
label: { en: Expenses, id: Pengeluaran }
documents: { topic: FIN-02 }
roles: { read: member, write: member }
primary_key: callCode
fields:
  callCode: { type: string, header: Call Code, validator: "nullable|string", edit: RO, create: false }
  date: { type: date, header: Date, aliases: [Tanggal, Tgl], validator: "required|date" }
  vendor:
    {
      type: string,
      header: Vendor,
      aliases: [Merchant, Supplier, Payee, Toko, Pemasok],
      validator: "nullable|string|max:200",
    }
  title: { type: string, header: Description, aliases: [Keterangan, Uraian], validator: "nullable|string|max:200" }
  total: { type: decimal, header: Total, aliases: [Amount, Nominal], validator: "required|numeric" }
  currency: { type: string, header: Currency, aliases: [Mata Uang], validator: "nullable|alpha:ascii|size:3" }
  tax: { type: decimal, header: Tax, aliases: [VAT, Pajak, PPN], validator: "nullable|numeric" }
  category: { type: string, header: Category, aliases: [Kategori], validator: "nullable|string|max:80" }
  number:
    { type: string, header: Number, aliases: [Invoice No, Receipt No, Nomor], validator: "nullable|string|max:80" }
  topic: { type: string, header: Topic, source: topics, validator: "nullable|string" }
  due: { type: date, header: Due Date, aliases: [Jatuh Tempo], validator: "nullable|date" }
  paidWith: { type: string, header: Paid With, aliases: [Dibayar Dengan], validator: "nullable|in:office,own" }
  tags: { type: string, header: Tags, aliases: [Tag], validator: "nullable|string" }
  note: { type: string, header: Note, aliases: [Catatan], validator: "nullable|string|max:1000" }
  # With these two, an exported row that is imported as a new document counts as it did.
  counted: { type: boolean, header: Counted, validator: "nullable|boolean", edit: false, create: false, view: false }
  notCounted:
    { type: string, header: Not Counted, validator: "nullable|string", edit: false, create: false, view: false }
