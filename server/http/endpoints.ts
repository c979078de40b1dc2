/** The routes as types, from which the web app's calls are checked. The server itself finds routes by their folder. */

type RoutesFile =
  | typeof import('../routes/allowances.ts')
  | typeof import('../routes/admin.ts')
  | typeof import('../routes/catalog.ts')
  | typeof import('../routes/channels.ts')
  | typeof import('../routes/chat.ts')
  | typeof import('../routes/claims.ts')
  | typeof import('../routes/comments.ts')
  | typeof import('../routes/dashboard.ts')
  | typeof import('../routes/documents.ts')
  | typeof import('../routes/erasure.ts')
  | typeof import('../routes/exports.ts')
  | typeof import('../routes/health.ts')
  | typeof import('../routes/import-progress.ts')
  | typeof import('../routes/imports.ts')
  | typeof import('../routes/links.ts')
  | typeof import('../routes/live.ts')
  | typeof import('../routes/mcp.ts')
  | typeof import('../routes/me.ts')
  | typeof import('../routes/months.ts')
  | typeof import('../routes/notifications.ts')
  | typeof import('../routes/office.ts')
  | typeof import('../routes/options.ts')
  | typeof import('../routes/people.ts')
  | typeof import('../routes/purchases.ts')
  | typeof import('../routes/rates.ts')
  | typeof import('../routes/realtime.ts')
  | typeof import('../routes/records.ts')
  | typeof import('../routes/rereading.ts')
  | typeof import('../routes/reports.ts')
  | typeof import('../routes/search.ts')
  | typeof import('../routes/sheets.ts')
  | typeof import('../routes/sign-in.ts')
  | typeof import('../routes/system.ts')
  | typeof import('../routes/tags.ts')
  | typeof import('../routes/uploads.ts')
  | typeof import('../routes/vendors.ts')
  | typeof import('../routes/versions.ts')
  | typeof import('../routes/webhooks.ts')
  | typeof import('../routes/workflow-approvals.ts')
  | typeof import('../routes/workflow-runs.ts')
  | typeof import('../routes/workflows.ts');

/** @example Endpoints['get /api/me']['result'] */
export type Endpoints = {
  [Each in RoutesFile['default'][number] as `${Each['method']} ${Each['path']}`]: Each['types'];
};
