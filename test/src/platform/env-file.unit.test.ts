import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { readEnvironment } from '../../../src/platform/settings.ts';
import { settingsWarnings } from '../../../src/platform/settings-warnings.ts';

const [home, folder] = [process.cwd(), mkdtempSync(join(tmpdir(), 'arsip-test-'))];
process.chdir(folder);
afterAll(() => {
  process.chdir(home);
  rmSync(folder, { recursive: true });
});

const PLAIN = 'ARSIP_MODEL=one\nNEO4J_USER=two words\n';

test.each([
  ['a line of spaces', 'ARSIP_MODEL=one\n  \t\nNEO4J_USER=two words'],
  ['CR line ends', PLAIN.replaceAll('\n', '\r')],
  ['CRLF line ends', PLAIN.replaceAll('\n', '\r\n')],
  ['a byte order mark', `\ufeff${PLAIN}`],
  ['UTF-16', Buffer.from(`\ufeff${PLAIN}`, 'utf16le')],
  ['UTF-16, high byte first and unmarked', Buffer.from(PLAIN, 'utf16le').swap16()],
  ['export, quotes and comments', `  # it's=so\nexport ARSIP_MODEL = "one" # a\n\tNEO4J_USER='two words'\n`],
  ['a blank value and a long one', `HOST=\nKEY="a\nNEO4J_USER=b"\n${PLAIN.replace('one', 'one # first')}`],
])('a .env with %s is read whole', (_, content) => {
  writeFileSync('.env', content);
  expect(readEnvironment()).toMatchObject({ ARSIP_MODEL: 'one', NEO4J_USER: 'two words' });
  expect(settingsWarnings({})).toEqual([]);
});

test.each(['ARSIP_SECRET: hunter2', 'ARSIP_SECRET="hunter2\nHOST="::"', 'set ARSIP_SECRET=hunter2'])(
  'a setting that cannot be read is named by its line, without its value: %s',
  (line) => {
    writeFileSync('.env', `PORT=1\n${line}\n`);
    expect(readEnvironment).toThrow(/^\.env:2: ARSIP_SECRET cannot be read\. (?!.*hunter2)/);
  },
);

test("likely slips get a warning, and other programs' settings do not", () => {
  const lines = ['MONGODB_URI=a', 'REDIS_PASSWORD=b', 'PORT=1', 'PORT=2', 'NEO4J_PASSWORD=c#d', 'ARSIP_DATA=~/e'];
  writeFileSync('.env', lines.join('\n'));
  expect(settingsWarnings({ ARSIP_SCHEMA: 'f', HOME: 'g' })).toEqual([
    expect.stringMatching(/:1: MONGODB_URI .* Did you mean MONGODB_URL/),
    expect.stringMatching(/:3: PORT is set again on line 4/),
    expect.stringMatching(/:5: the value of NEO4J_PASSWORD ends at its #/),
    expect.stringMatching(/:6: ~ and \$NAME are not expanded/),
    expect.stringMatching(/Did you mean ARSIP_SCHEMAS/),
  ]);
});
