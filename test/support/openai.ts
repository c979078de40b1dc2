import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { json, text } from 'node:stream/consumers';
import type { Answer } from './gemini.ts';

const KEY = 'sample-openai-key';

/** Text comes three characters at a time, and a call's arguments in two pieces. */
function deltasOf({ text = '', calls = [], reasoning }: Answer) {
  const pieces = calls.flatMap(({ name, args = {} }, index) => {
    const written = JSON.stringify(args);
    return [
      { index, id: `call_${index}_${name}`, type: 'function', function: { name, arguments: written.slice(0, 1) } },
      { index, function: { arguments: written.slice(1) } },
    ];
  });
  const words = text.match(/.{1,3}/gs) ?? [];
  return [
    ...(reasoning ? [{ reasoning_content: reasoning }] : []),
    ...words.map((content) => ({ content })),
    ...pieces.map((piece) => ({ tool_calls: [piece] })),
  ];
}

/** A stand-in for an OpenAI-compatible server's streamed chat completions, on a loopback port. */
export async function startOpenAi() {
  const scripted: Answer[] = [];
  const requests = [];
  /** With nothing `heard`, the server has no transcription route. */
  const audio = { heard: null as string | null, forms: [] as string[] };
  const server = createServer(async (request, response) => {
    const refuse = (status: number, message = 'Refused.') =>
      response.writeHead(status, { 'retry-after-ms': '1' }).end(JSON.stringify({ error: { message } }));
    if (request.headers.authorization !== `Bearer ${KEY}`) return refuse(401);
    if (request.url === '/v1/audio/transcriptions' && audio.heard !== null) {
      audio.forms.push(await text(request));
      return response.end(JSON.stringify({ text: audio.heard }));
    }
    if (request.url !== '/v1/chat/completions') return refuse(404);
    requests.push(await json(request));
    const answer = scripted.shift() ?? { status: 503 };
    if (answer.status) return refuse(answer.status, answer.message);
    if (answer.hang) return;
    const ending = { delta: {}, finish_reason: answer.calls ? 'tool_calls' : 'stop' };
    const chunks = [
      ...deltasOf(answer).map((delta) => ({ choices: [{ delta }] })),
      ...(answer.cut
        ? []
        : [{ choices: [ending] }, { choices: [], usage: { prompt_tokens: 19, completion_tokens: 1 } }]),
    ];
    response.writeHead(200, { 'content-type': 'text/event-stream' });
    response.end(`${chunks.map((chunk) => `data: ${JSON.stringify(chunk)}\n\n`).join('')}data: [DONE]\n\n`);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    env: { OPENAI_BASE_URL: `http://127.0.0.1:${(server.address() as AddressInfo).port}/v1`, OPENAI_API_KEY: KEY },
    requests,
    audio,
    script: (...answers: Answer[]) => void scripted.splice(0, scripted.length, ...answers),
    async close() {
      server.closeAllConnections();
      await once(server.close(), 'close');
    },
  };
}
