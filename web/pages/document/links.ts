import type { EdgeType, LinkType } from '../../../src/platform/graph/graph.ts';
import type { Phrase } from '../../kit/voice.ts';

/** How each edge reads from its start. */
export const EDGE_NAMES: Record<EdgeType, Phrase> = {
  REFERS_TO: { en: 'Refers to', id: 'Merujuk ke' },
  INITIATED_BY: { en: 'Initiated by', id: 'Diawali oleh' },
  SUPERSEDES: { en: 'Replaces', id: 'Menggantikan' },
  HAS_VERSION: { en: 'Version', id: 'Versi' },
  LATEST_VERSION: { en: 'Latest', id: 'Terbaru' },
  PREVIOUS_VERSION: { en: 'Follows', id: 'Setelah' },
  UPLOADED: { en: 'Filed', id: 'Mengarsipkan' },
  BELONGS_TO: { en: 'Belongs to', id: 'Bagian dari' },
  INVOICED_BY: { en: 'Invoiced by', id: 'Ditagih oleh' },
};

/** How each link reads from its end. */
export const BACKLINK_NAMES: Record<LinkType, Phrase> = {
  REFERS_TO: { en: 'Referred to by', id: 'Dirujuk oleh' },
  INITIATED_BY: { en: 'Initiated', id: 'Mengawali' },
  SUPERSEDES: { en: 'Replaced by', id: 'Digantikan oleh' },
};
