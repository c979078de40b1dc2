import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { openOffice } from '../support/office.ts';
import { samplePaper } from '../support/papers.ts';

const TOPICS = `groups:
  - code: ALL
    name: All
    sections:
      - code: ALL
        name: All
        topics:
          - { code: BILL, name: Bill, expense: true, cues: [invoice, bill to] }
          - { code: FIN-02, name: Receipt, expense: true, cues: [receipt] }
          - { code: GEN, name: Document }
`;

test('under a topics.yml that knows no quotes, an invoice counts and a quote does not', async () => {
  const schemas = mkdtempSync(join(tmpdir(), 'arsip-topics-'));
  onTestFinished(() => rmSync(schemas, { recursive: true }));
  mkdirSync(join(schemas, 'filing'));
  writeFileSync(join(schemas, 'filing', 'topics.yml'), TOPICS);
  const office = await openOffice({ ARSIP_SCHEMAS: schemas });
  onTestFinished(office.close);
  const person = await office.person();

  expect((await person.send(samplePaper('QUOTATION', '900.00'))).text).toContain('It is not counted as spending.');
  expect((await person.send(samplePaper('INVOICE', '216.00', { number: '89' }))).documents).toMatchObject([
    { counted: true },
  ]);
  const { text } = await person.say('how much did we spend?');
  expect(text).toMatch(/^\$216\.00 .*Left out: 1 paper that is no expense \(\$900\.00\)/s);
});
