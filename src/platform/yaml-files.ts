import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join, sep } from 'node:path';
import { isNode, LineCounter, parseDocument } from 'yaml';
import type { z } from 'zod';
import { ArsipError, messageOf } from '../lib/errors.ts';
import { packagePath } from '../lib/modules.ts';
import type { Settings } from './settings.ts';

const YAML_ENDING = /\.ya?ml$/i;

/**
 * Name to path of the YAML files in one folder of `schemas/`. The operator's file overrides a built-in one.
 * With `nested`, a file in a folder below has a name such as `product/category`.
 */
export function listYamlFiles(
  settings: Pick<Settings, 'ARSIP_SCHEMAS'>,
  subfolder = '',
  { nested = false } = {},
): Map<string, string> {
  const folders = [packagePath('schemas'), settings.ARSIP_SCHEMAS].flatMap((root) =>
    root ? join(root, subfolder) : [],
  );
  return new Map(
    folders.filter(existsSync).flatMap((folder) =>
      readdirSync(folder, { recursive: nested, encoding: 'utf8' })
        .filter((file) => YAML_ENDING.test(file) && !file.split(sep).some((step) => step.startsWith('.')))
        .map((file) => [file.replace(YAML_ENDING, '').replaceAll(sep, '/'), join(folder, file)] as const),
    ),
  );
}

/** Reads and checks one file. An error names the file and the line. */
export function readYamlFile<Schema extends z.ZodType>(path: string, schema: Schema): z.output<Schema> {
  const lineCounter = new LineCounter();
  const text = decode(attempt(path, () => readFileSync(path))).replace(/\r\n?/g, '\n');
  const document = parseDocument(text, { lineCounter, prettyErrors: false });
  const fault = (offset: number, message: string): ArsipError =>
    new ArsipError('invalid', 'yaml.invalid', `${path}:${lineCounter.linePos(offset).line}: ${message}`);

  const garbled = text.indexOf('\ufffd');
  if (garbled >= 0) throw fault(garbled, 'this line is not UTF-8. Save the file as UTF-8');
  const [syntaxError] = document.errors;
  if (syntaxError) throw fault(syntaxError.pos[0], syntaxError.message);
  const result = schema.safeParse(attempt(path, () => document.toJS()));
  if (result.success) return result.data;

  const [issue] = result.error.issues;
  const { path: parents = [], message = '' } = issue ?? {};
  const keys = issue?.code === 'unrecognized_keys' ? [...parents, ...issue.keys.slice(0, 1)] : parents;
  const nearest = keys.map((_, depth) => document.getIn(keys.slice(0, depth + 1), true)).findLast(isNode);
  throw fault(nearest?.range?.[0] ?? 0, keys.length ? `${keys.join('.')}: ${message}` : message);
}

/** For faults that have no line, such as a link that leads nowhere or an alias with no anchor. */
function attempt<T>(path: string, read: () => T): T {
  try {
    return read();
  } catch (error) {
    throw new ArsipError('invalid', 'yaml.invalid', `${path}: ${messageOf(error)}`);
  }
}

function decode(bytes: Buffer): string {
  const mark = bytes.subarray(0, 2).toString('hex');
  return new TextDecoder({ fffe: 'utf-16le', feff: 'utf-16be' }[mark] ?? 'utf-8').decode(bytes);
}
