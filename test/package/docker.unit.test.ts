// No Docker engine is needed: these hold the Docker files to the package and to their promises.
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { parse } from 'yaml';

const read = (path: string) => readFileSync(path, 'utf8');
const { files } = JSON.parse(read('package.json'));
const { services } = parse(read('docker-compose.yml'), { merge: true });

test('the image holds what the package ships', () => {
  const copied = [...read('Dockerfile').matchAll(/^COPY --from=build \/app\/(\S+) \1$/gm)].map(([, name]) => name);
  expect(copied.toSorted()).toEqual([...files, 'node_modules'].sort());
});

test('the build is given every folder that it compiles or ships', () => {
  const needed = [...JSON.parse(read('tsconfig.build.json')).include, ...files].filter((name) => name !== 'dist');
  expect(read('.dockerignore').split('\n')).toEqual(
    expect.arrayContaining(needed.map((path) => `!${path.split('/')[0]}`)),
  );
});

test('only the app has a published port, and no password has a default', () => {
  expect(Object.keys(services).filter((name) => services[name].ports)).toEqual(['app']);
  expect(new Set(read('docker-compose.yml').match(/(?<=\$\{\w+_PASSWORD)../g))).toEqual(new Set([':?']));
});
