// Holds the rule that imports only go down. Biome's noImportCycles holds the other half.
import { readdirSync, readFileSync } from 'node:fs';
import { posix } from 'node:path';

const FLOORS = ['cli', 'server', 'bots', 'agents', 'tools', 'src', 'src/platform', 'src/lib'];
const RELATIVE_IMPORT = /(?:(?:import|export)\s+(type\s)?[^'";]*?from\s+|import\s*\(?\s*)'(\.[^']+)'/g;

const floorOf = (path: string): number => FLOORS.findLastIndex((floor) => path.startsWith(`${floor}/`));

function isAllowed(file: string, target: string, typeOnly: boolean): boolean {
  if (file.startsWith('web/')) return target.startsWith('web/') || typeOnly;
  return floorOf(target) >= floorOf(file);
}

function faultsIn(file: string): string[] {
  return [...readFileSync(file, 'utf8').matchAll(RELATIVE_IMPORT)].flatMap(([, typeOnly, specifier = '']) => {
    const target = posix.join(posix.dirname(file), specifier);
    return isAllowed(file, target, Boolean(typeOnly)) ? [] : [`${file} may not import ${target}`];
  });
}

const faults = [...FLOORS.filter((floor) => !floor.includes('/')), 'web']
  .flatMap((top) => readdirSync(top, { recursive: true, encoding: 'utf8' }).map((file) => `${top}/${file}`))
  .map((file) => file.replaceAll('\\', '/'))
  .filter((file) => /\.(ts|vue)$/.test(file))
  .flatMap(faultsIn);

for (const fault of faults) console.error(fault);
process.exitCode = faults.length ? 1 : 0;
