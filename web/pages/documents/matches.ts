import type { DocumentFilter } from '../../../src/documents/filter.ts';
import type { DocumentView } from '../../../src/documents/view.ts';
import type { Answer } from '../../../src/search/answers/answer.ts';
import { api } from '../../kit/api.ts';
import { type Pages, type Slice, usePages } from '../../kit/paging.ts';
import type { Criteria } from './criteria.ts';

const PAGE = 50;
const MAX_ANSWERED = 1000;

/** What holds for every match, and not only for the rows that are shown. */
export type Summary = Pick<Answer, 'count' | 'totals' | 'filter'> & { answer?: string };
type Found = Slice<DocumentView> & { summary?: Summary };

/** An answer comes whole, so its "cursor" is the number of rows already shown. */
async function ask(values: Criteria['values'], cursor: string | null): Promise<Found> {
  const shown = Number(cursor);
  const limit = shown + PAGE;
  const { documents, ...summary } = await api.get<Answer>('/api/documents/search', { ...values, limit });
  const hasMore = documents.length === limit && limit < Math.min(summary.count, MAX_ANSWERED);
  return { items: documents.slice(shown), next: hasMore ? String(limit) : null, summary };
}

/** An address holds text alone, and an export's body takes real booleans. */
function filterOf({ spending, byFilingDay, ...rest }: Criteria['values']): DocumentFilter {
  return { ...rest, spending: spending === 'true', byFilingDay: byFilingDay === 'true' };
}

async function list(values: Criteria['values'], cursor: string | null): Promise<Found> {
  const [{ documents, next }, figures] = await Promise.all([
    api.get<{ documents: DocumentView[]; next: string | null }>('/api/documents', { ...values, cursor, limit: PAGE }),
    cursor ? null : api.get<Pick<Summary, 'count' | 'totals'>>('/api/documents/totals', values),
  ]);
  return { items: documents, next, ...(figures && { summary: { ...figures, filter: filterOf(values) } }) };
}

export function useMatches(criteria: Criteria): Pages<DocumentView, Found> {
  return usePages((cursor) => (criteria.values.q ? ask : list)(criteria.values, cursor), {
    watch: () => JSON.stringify(criteria.values),
    live: ['documents'],
    // Asking again may call a model, which every filing in the office must not cause.
    liveUnless: () => Boolean(criteria.values.q),
  });
}
