import type { Card, CardAction } from '../src/cards/card.ts';
import { type Localizer, type Phrase, phrase } from '../src/lib/localizer.ts';
import { shorten } from '../src/lib/text.ts';
import type { Answer } from '../src/search/answers/answer.ts';
import { questionSchema } from '../src/search/question.ts';
import { understandQuestion } from './kit/question-rule.ts';
import { defineTool } from './kit/tool.ts';

const NAME = 'ask_documents';
const LISTED = 20;
/** A figure cites this many of the documents behind it. A button lists more. */
const CITED = 5;
const MAX_LISTED = 100;
const MAX_GROUPS_FOR_MODEL = 50;

function buttonsFor({ question, filter, count, documents }: Answer, localizer: Localizer): Card['buttons'] {
  const button = (label: Phrase, tool: string, input: object): CardAction => ({
    label: localizer.say(label),
    tool,
    input: { ...input },
  });
  const { words, ...others } = question;
  if (!count) return words ? [button(phrase('search.without', { words: shorten(words, 30) }), NAME, others)] : [];
  const isListed = (question.measure ?? 'list') === 'list' && !question.groupBy;
  const canList = documents.length < Math.min(count, MAX_LISTED);
  const listing = isListed
    ? button(phrase('search.showMore'), NAME, { ...filter, limit: MAX_LISTED })
    : button(phrase('search.listThem'), NAME, filter);
  return [
    ...(canList || !isListed ? [listing] : []),
    button(phrase('search.excel'), 'export_documents', { filter }),
    button(phrase('search.pdf'), 'send_report', { filter }),
  ];
}

export default defineTool({
  name: NAME,
  description: `Answers a question about filed documents: lists, counts, sums, averages, the largest, and groups of them, all
computed from the records. Set "spending" for questions about money spent. For what documents say, set "about". For a
follow-up, repeat the earlier fields that still hold. The person sees the answer, so do not repeat its figures.`,
  input: questionSchema,
  understand: (context) => understandQuestion(context, NAME),
  async run(question, { services, viewer, localizer, today, stream }) {
    const isList = (question.measure ?? 'list') === 'list' && !question.groupBy;
    const limit = question.limit && Math.min(question.limit, MAX_LISTED);
    const asking = { viewer, localizer, today, pageSize: isList ? LISTED : CITED, onProse: stream };
    const result = await services.search.answer({ ...question, limit }, asking);
    const { answer, count, groups, documents, passages } = result;
    const { totals, leftOut } = result.spending;
    const rows = documents.map(({ callCode, title, vendor, date, total, currency, status, notCounted }) => ({
      callCode,
      title,
      vendor,
      date,
      total,
      currency,
      status,
      notCounted,
    }));
    return {
      data: {
        answer,
        count,
        totals,
        leftOut,
        groups: groups.slice(0, MAX_GROUPS_FOR_MODEL),
        documents: rows,
        passages,
      },
      card: { text: answer, documents, totals: passages.length ? [] : totals, buttons: buttonsFor(result, localizer) },
    };
  },
});
