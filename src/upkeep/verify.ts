import type { Services } from '../services.ts';
import type { Finding } from './finding.ts';
import { restoringIn } from './restoring.ts';
import { verifyDocuments } from './verify-documents.ts';
import { verifyFiles } from './verify-files.ts';

/** Checks records, files and graph against each other. It is safe while Arsip runs. */
export async function* verify(services: Services): AsyncGenerator<Finding> {
  for (const { id } of await restoringIn(services.store).find()) {
    yield { kind: 'unfinished restore', subject: id, detail: 'run `arsip restore` again with the same archive' };
  }
  yield* verifyFiles(services);
  yield* verifyDocuments(services.documents.repository);
  for await (const { callCode, problem } of services.search.differences()) {
    yield { kind: 'graph differs', subject: callCode, detail: `${problem}; \`arsip reindex\` mends it` };
  }
}
