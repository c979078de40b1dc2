import { once } from 'node:events';
import { createServer } from 'node:http';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { openGraph } from '../../../server/platform.ts';
import { parseSettings } from '../../../src/platform/settings.ts';
import { graphContract } from '../../support/contracts/graph.ts';
import { freshProfile } from '../../support/profile.ts';

const profile = await freshProfile();
afterAll(profile.dispose);
const open = async () => (await openGraph(parseSettings(profile.env))).graph;

graphContract('Neo4j', open);

describe('a free-form query', async () => {
  const graph = await open();
  const fetched = [];
  const site = createServer((request, response) => response.end(String(fetched.push(request.url))));
  await once(site.listen(0, '127.0.0.1'), 'listening');
  const csv = `'http://127.0.0.1:${site.address().port}/sample.csv'`;
  const owner = { ownerId: 'ana', departmentId: 'finance' };
  const from = { id: 'FREE1', kind: 'Document', label: 'Sample', callCode: 'FREE1', ...owner };
  const to = { id: 'free', kind: 'Vendor', label: 'Load CSV Ltd', callCode: null, ownerId: null, departmentId: null };
  const edges = [{ from, to, type: 'INVOICED_BY', comment: null }];
  beforeAll(() => graph.put([{ callCode: 'FREE1', ...owner, stamp: '', edges, passages: [] }]));
  afterAll(() => graph.close().then(() => site.close()));

  test('may read, with forbidden words inside its strings, and names the nodes that it returns', async () => {
    const query = `MATCH path = (d:Document)-[edge]->(v:Vendor {label: 'Load CSV Ltd'}) // call nobody
      CALL (v) { RETURN 1 AS one } RETURN d.callCode AS code, v, edge, path, one, date('2026-01-02') AS day`;
    expect(await graph.query(query)).toContainEqual({
      code: 'FREE1',
      v: 'Load CSV Ltd',
      edge: 'INVOICED_BY',
      path: ['FREE1', 'INVOICED_BY', 'Load CSV Ltd'],
      one: 1,
      day: '2026-01-02',
    });
  });

  test.for([
    ["MATCH (d {id: 'FREE1'}) DETACH DELETE d", 'change the graph'],
    ["MATCH (d {id: 'FREE1'}) CALL (d) { SET d.label = 'x' } RETURN d", 'change the graph'],
    ["RETURN 1; MATCH (d {id: 'FREE1'}) DETACH DELETE d", 'one statement'],
    ['DROP INDEX sample IF EXISTS', 'begin like a read'],
    ['SHOW INDEXES', 'begin like a read'],
    ['WITH 1 AS one LOAD CSV FROM URL AS row RETURN row', 'LOAD CSV'],
    ['WITH 1 AS one load/* */csv FROM URL AS row RETURN row', 'LOAD CSV'],
    ['RETURN COLLECT { LOAD CSV FROM URL AS row RETURN row } AS rows', 'LOAD CSV'],
    ['WITH 1 AS one \\u004cOAD CSV FROM URL AS row RETURN row', 'Unicode escape'],
    ['CALL db.labels()', 'procedure'],
    ["WITH '//' AS text CALL `db`.`labels` YIELD label RETURN label", 'procedure'],
    ["RETURN sample.`plugin` . read('x')", 'plug-ins'],
    ['MATCH (d RETURN d', 'Invalid input'],
  ])('is refused: %s', async ([query, reason]) => {
    await expect(graph.query(query.replace('URL', csv))).rejects.toThrow(reason);
    expect(await graph.edgesAt('everyone', ['FREE1'], { limit: 5 })).toEqual(edges);
    expect(fetched).toEqual([]);
  });

  test('gives 100 rows at most', async () => {
    expect(await graph.query('UNWIND range(1, 100000) AS n RETURN n')).toHaveLength(100);
  });

  test('is ended after its time limit', async () => {
    const endless =
      'UNWIND range(1, 100000) AS a UNWIND range(1, 100000) AS b MATCH (n:Node {id: a + b}) RETURN count(n)';
    await expect(graph.query(endless)).rejects.toThrow('took over 10 seconds');
  });
});
