# A directory of staff and contacts. Who may sign in is set apart from it, with `arsip user`.
label: { en: Contact directory, id: Direktori kontak }
aliases: [Pengguna]
primary_key: _id
fields:
  _id: { type: string, header: ID, validator: "nullable|string|max:64", edit: RO }
  name: { type: string, header: { en: Name, id: Nama }, validator: "required|string|max:120" }
  email: { type: string, header: Email, validator: "required|email|unique:users,email,{{id}},_id" }
  phone: { type: string, header: { en: Phone, id: Telepon }, validator: "nullable|string|max:32" }
  department:
    type: string
    header: { en: Department, id: Departemen }
    source: departments
    validator: "nullable|string"
  started_on: { type: date, header: { en: Start Date, id: Tanggal mulai }, validator: "nullable|date" }
  active: { type: boolean, header: { en: Active, id: Aktif }, default: true, validator: "required|boolean" }
  addresses:
    type: array
    header: { en: Addresses, id: Alamat }
    validator: "nullable|array|max:20"
    object:
      street: { type: string, header: { en: Street, id: Jalan }, validator: "required_with:addresses|string|max:200" }
      city: { type: string, header: { en: City, id: Kota }, validator: "required_with:addresses|string|max:80" }
      postcode: { type: string, header: { en: Postcode, id: Kode pos }, validator: "nullable|string|max:12" }
      country: { type: string, header: { en: Country, id: Negara }, validator: "nullable|string|max:60" }
  settings:
    type: object
    header: { en: Settings, id: Pengaturan }
    object:
      language: { type: string, header: { en: Language, id: Bahasa }, default: en, validator: "required|in:en,id" }
      theme:
        type: string
        header: { en: Theme, id: Tema }
        default: system
        validator: "required|in:system,light,dark"
      notifications:
        type: boolean
        header: { en: Notifications, id: Notifikasi }
        default: true
        validator: "required|boolean"
