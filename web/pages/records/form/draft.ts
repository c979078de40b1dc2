/** What a form holds while it is filled in, and what it sends. */
import { shallowReactive } from 'vue';
import type {
  ArrayField,
  ObjectField,
  PlainField,
  RecordData,
  SchemaField,
  Value,
} from '../../../../src/records/schema.ts';
import { readNumber, writeAmount } from '../../../kit/amounts.ts';
import { locale } from '../../../kit/localizer.ts';
import { me } from '../../../kit/session.ts';
import { isFigure } from '../display.ts';
import { itemsOf, memberOf } from '../records.ts';
import { readMoment, writeMoment } from './notation.ts';

export type RecordFormKind = 'create' | 'edit';
type Typed = string | number | boolean | null;

interface DraftOf<Kind> {
  id: number;
  field: Kind;
  /** Whose settings apply. An item added while editing is created. */
  form: RecordFormKind;
}
export type PlainDraft = DraftOf<PlainField> & { typed: Typed; initial: Typed; stored: Value };
type ObjectDraft = DraftOf<ObjectField> & { members: FieldDraft[] };
export type ArrayDraft = DraftOf<ArrayField> & { items: FieldDraft[]; initialIds: string };
export type FieldDraft = PlainDraft | ObjectDraft | ArrayDraft;

let lastId = 0;
const zone = (): string => me.value?.timeZone ?? 'UTC';
const idsOf = (items: FieldDraft[]): string => items.map(({ id }) => id).join();

export const isRequired = ({ rules }: SchemaField): boolean => rules.some(({ name }) => name === 'required');
export const isLocked = ({ field, form }: FieldDraft): boolean => field[form] !== true;

function typedOf(field: PlainField, value: Value): Typed {
  if (value === null) return field.type === 'boolean' && isRequired(field) ? false : null;
  if (field.type === 'boolean' || field.source) return value as Typed;
  if (field.type === 'datetime') return writeMoment(String(value), zone());
  return isFigure(field) ? writeAmount(String(value), locale.value) : String(value);
}

export function draftOf(field: SchemaField, form: RecordFormKind, value: Value = null): FieldDraft {
  const id = ++lastId;
  if (field.type === 'object') return { id, field, form, members: draftsOf(field.fields, form, value) };
  if (field.type === 'array') {
    const items = shallowReactive(itemsOf(value).map((item) => draftOf(field.item, form, item)));
    return { id, field, form, items, initialIds: idsOf(items) };
  }
  const stored = form === 'create' ? (field.default ?? null) : value;
  const typed = typedOf(field, stored);
  return shallowReactive({ id, field, form, typed, initial: typed, stored });
}

export function draftsOf(fields: SchemaField[], form: RecordFormKind, parent: Value): FieldDraft[] {
  return fields.filter((field) => field[form]).map((field) => draftOf(field, form, memberOf(parent, field.name)));
}

export function isChanged(draft: FieldDraft): boolean {
  if ('members' in draft) return draft.members.some(isChanged);
  if ('items' in draft) return idsOf(draft.items) !== draft.initialIds || draft.items.some(isChanged);
  return (draft.typed ?? '') !== (draft.initial ?? '');
}

function sentValue(draft: FieldDraft, whole: boolean): Value {
  if ('members' in draft) return bodyOf(draft.members, whole);
  if ('items' in draft) return draft.items.map((item) => sentValue(item, true));
  const { field, typed, stored } = draft;
  // What was not touched goes back as it came, with the digits that its control does not show.
  if (!isChanged(draft) && stored !== null) return stored;
  if (typeof typed !== 'string') return typed;
  if (!typed.trim()) return null;
  if (field.type === 'datetime') return readMoment(typed, zone());
  return isFigure(field) ? readNumber(typed.trim(), locale.value) : typed;
}

/** What was changed, and what is read-only; with `whole`, all that has a value. `VO` fields are never sent. */
export function bodyOf(drafts: FieldDraft[], whole: boolean): RecordData {
  const entries = drafts.flatMap((draft) => {
    const mode = draft.field[draft.form];
    const value = sentValue(draft, whole);
    const isSent = isChanged(draft) || ((whole || mode === 'RO') && value !== null);
    return isSent && mode !== 'VO' ? [[draft.field.name, value] as const] : [];
  });
  return Object.fromEntries(entries);
}
