// `npm run bench` runs every *.bench.ts here, each in a process of its own; `npm run bench -- chat` runs one.
import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

const [only, ...args] = process.argv.slice(2);
const names = readdirSync(new URL('.', import.meta.url)).flatMap((file) => /^(.+)\.bench\.ts$/.exec(file)?.[1] ?? []);

if (only && !names.includes(only)) {
  console.error(`There is no benchmark "${only}". Choose from ${names.join(', ')}.`);
  process.exit(2);
}

for (const name of only ? [only] : names) {
  console.log(`\n## ${name}\n`);
  const file = fileURLToPath(new URL(`${name}.bench.ts`, import.meta.url));
  const { status } = spawnSync(process.execPath, ['--import', 'tsx', file, ...args], { stdio: 'inherit' });
  if (status !== 0) process.exitCode = 1;
}
