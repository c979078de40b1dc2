# Each record is a filed document: an import files them with call codes, and people read only those they may see.
label: { en: Expenses, id: Pengeluaran }
documents: { topic: FIN-02 }
roles: { read: member, write: member }
primary_key: callCode
fields:
  callCode: { type: string, header: Call Code, validator: "nullable|string", edit: RO, create: false }
  date: { type: date, header: Date, validator: "required|date" }
  vendor: { type: string, header: Vendor, validator: "nullable|string|max:200" }
  title: { type: string, header: Description, validator: "nullable|string|max:200" }
  total: { type: decimal, header: Total, validator: "required|numeric" }
  currency: { type: string, header: Currency, validator: "nullable|alpha:ascii|size:3" }
  tax: { type: decimal, header: Tax, validator: "nullable|numeric" }
  category: { type: string, header: Category, validator: "nullable|string|max:80" }
  number: { type: string, header: Number, validator: "nullable|string|max:80" }
  topic: { type: string, header: Topic, source: topics, validator: "nullable|string" }
