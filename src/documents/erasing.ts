/** The documents' own part in an erasure, which `src/erasure` leads. */

import type { ErasureStep } from '../erasure/traces.ts';
import { now } from '../lib/dates.ts';
import { ArsipError } from '../lib/errors.ts';
import { newId } from '../lib/ids.ts';
import type { Viewer } from '../people/person.ts';
import { findOne, inBatches, update } from '../platform/store/records.ts';
import { ALONE, citing } from '../purchases/purchase.ts';
import type { VendorCorrections } from '../vendors/corrections.ts';
import { vendorKeyOf } from '../vendors/name.ts';
import type { Vendors } from '../vendors/vendors.ts';
import { derivedFrom } from './content.ts';
import { BLANK, type Content, type DocumentRecord, type Remains } from './document.ts';
import { type DocumentRepository, type Settle, unseenAgain } from './repository.ts';

export const NO_REMAINS: Remains = { since: '', files: [], textIds: [], vendors: [], causes: [], marks: [] };

export interface Erasing {
  /** Leaves a void marker with the call code, in one write. Use `erasure.erase`, which also clears every copy. */
  empty(admin: Viewer, callCode: string, reason: string): Promise<void>;
  /** The other documents that hold one of its originals, in any version. */
  sharingFileWith(document: DocumentRecord): Promise<string[]>;
  forget: ErasureStep;
}

export function refuseErased({ id, erased }: DocumentRecord): void {
  if (erased) throw ArsipError.of('gone', 'document.erased', { code: id });
}

const everHeld = (
  { versions }: DocumentRecord,
  pick: (changes: Partial<Content>) => string[] | string | null | undefined,
): string[] => [...new Set(versions.flatMap(({ changes }) => pick(changes) ?? []))];
const filesOf = (document: DocumentRecord): string[] =>
  everHeld(document, ({ file }) => file && [file, ...(file.sources ?? [])].map(({ sha256 }) => sha256));
const textsOf = (document: DocumentRecord): string[] => everHeld(document, ({ textId }) => textId);

export function createErasing(parts: {
  repository: DocumentRepository;
  vendors: Vendors;
  corrections: VendorCorrections;
  settle: Settle;
}): Erasing {
  const { repository, vendors, corrections, settle } = parts;
  const { records } = repository;

  /** Earlier versions have no index, so this reads every document. */
  async function holders(wanted: string[], heldBy: (document: DocumentRecord) => string[]): Promise<DocumentRecord[]> {
    const found: DocumentRecord[] = [];
    for await (const batch of wanted.length ? inBatches(records) : []) {
      found.push(...batch.filter((document) => heldBy(document).some((held) => wanted.includes(held))));
    }
    return found;
  }

  async function remainsOf(document: DocumentRecord): Promise<Remains> {
    const own: string[] = [];
    for (const name of everHeld(document, ({ vendor }) => vendor)) {
      const others = { vendorKey: vendorKeyOf(name), id: { ne: document.id } };
      if (!(await findOne(records, others, { orderBy: 'order' }))) own.push(name);
    }
    const causes = document.versions.map(({ cause }) => cause);
    return { since: now(), files: filesOf(document), textIds: textsOf(document), vendors: own, causes, marks: [] };
  }

  return {
    async empty(admin, callCode, reason) {
      const marker = await update(records, callCode, async (document) => {
        if (document.erased) return null;
        const content = { ...BLANK, title: '–', topic: document.topic, voided: true };
        return repository.guards.pass(document, {
          ...document,
          ...content,
          ...derivedFrom(content),
          // Each version keeps its place, since links point at it, and its cause, so that nothing files it again.
          versions: document.versions.map((version, at) => ({ ...version, stated: [], changes: at ? {} : content })),
          links: document.links.map((link) => ({ ...link, comment: null, removed: true })),
          unsettled: true,
          approval: null,
          decisions: (document.decisions ?? []).map(({ reason: _, ...decision }) => decision),
          // Its ties stay, or the other papers of its purchase would each count.
          ...ALONE,
          ...citing([]),
          changedAt: now(),
          unseen: { ...unseenAgain(document, 'search'), workflows: null },
          erased: { id: newId(), at: now(), byId: admin.id, by: admin.name, reason },
          remains: await remainsOf(document),
        });
      });
      await settle(callCode);
      if (marker) await repository.announce(marker);
    },
    sharingFileWith: async (document) =>
      (await holders(filesOf(document), filesOf)).map(({ id }) => id).filter((id) => id !== document.id),
    async forget({ document, textIds, vendors: names }) {
      const shared = (await holders(textIds, textsOf)).flatMap(textsOf);
      await repository.removeTexts(textIds.filter((id) => !shared.includes(id)));
      await corrections.unlearn(document);
      for (const name of names) await vendors.unregister(name);
    },
  };
}
