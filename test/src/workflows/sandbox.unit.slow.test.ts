import { afterAll, expect, test } from 'vitest';
import { openOffice } from '../../support/office.ts';
import { code, runOnce, step, trigger } from './samples.ts';

const office = await openOffice();
afterAll(office.close);
const admin = await office.person({ role: 'admin' });

const runCode = (source: string, state = {}) =>
  runOnce(admin, [trigger(), step('js', 'custom_code', { label: 'My code', code: source })], state);

test.each([
  ['an endless loop', 'for (;;) try { for (;;); } catch {}', /more than 2 s/],
  ['an endless chain of promises', '(function again() { Promise.resolve().then(again) })()', /more than 2 s|memory/],
  ['a promise that never settles', 'await new Promise(() => {})', /never settles/],
  ['a throw after an await', 'await 0; throw new Error("too late")', /too late/],
  ['a pattern that never finishes', '/(a+)+$/.test("a".repeat(50) + "!")', /more than 2 s/],
  ['a hog of large strings', 'const kept = []; for (;;) kept.push("x".repeat(1e6) + kept.length)', /out of memory/],
  ['a hog of small objects', 'let list = null; for (;;) list = { list, more: [1, 2, 3] }', /out of memory/],
  ['endless recursion', '(function deeper() { deeper() })()', /stack/],
  ['a throw', '\nthrow new TypeError("no seats left")', /TypeError: no seats left \(line 2\)/],
  ['a thrown text', 'throw "no seats left"', /no seats left/],
  ['too large a state', 'state.text = "x".repeat(2e6)', /1 MB/],
  ['a sum that is no number', 'state.total = "many" * 2', /"total" came out as NaN/],
  ['a state that holds itself', 'state.self = state', /circular/],
  ['a state that is no object', 'state = 5', /an object/],
])('%s fails its run by the name of its node, and the next run goes well', async (_, source, problem) => {
  const [run, health] = await Promise.all([runCode(source), admin.get('/healthz')]);
  expect(health.status).toBe(200);
  expect(run).toMatchObject({ status: 'failed', error: expect.stringMatching(/^Node "My code" \(js\): /) });
  expect(run.error).toMatch(problem);
  expect((await runCode('state.n *= 2', { n: 21 })).output).toEqual({ n: 42 });
});

test('code has no files, network or host objects', async () => {
  const names = ['process', 'require', 'fetch', 'std', 'os', 'setTimeout', 'WebAssembly', 'Buffer'];
  const { output } = await runCode('state.found = state.names.filter((name) => name in globalThis)', { names });
  expect(output.found).toEqual([]);
});

test('nothing but the state passes from one code node to the next', async () => {
  const definition = [
    trigger(),
    code('a', 'globalThis.left = 1; Object.prototype.odd = 1'),
    code('b', 'state.seen = [typeof left, typeof state.odd]'),
  ];
  expect((await runOnce(admin, definition)).output).toEqual({ seen: ['undefined', 'undefined'] });
});

test('promises settle before the state is taken', async () => {
  expect((await runCode('state.a = await 1; Promise.resolve(2).then((b) => { state.b = b })')).output).toEqual({
    a: 1,
    b: 2,
  });
});

test('code may return early, and any text survives the way in and out', async () => {
  const text = 'Kopi ☕ "\\ \u0000 \u2028 𝄞 </script>';
  expect((await runCode('state.copy = state.text; return; state.copy = 0 // end', { text })).output).toEqual({
    text,
    copy: text,
  });
});
