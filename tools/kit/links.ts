/** How links between documents are said. */
import { type Phrase, phrase } from '../../src/lib/localizer.ts';
import type { RelationHop } from '../../src/search/relations.ts';

export const LINK_VERBS: Record<RelationHop['type'], Record<RelationHop['direction'], Phrase>> = {
  REFERS_TO: { out: phrase('documents.link.refersTo'), in: phrase('documents.link.referredToBy') },
  INITIATED_BY: { out: phrase('documents.link.initiatedBy'), in: phrase('documents.link.initiated') },
  SUPERSEDES: { out: phrase('documents.link.replaces'), in: phrase('documents.link.replacedBy') },
  SAME_VENDOR: {
    out: phrase('documents.link.sameVendor'),
    in: phrase('documents.link.sameVendor'),
  },
};
