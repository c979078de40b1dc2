/** A reading of what a file states as data, checked against what its pages show. */
import { type Catalog, guessCategory, topicOfKind } from '../topics/catalog.ts';
import type { StatedFields } from './format.ts';
import { printsAmount, printsDay, printsName, printsNumber } from './printed.ts';
import { type Reading, withDoubts } from './reading.ts';

const unsigned = (amount: string): string => amount.replace('-', '');

/** The rules misread pages too. So a field is doubted only when the page gives another value and not the stated one. */
function disagreements(stated: StatedFields, page: Reading): Partial<Record<keyof Reading, boolean>> {
  const { total, currency, date, vendor, number, otherAmounts } = stated;
  const { text } = page;
  const differs = (field: 'currency' | 'date' | 'vendor' | 'number'): boolean =>
    page[field] !== null && page[field] !== stated[field] && !page.doubts.includes(field);
  const amounts = [total ?? [], otherAmounts, stated.items.flatMap(({ amount }) => amount ?? [])].flat().map(unsigned);
  // The stated total may be on the page, but only as a step towards a higher one.
  const shown = unsigned(page.total ?? '0');
  const showsOtherTotal = Number(shown) > Math.abs(Number(total)) && !amounts.includes(shown);
  return {
    total:
      total !== null &&
      page.total !== null &&
      (!printsAmount(text, total) || (showsOtherTotal && !page.doubts.includes('total'))),
    currency:
      currency !== null && differs('currency') && text.includes(page.currency ?? '') && !text.includes(currency),
    date: date !== null && differs('date') && !printsDay(text, date),
    vendor: vendor !== null && differs('vendor') && !printsName(text, vendor),
    number: number !== null && differs('number') && !printsNumber(text, number),
  };
}

export function statedReading(stated: StatedFields, page: Reading | null, catalog: Catalog): Reading {
  const { otherAmounts: _, ...fields } = stated;
  const topic = topicOfKind(catalog, fields.kind);
  const subjects = [fields.vendor ?? '', fields.items.map(({ description }) => description).join('\n')];
  const category = topic.expense
    ? (subjects.map((subject) => guessCategory(catalog, subject)).find(Boolean) ?? null)
    : null;
  const reading = { ...fields, topic: topic.code, category };
  return page ? withDoubts(reading, disagreements(stated, page)) : reading;
}
