label: { en: Departments, id: Departemen }
type: department
records: arsip.departments
value_field: id
parent_field: parentId
text_fields: [name]
search_fields: [name, code]
link: /documents?department={key}
