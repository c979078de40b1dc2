/** Where one paper ends and the next begins, in a file of several. A wrong cut counts a purchase twice, so it takes proof. */
import { printsAmount, printsName, printsNumber } from './printed.ts';
import { isSure, type Reading } from './reading.ts';
import { isBill } from './rules/kind.ts';

/** Pages counted from 0. */
export interface PageRange {
  first: number;
  last: number;
}

/** "Page 2 of 3" and "2 / 3", in any language: the words around it are not read. */
const LATER_PAGE =
  /(?:^| {2}|\b(?:page|seite|halaman|hal|p[aá]gina|blad|sida|strona)\.?:? ?)([2-9]|[1-9]\d) ?(?:\/|of|von|dari|sur|de|van|di|av) ?(\d\d?)(?=$| {2})/im;
/** A number this short turns up on any page by chance. */
const MIN_NUMBER_LENGTH = 4;

function continues(paper: Reading, page: Reading): boolean {
  const [, ordinal, count] = LATER_PAGE.exec(page.text) ?? [];
  if (Number(ordinal) <= Number(count)) return true;
  const { number } = paper;
  return (
    number !== null &&
    (number === page.number ||
      (number.length >= MIN_NUMBER_LENGTH && page.kind === 'other' && printsNumber(page.text, number)))
  );
}

const namesVendorOf = ({ text }: Reading, { vendor }: Reading): boolean => vendor !== null && printsName(text, vendor);
const isFromElsewhere = (paper: Reading, page: Reading): boolean =>
  !namesVendorOf(page, paper) && !namesVendorOf(paper, page);

/** Too little to cut by, and too much to pass over. */
const looksLikeAnother = (paper: Reading, page: Reading): boolean =>
  isBill(page.kind) &&
  page.total !== null &&
  page.vendor !== null &&
  !printsAmount(paper.text, page.total) &&
  !continues(paper, page) &&
  isFromElsewhere(paper, page);

function opensAnother(paper: Reading, page: Reading): boolean {
  const isPaper = isBill(page.kind) || page.kind === paper.kind;
  if (!isPaper || paper.total === null || continues(paper, page)) return false;
  // A payment slip or a card slip repeats the total of its bill.
  if (page.total === paper.total && (page.date === paper.date || !page.number)) return false;
  if (paper.number && page.number) return page.kind === paper.kind || !printsNumber(page.text, paper.number);
  if (!isSure(page, 'total')) return false;
  const isNamed = isSure(page, 'vendor') && isSure(paper, 'vendor');
  return isFromElsewhere(paper, page)
    ? isNamed || page.date !== paper.date
    : isNamed && page.kind === 'receipt' && paper.kind === 'receipt';
}

/** A paper names itself on its first page and adds itself up on its last, so a long one is read by its ends. */
const endsOf = ({ first, last }: PageRange): number[] => [...new Set([first, Math.max(first, last - 1), last])];

/** `readPages` gives what some of the pages say by themselves. `mayHoldMore` when a page that was not cut off may be a bill. */
export function findPapers(
  pageCount: number,
  readPages: (pages: number[]) => Reading,
): { ranges: PageRange[]; mayHoldMore: boolean } {
  const read = (range: PageRange): Reading => readPages(endsOf(range));
  const ranges = [{ first: 0, last: 0 }];
  let mayHoldMore = false;
  for (let index = 1; index < pageCount; index++) {
    const open = ranges.at(-1) as PageRange;
    const page = readPages([index]);
    const paper = page.date || page.total ? read(open) : null;
    if (paper && page.date && opensAnother(paper, page)) ranges.push({ first: index, last: index });
    else {
      open.last = index;
      mayHoldMore ||= paper !== null && paper.total !== null && looksLikeAnother(paper, page);
    }
  }
  if (ranges.length === 1) return { ranges, mayHoldMore };

  const papers: (PageRange & { reading: Reading })[] = [];
  for (const range of ranges) {
    const [reading, before] = [read(range), papers.at(-1)];
    if (before && (reading.total === null || reading.kind === 'unknown')) before.last = range.last;
    else papers.push({ ...range, reading });
  }
  // A bill that lists the totals of all the others passes their costs on, and they are its proof.
  const [cover, ...others] = papers.map(({ reading }) => reading);
  const isCovered = others.every(
    ({ total }) => total && total !== cover?.total && printsAmount(cover?.text ?? '', total),
  );
  if (isCovered) return { ranges: [{ first: 0, last: pageCount - 1 }], mayHoldMore: mayHoldMore || others.length > 0 };
  return { ranges: papers.map(({ first, last }) => ({ first, last })), mayHoldMore };
}
