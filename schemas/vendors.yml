# The suppliers that the office buys from, and how to reach and pay them.
label: { en: Supplier directory, id: Direktori pemasok }
aliases: [Pemasok]
primary_key: _id
fields:
  _id: { type: string, header: Vendor No, validator: "nullable|string|max:64", edit: RO }
  name: { type: string, header: Name, validator: "required|string|max:200|unique:vendors,name,{{id}},_id" }
  email: { type: string, header: Email, validator: "nullable|email" }
  phone: { type: string, header: Phone, validator: "nullable|string|max:32" }
  city: { type: string, header: City, validator: "nullable|string|max:80" }
  tax_id: { type: string, header: Tax ID, validator: "nullable|string|max:40" }
  payment_days: { type: integer, header: Payment Days, default: 30, validator: "required|integer|between:0,365" }
  status: { type: string, header: Status, default: active, validator: "required|in:active,paused,closed" }
  topic: { type: string, header: Usual Topic, source: topics, validator: "nullable|string" }
  contacts:
    type: array
    header: Contacts
    validator: "nullable|array|max:20"
    object:
      name: { type: string, header: Contact Name, validator: "required_with:contacts|string|max:120" }
      email: { type: string, header: Contact Email, validator: "nullable|email" }
      phone: { type: string, header: Contact Phone, validator: "nullable|string|max:32" }
  tags:
    type: array
    header: Tag
    object: { type: string, validator: "string|max:40" }
