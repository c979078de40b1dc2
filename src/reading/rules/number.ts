/** A paper's own number, and the numbers of the papers that it cites. */
import { literal } from '../../language/patterns.ts';
import { fold } from '../../lib/text.ts';
import type { PaperKind } from '../../topics/paper-kinds.ts';
import { cellUnder, type PageCell, type PageRow, pageText, textOf } from '../page.ts';
import type { CitedNumber } from '../reading.ts';
import type { Lexicon } from './lexicon.ts';
import type { Look } from './look.ts';
import type { Placement } from './topic.ts';

const VALUE = /^[\s:#*.°º=-]*((?:[A-Z]{1,6}[-/._]?){0,3}\d[A-Z\d]*(?:[-/._][A-Z\d]+)*)(?![\w%:]|[.,]\d)/i;
/** Airlines and hotels give six letters, which may hold no digit. */
const BOOKING_CODE = /^[\s#.]*:\s*([A-Z]{6})(?:$| {2})/;
const IS_DATE_OR_AMOUNT =
  /^\d{1,2}([-/.])\d{1,2}\1\d{2,4}$|^\d{4}-\d\d-\d\d$|^(?:R[pM]\.?)?\d{1,3}(\.\d{3})*\.\d\w\w?$|^\d+\.\d\d$/;
export const MAX_CITES = 50;

export interface PrintedNumber {
  number: string;
  cell: PageCell;
}

/** The phrases as they may be printed: without accents, and with or without their spaces. */
const anyOf = (phrases: string[]): string =>
  phrases
    .toSorted((a, b) => b.length - a.length)
    .map((phrase) => literal(fold(phrase)).replaceAll(' ', ' ?'))
    .join('|') || '(?!)';

/** Some fonts give a number's hyphen no character, and it comes out as a control code. */
const withHyphens = (text: string): string => text.replace(/(?<=[A-Z\d])\p{Cc}(?=\d)/gu, '-');

function valueAt(printed: string): string | null {
  const text = withHyphens(printed);
  const value = VALUE.exec(text)?.[1] ?? BOOKING_CODE.exec(text)?.[1];
  return value && value.length <= 40 && !IS_DATE_OR_AMOUNT.test(value) ? value : null;
}

/** The values that stand alone in the column beneath a cell. */
function valuesUnder(cell: PageCell, rows: PageRow[]): PrintedNumber[] {
  const values: PrintedNumber[] = [];
  for (const row of rows) {
    const below = cellUnder(cell, row);
    const number =
      below &&
      !below.text.replace(/^(?:#|n[or°º]\.?) */i, '').includes(' ') &&
      valueAt(below.text.replace(/^n[or°º]\.? */i, ''));
    if (!below || !number) break;
    values.push({ number, cell: below });
  }
  return values;
}

/** The value after each such label, or those beneath it when nothing follows. */
function findLabelled(rows: PageRow[], source: string): PrintedNumber[] {
  const label = new RegExp(source, 'i');
  return rows.flatMap((row, index) =>
    row.cells.flatMap((cell, at) => {
      const text = textOf({ ...row, cells: row.cells.slice(at) })
        .normalize('NFKD')
        .replace(/\p{M}/gu, '');
      const found = label.exec(text);
      if (!found || found.index >= cell.text.length) return [];
      const end = found.index + found[0].length;
      const number = valueAt(text.slice(end));
      if (number)
        return { number, cell: row.cells.slice(at).find(({ text }) => withHyphens(text).includes(number)) ?? cell };
      return /\w/.test(cell.text.slice(end)) ? [] : valuesUnder(cell, rows.slice(index + 1, index + 1 + MAX_CITES));
    }),
  );
}

/** A pattern takes long to build, so it is built only for names that may be on the page. */
function printedAmong(names: string[], { rows }: Look): string[] {
  const squeezed = (text: string): string => fold(text).replaceAll(' ', '');
  const page = squeezed(pageText(rows));
  return names.filter((name) => page.includes(squeezed(name)));
}

/** "Invoice no." and "No. de factura", then "Invoice" alone. */
function labelsFor(names: string[], look: Look): [named: string, bare: string] {
  const numberWords = look.languages.flatMap((language) => language.number);
  const number = `(?:${anyOf(printedAmong(numberWords, look))}|n°|n(?=\\.)|#)`;
  const name = `(?:${anyOf(printedAmong(names, look))})`;
  return [
    `(?<![a-z])(?:${name}s?(?: \\(\\w+\\))?[ .-]{0,2}${number}(?:\\.? ?/ ?-?[a-z]{4,})?|${number}[ .]{0,2}(?:de |di |du |de la |seri )?${name})`,
    `(?<![a-z])${name}(?=[ :]|$)`,
  ];
}

function namesOf(kind: PaperKind, { kinds }: Lexicon): string[] {
  const { titles = [], vague = [], labels = [] } = kinds[kind] ?? {};
  return [...titles, ...vague, ...labels];
}

/** One labelled with the paper's own name comes first. Only a bill's may also go by a vaguer label, such as "Check". */
export function findNumber(look: Look, lexicon: Lexicon, { kind, topic }: Placement): PrintedNumber | null {
  const topicNames = [topic.name.en, topic.name.id, ...(kind === 'other' ? topic.cues : [])];
  const documents = printedAmong(
    look.languages.flatMap((language) => language.document),
    look,
  );
  const vaguer = [
    `^(?:${anyOf(look.languages.flatMap((language) => language.number))}|n°|#)(?=.? *:)`,
    ...documents.map((name) => labelsFor([name], look)[0]),
    labelsFor(
      documents.filter((name) => name.length > 2),
      look,
    )[1],
    '^#(?!#)',
  ];
  const { titles = [], vague = [], labels = [] } = lexicon.kinds[kind === 'unknown' ? 'receipt' : kind] ?? {};
  const own = [
    ...labelsFor([...titles, ...topicNames], look),
    ...labelsFor([...labels, ...vague], look).slice(0, kind === 'receipt' ? 1 : 2),
  ];
  const isBorrowed = ['reminder', 'statement', 'remittance', 'payslip', 'contract'].includes(kind);
  for (const [rank, label] of [...own, ...vaguer.slice(0, isBorrowed ? 1 : undefined)].entries()) {
    // Under a vaguer label, a short figure is a table, a till or a house.
    const found = findLabelled(look.rows, label).find(({ number }) => number.length >= (rank < 2 ? 1 : 3));
    if (found) return found;
  }
  return null;
}

export function findCites(look: Look, lexicon: Lexicon, kind: PaperKind, own: string | null): CitedNumber[] {
  const cited = (['invoice', 'order', 'quote'] as const).flatMap((other) =>
    labelsFor(namesOf(other, lexicon), look)
      .flatMap((label) => findLabelled(look.rows, `(?!p\\.? ?o\\.? ?box)${label}`))
      // A receipt may go by the number of the invoice that it settles.
      .filter(({ number }) => number.length > 2 && (number !== own || (kind === 'receipt' && other === 'invoice')))
      .map(({ number }) => ({ kind: other, number })),
  );
  return cited
    .filter(({ number }, index) => cited.findIndex((first) => first.number === number) === index)
    .slice(0, MAX_CITES);
}
