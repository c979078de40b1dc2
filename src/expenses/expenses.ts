import { findAmounts } from './amounts.ts';
import { findDays } from './days.ts';
import { blank, type Writer } from './span.ts';

export function readExpenses(text: string, writer: Writer) {
  if (/\?|^(show|list|how|berapa|find|export)/i.test(text)) return [];
  const days = findDays(text, writer);
  const rest = blank(text, days);
  const amounts = findAmounts(rest, writer).filter(({ evidence }) => evidence !== 'none');
  const vendor = /\b(?:at|to|from|di|ke) (\p{Lu}\S*(?: \p{Lu}\S*)*)/u.exec(blank(rest, amounts))?.[1];
  return amounts.map(({ values, currency }) => ({
    title: text.slice(0, 120),
    total: values[0],
    currency: currency ?? writer.currency,
    vendor,
    date: days[0]?.day ?? writer.today,
  }));
}
