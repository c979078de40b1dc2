label: { en: People, id: Orang }
type: person
records: arsip.people
filter: { disabled: false }
value_field: id
text_fields: [name, email]
search_fields: [name, email, handle]
link: /documents?person={key}
