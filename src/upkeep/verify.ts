import { verifyBank } from '../bank/upkeep.ts';
import { verifyClaims } from '../claims/upkeep.ts';
import { expenseTopicsOf } from '../documents/counting.ts';
import { verifyMonths } from '../months/verify.ts';
import { misstated } from '../purchases/upkeep.ts';
import type { Services } from '../services.ts';
import { recall, UNFINISHED_CONVERSION } from './definitions/definitions.ts';
import { noDecisions } from './definitions/edit.ts';
import { findEdits } from './definitions/start.ts';
import type { Finding } from './finding.ts';
import { restoringIn } from './restoring.ts';
import { verifyDocuments } from './verify-documents.ts';
import { verifyFiles } from './verify-files.ts';

async function* verifyDefinitions(services: Services): AsyncGenerator<Finding> {
  const { definitions: before = null, conversion } = (await recall(services.store)) ?? {};
  if (conversion)
    return yield { kind: 'unfinished conversion', subject: 'of edited YAML', detail: UNFINISHED_CONVERSION };
  for (const { problem } of await findEdits(services, { ...noDecisions(), before, isThorough: true }))
    yield { kind: 'edited YAML', subject: problem, detail: 'see `arsip convert`' };
}

async function countedUnder({ store }: Services): Promise<string[] | null> {
  const remembered = await recall(store);
  return remembered && !remembered.conversion ? expenseTopicsOf(remembered.definitions) : null;
}

/** Checks records, files and graph against each other. It is safe while Arsip runs. */
export async function* verify(services: Services): AsyncGenerator<Finding> {
  for (const { id } of await restoringIn(services.store).find()) {
    yield { kind: 'unfinished restore', subject: id, detail: 'run `arsip restore` again with the same archive' };
  }
  yield* verifyDefinitions(services);
  yield* verifyFiles(services);
  yield* verifyDocuments(services.documents.repository, await countedUnder(services));
  yield* verifyMonths(services);
  for await (const subject of misstated(services.documents)) {
    yield { kind: 'miscounted', subject, detail: 'it disagrees with its purchase; `arsip reindex` mends it' };
  }
  yield* verifyClaims(services);
  for await (const { id, subject } of services.comments.strays()) {
    yield { kind: 'stray comment', subject: id, detail: `its ${subject.kind} ${subject.id} is gone` };
  }
  for (const name of (await services.documents.repository.records.tallies?.wrong()) ?? []) {
    yield { kind: 'miscounted', subject: `the running totals by ${name}`, detail: '`arsip reindex` mends them' };
  }
  yield* verifyBank(services.bank.repository, services.documents.repository);
  for await (const { callCode, problem } of services.search.differences()) {
    yield { kind: 'graph differs', subject: callCode, detail: `${problem}; \`arsip reindex\` mends it` };
  }
}
