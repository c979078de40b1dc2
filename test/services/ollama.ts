/** A real Ollama on loopback, at its default context, with a model small enough for two cores. */
import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { vi } from 'vitest';
import { idFrom } from '../../src/lib/ids.ts';
import { type Model, pullFiles } from '../../src/platform/models/hub.ts';
import { CACHE, ollamaProgram } from './install.ts';
import { freePort } from './servers.ts';

const SMOL_LM: Model = {
  repository: 'HuggingFaceTB/SmolLM2-135M-Instruct',
  files: [
    { path: 'config.json', sha256: '8eb740e8bbe4cff95ea7b4588d17a2432deb16e8075bc5828ff7ba9be94d982a', bytes: 861 },
    {
      path: 'model.safetensors',
      sha256: '5af571cbf074e6d21a03528d2330792e532ca608f24ac70a143f6b369968ab8c',
      bytes: 269_060_552,
    },
    {
      path: 'tokenizer.json',
      sha256: '9ca9acddb6525a194ec8ac7a87f24fbba7232a9a15ffa1af0c1224fcd888e47c',
      bytes: 2_104_556,
    },
    {
      path: 'tokenizer_config.json',
      sha256: '4ec77d44f62efeb38d7e044a1db318f6a939438425312dfa333b8382dbad98df',
      bytes: 3764,
    },
  ],
};

/** The model's own template leaves tools out, and Ollama would then refuse every request that has some. */
const RECIPE = `PARAMETER num_thread 1
PARAMETER stop <|im_end|>
TEMPLATE """<|im_start|>system
{{ .System }}
{{- if .Tools }}
To use one of these tools, answer <tool_call>{"name": NAME, "arguments": ARGUMENTS}</tool_call>
{{- range .Tools }}
{{ .Function }}
{{- end }}
{{- end }}<|im_end|>
{{ range .Messages }}
{{- if ne .Role "system" }}<|im_start|>{{ .Role }}
{{ .Content }}
{{- range .ToolCalls }}<tool_call>{"name": "{{ .Function.Name }}", "arguments": {{ .Function.Arguments }}}</tool_call>
{{- end }}<|im_end|>
{{ end }}
{{- end }}<|im_start|>assistant
"""`;
/** A changed recipe is another model, so that the cache cannot go stale. */
const MODEL = `smollm2-${idFrom(RECIPE).slice(0, 8)}`;

export async function startOllama() {
  const program = ollamaProgram();
  const home = await mkdtemp(join(tmpdir(), 'arsip-ollama-'));
  const host = `127.0.0.1:${await freePort()}`;
  const env = {
    HOME: home,
    OLLAMA_HOST: host,
    OLLAMA_MODELS: join(CACHE, 'ollama-models'),
    OLLAMA_NO_CLOUD: '1',
    // Only at this level does it say that it has left messages out of a prompt.
    OLLAMA_DEBUG: '1',
  };
  const ollama = (...args: string[]) => promisify(execFile)(program, args, { env, maxBuffer: Infinity });
  // In a group of its own, since its runners outlive it.
  const server = spawn(program, ['serve'], { env, detached: true, stdio: ['ignore', 'pipe', 'pipe'] });
  const exited = once(server, 'exit');
  let log = '';
  for (const stream of [server.stdout, server.stderr]) stream.on('data', (chunk) => (log += chunk));
  function kill() {
    try {
      process.kill(-server.pid, 'SIGKILL');
    } catch {
      // All of them have ended already.
    }
  }
  process.once('exit', kill);

  async function importModel() {
    const hub = process.env.HF_ENDPOINT ?? 'https://huggingface.co';
    const weights = await pullFiles(hub, SMOL_LM, join(CACHE, 'smollm2-135m-instruct'));
    await writeFile(join(home, 'Modelfile'), `FROM ${weights}\n${RECIPE}`);
    await ollama('create', MODEL, '--quantize', 'q8_0', '--file', join(home, 'Modelfile'));
  }

  await vi.waitFor(() => ollama('list'), { timeout: 60_000, interval: 500 });
  await ollama('show', MODEL).catch(importModel);
  return {
    url: `http://${host}`,
    model: MODEL,
    log: () => log,
    isRunning: () => server.exitCode === null && server.signalCode === null,
    async close() {
      kill();
      await exited;
      await rm(home, { recursive: true, force: true });
    },
  };
}
