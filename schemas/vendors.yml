# The suppliers that the office buys from, and how to reach and pay them.
label: { en: Supplier directory, id: Direktori pemasok }
aliases: [Pemasok]
primary_key: _id
fields:
  _id: { type: string, header: { en: Vendor No, id: No. vendor }, validator: "nullable|string|max:64", edit: RO }
  name:
    type: string
    header: { en: Name, id: Nama }
    validator: "required|string|max:200|unique:vendors,name,{{id}},_id"
  email: { type: string, header: Email, validator: "nullable|email" }
  phone: { type: string, header: { en: Phone, id: Telepon }, validator: "nullable|string|max:32" }
  city: { type: string, header: { en: City, id: Kota }, validator: "nullable|string|max:80" }
  tax_id: { type: string, header: { en: Tax ID, id: NPWP }, validator: "nullable|string|max:40" }
  payment_days:
    type: integer
    header: { en: Payment Days, id: Tempo (hari) }
    default: 30
    validator: "required|integer|between:0,365"
  status: { type: string, header: Status, default: active, validator: "required|in:active,paused,closed" }
  topic: { type: string, header: { en: Usual Topic, id: Topik biasa }, source: topics, validator: "nullable|string" }
  contacts:
    type: array
    header: { en: Contacts, id: Kontak }
    validator: "nullable|array|max:20"
    object:
      name:
        type: string
        header: { en: Contact Name, id: Nama kontak }
        validator: "required_with:contacts|string|max:120"
      email: { type: string, header: { en: Contact Email, id: Email kontak }, validator: "nullable|email" }
      phone: { type: string, header: { en: Contact Phone, id: Telepon kontak }, validator: "nullable|string|max:32" }
  tags:
    type: array
    header: Tag
    object: { type: string, validator: "string|max:40" }
