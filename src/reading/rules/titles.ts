/** What a paper calls itself. The same word is a title, a reference to another paper or just a word, by where it stands. */
import { cellUnder, type PageCell, pageText } from '../page.ts';
import { isSum } from './arithmetic.ts';
import { afterLetters, countLetters, type FindCues, phraseFinder } from './cues.ts';
import { type Look, usualHeight } from './look.ts';
import { keyOf, ownLetters } from './names.ts';

const TITLE_ROWS = 32;
const MAX_OTHER_LETTERS = 32;
const SPACED_OUT = /^(?:\p{L} ){3,}\p{L}$/u;
const ORDINAL = /^\W*\d{1,2}(?:\.|st|nd|rd|th|e|er|ère)? +(?=\p{L})/iu;
const BETWEEN_TITLES = / [-–|&] |(?<=\p{L}{4}) ?\/ ?(?=\p{L}{4})/u;
const BEFORE_NUMBER = /[:#]|(?:\b[A-Z]{1,5}[-/.]?)?\d/;

export interface TitleSighting {
  phrase: string;
  /** "Quote" alone; "Quote no. 12"; "Quote for a new roof". */
  form: 'heading' | 'label' | 'part';
  row: number;
  isLarge: boolean;
  /** Beneath the sums, where a payment slip has a title of its own. */
  isInFoot: boolean;
}

/** The longest first, without those inside a longer one, so that "pro forma invoice" is not taken for "invoice". */
function phrasesIn(text: string, phrases: string[]): { phrase: string; start: number; end: number }[] {
  const find = phraseFinder(text);
  const found = phrases
    .flatMap((phrase) => {
      const place = find(phrase);
      return place ? { phrase, ...place } : [];
    })
    .sort((a, b) => b.end - b.start - (a.end - a.start));
  return found.filter((one, at) => found.slice(0, at).every(({ start, end }) => one.end <= start || one.start >= end));
}

/** Whether a word that stands alone names a column, or the value beside or beneath it. */
function isCaption(cell: PageCell, row: number, { rows, entries }: Look): boolean {
  const cells = rows[row]?.cells ?? [];
  const values = [cells[cells.indexOf(cell) + 1], cellUnder(cell, rows[row + 1])];
  return (
    cells.length > 3 ||
    entries.some((entry) => entry.row === row && entry.form === 'money') ||
    values.some((value) => value && /^\W*\S*\d\S*$/.test(value.text))
  );
}

type Form = Pick<TitleSighting, 'phrase' | 'form'>;

function formOf(printed: string, phrases: string[], findCues: FindCues): Form | null {
  const text = SPACED_OUT.test(printed) ? printed.replaceAll(' ', '') : printed.replace(ORDINAL, '');
  const [words = ''] = text.split(BEFORE_NUMBER);
  const wording = countLetters(words) ? words : text.replace(/\S*\d\S*/g, '');
  const [longest, next] = phrasesIn(wording, phrases);
  if (!longest || ownLetters(wording, ['buyer', 'seller'], findCues) === 0) return null;
  const { phrase, start, end } = longest;
  const others = countLetters(wording) - (end - start);
  if (others <= 1) return { phrase, form: words === text ? 'heading' : 'label' };

  const rest = start === 0 ? afterLetters(wording, end).replace(/^s/, '') : wording;
  if (ownLetters(rest, ['number', 'date', 'issueDate'], findCues) <= (start === 0 ? 1 : end - start + 2))
    return { phrase, form: 'label' };
  if (/^\p{Ll}|\p{Ll}{3}[.!?]$/u.test(text) || others > MAX_OTHER_LETTERS) return null;
  // "Reminder for invoice 12" is a reminder.
  const opening = [longest, next].find((found) => found?.start === 0);
  if (next && opening && /\d/.test(text) && others < 22) return { phrase: opening.phrase, form: 'heading' };
  const opens = start === 0 && !/^\p{Ll}/u.test(afterLetters(wording, end));
  return opens || end === countLetters(wording) ? { phrase, form: 'part' } : null;
}

function formsIn(cell: PageCell, row: number, phrases: string[], look: Look): Form[] {
  const [subject] = cell.text.includes(':') ? look.findCues(cell.text, ['subject']) : [];
  if (subject?.start === 0) {
    const [first] = phrasesIn(afterLetters(cell.text, subject.end), phrases).sort((a, b) => a.start - b.start);
    return first && first.start < 10 ? [{ phrase: first.phrase, form: 'heading' }] : [];
  }
  return cell.text
    .split(BETWEEN_TITLES)
    .flatMap((text) => formOf(text, phrases, look.findCues) ?? [])
    .map(({ phrase, form }) => ({ phrase, form: form === 'heading' && isCaption(cell, row, look) ? 'label' : form }));
}

export function findTitles(look: Look, allPhrases: string[]): TitleSighting[] {
  const head = look.rows.slice(0, TITLE_ROWS);
  const letters = keyOf(pageText(head));
  const isPrinted = phraseFinder(pageText(head));
  const phrases = allPhrases.filter((phrase) => isPrinted(phrase) ?? letters.includes(phrase));
  const largeFrom = 1.25 * usualHeight(look.rows);
  const sums = look.entries.find((entry, at) => at > 0 && isSum(entry) && entry.form === 'money');
  return head.flatMap(({ cells, height }, row) =>
    cells.flatMap((cell) =>
      formsIn(cell, row, phrases, look).map((form) => ({
        ...form,
        row,
        isInFoot: row > (sums?.row ?? Infinity),
        isLarge: (cell.height ?? height) > largeFrom,
      })),
    ),
  );
}
