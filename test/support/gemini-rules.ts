/** What the real Gemini API refuses with a 400, so that the stand-in refuses it too. */

const RETIRED_MODELS = /^(gemini-(1\.5|2\.0|2\.5|3-pro-preview)|text-embedding-004|embedding-001)/;
const SAFE_MEDIA = /^(image\/(png|jpeg|webp|heic|heif)|application\/pdf|text\/(plain|csv)|audio\/\w+)$/;
const INLINE_LIMIT_BYTES = 20 * 1024 * 1024;

const callsOf = (turn) => turn?.parts.flatMap((part) => part.functionCall ?? []) ?? [];
const responsesOf = (turn) => turn?.parts.flatMap((part) => part.functionResponse ?? []) ?? [];
const names = (parts) => parts.map(({ id, name }) => `${id}:${name}`).sort();

function* turnFaults(contents, signatures: Set<string>) {
  if (contents.at(-1)?.role !== 'user') yield 'Requests ending with a model turn are not supported.';
  for (const [position, turn] of contents.entries()) {
    if (!turn.parts?.length) yield 'contents.parts must not be empty.';
    const [before, after] = [contents[position - 1], contents[position + 1]];
    if (responsesOf(turn).length && !callsOf(before).length) {
      yield 'A function response turn must come immediately after a function call turn.';
    }
    if (!callsOf(turn).length) continue;
    if (before?.role !== 'user') yield 'A function call turn must come after a user or function response turn.';
    if (String(names(callsOf(turn))) !== String(names(responsesOf(after)))) {
      yield 'Function responses must match the function calls in number, id and name.';
    }
    if (!signatures.has(turn.parts.find((part) => part.functionCall).thoughtSignature)) {
      yield 'Function call is missing a thought_signature in functionCall parts.';
    }
  }
}

function* settingFaults({ generationConfig: config = {}, tools = [], contents }) {
  if (config.presencePenalty !== undefined || config.frequencyPenalty !== undefined) yield 'Penalties are refused.';
  if (config.thinkingConfig?.thinkingLevel === 'minimal') yield 'Thinking level minimal is not supported.';
  for (const { name, parameters } of tools.flatMap((tool) => tool.functionDeclarations ?? [])) {
    if (!/^[A-Za-z_][\w.:-]{0,127}$/.test(name)) yield `Invalid function name ${name}.`;
    if (parameters && parameters.type !== 'object') yield `The parameters of ${name} must be an object.`;
    if (/"(oneOf|allOf|\$ref)":/.test(JSON.stringify(parameters ?? {}))) yield `The schema of ${name} is too complex.`;
  }
  for (const { mimeType } of contents.flatMap((turn) => turn.parts ?? []).flatMap((part) => part.inlineData ?? [])) {
    if (!SAFE_MEDIA.test(mimeType)) yield `Unsupported MIME type: ${mimeType}`;
  }
}

function* embeddingFaults(model: string, requests) {
  if (requests.length > 100) yield 'At most 100 requests can be in one batch.';
  for (const { taskType, outputDimensionality: size = 3072 } of requests) {
    if (taskType && model.startsWith('gemini-embedding-2')) yield `${model} takes no taskType.`;
    if (size < 128 || size > 3072) yield 'outputDimensionality must be from 128 to 3072.';
  }
}

export function faultsOf({ model, method, body, bytes }, signatures: Set<string>): string[] {
  if (RETIRED_MODELS.test(model)) return [`models/${model} is retired.`];
  if (bytes > INLINE_LIMIT_BYTES) return ['Request payload size exceeds the limit.'];
  if (/embed/i.test(method)) return [...embeddingFaults(model, body.requests ?? [body])];
  return [...turnFaults(body.contents, signatures), ...settingFaults(body)];
}
