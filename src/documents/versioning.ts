import { now } from '../lib/dates.ts';
import { ArsipError } from '../lib/errors.ts';
import type { Viewer } from '../people/person.ts';
import { update } from '../platform/store/records.ts';
import { DuplicateKeyError } from '../platform/store/store.ts';
import type { PurchaseSettling } from '../purchases/settling.ts';
import type { VendorCorrections } from '../vendors/corrections.ts';
import type { Vendors } from '../vendors/vendors.ts';
import { approvalFor } from './approval.ts';
import { changesBetween, derivedFrom } from './content.ts';
import { type Content, type DocumentLink, type DocumentRecord, linksOf, type Version } from './document.ts';
import { refuseErased } from './erasing.ts';
import type { Lookup } from './lookup.ts';
import { type DocumentRepository, type Settle, unseenFrom } from './repository.ts';

export interface NextVersion extends Pick<Version, 'read' | 'stated' | 'undoes'> {
  content: Content;
  /** Those to documents that it is not yet linked to are added. */
  citations?: DocumentLink[];
  /** The numbers that a new text cites. */
  cites?: string[] | null;
}

/**
 * Adds the version that `next` makes of the newest state, unless nothing changes or this cause has made one.
 * `next` runs again when someone else wrote in between, so two edits at once both survive.
 */
export type Versioning = (
  viewer: Viewer,
  callCode: string,
  cause: string,
  next: (document: DocumentRecord) => Promise<NextVersion>,
) => Promise<DocumentRecord>;

export function createVersioning(parts: {
  repository: DocumentRepository;
  lookup: Lookup;
  vendors: Vendors;
  corrections: VendorCorrections;
  purchaseSettling: PurchaseSettling;
  settle: Settle;
}): Versioning {
  const { repository, lookup, vendors, corrections, purchaseSettling, settle } = parts;

  return async (viewer, callCode, cause, next) => {
    const found = await lookup.get(viewer, callCode);
    const written = await update(repository.records, found.id, async (document) => {
      if (document.versions.some((version) => version.cause === cause)) return null;
      refuseErased(document);
      const { content, citations = [], cites = null, ...origin } = await next(document);
      const changes = changesBetween(document, content);
      if (!Object.keys(changes).length && origin.undoes === undefined) return null;
      const at = now();
      const isNew = ({ to }: DocumentLink): boolean =>
        to !== document.id && !document.links.some((link) => link.to === to);
      const revised = await repository.guards.pass(document, {
        ...document,
        ...content,
        ...derivedFrom(content),
        approval: approvalFor(document, content),
        changedAt: at,
        versions: [...document.versions, { authorId: viewer.id, at, cause, ...origin, changes }],
        links: [...document.links, ...citations.filter(isNew)],
        unsettled: document.unsettled || linksOf(document, 'SUPERSEDES').length > 0,
        unseen: unseenFrom(document.versions.length, document.unseen),
        ...purchaseSettling.marksFor(document, content, cites),
      });
      if (changes.vendor) await vendors.register(changes.vendor);
      return revised;
    }).catch(explainTakenFile);

    const document = (written?.unsettled && (await settle(found.id))) || written || found;
    if (document.versions.at(-1)?.cause === cause) await corrections.learn(document);
    await repository.announce(document);
    return document;
  };
}

function explainTakenFile(error: unknown): never {
  if (!(error instanceof DuplicateKeyError)) throw error;
  throw ArsipError.of('conflict', 'file.taken');
}
