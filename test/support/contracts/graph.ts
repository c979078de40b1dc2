import { afterAll, beforeAll, beforeEach, describe, expect, test } from 'vitest';
import type { Graph } from '../../../src/platform/graph/graph.ts';

const ANA = { ownerId: 'ana', departmentId: 'finance' };
const BUDI = { ownerId: 'budi', departmentId: 'sales' };
const asAna = { ownerId: 'ana', departmentIds: [] };
const asSalesManager = { ownerId: 'citra', departmentIds: ['sales'] };
const everyone = { scope: 'everyone', limit: 10 } as const;

const vendor = (id: string) => ({ id, kind: 'Vendor', label: id, callCode: null, ownerId: null, departmentId: null });
const version = (callCode: string, owner) => ({
  id: `${callCode}:0`,
  kind: 'Version',
  label: 'v0',
  callCode,
  ...owner,
});

function projection(callCode: string, owner, { texts = [], seller = 'acme', refersTo = null, stamp = 'first' } = {}) {
  const document = { id: callCode, kind: 'Document', label: callCode, callCode, ...owner };
  const edges = [
    { from: document, to: version(callCode, owner), type: 'HAS_VERSION', comment: null },
    { from: document, to: vendor(seller), type: 'INVOICED_BY', comment: null },
    ...(refersTo ? [{ from: version(callCode, owner), to: refersTo, type: 'REFERS_TO', comment: 'see "this"' }] : []),
  ];
  const passages = texts.map((text) => ({ id: `${callCode}/${text}`, text, terms: text.split(' ') }));
  return { callCode, ...owner, stamp, edges, passages };
}

const crowd = (texts: string[]) => Array.from({ length: 300 }, (_, n) => projection(`B${n}`, BUDI, { texts }));
const codes = (hits) => hits.map(({ callCode }) => callCode);

/** What every graph adapter must do. `open` is called once, and gives a graph that this suite may empty. */
export function graphContract(name: string, open: () => Graph | Promise<Graph>) {
  describe(`the ${name} graph`, () => {
    let graph: Graph;
    const holdings = (after = '', limit = 1000) => graph.holdings({ after, limit });
    const edgesAt = async (scope, ids: string[], limit = 50) =>
      (await graph.edgesAt(scope, ids, { limit })).map(({ from, type, to }) => `${from.id} ${type} ${to.id}`).sort();
    const embed = async (model: string, vectorOf) => {
      const passages = await graph.unembedded(model, 1000);
      await graph.putVectors(
        model,
        passages.map((passage) => ({ id: passage.id, vector: vectorOf(passage) })),
      );
    };

    beforeAll(async () => {
      graph = await open();
    });
    beforeEach(async () => graph.remove(codes(await holdings())));
    afterAll(() => graph.close());

    test('an edge comes back whole, once, from either end', async () => {
      const linked = projection('A1', ANA, { refersTo: version('A2', ANA) });
      await graph.put([linked, projection('A2', ANA)]);
      const edges = await graph.edgesAt('everyone', ['A1:0', 'A2:0', 'nowhere'], { limit: 10 });
      expect(edges.filter(({ type }) => type === 'REFERS_TO')).toEqual([linked.edges[2]]);
      expect(await graph.edgesAt(asAna, ['acme'], { limit: 10 })).toContainEqual(linked.edges[1]);
    });

    test('putting a document again replaces what it said and leaves what others say of it', async () => {
      await graph.put([projection('A1', ANA, { refersTo: version('A2', ANA) })]);
      await graph.put([projection('A2', ANA, { texts: ['old'] })]);
      const changed = projection('A2', ANA, { texts: ['new'], seller: 'globex', stamp: 'second' });
      await Promise.all([graph.put([changed]), graph.put([changed])]);
      expect(await edgesAt('everyone', ['A2', 'A2:0'])).toEqual([
        'A1:0 REFERS_TO A2:0',
        'A2 HAS_VERSION A2:0',
        'A2 INVOICED_BY globex',
      ]);
      expect(await graph.containing('everyone', ['old'])).toEqual([]);
      expect(await holdings('A1')).toEqual([{ callCode: 'A2', stamp: 'second', edges: 2, passages: 1 }]);
    });

    test('holdings come in pages, without documents that were only pointed at', async () => {
      await graph.put([projection('A3', ANA), projection('A1', ANA, { refersTo: version('A2', ANA) })]);
      expect(await holdings('', 1)).toEqual([{ callCode: 'A1', stamp: 'first', edges: 3, passages: 0 }]);
      expect(codes(await holdings('A1'))).toEqual(['A3']);
    });

    test('a removed document leaves nothing behind', async () => {
      await graph.put([
        projection('A1', ANA, { refersTo: version('A2', ANA) }),
        projection('A2', ANA, { texts: ['x'] }),
      ]);
      await graph.remove(['A2']);
      expect(await edgesAt('everyone', ['A1:0', 'acme'])).toEqual(['A1 HAS_VERSION A1:0', 'A1 INVOICED_BY acme']);
      expect(await graph.matching(['x'], everyone)).toEqual([]);
      expect(await graph.unembedded('model', 10)).toEqual([]);
    });

    test('an edge is hidden unless both of its ends are in scope', async () => {
      await graph.put([projection('A1', ANA, { refersTo: version('B1', BUDI) }), projection('B1', BUDI)]);
      const all = ['A1', 'A1:0', 'B1', 'B1:0', 'acme'];
      expect(await edgesAt(asAna, all)).toEqual(['A1 HAS_VERSION A1:0', 'A1 INVOICED_BY acme']);
      expect(await edgesAt(asSalesManager, all)).toEqual(['B1 HAS_VERSION B1:0', 'B1 INVOICED_BY acme']);
      expect(await edgesAt({ ...asAna, departmentIds: ['sales'] }, all)).toHaveLength(5);
    });

    test('a busy node is capped, after the scope and apart from other nodes', async () => {
      await graph.put([...crowd([]), projection('A1', ANA), projection('A2', ANA, { seller: 'globex' })]);
      expect(await edgesAt('everyone', ['acme', 'globex'], 5)).toHaveLength(6);
      expect(await edgesAt(asAna, ['acme'], 5)).toEqual(['A1 INVOICED_BY acme']);
    });

    test('containing finds every document in scope with all of the terms, across passages', async () => {
      await graph.put([
        ...crowd(['late fee']),
        projection('A1', ANA, { texts: ['late delivery', 'the fee', 'late again'] }),
        projection('A2', ANA, { texts: ['late lunch', 'or not 4471 東京 чай'] }),
      ]);
      expect(await graph.containing(asAna, ['late', 'fee'])).toEqual(['A1']);
      expect((await graph.containing(asAna, ['late'])).sort()).toEqual(['A1', 'A2']);
      expect(await graph.containing('everyone', ['late', 'fee'])).toHaveLength(301);
      expect(await graph.containing(asAna, ['or', 'not', '4471', '東京', 'чай'])).toEqual(['A2']);
      for (const terms of [[], ['lat'], ['late', 'nothing']]) expect(await graph.containing(asAna, terms)).toEqual([]);
    });

    test('matching puts passages with more of the terms first', async () => {
      const texts = ['late lunch today', 'late delivery fee', 'paper and ink', 'pens and glue', 'tea and cake'];
      await graph.put(texts.map((text, n) => projection(`A${n}`, ANA, { texts: [text] })));
      expect(await graph.matching(['late', 'fee'], everyone)).toMatchObject([
        { callCode: 'A1', text: 'late delivery fee' },
        { callCode: 'A0' },
      ]);
      expect(await graph.matching([], everyone)).toEqual([]);
    });

    test("better hits out of scope do not crowd out a person's own", async () => {
      await graph.put([...crowd(['late fee']), projection('A1', ANA, { texts: ['a late lunch with guests'] })]);
      await embed('model', ({ text }) => (text === 'late fee' ? [1, 0, 0] : [1, 2, 0]));
      for (const narrowed of [{ scope: asAna }, { scope: 'everyone', among: ['A1'] }]) {
        expect(codes(await graph.matching(['late', 'fee'], { ...narrowed, limit: 3 }))).toEqual(['A1']);
        expect(codes(await graph.nearest('model', [1, 0, 0], { ...narrowed, limit: 3 }))).toEqual(['A1']);
      }
      expect(await graph.nearest('model', [1, 0, 0], { scope: asSalesManager, limit: 3 })).toHaveLength(3);
      expect(await graph.nearest('model', [1, 0, 0], { scope: asAna, among: ['B1'], limit: 3 })).toEqual([]);
    });

    test('nearest scores by the cosine', async () => {
      await graph.put([projection('A1', ANA, { texts: ['across', 'along', 'against'] })]);
      await embed('model', ({ text }) => ({ along: [2, 0], across: [0, 1], against: [-1, 0] })[text]);
      expect(await graph.nearest('model', [1, 0], everyone)).toEqual([
        { callCode: 'A1', text: 'along', score: expect.closeTo(1) },
        { callCode: 'A1', text: 'across', score: expect.closeTo(0) },
        { callCode: 'A1', text: 'against', score: expect.closeTo(-1) },
      ]);
    });

    test('a vector lasts as long as its passage and its model', async () => {
      await graph.put([projection('A1', ANA, { texts: ['kept', 'dropped'] })]);
      await embed('small', () => [1, 0]);
      await graph.put([projection('A1', ANA, { texts: ['kept', 'added'] })]);
      await graph.putVectors('small', [{ id: 'A1/dropped', vector: [1, 0] }]);
      expect(await graph.unembedded('small', 10)).toEqual([{ id: 'A1/added', text: 'added' }]);
      expect(await graph.nearest('small', [1, 0], everyone)).toMatchObject([{ text: 'kept' }]);

      expect(await graph.nearest('large', [1, 0, 0], everyone)).toEqual([]);
      await embed('large', () => [1, 0, 0]);
      expect(await graph.nearest('large', [1, 0, 0], everyone)).toHaveLength(2);
      expect(await graph.nearest('small', [1, 0], everyone)).toEqual([]);
    });
  });
}
