import { afterAll, expect, test } from 'vitest';
import { startGemini } from '../support/gemini.ts';
import { openOffice } from '../support/office.ts';

const gemini = await startGemini();
// Every text about animals lies in one direction, and all else in another. The others' pets lie nearest to any question.
gemini.embed = (text: string, size: number) => {
  const direction = /query: .*creature|Secret/.test(text) ? [1, 0, 0] : /Ferret/.test(text) ? [1, 1, 0] : [0, 0, 1];
  return Array.from({ length: size }, (_, at) => direction[at] ?? 0);
};
// A model that kept failing would be paused, and then see nothing at all.
gemini.otherwise = { text: 'Noted.' };
const office = await openOffice(gemini.env);
afterAll(() => Promise.all([office.close(), gemini.close()]));

const [member, colleague, manager, outsider, admin] = [
  await office.person({ department: 'Sales' }),
  await office.person({ department: 'Sales', name: 'Carla Colleague' }),
  await office.person({ department: 'Sales', role: 'manager' }),
  await office.person({ department: 'Legal', role: 'manager' }),
  await office.person({ role: 'admin' }),
];
const money = { total: '1.00', currency: 'USD', date: '2024-03-05' };
const own = await member.file({ ...money, title: 'Ferret food', vendor: 'Pet Shop' });
const hidden = [];
for (let pet = 0; pet < 70; pet++) {
  hidden.push(
    await colleague.file({
      ...money,
      title: `Secret food ${pet}`,
      vendor: pet ? 'Secret Supplier' : 'Pet Shop',
      category: 'Secrets',
    }),
  );
}
const far = await member.file({ title: 'Stapler' });
for (const { callCode } of [own, far])
  await admin.post(`/api/documents/${callCode}/links`, {
    type: 'REFERS_TO',
    to: hidden[0].callCode,
    comment: 'Secret note',
  });

const search = async (who, q: string) => (await who.get(`/api/documents/search?q=${encodeURIComponent(q)}`)).body;
const LEAK = /Secret|USER2-/;

test.each([
  ['a member', member, 2],
  ['their manager', manager, 72],
  ['another manager', outsider, 0],
  ['an admin', admin, 72],
])('%s counts what they may see', async (_, who, count) => {
  expect((await search(who, 'how many documents are there')).count).toBe(count);
});

test.each([
  'top vendors',
  'spending by category',
  'spending by person',
  'how much did Carla spend',
  'how much did the Sales department spend',
  'largest receipt',
  'documents about food',
  'documents about creatures',
  'receipts from secret supplier',
  'receipts from secrit supplier',
  'how much on secrets',
])('"%s" shows nobody a document, name or amount that is not theirs', async (question) => {
  for (const who of [member, outsider]) {
    const found = await search(who, question);
    expect(JSON.stringify([found, await who.say(question)])).not.toMatch(LEAK);
    expect(found.totals.every(({ total }) => who === member && total === '1.00')).toBe(true);
  }
});

test("a member's own hit is not crowded out by others' nearer ones, and no hidden passage reaches the model", async () => {
  await expect
    .poll(async () => (await search(admin, 'documents about creatures')).passages[0]?.text)
    .toContain('Secret');
  gemini.requests.length = 0;
  expect((await search(member, 'documents about creatures')).documents).toMatchObject([{ callCode: own.callCode }]);
  expect(JSON.stringify(gemini.requests)).toContain('Ferret');
  expect(JSON.stringify(gemini.requests)).not.toMatch(LEAK);
});

test('no link, shared vendor or path leads to or through a hidden document', async () => {
  const answers = [
    (await member.get(`/api/documents/${own.callCode}/graph?depth=4`)).body,
    await member.say(`what is linked to ${own.callCode}?`),
    await member.say(`how is ${own.callCode} related to ${far.callCode}?`),
  ];
  expect(JSON.stringify(answers)).not.toMatch(LEAK);
  expect(answers[2].text).toContain('Nothing connects');
  expect((await admin.get(`/api/documents/${own.callCode}/path/${far.callCode}`)).body.steps).toHaveLength(2);
});
