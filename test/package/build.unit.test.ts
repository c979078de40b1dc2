import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { packagePath } from '../../src/lib/modules.ts';

// tsc leaves the ending of an `import()` alone when it stands inside `export default …`. Move it to a constant.
test('the build imports no TypeScript file', () => {
  const dist = packagePath('dist');
  const built = readdirSync(dist, { recursive: true, encoding: 'utf8' }).filter((file) => file.endsWith('.js'));
  expect(built).toContain(join('cli', 'main.js'));
  expect(built.filter((file) => /\bimport\(['"][^'"]+\.ts['"]\)/.test(readFileSync(join(dist, file), 'utf8')))).toEqual(
    [],
  );
});

test('a CommonJS program can require the package', () => {
  const script = 'console.log(typeof require(process.argv[1]).openApp)';
  expect(String(execFileSync(process.execPath, ['-e', script, packagePath('dist/server/index.js')]))).toBe(
    'function\n',
  );
});
