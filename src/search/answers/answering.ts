import { describeFilter, type Listener } from '../../documents/describe.ts';
import { viewOf } from '../../documents/view.ts';
import type { Day } from '../../lib/dates.ts';
import { messageOf } from '../../lib/errors.ts';
import type { Voice } from '../../lib/voice.ts';
import type { Viewer } from '../../people/person.ts';
import type { Platform } from '../../platform/platform.ts';
import { hideSecrets } from '../../platform/settings.ts';
import type { Catalog } from '../../topics/catalog.ts';
import { filterOf, type Question } from '../question.ts';
import { type Finding, type Retriever, retrieve } from '../retrieval.ts';
import { type Answer, NOTHING } from './answer.ts';
import { figuresOf } from './figures.ts';
import { shownGroups } from './group-wording.ts';
import type { Ledger } from './groups.ts';
import { modelProse, quotedPassages } from './prose.ts';
import { nothingMatches, wordingOf } from './wording.ts';

export interface Asking {
  viewer: Viewer;
  voice: Voice;
  today: Day;
  /** How many documents to return when the question does not say. */
  pageSize: number;
  /** Hears a model's prose as it is written. The answer holds all of it. */
  onProse?(delta: string): void;
}

type Parts = Platform & Ledger & Retriever & { catalog: Catalog; catchUp(): Promise<boolean> };

const BEHIND = {
  en: 'The search index is still catching up, so documents may be missing from this.',
  id: 'Indeks pencarian masih diperbarui, jadi mungkin ada dokumen yang terlewat.',
};

export function createAnswering(parts: Parts): (question: Question, asking: Asking) => Promise<Answer> {
  const { documents, catalog, language, log, settings } = parts;

  /** Empty when there is no model, or it fails before its first word. */
  async function proseOn(subject: string, findings: Finding[], { viewer, voice, onProse }: Asking): Promise<string> {
    let prose = '';
    if (!language) return prose;
    try {
      for await (const delta of modelProse(language, { personId: viewer.id, subject, findings, voice })) {
        prose += delta;
        onProse?.(delta);
      }
      return prose;
    } catch (error) {
      log.warn({ reason: hideSecrets(settings, messageOf(error)) }, 'The model could not answer from the passages');
      return prose && `${prose}…\n${quotedPassages(findings, subject, voice).join('\n')}`;
    }
  }

  async function bySubject(subject: string, question: Question, asking: Asking, listener: Listener): Promise<Answer> {
    const { viewer, voice } = asking;
    const filter = filterOf({ ...question, about: undefined });
    const findings = await retrieve(parts, viewer, subject, filter, question.limit);
    if (!findings.length)
      return { ...NOTHING, question, filter: { callCodes: [] }, answer: nothingMatches(question, listener) };
    const matches = findings.filter(({ linkedTo }) => !linkedTo);
    const callCodes = matches.map(({ document }) => document.id);
    const among = describeFilter(filter, listener);
    const heading = voice.say({
      en: `The ${among} closest to “${subject}”:`,
      id: `Hasil terdekat untuk “${subject}” di antara ${among}:`,
    });
    return {
      question,
      filter: { callCodes },
      answer:
        (await proseOn(subject, findings, asking)) || [heading, ...quotedPassages(findings, subject, voice)].join('\n'),
      count: matches.length,
      totals: await documents.totals(viewer, { callCodes }),
      groups: [],
      documents: findings.map(({ document }) => viewOf(document)),
      passages: matches.map(({ document, text }) => ({ callCode: document.id, text })),
    };
  }

  async function byFigures(question: Question, asking: Asking, listener: Listener): Promise<Answer> {
    const figures = await figuresOf(parts, asking.viewer, question, asking);
    const { count, totals, documents: rows } = figures;
    const groups = question.limit ? shownGroups(figures.groups, question) : figures.groups;
    return {
      question,
      filter: filterOf(question),
      answer: wordingOf(figures, question, listener),
      count,
      totals,
      groups,
      documents: rows,
      passages: [],
    };
  }

  return async (question, asking) => {
    const { about, words, measure = 'list', groupBy } = question;
    const listener = { voice: asking.voice, catalog, currency: asking.viewer.currency };
    const isBehind = Boolean(about || words) && !(await parts.catchUp());
    // A figure is never taken from a ranking: to count or add up, a subject becomes words that every match holds.
    const isSearch = about && measure === 'list' && !groupBy;
    const answer = await (isSearch
      ? bySubject(about, question, asking, listener)
      : byFigures(question, asking, listener));
    return isBehind ? { ...answer, answer: `${answer.answer}\n${asking.voice.say(BEHIND)}` } : answer;
  };
}
