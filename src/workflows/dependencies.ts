import type { Card } from '../cards/card.ts';
import type { Comments } from '../comments/comments.ts';
import type { Documents } from '../documents/documents.ts';
import type { Etl } from '../etl/etl.ts';
import type { Notifications } from '../notifications/notifications.ts';
import type { Departments } from '../people/departments.ts';
import type { People } from '../people/people.ts';
import type { Viewer } from '../people/person.ts';
import type { Platform } from '../platform/platform.ts';
import type { Policy } from '../policy/policy.ts';
import type { Records } from '../records/records.ts';
import type { Catalog } from '../topics/catalog.ts';

/** What workflows stand on. */
export interface WorkflowDependencies extends Pick<Platform, 'settings' | 'store' | 'events' | 'jobs' | 'log'> {
  catalog: Catalog;
  departments: Departments;
  people: People;
  documents: Documents;
  records: Records;
  etl: Etl;
  notifications: Notifications;
  policy: Policy;
  comments: Comments;
  runTool(
    viewer: Viewer,
    call: { tool: string; input: unknown; cause: string },
  ): Promise<{ data: unknown; card: Card; awaiting?: { tool: string } }>;
  toolNames(): string[];
}
