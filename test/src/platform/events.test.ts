import { expect, onTestFinished, test } from 'vitest';
import { openPlatform } from '../../../server/platform.ts';
import { openTwice } from '../../support/platforms.ts';

const [here, there] = await openTwice();
const [elsewhere, elsewhereToo] = await openTwice();

function gather({ events }, name) {
  const heard = [];
  onTestFinished(events.subscribe(name, (payload) => heard.push(payload)));
  return heard;
}

test('every process hears each event once, in order, and only under its name', async () => {
  const [near, far, other] = [gather(here, 'a'), gather(there, 'a'), gather(there, 'b')];
  const sent = Array.from({ length: 100 }, (_, n) => ({ n, text: 'kopi ☕' }));
  for (const payload of sent) here.events.publish('a', payload);
  expect(near).toEqual(sent);
  await expect.poll(() => far).toEqual(sent);
  there.events.publish('a', 'last');
  await expect.poll(() => near).toEqual([...sent, 'last']);
  expect(other).toEqual([]);
});

test('a listener that fails harms no other, and one that left hears nothing', async () => {
  const left = [];
  there.events.subscribe('c', (payload) => left.push(payload))();
  there.events.subscribe('c', () => JSON.parse('{'));
  there.events.subscribe('c', () => Promise.reject(new Error('Sample')));
  const heard = gather(there, 'c');
  here.events.publish('c', 1);
  await expect.poll(() => heard).toEqual([1]);
  expect(left).toEqual([]);
});

test('a command that publishes and ends at once is still heard', async () => {
  const heard = gather(there, 'd');
  const command = await openPlatform(here.settings);
  command.platform.events.publish('d', 'bye');
  await command.close();
  await expect.poll(() => heard).toEqual(['bye']);
});

test('another install hears nothing', async () => {
  const [strangers, friends] = [gather(elsewhere, 'e'), gather(there, 'e')];
  here.events.publish('e', 'ours');
  await expect.poll(() => friends).toEqual(['ours']);
  elsewhereToo.events.publish('e', 'theirs');
  await expect.poll(() => strangers).toEqual(['theirs']);
});
