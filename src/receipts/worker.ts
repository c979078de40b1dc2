import { serveInPool } from '../lib/pool.ts';
import type { Settings } from '../platform/settings.ts';
import type { Catalog } from '../topics/catalog.ts';
import { type ReadRequest, readLocally } from './local-reader.ts';
import type { Reading } from './reading.ts';
import { type Lexicon, loadLexicon } from './rules/lexicon.ts';

export type ReadJob = ReadRequest & { catalog: Catalog; settings: Pick<Settings, 'ARSIP_SCHEMAS'> };

let lexicon: Lexicon | undefined;

serveInPool<ReadJob, Reading, string>((job, report) => {
  lexicon ??= loadLexicon(job.settings);
  return readLocally(job, { lexicon, catalog: job.catalog }, report);
});
