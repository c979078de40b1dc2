import { expect, test } from 'vitest';
import { isPublic } from '../../bots/addresses.ts';

test.each([
  'localhost:3000',
  'localhost.',
  'arsip.localhost',
  'nas.local',
  '127.0.0.1',
  '127.1',
  '0.0.0.0',
  '192.168.1.5',
  '172.20.0.2',
  '[::1]',
  '[fd00::1]',
  '[::ffff:127.0.0.1]',
])('%s is not an address for a button on a phone', (host) => expect(isPublic(`http://${host}/documents`)).toBe(false));

test.each(['arsip.example.com', '203.0.113.7:8443', '[2001:db8::1]'])('%s is', (host) => {
  expect(isPublic(`https://${host}/documents`)).toBe(true);
});
