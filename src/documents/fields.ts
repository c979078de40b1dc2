/**
 * The one table of a document's fields. The stored content, the API's schemas, the history, sheet columns, tool inputs,
 * corrections in chat and the web form all follow from it. The browser loads it too, so it imports nothing.
 */

export type DocumentFieldType = 'text' | 'day' | 'amount' | 'currency' | 'payer' | 'tags';

/** Whose money it was. What someone paid with their own is to be paid back. */
export const PAID_WITH = ['office', 'own'] as const;
export type PaidWith = (typeof PAID_WITH)[number];

export interface DocumentFieldDefinition {
  type: DocumentFieldType;
  /** Its column in a sheet. Programs rely on it, so it is not translated. */
  header: string;
  maxLength?: number;
  /** It cannot be cleared. */
  required?: true;
}

/** The weightiest first: of several doubts, the chat asks about the earliest. */
const TABLE = {
  total: { type: 'amount', header: 'Total' },
  currency: { type: 'currency', header: 'Currency' },
  date: { type: 'day', header: 'Date' },
  vendor: { type: 'text', header: 'Vendor', maxLength: 200 },
  tax: { type: 'amount', header: 'Tax' },
  number: { type: 'text', header: 'Number', maxLength: 100 },
  due: { type: 'day', header: 'Due Date' },
  category: { type: 'text', header: 'Category', maxLength: 100 },
  topic: { type: 'text', header: 'Topic', maxLength: 100, required: true },
  title: { type: 'text', header: 'Description', maxLength: 300, required: true },
  paidWith: { type: 'payer', header: 'Paid With' },
  tags: { type: 'tags', header: 'Tags' },
  note: { type: 'text', header: 'Note', maxLength: 1000 },
} as const satisfies Record<string, DocumentFieldDefinition>;

export type DocumentField = keyof typeof TABLE;
type FieldWith<Trait> = { [Name in DocumentField]: (typeof TABLE)[Name] extends Trait ? Name : never }[DocumentField];
export type AmountField = FieldWith<{ type: 'amount' }>;
export type RequiredField = FieldWith<{ required: true }>;
export type OptionalField = Exclude<DocumentField, RequiredField>;

/** The fields as a cell or a form holds them: amounts are decimal strings, and tags are parted by commas. */
export type FieldTexts = Record<RequiredField, string> & Record<OptionalField, string | null>;
/** The fields as programs see them. */
export type FieldValues = Omit<FieldTexts, 'paidWith' | 'tags'> & { paidWith: PaidWith | null; tags: string[] };
/** The fields as they are stored: amounts are minor units of `currency`. */
export type StoredFields = Omit<FieldValues, AmountField | 'tags'> &
  Record<AmountField, number | null> & { tags: string[] | null };

export const DOCUMENT_FIELDS: Record<DocumentField, DocumentFieldDefinition> = TABLE;
export const FIELD_NAMES = Object.keys(TABLE) as DocumentField[];

export const isField = (name: string): name is DocumentField => Object.hasOwn(TABLE, name);
export const typeOfField = (name: string): DocumentFieldType | null => (isField(name) ? TABLE[name].type : null);
export const isAmountField = (name: string): name is AmountField => typeOfField(name) === 'amount';

export const AMOUNT_FIELDS = FIELD_NAMES.filter(isAmountField);
export const REQUIRED_FIELDS = FIELD_NAMES.filter((name) => DOCUMENT_FIELDS[name].required) as RequiredField[];
export const OPTIONAL_FIELDS = FIELD_NAMES.filter((name) => !DOCUMENT_FIELDS[name].required) as OptionalField[];

export const textOfValue = (value: string | string[] | null): string | null =>
  Array.isArray(value) ? value.join(', ') || null : value;

/** All fields, these first. */
export const fieldsLedBy = (...first: DocumentField[]): DocumentField[] => [...new Set([...first, ...FIELD_NAMES])];

/** `byField(AMOUNT_FIELDS, () => 0)` is `{ total: 0, tax: 0 }`. */
export function byField<Name extends DocumentField, Value>(
  names: readonly Name[],
  valueFor: (name: Name) => Value,
): Record<Name, Value> {
  const values = {} as Record<Name, Value>;
  for (const name of names) values[name] = valueFor(name);
  return values;
}
