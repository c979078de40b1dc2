const marks = new Map<string, '.' | ','>();

/** What people of this locale write before the cents. */
export function decimalMarkOf(locale: string): '.' | ',' {
  const mark = marks.get(locale) ?? ((1.5).toLocaleString(locale).includes(',') ? ',' : '.');
  marks.set(locale, mark);
  return mark;
}
