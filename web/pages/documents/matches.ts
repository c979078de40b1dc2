import type { DocumentFilter } from '../../../src/documents/filter.ts';
import type { DocumentSort } from '../../../src/documents/sorting.ts';
import type { DocumentView } from '../../../src/documents/view.ts';
import type { Answer } from '../../../src/search/answers/answer.ts';
import { api } from '../../kit/api.ts';
import type { QueryOf } from '../../kit/endpoints.ts';
import { type Pages, type Slice, usePages } from '../../kit/paging.ts';
import type { Criteria, SearchQuery } from './criteria.ts';

const PAGE = 50;
const MAX_ANSWERED = 1000;

/** What holds for every match, and not only for the rows that are shown. */
export type Summary = Pick<Answer, 'count' | 'spending' | 'converted' | 'filter'> & { answer?: string };
type FilterQuery = QueryOf<'get', '/api/documents/totals'>;
type Found = Slice<DocumentView> & { summary?: Summary };

/** An answer comes whole, so its "cursor" is the number of rows already shown. */
async function ask(values: SearchQuery, cursor: string | null): Promise<Found> {
  const shown = Number(cursor);
  const limit = shown + PAGE;
  const { documents, ...summary } = await api.get('/api/documents/search', { query: { ...values, limit } });
  const hasMore = documents.length === limit && limit < Math.min(summary.count, MAX_ANSWERED);
  return { items: documents.slice(shown), next: hasMore ? String(limit) : null, summary };
}

/** An address holds text alone, and an export's body takes real booleans. */
function filterOf({ spending, byFilingDay, undated, noOriginal, ...rest }: FilterQuery): DocumentFilter {
  return {
    ...(rest as DocumentFilter),
    spending: spending === 'true',
    byFilingDay: byFilingDay === 'true',
    undated: undated === 'true',
    noOriginal: noOriginal === 'true',
  };
}

async function list(values: FilterQuery, cursor: string | null, sort?: DocumentSort): Promise<Found> {
  const [{ documents, next }, figures] = await Promise.all([
    api.get('/api/documents', { query: { ...values, sort, cursor, limit: PAGE } }),
    cursor ? null : api.get('/api/documents/totals', { query: values }),
  ]);
  return { items: documents, next, ...(figures && { summary: { ...figures, filter: filterOf(values) } }) };
}

export function useMatches(criteria: Criteria): Pages<DocumentView, Found> {
  // The address may hold any text. The server checks the values.
  const fetchPage = (cursor: string | null): Promise<Found> =>
    criteria.values.q
      ? ask(criteria.values as SearchQuery, cursor)
      : list(criteria.values as FilterQuery, cursor, criteria.address.sort as DocumentSort | undefined);
  return usePages(fetchPage, {
    subject: () => JSON.stringify(criteria.values),
    watch: () => criteria.address.sort,
    live: ['documents'],
    // Asking again may call a model, which every filing in the office must not cause.
    liveUnless: () => Boolean(criteria.values.q),
  });
}
