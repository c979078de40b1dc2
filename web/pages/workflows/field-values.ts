/** A field's values as people choose and read them. */
import type { EditorField } from '../../../server/routes/workflows.ts';
import { day, money } from '../../kit/format.ts';
import { t } from '../../kit/localizer.ts';
import { currencyOptions } from '../../kit/regions.ts';
import { textFor } from './definition.ts';

export function choicesOf(field: EditorField | undefined): { value: unknown; label: string }[] | undefined {
  if (field?.path.endsWith('.currency')) return currencyOptions();
  if (field?.type !== 'boolean') return field?.choices;
  return [true, false].map((value) => ({ value, label: t(value ? 'common.yes' : 'common.no') }));
}

export function valueName(field: EditorField | undefined, value: unknown, currency?: string | null): string {
  const text = String(value);
  if (value === null) return t('workflows.fields.empty');
  if (/^[A-Z]{3}$/.test(currency ?? '') && /^-?\d+(\.\d+)?$/.test(text)) return money(text, String(currency));
  if (field?.type === 'day' && /^\d{4}-\d\d-\d\d$/.test(text)) return day(text);
  return choicesOf(field)?.find((choice) => choice.value === value)?.label ?? textFor(value);
}
