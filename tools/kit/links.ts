/** How links between documents are said. */
import type { Phrase } from '../../src/lib/localizer.ts';
import type { RelationHop } from '../../src/search/relations.ts';

export const LINK_VERBS: Record<RelationHop['type'], Record<RelationHop['direction'], Phrase>> = {
  REFERS_TO: { out: { en: 'refers to', id: 'merujuk ke' }, in: { en: 'is referred to by', id: 'dirujuk oleh' } },
  INITIATED_BY: { out: { en: 'was initiated by', id: 'dipicu oleh' }, in: { en: 'initiated', id: 'memicu' } },
  SUPERSEDES: { out: { en: 'replaces', id: 'menggantikan' }, in: { en: 'is replaced by', id: 'digantikan oleh' } },
  SAME_VENDOR: {
    out: { en: 'has the same vendor as', id: 'bervendor sama dengan' },
    in: { en: 'has the same vendor as', id: 'bervendor sama dengan' },
  },
};
