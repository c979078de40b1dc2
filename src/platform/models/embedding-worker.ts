import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { Tokenizer } from '@huggingface/tokenizers';
import ort from 'onnxruntime-node';
import { serveInPool } from '../../lib/pool.ts';

export interface EmbeddingJob {
  folder: string;
  texts: string[];
}

interface Model {
  tokenizer: Tokenizer;
  session: ort.InferenceSession;
}

/** The longest text that the model was trained on. */
const MAX_TOKENS = 256;

async function load(folder: string): Promise<Model> {
  const json = async (name: string): Promise<object> => JSON.parse(await readFile(join(folder, name), 'utf8'));
  const options = { intraOpNumThreads: 1, interOpNumThreads: 1, logSeverityLevel: 3 } as const;
  return {
    tokenizer: new Tokenizer(await json('tokenizer.json'), await json('tokenizer_config.json')),
    session: await ort.InferenceSession.create(join(folder, 'model_quantized.onnx'), options),
  };
}

/** The sum of the tokens' states, at unit length. One text at a time, so that no padding is computed. */
async function embed({ tokenizer, session }: Model, text: string): Promise<number[]> {
  const all: number[] = tokenizer.encode(text).ids;
  const ids = all.length > MAX_TOKENS ? [...all.slice(0, MAX_TOKENS - 1), ...all.slice(-1)] : all;
  const tensor = (values: number[]): ort.Tensor =>
    new ort.Tensor('int64', BigInt64Array.from(values, BigInt), [1, ids.length]);
  const { last_hidden_state: output } = await session.run({
    input_ids: tensor(ids),
    attention_mask: tensor(ids.map(() => 1)),
    token_type_ids: tensor(ids.map(() => 0)),
  });
  const states = output?.data as Float32Array;
  const width = states.length / ids.length;
  const sums = Array.from({ length: width }, (_, column) =>
    ids.reduce((sum, _id, row) => sum + (states[row * width + column] ?? 0), 0),
  );
  const length = Math.hypot(...sums);
  return sums.map((sum) => sum / length);
}

let model: Model | undefined;

serveInPool(async ({ folder, texts }: EmbeddingJob) => {
  model ??= await load(folder);
  const vectors: number[][] = [];
  for (const text of texts) vectors.push(await embed(model, text));
  return vectors;
});
