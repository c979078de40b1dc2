import { expect, test } from 'vitest';
import { BLANK } from '../../../src/documents/document.ts';
import { newRecord } from '../../../src/documents/filing.ts';
import { follow } from '../../../src/documents/follow.ts';
import { createDocumentRepository } from '../../../src/documents/repository.ts';
import { loadCatalog } from '../../../src/topics/catalog.ts';
import { openTwice } from '../../support/platforms.ts';

const [platform] = await openTwice();
const repository = createDocumentRepository({ ...platform, catalog: loadCatalog(platform.settings) });
let sequence = 0;

async function file() {
  const place = { id: `SAMPLE-${++sequence}`, series: 'SAMPLE', sequence, ownerId: 'owner', departmentId: 'finance' };
  const fields = { title: 'Paper', topic: 'FIN-02' };
  await repository.records.insert(newRecord(place, { ...BLANK, ...fields }, { cause: place.id, fields }));
  return place.id;
}

/** Lets a follower catch up, with `meanwhile` happening inside its first batch. Returns what it was handed. */
async function handedTo(follower, meanwhile = async () => {}) {
  const handed = [];
  await follow(repository, follower, async (documents) => {
    if (!handed.length) await meanwhile();
    handed.push(...documents.map(({ id }) => id));
  }).catchUp();
  return handed;
}

test('followers that run side by side each handle a document once', async () => {
  const id = await file();
  expect(await Promise.all([handedTo('search'), handedTo('workflows')])).toEqual([[id], [id]]);
  expect((await repository.records.get(id)).unseen).toEqual({ search: null, workflows: null });
});

test('a document that becomes due while it is being handled comes round again, whoever else marks it', async () => {
  const id = await file();
  const handed = await handedTo('search', async () => {
    await repository.markDue('search', { id });
    await handedTo('workflows');
  });
  expect(handed).toEqual([id]);
  expect(await handedTo('search')).toEqual([id]);
  expect(await handedTo('search')).toEqual([]);
});
