import { afterAll, expect, test } from 'vitest';
import { openPlatform } from '../../../server/platform.ts';
import { parseSettings } from '../../../src/platform/settings.ts';
import { freePort } from '../../services/servers.ts';
import { freshProfile } from '../../support/profile.ts';

const profile = await freshProfile();
afterAll(profile.dispose);
const nobody = `127.0.0.1:${await freePort()}`;

test.concurrent.for([
  ['MongoDB', { MONGODB_URL: `mongodb://arsip:sample-secret@${nobody}/arsip` }],
  ['MongoDB', { MONGODB_URL: `mongodb://arsip:sample-secret@${nobody}/arsip?noSuchOption=1` }],
  ['MongoDB', { MONGODB_URL: 'mongodb://arsip:sample-secret@127.0.0.1:port/arsip' }],
  ['Neo4j', { NEO4J_URL: `bolt://${nobody}`, NEO4J_PASSWORD: 'sample-secret' }],
  ['Redis', { REDIS_URL: `redis://:sample-secret@${nobody}` }],
  ['Redis', { REDIS_URL: 'redis://:sample-secret@127.0.0.1:port' }],
])('a wrong address stops the start, naming %s and no secret: %j', async ([service, settings]) => {
  const error = await openPlatform(parseSettings({ ...profile.env, ...settings })).catch((thrown) => thrown);
  expect(error.message).toMatch(
    new RegExp(`^Cannot connect to ${service} .{1,200} check ${service.toUpperCase()}_URL`),
  );
  expect(error.message).not.toContain('sample-secret');
});
