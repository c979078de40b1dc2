import { join } from 'node:path';
import { afterAll } from 'vitest';
import { openSqliteGraph } from '../../../src/platform/graph/sqlite.ts';
import { graphContract } from '../../support/contracts/graph.ts';
import { freshProfile } from '../../support/profile.ts';

const profile = await freshProfile();
afterAll(profile.dispose);

graphContract('SQLite', () => openSqliteGraph(join(profile.folder, 'graph.db')));
