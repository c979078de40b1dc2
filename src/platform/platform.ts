import type { Events } from './events/events.ts';
import type { Files } from './files/files.ts';
import type { Graph } from './graph/graph.ts';
import type { Jobs } from './jobs/jobs.ts';
import type { Limiter } from './limiter/limiter.ts';
import type { Log } from './log.ts';
import type { Llm } from './models/llm.ts';
import type { Settings } from './settings.ts';
import type { Store } from './store/store.ts';

/** Every port. Features stand on these and never learn which adapter is behind one. */
export interface Platform {
  settings: Settings;
  log: Log;
  store: Store;
  graph: Graph;
  jobs: Jobs;
  events: Events;
  files: Files;
  limiter: Limiter;
  llm: Llm | null;
}
