/** How the names in a question combine: any of them, all of them, or all but them. */

import type { Question } from '../../search/question.ts';
import { endingWith, exactly, words } from '../patterns.ts';
import { GAP } from '../span.ts';
import { patterns } from '../vocabulary.ts';
import type { Named } from './names.ts';
import type { Sentence } from './sentence.ts';

const said = patterns.filters;
const EXCEPT = endingWith(said.except, `[ -]+(?:(?:${said.beforeName}|${patterns.common.the}) +)*`);
const JOINER = exactly(`[ ,]*${said.listJoiner}[ ,]+(?:${said.beforeName} +)?| *, *`);
const ALTERNATIVE = words(said.alternative);
const LAST_OR = words(`${said.orElse}(?=[^${GAP}]*$)`);

/**
 * Names of one kind are alternatives, and kinds narrow each other. "Fuel and Acme" wants neither, and leaving out a name
 * that nobody knows would give the unfiltered total: both are unclear.
 */
export function choicesOf(sentence: Sentence, found: Named[], unknown: Named[]): Question {
  const [wanted, excepted]: [Named[], Named[]] = [[], []];
  // Between each two search terms: whether they are alternatives.
  const joints: boolean[] = [];
  const inOrder = found.toSorted((a, b) => a.start - b.start);
  for (const [at, named] of inOrder.entries()) {
    const previous = inOrder[at - 1];
    const between = previous ? sentence.text.slice(previous.end, named.start) : '';
    const isListed = previous && JOINER.test(between);
    if (isListed && previous.kind === named.kind) sentence.takeBefore(named, LAST_OR);
    if (sentence.takeBefore(named, EXCEPT) || (isListed && excepted.includes(previous))) {
      excepted.push(named);
      if (named.kind === 'words' || unknown.includes(named)) sentence.unclear.push(named.name);
      continue;
    }
    // "Shell and Nobody" names a second vendor, though no word such as "at" leads to it.
    if (isListed && previous.kind === 'vendor' && named.kind === 'words' && /^\p{Lu}/u.test(named.name))
      named.kind = 'vendor';
    const isMixed = previous && (previous.kind !== named.kind || (named.kind === 'words' && !isListed));
    if (named.kind === 'words' && previous?.kind === 'words') joints.push(Boolean(isListed));
    if (isMixed && ALTERNATIVE.test(between)) sentence.unclear.push(sentence.text.slice(previous.start, named.end));
    wanted.push(named);
  }
  const names = (all: Named[], kind: Named['kind']): string[] | undefined => {
    const distinct = [...new Set(all.filter((named) => named.kind === kind).map(({ name }) => name))];
    return distinct.length ? distinct : undefined;
  };
  const [vendors, categories] = [names(wanted, 'vendor'), names(wanted, 'category')];
  const sought = names(wanted, 'words');
  if (joints.includes(true) && joints.includes(false)) sentence.unclear.push(sought?.join(', ') ?? '');
  return {
    ...(vendors?.[1] ? { vendors } : { vendor: vendors?.[0] }),
    ...(categories?.[1] ? { categories } : { category: categories?.[0] }),
    exceptVendors: names(excepted, 'vendor'),
    exceptCategories: names(excepted, 'category'),
    ...(joints.includes(true) ? { anyWords: sought } : { words: sought?.join(' ') }),
  };
}
