/** Reads "run the enrolment workflow for Ann Lee, email ann@example.com". */

import { fold } from '../../lib/text.ts';
import type { Workflow } from '../../workflows/workflow.ts';
import { decimalMarkOf } from '../amounts/decimal-mark.ts';
import { compile, exactly, matchesOf, words } from '../patterns.ts';
import type { Utterance } from '../utterance.ts';
import { lists, patterns } from '../vocabulary.ts';
import type { Understanding } from './intent.ts';
import { certain } from './intent.ts';

export interface GivenInput {
  name: string;
  value: string;
}

const said = patterns.workflows;
const VERB = compile(`^(${said.run})\\s+(.+)$`, 's');
const NOUN = words(said.workflow);
const BEFORE_DETAILS = compile(`\\s+${said.beforeDetails}\\s+|\\s*:\\s+|\\s+(?=[\\w.]+=)`, 'g');
const FILLERS = new Set(lists.workflows.filler);
const LIST = exactly(said.list, '\\W*');
const NOT_AN_ANSWER = exactly(said.notAnAnswer, '\\W*');
const EMAIL_INPUT = compile(said.emailInput);
const NAME_INPUT = exactly(said.nameInput);
const MAX_ANSWER_WORDS = 3;
const EMAIL = /[^\s,;]+@[^\s,;]+/;
const STEM_LETTERS = 5;

type Runnable = Pick<Workflow, 'id' | 'name' | 'inputs'>;

export const asksForWorkflows = ({ request }: Utterance): boolean => LIST.test(request);
export const asksToRun = ({ verbatim }: Utterance): boolean => VERB.test(verbatim);

export function readRunRequest(
  { verbatim }: Utterance,
  workflows: Runnable[],
  locale: string,
): Understanding<{ workflow: string; inputs: GivenInput[] }> | null {
  const [, verb, subject] = VERB.exec(verbatim) ?? [];
  if (!subject) return null;
  const isExplicit = verb?.startsWith('/') || NOUN.test(subject);
  const certainty = isExplicit ? 'certain' : 'likely';
  for (const { name, details } of cutsOf(subject)) {
    const [workflow, another] = workflowsCalled(workflows, name);
    if (!workflow) continue;
    const inputs = readInputs(details, workflow.inputs).map((given) => withPlainFigure(given, locale));
    return { certainty, input: { workflow: another ? name : workflow.id, inputs } };
  }
  return isExplicit ? certain({ workflow: subject, inputs: [] }) : null;
}

/** The answer to a question about the first of the `missing` inputs. It may name others too. */
export function readInputAnswer(
  { typed, request }: Utterance,
  missing: string[],
  locale: string,
): Understanding<GivenInput[]> | null {
  if (!missing[0] || /^\/|\?$/.test(typed) || NOT_AN_ANSWER.test(request)) return null;
  const namesSome = missing.some((name) => typed.toLowerCase().includes(name.toLowerCase()));
  const named = namesSome ? readInputs(typed, missing) : [];
  const answers = named.length ? named : [{ name: missing[0], value: typed }];
  // A whole sentence may be a new request, which another tool then wins.
  const certainty = namesSome || typed.split(/\s+/).length <= MAX_ANSWER_WORDS ? 'certain' : 'possible';
  return { certainty, input: answers.map((given) => withPlainFigure(given, locale)) };
}

/** Each way to cut a subject into a name and details, the longest name first: a name may itself hold "for". */
function cutsOf(subject: string): { name: string; details: string }[] {
  const cuts = matchesOf(BEFORE_DETAILS, subject)
    .slice(0, 8)
    .map(({ index, 0: joint }) => ({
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
export function workflowsCalled<T extends Pick<Workflow, 'id' | 'name' | 'label'>>(
  workflows: T[],
  called: string,
): T[] {
  const words = wordsOf(called);
  const namesOf = ({ name, label }: T): string[][] => Object.values(label ?? { name }).map(wordsOf);
  const exact = workflows.filter(
    (one) => one.id === called.trim() || (words.length && namesOf(one).some((name) => name.join() === words.join())),
  );
  if (exact.length || !words.length) return exact;
  const hasAllWords = (name: string[]): boolean => words.every((word) => name.some((known) => sharesStem(word, known)));
  return workflows.filter((one) => namesOf(one).some(hasAllWords));
}

/** The values that a text gives for these inputs: those it names, and one without a name where it can mean only one. */
export function readInputs(text: string, names: string[]): GivenInput[] {
  if (!names.length) return [];
  const labels = names.map((name) => name.replace(/[^\p{L}\p{N}]/gu, '.')).join('|');
  const label = new RegExp(
    `(?:^|[,;\\n]\\s*|\\s(?:${patterns.common.and}|${patterns.common.with})\\s+|\\s(?=\\S+\\s*[=:]))(${labels})(?:\\s*[=:]\\s*|\\s+(?:${said.is}\\s+)?)`,
    'iu',
  );
  const [unnamed = '', ...pieces] = text.split(label);
  const given = new Map<string, string>();
  for (let at = 0; at < pieces.length; at += 2) {
    const name = names.find((known) => wordsOf(known).join() === wordsOf(pieces[at] ?? '').join());
    if (name) given.set(name, pieces[at + 1] ?? '');
  }

  const open = (pattern: RegExp): string[] => names.filter((name) => !given.has(name) && pattern.test(name));
  const [address, [addressName]] = [EMAIL.exec(unnamed)?.[0], open(EMAIL_INPUT)];
  if (address && addressName) given.set(addressName, address);
  const rest = address && addressName ? unnamed.replace(address, '') : unnamed;
  const [only, another] = open(/./).length === 1 ? open(/./) : open(NAME_INPUT);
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
function withPlainFigure({ name, value }: GivenInput, locale: string): GivenInput {
  const mark = decimalMarkOf(locale);
  if (!FIGURES[mark].test(value)) return { name, value };
  return { name, value: value.replace(/[.,]/g, (found) => (found === mark ? '.' : '')) };
}
