import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { parseSettings, settingsSchema } from '../../src/platform/settings.ts';

const example = readFileSync('.env.example', 'utf8');
const shown = [...example.matchAll(/^#([A-Z\d_]+)=(.*)$/gm)].map(([, name, value]) => [name, value]);

test('.env.example shows every setting once, and no other', () => {
  expect(shown.map(([name]) => name).sort()).toEqual(Object.keys(settingsSchema.shape).sort());
});

test('its values are valid, and are the defaults where there are any', () => {
  const defaults = Object.entries(parseSettings({})).filter(([, value]) => !Array.isArray(value));
  const keys = { S3_ACCESS_KEY: 'sample', S3_SECRET_KEY: 'sample', OIDC_CLIENT_ID: 'sample' };
  expect(parseSettings({ ...Object.fromEntries(shown), ...keys })).toMatchObject(Object.fromEntries(defaults));
  expect(() => parseSettings(Object.fromEntries(shown))).toThrow('S3_ACCESS_KEY: S3_URL needs it');
});

test('a plain copy of it sets nothing', () => {
  expect(example.split('\n').filter((line) => line && !line.startsWith('#'))).toEqual([]);
});
