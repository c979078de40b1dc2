import { changesBetween } from '../documents/content.ts';
import { isMiscounted } from '../documents/counting.ts';
import { contentAt, type DocumentRecord, revisionOf } from '../documents/document.ts';
import type { DocumentRepository } from '../documents/repository.ts';
import { inBatches } from '../platform/store/records.ts';
import type { Finding } from './finding.ts';

function chainFault(document: DocumentRecord): string | null {
  if (document.versions?.[0]?.cause !== document.cause) return 'its first version is missing';
  const differing = Object.keys(changesBetween(document, contentAt(document, revisionOf(document))));
  return differing.length ? `its versions do not add up to its ${differing.join(', ')}` : null;
}

/** `expenseTopics` are those that the data was counted under. Null for data that no start has counted yet. */
export async function* verifyDocuments(
  repository: DocumentRepository,
  expenseTopics: string[] | null,
): AsyncGenerator<Finding> {
  const sequences = new Map<string, number[]>();
  // Newest first, so that documents filed meanwhile do not look like gaps.
  for await (const batch of inBatches(repository.records, { orderBy: 'order', descending: true })) {
    for (const document of batch) {
      const fault = chainFault(document);
      if (fault) yield { kind: 'broken versions', subject: document.id, detail: fault };
      if (expenseTopics && isMiscounted(document, expenseTopics))
        yield { kind: 'miscounted', subject: document.id, detail: 'totals take it wrongly; `arsip reindex` mends it' };
      if (document.textId && !(await repository.textOf(document)))
        yield { kind: 'missing text', subject: document.id, detail: 'its text is not in the store' };
      const numbers = sequences.get(document.series) ?? [];
      numbers.push(document.sequence);
      sequences.set(document.series, numbers);
    }
  }

  for (const [series, numbers] of sequences) {
    let expected = 1;
    for (const number of numbers.sort((a, b) => a - b)) {
      if (number > expected)
        yield { kind: 'sequence gap', subject: series, detail: `nothing between ${expected - 1} and ${number}` };
      expected = number + 1;
    }
  }
}
