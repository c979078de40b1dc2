import { describeFilter } from '../../src/documents/describe.ts';
import type { DocumentFilter } from '../../src/documents/filter.ts';
import { leftOutNote } from '../../src/documents/spending.ts';
import type { ToolContext, ToolResult } from './tool.ts';

interface DocumentFile {
  /** What to say when nothing matches, while the file is made, and beside it. */
  wording(described: string): { none: string; making: string; sent: string };
  start(): Promise<{ id: string }>;
}

/** Makes a file of the documents that match, and answers with it and its totals. */
export async function sendDocuments(
  filter: DocumentFilter,
  { services, viewer, localizer, progress }: ToolContext,
  { wording, start }: DocumentFile,
): Promise<ToolResult> {
  const count = await services.documents.count(viewer, filter);
  const { none, making, sent } = wording(
    describeFilter(filter, { localizer, catalog: services.catalog, currency: viewer.currency }, count),
  );
  if (!count) return { data: { count }, card: { text: none } };
  progress(making);
  const { id } = await start();
  const [files, { totals, leftOut }] = await Promise.all([
    services.exports.finished(viewer, id),
    services.documents.spending(viewer, filter),
  ]);
  const text = [sent, leftOutNote(leftOut, localizer)].filter(Boolean).join('\n');
  return { data: { exportId: id, count, totals, leftOut }, card: { text, totals, files } };
}
