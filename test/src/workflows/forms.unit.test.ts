import fc from 'fast-check';
import { afterAll, expect, test } from 'vitest';
import { holds } from '../../../src/workflows/compare.ts';
import { openOffice } from '../../support/office.ts';
import { code, edges, runOnce, step, trigger } from './samples.ts';

const office = await openOffice();
afterAll(office.close);
const admin = await office.person({ role: 'admin' });
const convert = (definition, to: string) => admin.post('/api/workflows/convert', { definition, to });

const small = fc.integer({ min: 0, max: 2 });
const { list } = fc.letrec((tie) => {
  const branch = fc.oneof({ maxDepth: 3, depthIdentifier: 'list' }, fc.constant([]), {
    arbitrary: tie('list'),
    weight: 4,
  });
  const branches = (...handles: string[]) =>
    fc.record(Object.fromEntries(handles.map((handle) => [handle, branch])), { requiredKeys: [] });
  const item = fc.oneof(
    { arbitrary: fc.record({ type: fc.constant('custom_code') }), weight: 4 },
    {
      arbitrary: fc.record({ type: fc.constant('conditional'), limit: small, branches: branches('true', 'false') }),
      weight: 2,
    },
    { arbitrary: fc.record({ type: fc.constant('switch'), branches: branches('0', '1', 'default') }), weight: 2 },
    fc.record({ type: fc.constant('terminator') }),
  );
  return { list: fc.array(item, { minLength: 1, maxLength: 3 }) };
});

function stepsFrom(items, prefix = 's') {
  return items.map(({ type, limit, branches = {} }, place) => {
    const id = `${prefix}.${place}`;
    const data = {
      custom_code: { code: `state.trail.push('${id}'); state.n = (state.n + 1) % 3` },
      conditional: { variable1: 'n', operator: '>=', variable2: limit },
      switch: { variable: 'n' },
      terminator: {},
    }[type];
    const nested = Object.entries(branches).map(([handle, branch]) => [handle, stepsFrom(branch, `${id}.${handle}`)]);
    return step(id, type, data, Object.fromEntries(nested));
  });
}

/** What a list means, worked out without any graph. True when a terminator ended it. */
function walk(steps, state): boolean {
  return steps.some(({ id, type, data, branches }) => {
    if (type === 'terminator') return true;
    if (type === 'conditional') return walk(branches[String(state.n >= data.variable2)] ?? [], state);
    if (type === 'switch') return walk(branches[state.n] ?? branches.default ?? [], state);
    state.trail.push(id);
    state.n = (state.n + 1) % 3;
    return false;
  });
}

function withoutUnreachable({ nodes, edges: all }) {
  const reached = new Set(['start']);
  for (const id of reached) for (const { source, target } of all) if (source === id) reached.add(target);
  return { nodes: nodes.filter(({ id }) => reached.has(id)), edges: all.filter(({ source }) => reached.has(source)) };
}

test('a list, its graph and that graph as a list all give the same result', async () => {
  const property = fc.asyncProperty(list, small, async (items, n) => {
    const expected = { n, trail: [] };
    walk(stepsFrom(items), expected);
    const steps = [trigger(), ...stepsFrom(items)];
    const graph = (await convert(steps, 'graph')).body.definition;
    const again = (await convert(withoutUnreachable(graph), 'steps')).body.definition;
    for (const definition of [steps, graph, again]) {
      expect((await runOnce(admin, definition, { n, trail: [] })).output).toEqual(expected);
    }
    expect(new Set(graph.nodes.map(({ position }) => JSON.stringify(position))).size).toBe(graph.nodes.length);
  });
  await fc.assert(property, { seed: 8, numRuns: 60 });
});

const ask = (id: string) => step(id, 'conditional', { variable1: id, operator: '==', variable2: true });
const mark = (id: string) => code(id, `state.${id} = 1`);

test.each([
  ['a loop', [ask('a'), mark('b')], ['start a', 'a b true', 'b a'], 'a', /loop/],
  ['a loose node', [mark('a'), mark('b')], ['start a'], 'b', /nothing leads/],
  [
    'crossing branches',
    [ask('a'), ask('b'), mark('c'), mark('d')],
    ['start a', 'a b true', 'a c false', 'b c true', 'b d false', 'c d'],
    'd',
    /cross/,
  ],
])('a graph with %s says why it cannot be a list', async (_, nodes, joints, node, reason) => {
  const { status, body } = await convert({ nodes: [trigger(), ...nodes], edges: edges(...joints) }, 'steps');
  expect([status, body.error.node]).toEqual([422, node]);
  expect(body.error.message).toMatch(reason);
});

test('a branch that just stops in a graph also stops in its list', async () => {
  const graph = {
    nodes: [trigger(), ask('a'), ask('b'), mark('c')],
    edges: edges('start a', 'a b true', 'a c false', 'b c true'),
  };
  const steps = (await convert(graph, 'steps')).body.definition;
  expect((await runOnce(admin, steps, { a: true })).output).toEqual({ a: true });
  expect((await runOnce(admin, steps, { a: true, b: true })).output).toEqual({ a: true, b: true, c: 1 });
});

test('amounts compare exactly, however many digits they have', () => {
  const written = (cents: bigint) =>
    `${cents < 0 ? '-' : ''}${String(cents).replace('-', '').padStart(3, '0').replace(/..$/, '.$&')}`;
  const property = fc.property(fc.bigInt(-(10n ** 22n), 10n ** 22n), fc.bigInt(-2n, 2n), (cents, gap) => {
    const [a, b] = [written(cents), `${written(cents + gap)}0`];
    expect(['<', '==', '>', '>='].map((comparison) => holds(a, comparison, b))).toEqual([
      gap > 0,
      gap === 0n,
      gap < 0,
      gap <= 0,
    ]);
  });
  fc.assert(property, { seed: 8 });
});

test.each([
  ['1000.00', '>', '999.99', true],
  ['500.00', '>', 500, false],
  [0.1, '==', '0.10', true],
  [1e21, '>', '999', true],
  ['2026-02-01', '>', '2026-01-31', true],
  [undefined, '==', null, true],
  [0, '==', null, false],
  ['', '==', 0, false],
  [null, '<', 5, false],
  [{ a: 1 }, '!=', null, true],
])('%j %s %j is %s', (left, comparison, right, answer) => {
  expect(holds(left, comparison, right)).toBe(answer);
});

test('a text that is no number is never taken to be under a limit', () => {
  expect(() => holds('1,200.00', '>', 500)).toThrow(/cannot be put in order/);
});
