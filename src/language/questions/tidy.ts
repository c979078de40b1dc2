import { compile, words } from '../patterns.ts';
import { spellOut } from '../spelling.ts';
import { patterns } from '../vocabulary.ts';

const MAX_CHARACTERS = 500;

const SPEND_IDIOM = words(patterns.questions.spendIdiom, 'g');
const COST_IDIOM = words(patterns.questions.costIdiom, 'g');
const COMPOUND = words(patterns.questions.compound, 'g');
const QUESTION_TAG = compile(` ${patterns.questions.tag}`, 'g');

/** One line of plain words. Quotes and wildcards mean nothing. */
export function tidyQuestion(text: string): string {
  const line = text
    .slice(0, MAX_CHARACTERS)
    .normalize('NFKC')
    .replace(/[’`]/g, "'")
    .replace(/[–—]/g, '-')
    .replace(/["“”*¦\s\p{Cc}]+/gu, ' ')
    .replace(SPEND_IDIOM, 'spend')
    .replace(COST_IDIOM, 'cost')
    .replace(COMPOUND, (parts) => parts.replace(' ', ''));
  return spellOut(line).replace(QUESTION_TAG, '').trim();
}
