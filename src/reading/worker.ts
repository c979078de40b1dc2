import { serveInPool } from '../lib/pool.ts';
import type { Catalog } from '../topics/catalog.ts';
import { type FileFindings, type ReadRequest, readLocally } from './local-reader.ts';
import { type Lexicon, loadLexicon } from './rules/lexicon.ts';

export type ReadJob = ReadRequest & { catalog: Catalog; schemas: string | undefined };

let lexicon: Lexicon | undefined;

serveInPool<ReadJob, FileFindings, string>((job, report) => {
  lexicon ??= loadLexicon({ ARSIP_SCHEMAS: job.schemas });
  return readLocally(job, { lexicon, catalog: job.catalog }, report);
});
