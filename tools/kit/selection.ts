import type { DocumentFilter } from '../../src/documents/filter.ts';
import { filterOf, questionSchema } from '../../src/search/question.ts';
import type { MessageContext } from './tool.ts';

/** How a request for a file begins. */
export const ASKING =
  /^(?:(?:please|tolong|(?:can|could) (?:you|i)) )*(?:send|give|make|create|generate|export|download|print|get|have|i (?:need|want)|kirim|buat|bikin|ekspor|unduh|cetak|minta)(?:kan|in)?(?: (?:me|us|saya|aku))?\b/i;
export const POINTS_BACK = /^(?:it|that|this|them|these|those|itu|ini|semuanya|tadi)?$/i;

/** The documents that some words of a request choose. "That" means the last answer's, else the last card's. */
export async function filterMeantBy(words: string, context: MessageContext): Promise<DocumentFilter> {
  const { services, viewer, today, previous, focus } = context;
  if (!POINTS_BACK.test(words.trim())) return (await services.search.filterFrom(viewer, words, today)).filter;
  const asked = questionSchema.safeParse(previous.findLast(({ tool }) => tool === 'ask_documents')?.input);
  if (asked.success) return filterOf(asked.data);
  return words.trim() && focus.length ? { callCodes: focus } : {};
}
