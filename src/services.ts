import { type Allowances, createAllowances } from './allowances/allowances.ts';
import { type Audit, createAudit } from './audit/audit.ts';
import { type Bank, createBank } from './bank/bank.ts';
import type { Card } from './cards/card.ts';
import { claimChanged } from './claims/claim.ts';
import { type Claims, createClaims } from './claims/claims.ts';
import { type Comments, createComments } from './comments/comments.ts';
import { claimThreads, documentThreads } from './comments/sources.ts';
import { createDashboard, type Dashboard } from './dashboard/dashboard.ts';
import { createDocuments, type Documents } from './documents/documents.ts';
import { cancellingDiscards, createDiscards, type Discards } from './erasure/discards.ts';
import { createErasure, type Erasure } from './erasure/erasure.ts';
import type { ErasureStep } from './erasure/traces.ts';
import { createEtl, type Etl } from './etl/etl.ts';
import { createExports, type Exports } from './exports/exports.ts';
import { createMailInbox, type MailInbox } from './mail/inbox/inbox.ts';
import { createMailOutbox, type MailOutbox } from './mail/outbox/outbox.ts';
import { type ClosedMonths, createClosedMonths } from './months/closed-months.ts';
import { createMonths, type Months } from './months/months.ts';
import type { ChatNotifier } from './notifications/notice.ts';
import { createNotifications, type Notifications } from './notifications/notifications.ts';
import { createOfficeProfile, type OfficeProfile } from './office/office.ts';
import { createOptions, type Options } from './options/options.ts';
import { type Credentials, createCredentials } from './people/credentials.ts';
import { createDepartments, type Departments } from './people/departments.ts';
import { createPeople, type People } from './people/people.ts';
import type { Viewer } from './people/person.ts';
import { createSavedViews, type SavedViews } from './people/saved-views.ts';
import type { Task } from './platform/jobs/tasks.ts';
import type { Platform } from './platform/platform.ts';
import { createPolicy, type Policy } from './policy/policy.ts';
import { createPurchases, type Purchases } from './purchases/purchases.ts';
import { createRates, type Rates } from './rates/rates.ts';
import { createReader, type Reader } from './reading/reader.ts';
import { createRecheck, type Recheck } from './recheck/recheck.ts';
import { createRecords, type Records } from './records/records.ts';
import { createReports, type Reports } from './reports/reports.ts';
import { createRetention, type Retention } from './retention/retention.ts';
import type { RetentionRule } from './retention/rule.ts';
import { createSearch, type Search } from './search/search.ts';
import { type Catalog, loadCatalog } from './topics/catalog.ts';
import { type ArchiveWriter, createScheduledBackups, type ScheduledBackups } from './upkeep/scheduled/backups.ts';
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
  forgetInChats: ErasureStep;
  chatRetentionRules(): RetentionRule[];
  archiveWriter: ArchiveWriter;
}

/** What any feature may hand to the wiring. */
export interface Feature {
  tasks?: Task[];
  /** Clears what it holds of an erased document. Features built later are asked first, and the chats last. */
  forget?: ErasureStep;
  /** Which of its records go when they are old. */
  retentionRules?: RetentionRule[];
  close?(): unknown;
}

/** The platform and every feature: all that a tool, a route or a command works with. */
export interface Services extends Platform, AppCallbacks {
  /** Those below, in the order of building, for the wiring to work their tasks and to close them. */
  features: Feature[];
  catalog: Catalog;
  departments: Departments;
  people: People;
  credentials: Credentials;
  mailOutbox: MailOutbox;
  savedViews: SavedViews;
  notifications: Notifications;
  office: OfficeProfile;
  reader: Reader;
  documents: Documents;
  closedMonths: ClosedMonths;
  purchases: Purchases;
  rates: Rates;
  bank: Bank;
  discards: Discards;
  erasure: Erasure;
  uploads: Uploads;
  mailInbox: MailInbox;
  recheck: Recheck;
  search: Search;
  records: Records;
  options: Options;
  exports: Exports;
  audit: Audit;
  dashboard: Dashboard;
  etl: Etl;
  reports: Reports;
  months: Months;
  policy: Policy;
  allowances: Allowances;
  claims: Claims;
  comments: Comments;
  workflows: Workflows;
  retention: Retention;
  backups: ScheduledBackups;
}

/** Each feature names what it takes: ports, callbacks, and features built before it. */
export function createServices(platform: Platform, callbacks: AppCallbacks): Services {
  const { settings, log, store, graph, jobs, events, limiter, llm } = platform;
  const files = cancellingDiscards(platform.files, store);
  const { tell, botNames, hasChat, runTool, toolNames } = callbacks;
  /** For a feature that keeps records and works on them in the background. */
  const runtime = { store, jobs, events, log };

  const catalog = loadCatalog(settings);
  const audit = createAudit({ store });
  const departments = createDepartments({ store });
  const people = createPeople({ store, events, departments });
  const credentials = createCredentials({ store, settings, people });
  const mailOutbox = createMailOutbox({ settings, store, events, limiter, people, credentials });
  const isStillAtWork = (cause: string): Promise<boolean> => workflows.runs.isStillAtWork(cause);
  const notifications = createNotifications({ ...runtime, people, mailOutbox, tell, botNames, hasChat, isStillAtWork });
  const office = createOfficeProfile({ store, people });
  const reader = createReader({ settings, log, llm, catalog, identify: office.get });
  const documents = createDocuments({ ...runtime, graph, catalog, departments, people, notifications });
  const closedMonths = createClosedMonths({ store, events, guards: documents.guards });
  const purchases = createPurchases({ documents, people, notifications });
  const rates = createRates({ ...runtime, settings, catalog, audit, office, documents });
  const bank = createBank({
    ...runtime,
    files,
    catalog,
    people,
    office,
    documents,
    purchases,
    notifications,
    closedMonths,
    rates,
  });
  const discards = createDiscards({ ...runtime, files, documents });
  const uploads = createUploads({ ...runtime, discards, files, catalog, people, documents, reader, notifications });
  const mailInbox = createMailInbox({
    ...runtime,
    settings,
    files,
    limiter,
    catalog,
    audit,
    people,
    credentials,
    mailOutbox,
    notifications,
    documents,
    discards,
    uploads,
  });
  const recheck = createRecheck({ ...runtime, files, catalog, people, documents, reader, notifications });
  const search = createSearch({ ...runtime, settings, graph, llm, catalog, departments, people, documents, rates });
  const dashboard = createDashboard({ events, documents, rates });
  const records = createRecords({ settings, store, events, catalog, documents });
  const options = createOptions({ settings, events, catalog, departments, people, records });
  const exports = createExports({ ...runtime, discards, files, people, notifications });
  const etl = createEtl({
    ...runtime,
    settings,
    files,
    catalog,
    people,
    documents,
    closedMonths,
    records,
    notifications,
    exports,
  });
  const policy = createPolicy({ store, events, catalog, departments, people, convert: rates.convert });
  const allowances = createAllowances({ store, catalog, documents });
  const claims = createClaims({ store, events, jobs, log, catalog, documents, people, policy, notifications });
  bank.offer(claims.repayments, claimChanged);
  const reports = createReports({ settings, records, files, catalog, documents, reader, exports, claims, rates });
  const books = { catalog, office, documents, closedMonths, bank, rates };
  const months = createMonths({ ...runtime, ...books, settings, files, audit, exports, reports });
  const comments = createComments({
    ...runtime,
    people,
    notifications,
    sources: {
      document: documentThreads(documents, (callCode) => workflows.approvals.openAbout(callCode)),
      claim: claimThreads(claims),
    },
  });
  const workflows: Workflows = createWorkflows({
    ...runtime,
    settings,
    catalog,
    departments,
    people,
    documents,
    records,
    etl,
    notifications,
    policy,
    comments,
    runTool,
    toolNames,
  });
  const steps = (): ErasureStep[] => [...all.flatMap(({ forget }) => forget ?? []).reverse(), callbacks.forgetInChats];
  const erasure = createErasure({ ...runtime, documents, people, notifications, audit, discards, steps });
  const rules = (): RetentionRule[] => [
    ...callbacks.chatRetentionRules(),
    ...all.flatMap(({ retentionRules }) => retentionRules ?? []),
  ];

  const features = {
    audit,
    departments,
    people,
    credentials,
    mailOutbox,
    savedViews: createSavedViews({ store }),
    notifications,
    office,
    reader,
    documents,
    closedMonths,
    purchases,
    rates,
    bank,
    discards,
    erasure,
    uploads,
    mailInbox,
    recheck,
    search,
    dashboard,
    records,
    options,
    exports,
    reports,
    months,
    etl,
    policy,
    allowances,
    claims,
    comments,
    workflows,
    retention: createRetention({ ...runtime, settings, rules }),
    backups: createScheduledBackups({ ...runtime, settings, people, notifications, writer: callbacks.archiveWriter }),
  };
  const all: Feature[] = Object.values<object>(features);
  return { ...platform, files, ...callbacks, ...features, catalog, features: all };
}
