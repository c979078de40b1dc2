import { expect } from 'vitest';
import type { Work } from './load.ts';
import { everyPage, insist } from './requests.ts';

/** Each piece is an expense that is claimed and submitted in chat. */
export const claims = (): Work => ({
  async send(client, n) {
    const messages = [
      `paid $${n} for a taxi with my own card #trip${n}x`,
      `claim #trip${n}x`,
      `submit my trip${n}x claim`,
    ];
    for (const [step, message] of messages.entries())
      await insist(() => client.post('/api/chat-ingest', { id: `claim${n}-${step}`, message }));
  },
  async check(client, count) {
    const made = (await everyPage(client, '/api/claims', 'claims')).reverse();
    const stood = made.map(({ id, totals, history, lines }) => ({
      total: Number(totals[0]?.total),
      steps: history.map(({ action }) => action),
      isHeld: lines.every(({ document }) => document.claimId === id),
    }));
    expect(stood).toEqual(
      Array.from({ length: count }, (_, at) => ({ total: at + 1, steps: ['made', 'submitted'], isHeld: true })),
    );
  },
});
