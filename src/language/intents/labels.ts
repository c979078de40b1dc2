/** What people say of documents that are already filed: "that was my own card", "tag these apollo", "note: with Acme". */
import type { PaidWith } from '../../documents/fields.ts';
import { tagsOf } from '../../documents/tags.ts';
import { OLD_VALUE, PURCHASE_SLOTS, REGRET } from '../corrections/correction-words.ts';
import { contentWords } from '../expenses/grammar.ts';
import { hasLabels, takeLabels } from '../expenses/labels.ts';
import { compile, exactly, fill, groupsOf, madeOf, words } from '../patterns.ts';
import type { Utterance } from '../utterance.ts';
import { patterns } from '../vocabulary.ts';

export interface Relabelling {
  paidWith?: PaidWith;
  addTags?: string[];
  removeTags?: string[];
  /** Empty takes it away. */
  note?: string;
}

const said = patterns.labels;
const TAG = '(?<name>#?\\p{L}[\\p{L}\\p{N}_-]{0,40}(?: \\p{L}{1,15})??)';
const [TAG_AS, UNTAG] = [
  exactly(fill(said.tagAs, { name: TAG }), '[.!]*'),
  exactly(fill(said.untag, { name: TAG }), '[.!]*'),
];
const ADD_NOTE = compile(`^${fill(said.addNote, { value: '(?<value>.+)' })}$`, 's');
const DROP_NOTE = exactly(said.dropNote, '[.!]*');
const OF_PURCHASE = exactly(fill(said.ofPurchase, PURCHASE_SLOTS), '[.!]*');
const MAY_BE_OF_PURCHASE = exactly(fill(said.mayBeOfPurchase, PURCHASE_SLOTS), '[.!]*');
const FILLER = madeOf(said.filler);
const OPENING_FILLER = compile(`^(?:${said.filler}[ ,]+)+`);
const HABIT = words(said.habit, 'g');
const AROUND_HABIT = compile(`^(?:${said.aroundHabit}[ ,]+|[ ,]+)+`);

/** `text` is without the call codes that it named. */
export function readRelabelling(text: string): Relabelling | null {
  const note = groupsOf(ADD_NOTE.exec(text)).value;
  if (note || DROP_NOTE.test(text)) return { note: note?.trim() ?? '' };
  if (text.endsWith('?')) return null;
  const removed = groupsOf(UNTAG.exec(text)).name;
  if (removed) return { removeTags: tagsOf([removed]) };
  for (const form of [text, text.replace(OPENING_FILLER, '')]) {
    const { labels, rest } = takeLabels(form);
    const { tags: addTags, ...others } = labels;
    if (hasLabels(labels) && FILLER.test(rest)) return { ...others, ...(addTags && { addTags }) };
  }
  const added = groupsOf(TAG_AS.exec(text)).name;
  return added && !FILLER.test(added) ? { addTags: tagsOf([added]) } : null;
}

/** "the taxi was on the company card". `isPlain` is false when the words would also do for another purchase. */
export function readPurchaseLabels(text: string): { name: string[]; change: Relabelling; isPlain: boolean } | null {
  const stated = text.replace(REGRET, '');
  for (const pattern of [OF_PURCHASE, MAY_BE_OF_PURCHASE]) {
    const { name: written = '', value } = groupsOf(pattern.exec(stated));
    const [name, change] = [contentWords(written), value && readRelabelling(value.replace(OLD_VALUE, ''))];
    if (name.length && change) return { name, change, isPlain: pattern === OF_PURCHASE };
  }
  return null;
}

/** "I always pay with my own card" */
export function readPayingHabit({ request }: Utterance): PaidWith | null {
  if (request.search(HABIT) < 0) return null;
  const { labels, rest } = takeLabels(request.replace(HABIT, '').replace(AROUND_HABIT, '').trim());
  return (!/[\p{L}\p{N}?]/u.test(rest) && labels.paidWith) || null;
}
