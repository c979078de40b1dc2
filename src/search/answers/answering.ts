import { describeFilter, type Listener } from '../../documents/describe.ts';
import { isAboutSpending, leftOutNote } from '../../documents/spending.ts';
import { viewOf } from '../../documents/view.ts';
import type { Day } from '../../lib/dates.ts';
import { messageOf } from '../../lib/errors.ts';
import { type Localizer, phrase } from '../../lib/localizer.ts';
import type { Viewer } from '../../people/person.ts';
import type { Platform } from '../../platform/platform.ts';
import { hideSecrets } from '../../platform/settings.ts';
import { convertedNote } from '../../rates/converted.ts';
import type { Rates } from '../../rates/rates.ts';
import type { Catalog } from '../../topics/catalog.ts';
import { filterOf, type Question } from '../question.ts';
import { type Retriever, retrieve, type SearchResult } from '../retrieval.ts';
import { type Answer, NOTHING } from './answer.ts';
import { figuresOf } from './figures.ts';
import { shownGroups } from './group-wording.ts';
import type { SumSource } from './groups.ts';
import { ignoredNote, nothingMatches, notUnderstood, reachNote, undatedNote } from './no-answer.ts';
import { modelProse, quotedPassages } from './prose.ts';
import { wordingOf } from './wording.ts';

export interface Asking {
  viewer: Viewer;
  localizer: Localizer;
  today: Day;
  /** How many documents to return when the question does not say. */
  pageSize: number;
  /** Hears a model's prose as it is written. The answer holds all of it. */
  onProse?(delta: string): void;
}

type Parts = Pick<Platform, 'settings' | 'llm' | 'log'> &
  SumSource &
  Retriever & { catalog: Catalog; rates: Rates; catchUp(): Promise<boolean> };

const BEHIND = phrase('search.indexBehind');

/** Whether amounts are added up or compared, as opposed to documents listed or counted. */
const weighsAmounts = ({ measure = 'list', groupBy }: Question): boolean =>
  groupBy ? measure !== 'count' : ['sum', 'average', 'tax', 'largest', 'smallest'].includes(measure);

export function createAnswering(parts: Parts): (question: Question, asking: Asking) => Promise<Answer> {
  const { documents, catalog, llm, log, settings } = parts;

  /** Empty when there is no model, or it fails before its first word. */
  async function proseOn(
    subject: string,
    findings: SearchResult[],
    { viewer, localizer, onProse }: Asking,
  ): Promise<string> {
    let prose = '';
    if (!llm) return prose;
    try {
      for await (const delta of modelProse(llm, { personId: viewer.id, subject, findings, localizer })) {
        prose += delta;
        onProse?.(delta);
      }
      return prose;
    } catch (error) {
      log.warn({ reason: hideSecrets(settings, messageOf(error)) }, 'The model could not answer from the passages');
      return prose && `${prose}…\n${quotedPassages(findings, subject, localizer).join('\n')}`;
    }
  }

  /** An unknown word may be all that leaves a question without a match, so "none" alone would mislead. */
  async function noMatch(question: Question, asking: Asking, listener: Listener): Promise<string> {
    const { words, about, ...wider } = question;
    const canWiden = (words ?? about) && Object.keys(wider).length > 0;
    const figures = canWiden ? await figuresOf(parts, asking.viewer, wider, asking) : null;
    const headline = figures?.count ? wordingOf(figures, wider, listener).split('\n')[0] : undefined;
    return nothingMatches(documents, asking.viewer, question, listener, headline);
  }

  /** Documents that hold all of the subject's words are its matches. Failing any, those found nearest to it are. */
  async function bySubject(subject: string, question: Question, asking: Asking, listener: Listener): Promise<Answer> {
    const { viewer, localizer, pageSize } = asking;
    const [literal, around] = [filterOf(question), filterOf({ ...question, about: undefined })];
    const findings = await retrieve(parts, viewer, subject, around, question.limit);
    const hits = findings.filter(({ linkedTo }) => !linkedTo);
    const holders = await documents.ranked(viewer, literal, {
      by: 'date',
      descending: true,
      limit: question.limit ?? pageSize,
    });
    const filter = holders.length ? literal : { callCodes: hits.map(({ document }) => document.id) };
    const rows = [...hits.map(({ document }) => document), ...holders, ...findings.map(({ document }) => document)];
    if (!rows.length) return { ...NOTHING, question, filter, answer: await noMatch(question, asking, listener) };

    // A superseded document is in no count, yet it is what was looked for.
    const count = holders.length ? await documents.count(viewer, filter) : hits.length;
    const among = describeFilter(around, listener);
    const heading = holders.length
      ? `${describeFilter(literal, listener, count)}. ${localizer.t('search.closestPassages')}`
      : localizer.t('search.closestTo', { among, subject });
    const prose = hits.length ? await proseOn(subject, findings, asking) : '';
    return {
      question,
      filter,
      count,
      answer: prose || [heading, ...quotedPassages(findings, subject, localizer)].join('\n'),
      totals: await documents.totals(viewer, filter),
      spending: await documents.spending(viewer, filter),
      groups: [],
      documents: [...new Map(rows.map((document) => [document.id, viewOf(document)])).values()],
      passages: hits.map(({ document, text }) => ({ callCode: document.id, text })),
    };
  }

  async function byFigures(asked: Question, asking: Asking, listener: Listener): Promise<Answer> {
    const isSpending = weighsAmounts(asked) && isAboutSpending(asked, catalog);
    const question = isSpending ? { ...asked, spending: true } : asked;
    const figures = await figuresOf(parts, asking.viewer, question, asking);
    const { count, totals, spending } = figures;
    return {
      question: asked,
      filter: filterOf(question),
      count,
      answer: count ? wordingOf(figures, question, listener) : await noMatch(question, asking, listener),
      totals,
      spending,
      groups: question.limit ? shownGroups(figures.groups, question) : figures.groups,
      documents: figures.documents,
      passages: [],
    };
  }

  return async (question, asking) => {
    const { viewer, localizer } = asking;
    const { about, words, anyWords, billWord, unclear, measure = 'list', groupBy } = question;
    if (unclear?.length)
      return { ...NOTHING, question, filter: { callCodes: [] }, answer: notUnderstood(unclear, localizer) };
    const listener = { localizer, catalog, currency: viewer.currency };
    const isBehind = Boolean(about || words || anyWords || billWord) && !(await parts.catchUp());
    // A figure is never taken from a ranking: to count or add up, a subject becomes words that every match holds.
    const isSearch = about && measure === 'list' && !groupBy;
    const result = await (isSearch
      ? bySubject(about, question, asking, listener)
      : byFigures(question, asking, listener));
    const undated = isSearch ? 0 : await documents.undated(viewer, result.filter);
    // The note on undated documents also covers those without an amount.
    const leftOut = isSearch ? [] : result.spending.leftOut.filter(({ reason }) => reason !== 'undated');
    const isSum = measure === 'sum' || (measure === 'list' && !isSearch);
    const converted = isSum ? await parts.rates.converted(viewer, result.filter, result.spending.totals) : null;
    const lines = [
      result.answer,
      convertedNote(converted, localizer),
      leftOutNote(leftOut, localizer),
      ignoredNote(question, localizer),
      undatedNote(undated, localizer),
      reachNote(viewer, question, localizer),
      isBehind && localizer.say(BEHIND),
    ];
    return { ...result, converted, answer: lines.filter(Boolean).join('\n') };
  };
}
