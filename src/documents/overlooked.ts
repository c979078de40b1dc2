/** The decisions that the upgrade from format 1 ended. Each is listed until it is resubmitted or dismissed. */
import { type Viewer, visibleTo } from '../people/person.ts';
import { findPage, type Page } from '../platform/store/records.ts';
import type { DocumentRecord } from './document.ts';
import type { Documents } from './documents.ts';

export function listOverlooked(
  { repository }: Documents,
  viewer: Viewer,
  page: { limit: number; cursor?: string },
): Promise<Page<DocumentRecord>> {
  const overlooked = { 'approval.status': 'outdated', 'approval.overlooked': true, voided: false };
  return findPage(repository.records, { where: { allOf: [visibleTo(viewer), overlooked] }, ...page });
}

/** The decision stays outdated, and can still be resubmitted. */
export async function dismissOverlooked(documents: Documents, viewer: Viewer, callCode: string): Promise<void> {
  const { id, approval } = await documents.get(viewer, callCode);
  if (approval?.overlooked) await documents.recordApproval(id, { ...approval, overlooked: false });
}
