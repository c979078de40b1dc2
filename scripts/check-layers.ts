// Holds the rule that imports only go down. Biome's noImportCycles holds the other half.
import { readdirSync, readFileSync } from 'node:fs';
import { posix } from 'node:path';

const LAYERS = ['cli', 'server', 'bots', 'agents', 'tools', 'src', 'src/platform', 'src/lib', 'src/locales'];
/** Pure modules that the web app shares with the server. */
const SHARED = [
  'src/documents/fields.ts',
  'src/lib/text.ts',
  'src/locales/wording.ts',
  'src/workflows/definition/shorthand.ts',
];
const RELATIVE_IMPORT = /(?:(?:import|export)\s+(type\s)?[^'";]*?from\s+|import\s*\(?\s*)'(\.[^']+)'/g;

const layerOf = (path: string): number => LAYERS.findLastIndex((layer) => path.startsWith(`${layer}/`));

function isAllowed(file: string, target: string, typeOnly: boolean): boolean {
  if (file.startsWith('web/')) return target.startsWith('web/') || SHARED.includes(target) || typeOnly;
  return layerOf(target) >= layerOf(file);
}

function faultsIn(file: string): string[] {
  return [...readFileSync(file, 'utf8').matchAll(RELATIVE_IMPORT)].flatMap(([, typeOnly, specifier = '']) => {
    const target = posix.join(posix.dirname(file), specifier);
    return isAllowed(file, target, Boolean(typeOnly)) ? [] : [`${file} may not import ${target}`];
  });
}

const faults = [...LAYERS.filter((layer) => !layer.includes('/')), 'web']
  .flatMap((top) => readdirSync(top, { recursive: true, encoding: 'utf8' }).map((file) => `${top}/${file}`))
  .map((file) => file.replaceAll('\\', '/'))
  .filter((file) => /\.(ts|vue)$/.test(file))
  .flatMap(faultsIn);

for (const fault of faults) console.error(fault);
process.exitCode = faults.length ? 1 : 0;
