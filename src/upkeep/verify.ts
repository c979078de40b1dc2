import type { Desk } from '../desk.ts';
import type { Finding } from './finding.ts';
import { restoringIn } from './restore.ts';
import { verifyDocuments } from './verify-documents.ts';
import { verifyFiles } from './verify-files.ts';

/** Checks records, files and graph against each other. It is safe while Arsip runs. */
export async function* verify(desk: Desk): AsyncGenerator<Finding> {
  for (const { id } of await restoringIn(desk.store).find()) {
    yield { kind: 'unfinished restore', subject: id, detail: 'run `arsip restore` again with the same archive' };
  }
  yield* verifyFiles(desk);
  yield* verifyDocuments(desk.documents.shelf);
  for await (const { callCode, problem } of desk.search.differences()) {
    yield { kind: 'graph differs', subject: callCode, detail: `${problem}; \`arsip reindex\` mends it` };
  }
}
