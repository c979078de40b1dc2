import { workingOf } from '../allowances/working.ts';
import type { DocumentView } from '../documents/view.ts';
import type { Localizer } from '../lib/localizer.ts';
import { shorten } from '../lib/text.ts';
import { type Catalog, findCategory } from '../topics/catalog.ts';
import type { Card } from './card.ts';

const MAX_NOTE_SHOWN = 80;

/** "Shell · $45.50 · Dec 21, 2026 · Fuel" */
export function summaryOf(document: DocumentView, localizer: Localizer, catalog: Catalog): string {
  const { vendor, title, total, currency, date, category, status, notCounted, allowance, paidWith, tags, note } =
    document;
  const known = category ? findCategory(catalog, category) : undefined;
  return [
    vendor ?? title,
    total && currency && localizer.money(total, currency),
    allowance && currency && workingOf(allowance, currency, localizer),
    date && localizer.day(date),
    known ? localizer.say(known.name) : category,
    paidWith === 'own' && localizer.t('documents.paidWith.own'),
    // A card that was stored before there were tags has none.
    tags?.map((tag) => `#${tag}`).join(' '),
    note && `“${shorten(note, MAX_NOTE_SHOWN)}”`,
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
