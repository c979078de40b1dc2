import { type Audit, createAudit } from './audit/audit.ts';
import type { Card } from './cards/card.ts';
import { createDashboard, type Dashboard } from './dashboard/dashboard.ts';
import { createDocuments, type Documents } from './documents/documents.ts';
import { createEtl, type Etl } from './etl/etl.ts';
import { createExports, type Exports } from './exports/exports.ts';
import type { ChatNotifier } from './notifications/notice.ts';
import { createNotifications, type Notifications } from './notifications/notifications.ts';
import { createOptions, type Options } from './options/options.ts';
import { type Credentials, createCredentials } from './people/credentials.ts';
import { createDepartments, type Departments } from './people/departments.ts';
import { createPeople, type People } from './people/people.ts';
import type { Viewer } from './people/person.ts';
import type { Platform } from './platform/platform.ts';
import { createReader, type Reader } from './reading/reader.ts';
import { createRecords, type Records } from './records/records.ts';
import { createReports, type Reports } from './reports/reports.ts';
import { createSearch, type Search } from './search/search.ts';
import { type Catalog, loadCatalog } from './topics/catalog.ts';
import { createUploads, type Uploads } from './uploads/uploads.ts';
import { createWorkflows, type Workflows } from './workflows/workflows.ts';

/** What features need from the layers above them. The wiring hands it down. */
export interface AppCallbacks extends ChatNotifier {
  /** Runs one of the agent's tools as the viewer, with no button asked for. A refusal is thrown. */
  runTool(
    viewer: Viewer,
    call: { tool: string; input: unknown; cause: string },
  ): Promise<{ data: unknown; card: Card }>;
  toolNames(): string[];
}

/** The platform and every feature: all that a tool, a route or a command works with. */
export interface Services extends Platform {
  catalog: Catalog;
  departments: Departments;
  people: People;
  credentials: Credentials;
  notifications: Notifications;
  reader: Reader;
  documents: Documents;
  uploads: Uploads;
  search: Search;
  records: Records;
  options: Options;
  exports: Exports;
  audit: Audit;
  dashboard: Dashboard;
  etl: Etl;
  reports: Reports;
  workflows: Workflows;
}

/** Each feature takes what it needs from those built before it. */
export function createServices(platform: Platform, callbacks: AppCallbacks): Services {
  const departments = createDepartments(platform);
  const people = createPeople({ ...platform, departments });
  const office = { ...platform, ...callbacks, catalog: loadCatalog(platform.settings), departments, people };

  const notifications = createNotifications(office);
  const reader = createReader(office);
  const documents = createDocuments(office);
  const archive = { ...office, notifications, reader, documents };

  const search = createSearch(archive);
  const records = createRecords(archive);
  const ledger = { ...archive, search, records, exports: createExports(archive) };
  const etl = createEtl(ledger);

  return {
    ...ledger,
    options: createOptions(ledger),
    credentials: createCredentials(office),
    audit: createAudit(office),
    dashboard: createDashboard(archive),
    uploads: createUploads(archive),
    etl,
    reports: createReports(ledger),
    workflows: createWorkflows({ ...ledger, etl }),
  };
}
