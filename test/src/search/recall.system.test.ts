import { expect, onTestFinished, test } from 'vitest';
import { measureRecall } from '../../../bench/recall/recall.ts';
import { pullModel } from '../../../src/platform/models/hub.ts';
import { openOffice } from '../../support/office.ts';

test('with the local model, pulled while the server runs, a paraphrase finds its document', {
  timeout: 300_000,
}, async () => {
  const office = await openOffice();
  onTestFinished(office.close);
  const { id } = await office.person();
  await pullModel(office.app.settings, 'embedding');
  const recall = await measureRecall(office.app, await office.app.people.viewer(id));
  expect(recall.worded).toBe(1);
  expect(recall.paraphrase).toBeGreaterThanOrEqual(0.9);
  expect(recall.absent).toBeGreaterThanOrEqual(0.7);
});
