/** A schema gives each heading in one language. Those of the schemas that come with Arsip are translated here. */
import type { SchemaField } from '../../../src/records/schema.ts';
import type { SchemaView } from '../../../src/records/view.ts';
import { type LabelKey, language, t } from '../../kit/localizer.ts';

const SHIPPED = ['expenses', 'users', 'vendors'];
const HEADINGS = new Map<string, LabelKey>([
  ['Active', 'records.heading.active'],
  ['Addresses', 'records.heading.addresses'],
  ['Call Code', 'records.heading.callCode'],
  ['Category', 'fields.category'],
  ['City', 'records.heading.city'],
  ['Contact Email', 'records.heading.contactEmail'],
  ['Contact Name', 'records.heading.contactName'],
  ['Contact Phone', 'records.heading.contactPhone'],
  ['Contacts', 'records.heading.contacts'],
  ['Country', 'records.heading.country'],
  ['Currency', 'fields.currency'],
  ['Date', 'fields.date'],
  ['Department', 'common.department'],
  ['Description', 'records.heading.description'],
  ['Due Date', 'fields.due'],
  ['Email', 'records.heading.email'],
  ['Language', 'records.heading.language'],
  ['Name', 'common.name'],
  ['Note', 'fields.note'],
  ['Notifications', 'shell.notifications'],
  ['Number', 'fields.number'],
  ['Paid With', 'fields.paidWith'],
  ['Payment Days', 'records.heading.paymentDays'],
  ['Phone', 'records.heading.phone'],
  ['Postcode', 'records.heading.postcode'],
  ['Settings', 'shell.menu.settings'],
  ['Start Date', 'records.heading.startDate'],
  ['Street', 'records.heading.street'],
  ['Tags', 'fields.tags'],
  ['Tax', 'fields.tax'],
  ['Tax ID', 'records.heading.taxId'],
  ['Theme', 'records.heading.theme'],
  ['Topic', 'fields.topic'],
  ['Usual Topic', 'records.heading.usualTopic'],
  ['Vendor No', 'records.heading.vendorNo'],
]);

/** A heading that an operator wrote stays as it is. */
export function headingOf(schemaName: string, header: string): string {
  const key = language.value !== 'en' && SHIPPED.includes(schemaName) && HEADINGS.get(header);
  return key ? t(key) : header;
}

export function withHeadings(schema: SchemaView): SchemaView {
  function translated<Kind extends SchemaField>(field: Kind): Kind {
    const named = { ...field, header: headingOf(schema.name, field.header) };
    if (field.type === 'array') return { ...named, item: translated(field.item) };
    return field.type === 'object' ? { ...named, fields: field.fields.map(translated) } : named;
  }
  return { ...schema, fields: schema.fields.map(translated) };
}
