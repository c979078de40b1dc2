label: { en: Topics, id: Topik }
levels:
  - type: group
    records: arsip.groups
    prefix: "group:"
    primary_key: code
    text_fields: [name]
    search_fields: [code, name]
    order_field: position
    selectable: false
  - type: section
    records: arsip.sections
    prefix: "section:"
    primary_key: code
    parent_type: group
    foreign_key: parent
    text_fields: [name]
    search_fields: [code, name]
    order_field: position
    selectable: false
  - type: topic
    records: arsip.topics
    prefix: "topic:"
    primary_key: code
    parent_type: section
    foreign_key: parent
    text_fields: [code, name]
    order_field: position
    link: /documents?topic={key}
