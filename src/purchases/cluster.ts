import type { DocumentRecord } from '../documents/document.ts';
import type { Collection, Stored } from '../platform/store/store.ts';
import type { Paper } from './comparing.ts';
import type { PaperRole, RoleOf } from './roles.ts';

/** A standing order may have hundreds of invoices, and none of them depends on another. */
const DEAD_ENDS: (PaperRole | null)[] = ['request', 'quote', 'order', 'delivery', 'reminder'];

export const tiedTo = ({ ties, tiedBy }: DocumentRecord): string[] => [...ties.map(({ to }) => to), ...tiedBy];

export const neighboursOf = (document: DocumentRecord): string[] => [
  ...tiedTo(document),
  ...document.successors,
  ...document.links.flatMap(({ type, to }) => (type === 'SUPERSEDES' ? to : [])),
];

/** Loads a document, which comes first, and all whose standing may depend on it. */
export type ClusterLoader = (callCode: string) => Promise<Stored<Paper>[]>;

export function createClusterLoader(records: Collection<DocumentRecord>, roleOf: RoleOf): ClusterLoader {
  return async (callCode) => {
    const papers: Stored<Paper>[] = [];
    const asked = new Set([callCode]);
    for (let wanted = [callCode]; wanted.length; ) {
      const found = (await records.find({ where: { id: { in: wanted } } })).map((one) => ({
        ...one,
        role: roleOf(one),
      }));
      papers.push(...found);
      const leadsOn = (paper: Paper): boolean =>
        paper.id === callCode ||
        !DEAD_ENDS.includes(paper.role) ||
        paper.ties.some(({ verdict }) => verdict === 'same') ||
        paper.successors.length > 0;
      wanted = [...new Set(found.filter(leadsOn).flatMap(neighboursOf))].filter((code) => !asked.has(code));
      for (const code of wanted) asked.add(code);
    }
    return papers;
  };
}
