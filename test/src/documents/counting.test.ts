import { afterAll, expect, test } from 'vitest';
import { awaitsDecision } from '../../../src/documents/approval.ts';
import { addCounting } from '../../../src/documents/counting-upgrade.ts';
import { documentCollection } from '../../../src/documents/document.ts';
import { update } from '../../../src/platform/store/records.ts';
import { verify } from '../../../src/upkeep/verify.ts';
import { openOffice } from '../../support/office.ts';

const office = await openOffice();
afterAll(office.close);
const { documents, store, people } = office.app;
const stored = store.collection(documentCollection);
const rejection = () => ({ status: 'rejected', by: 'A Manager', at: new Date().toISOString() }) as const;

async function clerk() {
  const person = await office.person();
  const viewer = await people.viewer(person.id);
  const file = async (fields = {}) => (await person.file({ topic: 'FIN-02', total: '10.00', ...fields })).callCode;
  return {
    person,
    file,
    unplaced: async () => {
      const fields = { title: 'Paper', topic: 'FIN-02', total: '10.00' };
      return (await documents.file(viewer, { cause: person.id, fields, doubts: ['topic'], read: true })).id;
    },
    change: async (code, fields) => (await person.post(`/api/documents/${code}/versions`, fields)).body,
    undo: async (callCode) => (await documents.undo(viewer, { cause: crypto.randomUUID(), callCode })).document,
    reasonOf: async (code) => (await person.get(`/api/documents/${code}`)).body.notCounted,
    viewer,
  };
}

test('each reason keeps a document out of spending, through whichever door it comes', async () => {
  const { person, file, unplaced, change, reasonOf } = await clerk();
  const counted = await file();
  const left = {
    void: await file(),
    superseded: await file(),
    topic: await file({ topic: 'QT' }),
    same_purchase: await file(),
    unconfirmed: await unplaced(),
    rejected: await file(),
    personal: await file({ countAs: 'personal' }),
  };
  await change(left.void, { voided: true });
  await person.post(`/api/documents/${counted}/links`, { type: 'SUPERSEDES', to: left.superseded });
  await update(documents.repository.records, left.same_purchase, () => ({ samePurchaseAs: counted }));
  await documents.recordApproval(left.rejected, rejection());

  const found = async (query) => (await person.get(`/api/documents?${query}`)).body.documents;
  expect(await found('spending=true')).toMatchObject([{ callCode: counted, counted: true, notCounted: null }]);
  for (const [reason, callCode] of Object.entries(left)) {
    expect(await reasonOf(callCode)).toBe(reason);
    expect(await found(`notCounted=${reason}`)).toMatchObject([{ callCode, counted: false }]);
  }
  expect((await person.get('/api/documents/totals?spending=true')).body.totals).toMatchObject([{ total: '10.00' }]);
  expect(await found('spending=true&approval=rejected')).toMatchObject([{ callCode: left.rejected }]);
});

test('a person can overrule the topic, and undo that', async () => {
  const { file, unplaced, change, undo } = await clerk();
  const [quote, paper] = [await file({ topic: 'QT' }), await unplaced()];
  expect(await change(quote, { countAs: 'expense' })).toMatchObject({ counted: true, topic: 'QT', revision: 1 });
  expect(await undo(quote)).toMatchObject({ notCounted: 'topic' });
  expect(await change(paper, { countAs: 'other' })).toMatchObject({ notCounted: 'topic', doubts: [] });
  expect(await undo(paper)).toMatchObject({ notCounted: 'unconfirmed', doubts: ['topic'] });
  await change(paper, { countAs: 'expense' });
  expect(await change(paper, { topic: 'Quote' })).toMatchObject({ notCounted: 'topic', countAs: null });
});

test('a new file neither raises nor settles a doubt of what the paper is', async () => {
  const { file, unplaced, viewer } = await clerk();
  const reread = (code, doubts) =>
    documents.revise(viewer, code, { cause: 'reread', read: true, fields: { number: '7' }, doubts });
  expect(await reread(await unplaced(), [])).toMatchObject({ notCounted: 'unconfirmed' });
  expect(await reread(await file(), ['topic'])).toMatchObject({ counted: true });
});

test('confirming a paper that could not be placed is the moment to ask for its approval', async () => {
  const { unplaced, change, viewer } = await clerk();
  const paper = await unplaced();
  expect(await change(paper, { confirm: true })).toMatchObject({ counted: true, revision: 1 });
  expect(awaitsDecision(await documents.get(viewer, paper), 1)).toBe(true);
});

test('format 1 counts as it did, but for what was rejected, and nothing falls due', async () => {
  const { file } = await clerk();
  const codes = [await file({ topic: 'FIN-01' }), await file({ topic: 'SO' }), await file()];
  await documents.recordApproval(codes[2], rejection());
  await expect.poll(() => stored.count({ anyOf: [{ 'unseen.search': 0 }, { 'unseen.workflows': 0 }] })).toBe(0);
  const marks = { search: null, workflows: null };
  for (const code of codes) {
    const { unseen, counted, notCounted, countAs, samePurchaseAs, ...old } = await stored.get(code);
    await stored.replace({ ...old, due: marks } as never);
  }
  await addCounting(store);
  await addCounting(store);
  expect(await Promise.all(codes.map(stored.get))).toMatchObject(
    [null, 'topic', 'rejected'].map((notCounted) => ({ notCounted, counted: !notCounted, due: null, unseen: marks })),
  );
});

test('verify finds a document that is counted against the rule, and a recount mends it', async () => {
  const quote = await (await clerk()).file({ topic: 'QT' });
  await expect.poll(async () => (await stored.get(quote)).unseen).toEqual({ search: null, workflows: null });
  await update(stored, quote, () => ({ counted: true, notCounted: null }));
  const miscounted = async () => {
    const subjects = [];
    for await (const { kind, subject } of verify(office.app)) if (kind === 'miscounted') subjects.push(subject);
    return subjects;
  };
  expect(await miscounted()).toEqual([quote]);
  await documents.repository.recount();
  expect(await miscounted()).toEqual([]);
});
