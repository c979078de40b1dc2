import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';

/** The paths of a set of PaddleOCR weights. */
export interface Weights {
  detection: string;
  recognition: string;
  dictionary: string | null;
}

/** The newest version of the ONNX file format that the runtime admits. */
const IR_VERSION = 9;

/** PP-OCRv6 is stamped with version 10 and uses nothing of it, so the stamp, the file's first field, is lowered. */
export async function readModel(path: string): Promise<Buffer> {
  const model = await readFile(path);
  if (model[0] === 0x08 && model[1] === IR_VERSION + 1) model[1] = IR_VERSION;
  return model;
}

const generationOf = (name: string): number => Number(/OCRv(\d+)/i.exec(name)?.[1] ?? 0);

/** Of several generations in one folder, the newest. */
export function findWeights(folder: string | null): Weights | null {
  if (!folder || !existsSync(folder)) return null;
  const names = readdirSync(folder).sort((a, b) => generationOf(b) - generationOf(a) || (a < b ? -1 : 1));
  const find = (pattern: RegExp): string | null => {
    const name = names.find((candidate) => pattern.test(candidate));
    return name ? join(folder, name) : null;
  };
  const [detection, recognition] = [find(/det.*\.onnx$/i), find(/rec.*\.onnx$/i)];
  const dictionary = find(/(dict|keys).*\.txt$/i) ?? find(/^(?!readme|licen[cs]e).*\.txt$/i);
  return detection && recognition ? { detection, recognition, dictionary } : null;
}

/** The ONNX metadata entry `character`. The runtime has no call for it, so it is cut out of the protobuf. */
function embeddedDictionary(model: Buffer): string | null {
  const key = Buffer.from('\n\tcharacter\x12', 'latin1');
  const found = model.lastIndexOf(key);
  if (found < 0) return null;
  let at = found + key.length;
  let length = 0;
  for (let shift = 0, more = true; more; shift += 7) {
    const byte = model.readUInt8(at++);
    length += (byte & 0x7f) << shift;
    more = byte > 0x7f;
  }
  return model.toString('utf8', at, at + length);
}

export function readAlphabet({ recognition, dictionary }: Weights): string[] {
  const text = embeddedDictionary(readFileSync(recognition)) ?? (dictionary && readFileSync(dictionary, 'utf8'));
  if (!text) throw new Error(`${recognition} holds no dictionary. Put its *.txt file beside it.`);
  return text.replace(/^\uFEFF/, '').split(/\r?\n/);
}
