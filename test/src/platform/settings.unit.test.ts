import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { hideSecrets, parseSettings, settingsSchema } from '../../../src/platform/settings.ts';

test('no setting is required, and a blank one counts as unset', () => {
  expect(parseSettings({ MONGODB_URL: '', PORT: ' ' })).toMatchObject({
    PORT: 3000,
    HOST: '127.0.0.1',
    WHATSAPP: false,
  });
});

test('a wrong setting is named, and its value is not repeated', () => {
  const start = () => parseSettings({ REDIS_URL: 'rdis://:hunter2@cache', PORT: 'eighty' });
  expect(start).toThrow(/PORT: use a port number; REDIS_URL: use an address such as/);
  expect(start).not.toThrow(/hunter2/);
});

test('keys, tokens and passwords in addresses are hidden from what is logged', () => {
  const settings = parseSettings({ TELEGRAM_BOT_TOKEN: '1:sample', MONGODB_URL: 'mongodb://arsip:hunter2@db/arsip' });
  expect(hideSecrets(settings, '/bot1:sample/getMe arsip:hunter2@db')).toBe('/bot[hidden]/getMe arsip:[hidden]@db');
});

test('the manual names every setting', () => {
  const manual = readFileSync('docs/settings.md', 'utf8');
  expect(Object.keys(settingsSchema.shape).filter((name) => !manual.includes(`\`${name}\``))).toEqual([]);
});

test('a PUBLIC_URL with a path is refused', () => {
  expect(parseSettings({ PUBLIC_URL: 'https://example.com:8443/' }).PUBLIC_URL).toBe('https://example.com:8443');
  for (const PUBLIC_URL of ['https://example.com/arsip', 'https://example.com?a=1', 'https://example.com/#a'])
    expect(() => parseSettings({ PUBLIC_URL })).toThrow('PUBLIC_URL: Arsip cannot be served under a path');
});
