import { computed, reactive, ref } from 'vue';
import type { Fields } from '../../../src/documents/content.ts';
import { type DocumentField, isAmountField, textOfValue } from '../../../src/documents/fields.ts';
import type { DocumentView } from '../../../src/documents/view.ts';
import { readAmount, readNumber, writeAmount } from '../../kit/amounts.ts';
import { locale, t } from '../../kit/localizer.ts';
import { me } from '../../kit/session.ts';

export type TypedItem = Record<'description' | 'quantity' | 'amount', string>;

/** What a person has typed over a document. Only that is sent, so another person's change to the rest survives. */
export interface DocumentForm {
  items: TypedItem[];
  currency: string;
  dirty: boolean;
  errors: Partial<Record<DocumentField | 'items', string>>;
  changes: Fields;
  text(field: DocumentField): string;
  type(field: DocumentField, text: string | null): void;
  extraText(key: string): string;
  typeExtra(key: string, text: string): void;
  reset(): void;
}

function amountAdvice(): string {
  const example = (1234.5).toLocaleString(locale.value, { minimumFractionDigits: 2, numberingSystem: 'latn' });
  return t('editor.badAmount', { example });
}

export function useDraft(document: () => DocumentView): DocumentForm {
  const typed = ref<Partial<Record<DocumentField, string>>>({});
  const typedExtra = ref<Record<string, string>>({});
  const typedItems = ref<TypedItem[] | null>(null);

  const write = (amount: string | number | null): string => writeAmount(String(amount ?? ''), locale.value);
  const stored = (field: DocumentField): string =>
    isAmountField(field) ? write(document()[field]) : (textOfValue(document()[field]) ?? '');
  const text = (field: DocumentField): string => typed.value[field] ?? stored(field);
  const currency = computed(() => text('currency') || (me.value?.currency ?? 'USD'));
  const items = computed({
    get: () =>
      typedItems.value ??
      document().items.map((item) => ({ ...item, quantity: write(item.quantity), amount: write(item.amount) })),
    set(rows) {
      typedItems.value = rows;
    },
  });

  const checked = computed(() => {
    const errors: DocumentForm['errors'] = {};
    const changes: Record<string, unknown> = {};

    function amountIn(field: DocumentField | 'items', entry: string): string | null {
      const amount = readAmount(entry, locale.value, currency.value);
      if (entry.trim() && !amount) errors[field] = amountAdvice();
      return amount;
    }

    function quantityIn(entry: string): number | null {
      const quantity = entry.trim() ? Number(readNumber(entry.trim(), locale.value)) : null;
      if (Number.isNaN(quantity)) errors.items = t('editor.badQuantity');
      return quantity;
    }

    for (const [field, entry] of Object.entries(typed.value) as [DocumentField, string][]) {
      changes[field] = isAmountField(field) ? amountIn(field, entry) : entry.trim() || null;
    }
    const extra = Object.entries(typedExtra.value).map(([key, entry]) => [key, entry.trim() || null]);
    if (extra.length) changes.extra = Object.fromEntries(extra);
    if (changes.title === null) errors.title = t('editor.titleNeeded');
    if (typedItems.value) {
      changes.items = typedItems.value
        .filter((row) => Object.values(row).some((entry) => entry.trim()))
        .map((row) => ({ ...row, quantity: quantityIn(row.quantity), amount: amountIn('items', row.amount) }));
    }
    return { errors, changes: changes as Fields };
  });

  return reactive({
    items,
    currency,
    dirty: computed(() => Object.keys(checked.value.changes).length > 0),
    errors: computed(() => checked.value.errors),
    changes: computed(() => checked.value.changes),
    text,
    type(field: DocumentField, entry: string | null): void {
      if ((entry ?? '') === stored(field)) delete typed.value[field];
      else typed.value[field] = entry ?? '';
    },
    extraText: (key: string) => typedExtra.value[key] ?? document().extra[key] ?? '',
    typeExtra(key: string, entry: string): void {
      if (entry === (document().extra[key] ?? '')) delete typedExtra.value[key];
      else typedExtra.value[key] = entry;
    },
    reset(): void {
      typedExtra.value = {};
      typed.value = {};
      typedItems.value = null;
    },
  });
}
