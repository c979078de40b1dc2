/** Runs a code node in QuickJS, compiled to WebAssembly. Only JSON text goes in and comes out. */
import { newQuickJSWASMModule, newVariant, type QuickJSWASMModule, RELEASE_SYNC } from 'quickjs-emscripten';
import { ArsipError, messageOf } from '../../lib/errors.ts';
import { MEGABYTE } from '../../lib/limits.ts';
import { serveInPool } from '../../lib/pool.ts';
import { shorten } from '../../lib/text.ts';
import { RUN_LIMITS } from '../limits.ts';
import { isObject } from '../state.ts';
import type { Script } from './code.ts';

declare const WebAssembly: { Memory: new (pages: { initial: number; maximum: number }) => object };

const PAGE_BYTES = 64 * 1024;
const STACK_BYTES = 256 * 1024;
const { codeCpuMs, codeMemoryBytes, stateBytes } = RUN_LIMITS;

// JSON would turn a failed sum into null without a word.
const RESULT = `(stringify => () => {
  const json = stringify(state, (key, value) => {
    if (typeof value === 'number' && !Number.isFinite(value)) throw new RangeError('"' + key + '" came out as ' + value);
    return value;
  }) ?? 'null';
  if (json.length > ${stateBytes}) throw new RangeError('the state grew past ${stateBytes / MEGABYTE} MB');
  return json;
})(JSON.stringify)`;

let engine: QuickJSWASMModule | undefined;

// QuickJS's own memory limit misses what large strings and arrays take, so the WebAssembly memory is what is capped.
function loadEngine(): Promise<QuickJSWASMModule> {
  const wasmMemory = new WebAssembly.Memory({ initial: 256, maximum: codeMemoryBytes / PAGE_BYTES });
  return newQuickJSWASMModule(newVariant(RELEASE_SYNC, { wasmMemory }));
}

function cpuMs(): number {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}

function evaluate(quickJs: QuickJSWASMModule, { code, state }: Script): string {
  const deadline = cpuMs() + codeCpuMs;
  const runtime = quickJs.newRuntime({ maxStackSizeBytes: STACK_BYTES, interruptHandler: () => cpuMs() > deadline });
  const context = runtime.newContext();
  const run = (source: string, file = 'arsip') =>
    context.unwrapResult(context.evalCode(source, file, { type: 'global' }));

  const result = run(RESULT);
  context.newString(state).consume((text) => context.setProp(context.global, 'state', text));
  run('state = JSON.parse(state)').dispose();
  const ending = run(`(async function () {${code}\n})()`, 'code');
  context.unwrapResult(runtime.executePendingJobs());
  // A promise that nothing awaits swallows the interruption.
  if (cpuMs() > deadline) throw new Error('interrupted');
  const outcome = context.getPromiseState(ending);
  if (outcome.type === 'pending') throw new Error('it awaits a promise that never settles');
  context.unwrapResult(outcome).dispose();
  const json = context
    .unwrapResult(context.callFunction(result, context.undefined))
    .consume(context.getString.bind(context));
  for (const used of [ending, result, context, runtime]) used.dispose();
  return json;
}

function explain(error: unknown): ArsipError {
  const thrown = error instanceof Error && error.name !== 'RangeError' && 'cause' in error ? error.cause : error;
  const {
    name = 'Error',
    message = JSON.stringify(thrown),
    stack = '',
  } = isObject(thrown) ? thrown : { message: messageOf(thrown) };
  if (message === 'interrupted')
    return ArsipError.of('invalid', 'workflow.code_failed:slow', { seconds: codeCpuMs / 1000 });
  // With no memory left for an error, QuickJS throws null.
  if (message === 'out of memory' || thrown === null || thrown === '') {
    return ArsipError.of('invalid', 'workflow.code_failed:memory', { megabytes: codeMemoryBytes / MEGABYTE });
  }
  const line = /\bcode:(\d+)/.exec(String(stack))?.[1];
  const what = shorten(`${name}: ${message}`, 500);
  return line
    ? ArsipError.of('invalid', 'workflow.code_failed:threwAt', { what, line })
    : ArsipError.of('invalid', 'workflow.code_failed:threw', { what });
}

serveInPool<Script, string>(async (script) => {
  engine ??= await loadEngine();
  try {
    return evaluate(engine, script);
  } catch (error) {
    // Code that was stopped may leave the engine's heap in any state, so the next gets a new one.
    engine = undefined;
    throw explain(error);
  }
});
