/** A tag, or "with my own card", as a condition of a question. */
import type { Question } from '../../search/question.ts';
import { findPayers, findTags } from '../expenses/labels.ts';
import { compile } from '../patterns.ts';
import { patterns } from '../vocabulary.ts';
import type { KnownNames } from './names.ts';
import type { Sentence } from './sentence.ts';

const BEFORE_TAG = compile(`\\b(?:${patterns.labels.taggedWith}) $`);

/** Few documents say that they were paid with the office's money, so that is no condition: it would hide the rest. */
export const findOwnMoney = (text: string) => findPayers(text).filter(({ paidWith }) => paidWith === 'own');

export async function takeLabelConditions(office: KnownNames, sentence: Sentence): Promise<Question> {
  const tags: string[] = [];
  for (const { tag, isMarked, ...span } of findTags(sentence.text)) {
    // A trip that is no tag is still looked for in the documents' words.
    if (!isMarked && !(await office.hasMatch({ tag }))) continue;
    sentence.takeBefore(span, BEFORE_TAG);
    sentence.takeSpan(span);
    tags.push(tag);
  }
  if (tags.length > 1) sentence.unclear.push(tags.map((tag) => `#${tag}`).join(', '));
  const own = findOwnMoney(sentence.text);
  for (const span of own) sentence.takeSpan(span);
  return { tag: tags[0], ...(own.length > 0 && { paidWith: 'own' }) };
}
