import { once } from 'node:events';
import { createServer } from 'node:http';
import { json } from 'node:stream/consumers';
import { expect, onTestFinished, test } from 'vitest';
import { openApp } from '../../server/app.ts';
import { localizerFor } from '../../src/lib/localizer.ts';
import { parseSettings } from '../../src/platform/settings.ts';
import { startGemini } from '../support/gemini.ts';
import { openOffice } from '../support/office.ts';

const QUESTION = 'documents about tardy shipments';
const meaningOf = (text: string, size = 8) =>
  Array.from({ length: size }, (_, at) => Number(at === Number(/tardy|late/i.test(text))));

async function withContract(settings) {
  const office = await openOffice(settings);
  onTestFinished(office.close);
  const person = await office.person();
  const contract = await person.file({ title: 'Contract', text: 'Late delivery costs 2% a week.' });
  await person.file({ title: 'Lunch' });
  const search = (q = QUESTION, headers = {}) =>
    person.request('GET', `/api/documents/search?q=${q}`, undefined, { headers });
  return { office, person, contract, search };
}

async function withGemini(settings = {}) {
  const gemini = await startGemini();
  gemini.embed = meaningOf;
  onTestFinished(gemini.close);
  return { gemini, ...(await withContract({ ...gemini.env, ...settings })) };
}

test('the model answers from what was found by meaning, as a stream, and cannot cite what was not', async () => {
  const { gemini, contract, search } = await withGemini();
  gemini.script({ text: `It costs 2% a week [${contract.callCode}], unlike [USER9-SALES-GEN-NA-0007].` });
  const { body } = await search(QUESTION, { accept: 'text/event-stream' });
  const events = [...body.matchAll(/data: (.*)/g)].map(([, data]) => JSON.parse(data));
  const answer = `It costs 2% a week [${contract.callCode}], unlike [?].`;
  expect(events.pop()).toMatchObject({ answer, documents: [{ callCode: contract.callCode }] });
  expect(events.length).toBeGreaterThan(1);
  expect(events.map(({ delta }) => delta).join('')).toBe(answer);
  expect(gemini.faults).toEqual([]);
});

test('when the model fails the answer is the passages, and when embedding fails the words still find them', async () => {
  const { gemini, contract, search } = await withGemini();
  expect((await search()).body.answer).toContain(`${contract.callCode}: “Contract · Late delivery`);
  await gemini.close();
  expect((await search('documents about delivery')).body.documents).toMatchObject([{ callCode: contract.callCode }]);
});

test('with embeddings off, no text is sent to be embedded', async () => {
  const { gemini, search } = await withGemini({ ARSIP_EMBEDDING_MODEL: 'off' });
  expect((await search()).body.documents).toEqual([]);
  expect(gemini.embeddingRequests).toEqual([]);
});

test('vectors are made again when the model changes', async () => {
  const { gemini, office, person, contract, search } = await withGemini();
  await search();
  await office.app.close();
  gemini.embed = (text, size) => meaningOf(text, size).reverse();
  const app = await openApp(parseSettings({ ...office.env, ARSIP_EMBEDDING_MODEL: 'gemini-embedding-001' }));
  onTestFinished(app.close);
  app.work();
  await expect.poll(() => app.graph.unembedded('gemini-embedding-001', 1)).toEqual([]);
  const asking = {
    viewer: await app.people.viewer(person.id),
    localizer: localizerFor('en-US'),
    today: '2026-12-21',
    pageSize: 5,
  };
  expect((await app.search.answer({ about: 'tardy shipments' }, asking)).documents).toMatchObject([
    { callCode: contract.callCode },
  ]);
  expect(gemini.faults).toEqual([]);
});

test('an OpenAI-compatible server embeds with the model that is named', async () => {
  const server = createServer(async (request, response) => {
    const { model, input } = await json(request);
    if (request.url !== '/v1/embeddings' || model !== 'sample-embed') return response.writeHead(404).end();
    const data = input.map((text) => ({ embedding: meaningOf(text) }));
    response.writeHead(200, { 'content-type': 'application/json' }).end(JSON.stringify({ data }));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void server.close());
  const { contract, search } = await withContract({
    OPENAI_BASE_URL: `http://127.0.0.1:${server.address().port}/v1`,
    ARSIP_EMBEDDING_MODEL: 'sample-embed',
  });
  expect((await search()).body.documents).toMatchObject([{ callCode: contract.callCode }]);
});
