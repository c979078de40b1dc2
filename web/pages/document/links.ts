import type { EdgeType, LinkType } from '../../../src/platform/graph/graph.ts';
import type { LabelKey } from '../../kit/localizer.ts';

/** How each edge reads from its start. */
export const EDGE_NAMES: Record<EdgeType, LabelKey> = {
  REFERS_TO: 'document.edge.refersTo',
  INITIATED_BY: 'document.edge.initiatedBy',
  SUPERSEDES: 'document.edge.replaces',
  HAS_VERSION: 'document.version',
  LATEST_VERSION: 'document.edge.latest',
  PREVIOUS_VERSION: 'document.edge.follows',
  UPLOADED: 'document.edge.filed',
  BELONGS_TO: 'document.edge.belongsTo',
  INVOICED_BY: 'document.edge.invoicedBy',
};

/** How each link reads from its end. */
export const BACKLINK_NAMES: Record<LinkType, LabelKey> = {
  REFERS_TO: 'document.edge.referredToBy',
  INITIATED_BY: 'document.edge.initiated',
  SUPERSEDES: 'document.edge.replacedBy',
};
