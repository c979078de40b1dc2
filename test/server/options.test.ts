import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { OPERATOR } from '../../src/people/person.ts';
import { SAMPLE_SCHEMAS } from '../src/records/schemas.ts';
import { type Colleague, type Office, openOffice } from '../support/office.ts';

let office: Office;
let ana: Colleague;

beforeAll(async () => {
  office = await openOffice({ ARSIP_SCHEMAS: SAMPLE_SCHEMAS });
  ana = await office.person({ name: 'Ana Sample', department: 'Finance/Payables/Travel' });
  await office.person({ name: 'Zoë Sample', department: 'Sales' });
  await office.person({ name: 'Budi Contoh', department: 'Finance' });
  const left = await office.person({ name: 'Gone Sample' });
  await office.app.people.change(left.id, { disabled: true });
  const regions = [
    { code: 'A', parent: 'B' },
    { code: 'B', parent: 'A' },
    { code: 'C', parent: 'C', kind: 'island' },
    { code: 'D', parent: 'nowhere', name: 'Dover' },
    { code: 'E', open: false },
  ];
  for (const region of regions) await office.app.records.create(OPERATOR, 'regions', region);
});
afterAll(() => office.close());

const ask = async (path: string, query = {}) => (await ana.post(`/api/${path}`, query)).body;
const outline = (options) =>
  options.map(({ text, children }) => (children ? `${text} (${outline(children)})` : text)).join(', ');

describe('a flat source', () => {
  test('comes in pages, in the order of its texts, without what its filter bars', async () => {
    const { options, total } = await ask('people/get-option', { page: 2, perPage: 2 });
    expect(total).toBe(3);
    expect(options).toMatchObject([{ text: 'Zoë Sample - user2@example.com', _type: 'person', hasChildren: false }]);
  });

  test('a search takes words in any order, case and accents, and no pattern', async () => {
    expect((await ask('people/get-option', { search: 'SAMPLE zoe' })).total).toBe(1);
    expect((await ask('people/get-option', { search: '.*' })).total).toBe(0);
  });

  test('an unknown source is a 404 that lists the known ones', async () => {
    const { status, body } = await ana.post('/api/credentials/get-option');
    expect([status, body.error.message]).toEqual([404, expect.stringContaining('departments')]);
  });
});

describe('a tree', () => {
  test('loads a level at a time', async () => {
    const { options } = await ask('departments/get-option-tree');
    expect(options).toMatchObject([
      { text: 'Finance', hasChildren: true },
      { text: 'Sales', hasChildren: false },
    ]);
    expect(outline((await ask('departments/get-option-tree', { parentId: options[0].value })).options)).toBe(
      'Payables',
    );
  });

  test('a search gives its matches within their ancestors', async () => {
    const { options } = await ask('departments/get-option-tree', { search: 'trav' });
    expect(outline(options)).toBe('Finance (Payables (Travel))');
  });

  test('a cycle ends, and neither it nor a missing parent hides a record', async () => {
    const { options } = await ask('regions/get-option-tree');
    expect(outline(options)).toBe('A, C, D - Dover');
    expect(options.map(({ _type }) => _type)).toEqual(['region', 'island', 'region']);
    expect(outline((await ask('regions/get-option-tree', { search: 'b' })).options)).toBe('A (B)');
  });
});

describe('a compound tree', () => {
  const TOPICS = 'topics/get-option-compound-tree';

  test('drills from group to section to topic, by value or by key and type', async () => {
    const [group] = (await ask(TOPICS)).options;
    expect(group).toMatchObject({ value: 'group:FIN', _type: 'group', hasChildren: true, selectable: false });
    const [section] = (await ask(TOPICS, { parentId: group.value, parentType: 'group' })).options;
    const [topic] = (await ask(TOPICS, { parentId: section.key, parentType: 'section' })).options;
    expect(topic).toMatchObject({ value: 'topic:FIN-01', key: 'FIN-01', _type: 'topic', hasChildren: false });
  });

  test('a search crosses the kinds', async () => {
    expect(outline((await ask(TOPICS, { search: 'invoice' })).options)).toBe('Finance (Payables (FIN-01 - Invoice))');
  });
});

describe('in chat', () => {
  test('a source becomes buttons that drill down', async () => {
    const below = await ana.press(await ana.say('list the departments'), 'Finance');
    const last = await ana.press(await ana.press(below, 'Payables'), 'Travel');
    expect(last).toMatchObject({ text: 'Travel', buttons: [{ label: 'Open' }] });
  });

  test('the chosen topic becomes that of the document at hand', async () => {
    const [{ callCode }] = (await ana.say('paid $12 to Sample Cafe for lunch today')).documents;
    let reply = await ana.say('change the topic');
    for (const label of ['Finance', 'Payables', 'FIN-01']) reply = await ana.press(reply, label);
    expect((await ana.get(`/api/documents/${callCode}`)).body.topic).toBe('FIN-01');
  });
});
