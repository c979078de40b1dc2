import { mentions } from '../../lib/text.ts';
import { type Catalog, GENERAL_TOPIC, RECEIPT_TOPIC, requireTopic, type Topic } from '../../topics/catalog.ts';
import { type PageRow, pageText } from '../page.ts';
import { isPayment } from './arithmetic.ts';
import { countLetters, type FindCues } from './cues.ts';
import type { AmountLine } from './entries.ts';
import { ownLetters } from './names.ts';

const TITLE_ROWS = 15;
const TITLE_SCORE = 4;

/** The cells near the top, without their numbers. */
function headings(rows: PageRow[]): { row: number; words: string }[] {
  return rows
    .slice(0, TITLE_ROWS)
    .flatMap(({ cells }, row) => cells.map(({ text }) => ({ row, words: text.replace(/\S*\d\S*/g, '') })));
}

export function isRefund(rows: PageRow[], findCues: FindCues): boolean {
  return headings(rows).some(({ words }) => countLetters(words) > 5 && ownLetters(words, ['refund'], findCues) <= 2);
}

/** A till gives change, or else prints the time of day and addresses nobody. */
function isTillSlip(rows: PageRow[], entries: AmountLine[], findCues: FindCues): boolean {
  if (entries.some(({ role }) => role === 'change')) return true;
  const isAddressed = headings(rows).some(({ words }) => findCues(words, ['buyer'])[0]?.start === 0);
  const isTimed = /\d[/.-]\d{2,4} *\d\d?:\d\d/.test(pageText(rows));
  return !isAddressed && entries.some((entry) => entry.role === 'rounding' || (isTimed && isPayment(entry)));
}

/**
 * The topic that the page is titled as, or else mentions most, and the words that may label its number.
 * A till slip is a receipt even under "Tax invoice", and so is a picture too poor to tell.
 */
export function chooseTopic(
  rows: PageRow[],
  entries: AmountLine[],
  catalog: Catalog,
  { hasTotal, isLegible, findCues }: { hasTotal: boolean; isLegible: boolean; findCues: FindCues },
): { topic: Topic; titles: string[] } {
  const isMentioned = mentions(pageText(rows));
  const heads = headings(
    rows.filter((_, index) => !entries.some(({ row, role }) => row === index && role !== 'other')),
  );
  const titleScore = (cue: string): number => {
    const title = heads.find(({ words }) => countLetters(words) <= countLetters(cue) + 10 && mentions(words)(cue));
    return title ? TITLE_SCORE + 2 / (1 + title.row) + (cue.includes(' ') ? 0.5 : 0) : 0;
  };
  const isFromTill = isTillSlip(rows, entries, findCues);
  const [best] = catalog.topics
    .map((topic) => {
      const found = topic.cues.filter(isMentioned);
      const [title] = found.filter(titleScore).sort((a, b) => titleScore(b) - titleScore(a));
      const till = topic.code === RECEIPT_TOPIC && isFromTill ? 2 * TITLE_SCORE : 0;
      return { topic, title, score: (title ? titleScore(title) : 0) + till + Math.min(found.length, 3) / 2 };
    })
    .sort((a, b) => b.score - a.score);

  const isPrice = ({ form, row }: AmountLine): boolean =>
    form === 'money' && countLetters(rows[row]?.cells.at(-1)?.text ?? '') < 6;
  const isProse = !hasTotal && isLegible && !entries.some(isPrice);
  const named = best?.score && (best.title || hasTotal) ? best : null;
  const topic = named?.topic ?? requireTopic(catalog, isProse ? GENERAL_TOPIC : RECEIPT_TOPIC);
  const title = topic.code === RECEIPT_TOPIC ? undefined : named?.title;
  return { topic, titles: [topic.name.en, topic.name.id, ...(title ? [title] : [])] };
}
