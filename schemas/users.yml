# A directory of staff and contacts. Who may sign in is set apart from it, with `arsip user`.
label: { en: Contact directory, id: Direktori kontak }
aliases: [Pengguna]
primary_key: _id
fields:
  _id: { type: string, header: ID, validator: "nullable|string|max:64", edit: RO }
  name: { type: string, header: Name, validator: "required|string|max:120" }
  email: { type: string, header: Email, validator: "required|email|unique:users,email,{{id}},_id" }
  phone: { type: string, header: Phone, validator: "nullable|string|max:32" }
  department: { type: string, header: Department, source: departments, validator: "nullable|string" }
  started_on: { type: date, header: Start Date, validator: "nullable|date" }
  active: { type: boolean, header: Active, default: true, validator: "required|boolean" }
  addresses:
    type: array
    header: Addresses
    validator: "nullable|array|max:20"
    object:
      street: { type: string, header: Street, validator: "required_with:addresses|string|max:200" }
      city: { type: string, header: City, validator: "required_with:addresses|string|max:80" }
      postcode: { type: string, header: Postcode, validator: "nullable|string|max:12" }
      country: { type: string, header: Country, validator: "nullable|string|max:60" }
  settings:
    type: object
    header: Settings
    object:
      language: { type: string, header: Language, default: en, validator: "required|in:en,id" }
      theme: { type: string, header: Theme, default: system, validator: "required|in:system,light,dark" }
      notifications: { type: boolean, header: Notifications, default: true, validator: "required|boolean" }
