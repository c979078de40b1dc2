import type { DocumentView } from '../documents/view.ts';
import type { Localizer } from '../lib/localizer.ts';
import { type Catalog, findCategory } from '../topics/catalog.ts';
import type { Card } from './card.ts';

/** "Shell · $45.50 · Dec 21, 2026 · Fuel" */
export function summaryOf(document: DocumentView, localizer: Localizer, catalog: Catalog): string {
  const { vendor, title, total, currency, date, category, status, notCounted } = document;
  const known = category ? findCategory(catalog, category) : undefined;
  return [
    vendor ?? title,
    total && currency && localizer.money(total, currency),
    date && localizer.day(date),
    known ? localizer.say(known.name) : category,
    status === 'void'
      ? localizer.t('documents.markedVoid')
      : total && notCounted && localizer.t('counting.mark', { reason: localizer.t(`counting.reason.${notCounted}`) }),
  ]
    .filter(Boolean)
    .join(' · ');
}

/** A card for channels that have only text. */
export function plainTextOf({ text, documents = [] }: Card, localizer: Localizer, catalog: Catalog): string {
  const lines = documents.map((document) => {
    const summary = summaryOf(document, localizer, catalog);
    return documents.length === 1 && text.includes(document.callCode) ? summary : `${document.callCode} · ${summary}`;
  });
  return [text, ...lines].filter(Boolean).join('\n');
}
