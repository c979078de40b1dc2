import { mentions } from '../../lib/text.ts';
import { type Catalog, RECEIPT_TOPIC, type Topic } from '../../topics/catalog.ts';
import { type Row, textOf } from '../page.ts';
import { countLetters } from './cues.ts';
import type { Entry } from './entries.ts';

const TITLE_ROWS = 15;
const TITLE_SCORE = 4;

export const namesOf = ({ name, cues }: Topic): string[] => [name.en, name.id, ...cues];

/** The topic that the page is titled as, or else mentions most. A till slip is a receipt even under "Tax invoice". */
export function findTopic(
  rows: Row[],
  entries: Entry[],
  { topics }: Catalog,
): { topic: Topic; titled: boolean } | null {
  const isMentioned = mentions(rows.map(textOf).join('\n'));
  const heads = rows
    .slice(0, TITLE_ROWS)
    .flatMap(({ cells }, row) => cells.map(({ text }) => ({ row, words: text.replace(/\S*\d\S*/g, '') })));
  const titleScore = (cue: string): number => {
    const title = heads.find(({ words }) => countLetters(words) <= countLetters(cue) + 10 && mentions(words)(cue));
    return title ? TITLE_SCORE + 2 / (1 + title.row) + (cue.includes(' ') ? 0.5 : 0) : 0;
  };
  const isTillSlip = entries.some(({ role }) => role === 'change' || role === 'rounding');
  const scored = topics.map((topic) => {
    const found = topic.cues.filter(isMentioned);
    const title = Math.max(0, ...found.map(titleScore));
    const till = topic.code === RECEIPT_TOPIC && isTillSlip ? 2 * TITLE_SCORE : 0;
    return { topic, titled: title > 0, score: title + till + Math.min(found.length, 3) / 2 };
  });
  const [best] = scored.sort((a, b) => b.score - a.score);
  return best?.score ? best : null;
}
