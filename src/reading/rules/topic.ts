/** From the kind of a paper to the topic that it is filed under. An operator's own topics are known by their cue words. */
import { mentions } from '../../lib/text.ts';
import { type Catalog, kindOfTopic, type Topic, topicOfKind } from '../../topics/catalog.ts';
import type { PaperKind } from '../../topics/paper-kinds.ts';
import { pageText } from '../page.ts';
import { chooseKind, isBill, isTillSlip, type KindEvidence, scoreOfTitle } from './kind.ts';
import type { Lexicon } from './lexicon.ts';
import type { Look } from './look.ts';
import { findTitles } from './titles.ts';

export interface Placement {
  kind: PaperKind;
  topic: Topic;
}

export function placePaper(
  look: Look,
  { catalog, lexicon }: { catalog: Catalog; lexicon: Lexicon },
  paper: Pick<KindEvidence, 'total' | 'isLegible'>,
): Placement {
  const text = pageText(look.rows);
  const isMentioned = mentions(text);
  const hintsOf = ({ cues }: Topic): number => Math.min(cues.filter(isMentioned).length, 3) / 2;
  const hintsFor = (kind: PaperKind): number => {
    const topic = topicOfKind(catalog, kind);
    return kindOfTopic(catalog, topic.code) === kind ? hintsOf(topic) : 0;
  };
  const known = Object.values(lexicon.kinds).flatMap((words) => [...words.titles, ...words.vague]);
  const titles = findTitles(look, known);
  const { kind, sure, titleScore } = chooseKind(look, lexicon, { ...paper, titles, hintsFor });
  const usual = topicOfKind(catalog, kind);

  const [own] = catalog.topics
    .filter((topic) => topic !== usual && hintsOf(topic) > 0 && !isBill(kindOfTopic(catalog, topic.code)))
    .map((topic) => {
      const isBuiltIn = kindOfTopic(catalog, topic.code) !== 'other';
      const titled = findTitles(look, topic.cues).filter(
        ({ form, phrase }) => !isBuiltIn || (form === 'heading' && !known.includes(phrase)),
      );
      const title = Math.max(0, ...titled.map(scoreOfTitle));
      return { topic, title, score: title || (paper.total !== null && !isBuiltIn) ? title + hintsOf(topic) : 0 };
    })
    .sort((a, b) => b.score - a.score);
  const usualScore = titleScore + hintsFor(kind) + (isTillSlip(look) ? 8 : 0);
  const isUnnamedOther = !isBill(kind) && kind !== 'unknown' && !own?.title;
  if (!own || own.score <= usualScore || isUnnamedOther || (kind === 'receipt' && titleScore > own.title))
    return { kind: sure ? kind : 'unknown', topic: usual };
  const keepsKind = sure && isBill(kind) === own.topic.expense && (titleScore > 0 || isBill(kind));
  return { kind: keepsKind ? kind : kindOfTopic(catalog, own.topic.code), topic: own.topic };
}
