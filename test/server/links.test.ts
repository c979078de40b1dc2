import { afterAll, expect, onTestFinished, test, vi } from 'vitest';
import { update } from '../../src/platform/store/records.ts';
import { openOffice } from '../support/office.ts';

const office = await openOffice();
afterAll(office.close);
const { documents, graph, search } = office.app;

const at = ({ callCode }, rest = '') => `/api/documents/${callCode}${rest}`;
const link = (person, from, type, to, comment?) => person.post(at(from, '/links'), { type, to: to.callCode, comment });
const linksOf = async (person, document) =>
  (await person.get(at(document, '/links'))).body.links.map((one) => [one.direction, one.type, one.document.callCode]);
const totalOf = async (person) => (await person.get('/api/documents/totals')).body.totals[0]?.total;
const fileSome = async (person, ...all) => {
  const filed = [];
  for (const fields of all) filed.push(await person.file(fields));
  return filed;
};
const differences = async () => {
  const found = [];
  for await (const difference of search.differences()) found.push(difference);
  return found;
};

test('a link shows from both ends and in the graph, once however often it is made', async () => {
  const person = await office.person();
  const [request, invoice] = await fileSome(person, { topic: 'PR' }, { topic: 'FIN-01', vendor: 'Acme' });
  expect((await link(person, request, 'INITIATED_BY', invoice, 'as agreed')).status).toBe(201);
  await link(person, request, 'INITIATED_BY', invoice);
  await person.post(at(request, '/versions'), { title: 'Changed' });
  expect(await linksOf(person, invoice)).toEqual([['in', 'INITIATED_BY', request.callCode]]);

  const { nodes, edges } = (await person.get(at(request, '/graph'))).body;
  expect(edges).toContainEqual({
    from: `${request.callCode}:0`,
    to: `${invoice.callCode}:0`,
    label: 'INITIATED_BY',
    comment: 'as agreed',
  });
  expect(new Set(nodes.map(({ group }) => group))).toEqual(
    new Set(['Document', 'Version', 'Vendor', 'User', 'Department', 'Topic']),
  );
  expect(new Set(edges.map(({ label }) => label)).size).toBe(7);
  expect(new Set(edges.flatMap(({ from, to }) => [from, to]))).toEqual(new Set(nodes.map(({ id }) => id)));
});

test('a self-link, an unknown type and a cycle of SUPERSEDES are refused', async () => {
  const person = await office.person();
  const [a, b, c, d] = await fileSome(person, {}, {}, {}, {});
  await link(person, a, 'SUPERSEDES', b);
  await link(person, b, 'SUPERSEDES', c);
  expect((await link(person, a, 'REFERS_TO', a)).body.error.code).toBe('link.self');
  expect((await link(person, a, 'LIKES', b)).body.error.message).toContain('REFERS_TO');
  expect((await link(person, c, 'SUPERSEDES', a)).body.error.code).toBe('link.cycle');
  expect((await link(person, a, 'REFERS_TO', { callCode: 'NO-SUCH-CODE-X-0001' })).status).toBe(404);
  const opposed = await Promise.all([link(person, c, 'SUPERSEDES', d), link(person, d, 'SUPERSEDES', c)]);
  expect(opposed.map(({ status }) => status).sort()).toEqual([201, 422]);
});

test('a superseded document is out of the totals for as long as a live one replaces it', async () => {
  const person = await office.person();
  const [old, next, other] = await fileSome(person, { total: '100' }, { total: '20' }, { total: '3' });
  await link(person, next, 'SUPERSEDES', old);
  await link(person, other, 'SUPERSEDES', old);
  expect(await totalOf(person)).toBe('23.00');
  await person.post(at(other, '/versions'), { voided: true });
  expect((await person.get(at(old))).body.supersededBy).toBe(next.callCode);
  await person.post(at(next, '/versions'), { voided: true });
  expect(await totalOf(person)).toBe('100.00');
  await person.post(at(next, '/undo'));
  expect(await totalOf(person)).toBe('20.00');
  await person.request('DELETE', at(next, `/links/${old.callCode}`));
  expect(await totalOf(person)).toBe('120.00');
});

test('a crash between the link and its effect is made good by the sweeper', async () => {
  const person = await office.person();
  const [old, next] = await fileSome(person, { total: '100' }, { total: '20' });
  const made = {
    type: 'SUPERSEDES',
    fromRevision: 0,
    to: old.callCode,
    toRevision: 0,
    comment: null,
    authorId: person.id,
  };
  await update(documents.repository.records, next.callCode, ({ unseen }) => ({
    links: [made],
    unsettled: true,
    unseen: { ...unseen, search: 1 },
  }));
  await expect.poll(() => totalOf(person)).toBe('20.00');
});

test('a document is linked to what it cites by call code or number, and not by chance', async () => {
  const [person, stranger] = [await office.person(), await office.person()];
  const hidden = await stranger.file({ number: 'INV-555' });
  const [order, request, note] = await fileSome(person, { number: 'PO-7731' }, { number: '4471' }, {});
  const text = `Your order po 7731, see ${note.callCode.toLowerCase()}, ${hidden.callCode} and INV-555. Till 4471.`;
  const [invoice, reminder] = await fileSome(person, { text }, { text: 'About purchase request no. 4471.' });
  expect((await linksOf(person, invoice)).map(([, , code]) => code).sort()).toEqual(
    [order.callCode, note.callCode].sort(),
  );
  expect(await linksOf(person, reminder)).toEqual([['out', 'REFERS_TO', request.callCode]]);
  expect((await documents.repository.records.get(invoice.callCode)).links).toHaveLength(2);
});

test('depth counts documents, and a busy vendor is capped', async () => {
  const person = await office.person();
  const [a, b, c] = await fileSome(person, { vendor: 'Busy' }, {}, {}, ...Array(20).fill({ vendor: 'Busy Ltd' }));
  await link(person, a, 'REFERS_TO', b);
  await link(person, b, 'REFERS_TO', c);
  const around = async (depth: number) => {
    const { nodes, capped } = (await person.get(at(a, `/graph?depth=${depth}`))).body;
    return { capped, codes: nodes.filter(({ group }) => group === 'Document').map(({ id }) => id) };
  };
  expect(await around(1)).toEqual({ capped: false, codes: [a.callCode, b.callCode] });
  const wide = await around(2);
  expect(wide).toMatchObject({ capped: true, codes: expect.arrayContaining([c.callCode]) });
  expect(wide.codes.length).toBeLessThan(16);
});

test('the path is the shortest chain of links, else one across a vendor', async () => {
  const person = await office.person();
  const [a, b, c, d, e, f, alone] = await fileSome(
    person,
    {},
    {},
    {},
    { vendor: 'Initech' },
    { vendor: 'INITECH' },
    {},
    {},
  );
  for (const [from, to] of [
    [a, b],
    [b, c],
    [c, d],
    [d, b],
    [f, e],
  ])
    await link(person, from, 'REFERS_TO', to);
  const path = async (to) =>
    (await person.get(at(a, `/path/${to.callCode}`))).body.steps?.map(({ document }) => document.callCode);
  expect(await path(d)).toEqual([b.callCode, d.callCode]);
  expect(await path(f)).toEqual([b, d, e, f].map(({ callCode }) => callCode));
  expect(await path(alone)).toBeUndefined();
});

test('filing and totals go on while the graph is down, and it catches up afterwards', async () => {
  const person = await office.person();
  const broken = vi.spyOn(graph, 'put').mockRejectedValue(new Error('down'));
  onTestFinished(() => broken.mockRestore());
  const [old, next] = await fileSome(person, { total: '100' }, { total: '20' });
  await link(person, next, 'SUPERSEDES', old);
  expect(await totalOf(person)).toBe('20.00');
  broken.mockRestore();
  expect(await linksOf(person, old)).toEqual([['in', 'SUPERSEDES', next.callCode]]);
});

test('damage to the graph is found, and a rebuild repairs it', async () => {
  const person = await office.person();
  const [lost, linked] = await fileSome(person, {}, {});
  await link(person, linked, 'REFERS_TO', lost);
  await search.catchUp();
  expect(await differences()).toEqual([]);
  await graph.remove([lost.callCode]);
  await graph.put([{ callCode: 'STRAY', ownerId: 'x', departmentId: 'x', stamp: 'x', edges: [], passages: [] }]);
  expect(await differences()).toEqual([
    { callCode: lost.callCode, problem: 'missing' },
    { callCode: linked.callCode, problem: 'stale' },
    { callCode: 'STRAY', problem: 'stray' },
  ]);
  await search.rebuild();
  expect(await differences()).toEqual([]);
});
