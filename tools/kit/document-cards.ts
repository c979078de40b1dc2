/** What the filing and correcting tools say about a document. */
import type { CardAction, Link } from '../../src/cards/card.ts';
import type { DocumentRecord } from '../../src/documents/document.ts';
import {
  type DocumentField,
  FIELD_NAMES,
  type FieldValues,
  isAmountField,
  typeOfField,
} from '../../src/documents/fields.ts';
import { viewOf } from '../../src/documents/view.ts';
import type { Localizer, Phrase } from '../../src/lib/localizer.ts';
import type { ToolResult } from './tool.ts';

export const FIELD_LABELS = {
  total: { en: 'total', id: 'total' },
  currency: { en: 'currency', id: 'mata uang' },
  date: { en: 'date', id: 'tanggal' },
  vendor: { en: 'vendor', id: 'vendor' },
  tax: { en: 'tax', id: 'pajak' },
  number: { en: 'number', id: 'nomor' },
  category: { en: 'category', id: 'kategori' },
  topic: { en: 'topic', id: 'topik' },
  title: { en: 'title', id: 'judul' },
} satisfies Record<DocumentField, Phrase>;

/** A field's value as the person writes it. Null when it is empty. */
export function shownValue(view: FieldValues, field: DocumentField, localizer: Localizer): string | null {
  const value = view[field];
  if (value && view.currency && isAmountField(field)) return localizer.money(value, view.currency);
  return value && typeOfField(field) === 'day' ? localizer.day(value) : value;
}

export function buttonsFor({ id: callCode, doubts, total }: DocumentRecord, localizer: Localizer, undoes?: number) {
  const button = (label: Phrase, tool: string, input: object): CardAction => ({
    label: localizer.say(label),
    tool,
    input: { ...input },
  });
  const canAgree = doubts.length > 0 && !(total === null && doubts.includes('total'));
  const buttons: (CardAction | Link | false)[] = [
    canAgree && button({ en: 'Looks right', id: 'Sudah benar' }, 'correct_document', { callCode, looksRight: true }),
    button({ en: 'Correct', id: 'Koreksi' }, 'correct_document', { callCode }),
    undoes !== undefined && button({ en: 'Undo', id: 'Urungkan' }, 'undo', { callCodes: [callCode], revision: undoes }),
    { label: localizer.say({ en: 'Open', id: 'Buka' }), path: `/documents/${callCode}` },
  ];
  return buttons.filter((offered) => offered !== false);
}

/** The question about a document's weightiest doubt, and the call that its answer completes. */
export function questionAbout(document: DocumentRecord, localizer: Localizer) {
  const field = FIELD_NAMES.find((name) => document.doubts.includes(name));
  if (!field) return null;
  const [name, value] = [localizer.say(FIELD_LABELS[field]), shownValue(viewOf(document), field, localizer)];
  const text = value
    ? localizer.say({
        en: `I read the ${name} as ${value}, but I am not sure. Is that right?`,
        id: `Saya membaca ${name} ${value}, tetapi belum yakin. Apakah benar?`,
      })
    : localizer.say({
        en: `I could not find the ${name}. What was it?`,
        id: `Saya tidak menemukan ${name}. Apa isinya?`,
      });
  return { text, awaiting: { tool: 'correct_document', input: { callCode: document.id, asked: field } } };
}

/** "Filed CODE", with the question about its doubts if it has any. */
export function filedResult(document: DocumentRecord, localizer: Localizer): ToolResult {
  const question = questionAbout(document, localizer);
  const filed = localizer.say({ en: `Filed ${document.id}`, id: `Tersimpan ${document.id}` });
  const review = document.status === 'review' ? localizer.say({ en: ' for review', id: ' untuk diperiksa' }) : '';
  const view = viewOf(document);
  return {
    data: view,
    card: {
      text: filed + review + (question ? `: ${question.text}` : ''),
      documents: [view],
      buttons: buttonsFor(document, localizer, 0),
    },
    awaiting: question?.awaiting,
  };
}

/** Asks whether a purchase is the one filed before. `same` and `asNew` are the calls behind the two answers. */
export function lookalikeCard(
  callCode: string,
  calls: Record<'same' | 'asNew', Pick<CardAction, 'tool' | 'input'>>,
  { localizer, choice }: { localizer: Localizer; choice: string },
): ToolResult['card'] {
  return {
    text: localizer.say({
      en: `This looks like ${callCode}: same vendor, day and amount.`,
      id: `Ini mirip ${callCode}: vendor, tanggal, dan jumlahnya sama.`,
    }),
    buttons: [
      { label: localizer.say({ en: 'Same one', id: 'Yang sama' }), ...calls.same, choice },
      { label: localizer.say({ en: 'File as new', id: 'Simpan sebagai baru' }), ...calls.asNew, choice },
    ],
  };
}
