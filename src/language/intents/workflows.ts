/** Reads "run the enrolment workflow for Ann Lee, email ann@example.com", in English and Indonesian. */

import { fold } from '../../lib/text.ts';
import type { Workflow } from '../../workflows/workflow.ts';
import { decimalMarkOf } from '../amounts/figures.ts';

export interface GivenInput {
  name: string;
  value: string;
}

const VERB =
  /^(?:(?:please|can you|could you|tolong|mohon)\s+)*(\/run|run|start|launch|execute|trigger|jalankan|mulai)\s+(.+)$/is;
const NOUN = /\b(?:workflow|alur(?: kerja)?)\b/i;
const BEFORE_DETAILS = /\s+(?:for|with|untuk|dengan)\s+|\s*:\s+|\s+(?=[\w.]+=)/gi;
const FILLERS = new Set(['the', 'a', 'an', 'my', 'our', 'workflow', 'alur', 'kerja', 'please', 'now', 'again', 'ya']);
const EMAIL = /[^\s,;]+@[^\s,;]+/;
const STEM_LETTERS = 5;

/** What follows the verb, and whether the words leave no doubt that a workflow is meant. */
export function readRunRequest(text: string): { subject: string; isExplicit: boolean } | null {
  const [, verb, subject] = VERB.exec(text.trim()) ?? [];
  return subject ? { subject, isExplicit: verb?.toLowerCase() === '/run' || NOUN.test(subject) } : null;
}

/** Each way to cut a subject into a name and details, the longest name first: a name may itself hold "for". */
export function cutsOf(subject: string): { name: string; details: string }[] {
  const cuts = [...subject.matchAll(BEFORE_DETAILS)].slice(0, 8).map(({ index, 0: joint }) => ({
    name: subject.slice(0, index),
    details: subject.slice(index + joint.length),
  }));
  return [{ name: subject, details: '' }, ...cuts.reverse()];
}

const wordsOf = (text: string): string[] =>
  (fold(text).match(/[\p{L}\p{N}]+/gu) ?? []).filter((word) => !FILLERS.has(word));

const sharesStem = (a: string, b: string): boolean =>
  a === b ||
  (!/\d/.test(a + b) && Math.min(a.length, b.length) >= STEM_LETTERS && a.startsWith(b.slice(0, STEM_LETTERS)));

/** The workflow with this id or name; failing that, all whose names have each of the words, in some form. */
export function workflowsCalled<T extends Pick<Workflow, 'id' | 'name'>>(workflows: T[], called: string): T[] {
  const words = wordsOf(called);
  const exact = workflows.filter(
    ({ id, name }) => id === called.trim() || (words.length && wordsOf(name).join() === words.join()),
  );
  if (exact.length || !words.length) return exact;
  return workflows.filter(({ name }) => words.every((word) => wordsOf(name).some((known) => sharesStem(word, known))));
}

/** The values that a text gives for these inputs: those it names, and one without a name where it can mean only one. */
export function readInputs(text: string, names: string[]): GivenInput[] {
  if (!names.length) return [];
  const labels = names.map((name) => name.replace(/[^\p{L}\p{N}]/gu, '.')).join('|');
  const label = new RegExp(
    `(?:^|[,;\\n]\\s*|\\s(?:and|dan|with|dengan)\\s+|\\s(?=\\S+\\s*[=:]))(${labels})(?:\\s*[=:]\\s*|\\s+(?:is\\s+)?)`,
    'iu',
  );
  const [unnamed = '', ...pieces] = text.split(label);
  const given = new Map<string, string>();
  for (let at = 0; at < pieces.length; at += 2) {
    const name = names.find((known) => wordsOf(known).join() === wordsOf(pieces[at] ?? '').join());
    if (name) given.set(name, pieces[at + 1] ?? '');
  }

  const open = (pattern: RegExp): string[] => names.filter((name) => !given.has(name) && pattern.test(name));
  const [address, [addressName]] = [EMAIL.exec(unnamed)?.[0], open(/e-?mail|surel/i)];
  if (address && addressName) given.set(addressName, address);
  const rest = address && addressName ? unnamed.replace(address, '') : unnamed;
  const [only, another] = open(/./).length === 1 ? open(/./) : open(/^nam[ea]$/i);
  if (only && !another) given.set(only, rest);
  return [...given].map(([name, value]) => ({ name, value: tidy(value) })).filter(({ value }) => value);
}

function tidy(value: string): string {
  return value.replace(/^[\s,;]+|[\s,;]+$/g, '').replace(/^["“'](.*)["”']$/s, '$1');
}

/** A typed value. It is a number or a truth value only if nothing is lost by that, so "007" and "45.50" stay text. */
export function typedValue(text: string): string | number | boolean {
  if (text === 'true' || text === 'false') return text === 'true';
  return Number.isFinite(Number(text)) && String(Number(text)) === text ? Number(text) : text;
}

const FIGURES = {
  '.': /^-?[1-9]\d{0,2}(?:,\d{3})+(?:\.\d+)?$/,
  ',': /^-?(?:[1-9]\d{0,2}(?:\.\d{3})+(?:,\d+)?|\d+,\d+)$/,
};

/** A figure as the locale writes it, made plain: in Indonesia "50.000" is 50000, and "2,5" is 2.5. */
export function withPlainFigure({ name, value }: GivenInput, locale: string): GivenInput {
  const mark = decimalMarkOf(locale) === ',' ? ',' : '.';
  if (!FIGURES[mark].test(value)) return { name, value };
  return { name, value: value.replace(/[.,]/g, (found) => (found === mark ? '.' : '')) };
}
