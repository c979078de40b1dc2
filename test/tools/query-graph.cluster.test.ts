import { afterAll, expect, test } from 'vitest';
import { startGemini } from '../support/gemini.ts';
import { openOffice } from '../support/office.ts';

const gemini = await startGemini();
const office = await openOffice({ ...gemini.env, ARSIP_EMBEDDING_MODEL: 'off', LOG_LEVEL: 'silent' });
afterAll(() => office.close().then(gemini.close));

const admin = await office.person({ role: 'admin' });
const member = await office.person({ name: 'Sample Member' });
const { callCode } = await member.file({ vendor: 'Walrus Supplies' });

const BUYERS = `MATCH (u:User)-[:UPLOADED]->(d:Document)-[:INVOICED_BY]->(v:Vendor)
WHERE toLower(v.label) CONTAINS 'walrus supplies' RETURN u.label AS person, d AS document`;

function ask(cypher: string) {
  gemini.script({ json: { cypher } });
  return admin.say('/cypher who buys from Walrus?');
}

test("an admin's question is answered from the graph, with the query that the model wrote", async () => {
  expect((await ask(BUYERS)).text).toBe(`• person: Sample Member · document: ${callCode}\n\nCypher: ${BUYERS}`);
  expect(JSON.stringify(gemini.requests.at(-1).body)).toContain('(:Document)-[:INVOICED_BY]->(:Vendor)');
  expect(gemini.faults).toEqual([]);
});

test('a query that would write is shown and not run', async () => {
  const { text } = await ask("MATCH (v:Vendor {label: 'Walrus Supplies'}) DETACH DELETE v");
  expect(text).toMatch(/would change the graph.*DETACH DELETE/s);
  expect((await ask(BUYERS)).text).toContain(callCode);
});

test('an answer that reaches the row cap says so', async () => {
  expect((await ask('UNWIND range(1, 500) AS n RETURN n')).text).toContain('n: 100\nThere may be more rows.');
});

test('a model that fails is reported', async () => {
  gemini.script({ status: 400 });
  expect((await admin.say('/cypher who buys from Walrus?')).text).toContain('did not write a query');
});

test('nobody but an admin is offered it', async () => {
  const manager = await office.person({ role: 'manager' });
  const offered = async ({ id }) =>
    office.app.toolbox
      .offeredTo(office.app, await office.app.people.viewer(id))
      .some(({ name }) => name === 'query_graph');
  expect(await Promise.all([admin, manager, member].map(offered))).toEqual([true, false, false]);
});
