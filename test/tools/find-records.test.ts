import { afterAll, beforeAll, expect, test } from 'vitest';
import { readRecordQuestion } from '../../src/language/intents/records.ts';
import { OPERATOR } from '../../src/people/person.ts';
import { SAMPLE_SCHEMAS } from '../src/records/schemas.ts';
import { type Colleague, type Office, openOffice } from '../support/office.ts';

let office: Office;
let ana: Colleague;

beforeAll(async () => {
  office = await openOffice({ ARSIP_SCHEMAS: SAMPLE_SCHEMAS });
  ana = await office.person();
  for (let n = 1; n <= 12; n++) {
    await office.app.records.create(OPERATOR, 'members', {
      _id: `M-${String(n).padStart(3, '0')}`,
      name: n === 1 ? 'Zoë Sample' : `Sample ${n}`,
      email: `m${n}@example.com`,
      nickname: n <= 2 ? 'Sam' : undefined,
      visits: n,
      sites: [{ street: 'Mill Lane', town: n <= 4 ? 'Dover' : 'Bandung' }],
      preferences: { plan: n <= 3 ? 'plus' : 'basic', newsletter: n <= 5 },
      staff_remark: 'pays late',
    });
  }
});
afterAll(() => office.close());

test.each([
  ['How many members do we have?', 12],
  ['how many members are on the plus plan?', 3],
  ['how many plus members are there', 3],
  ['which members live in Dover?', 4],
  ['list members with more than 10 visits', 2],
  ['show members with at least 3 visits and plan plus', 1],
  ['count members without a nickname', 10],
  ['how many members have the newsletter?', 5],
  ['ada berapa members di Bandung?', 8],
  ['tampilkan member dengan visits kurang dari 3', 2],
  ['cari member Zoe', 1],
  ["What is Zoë's email?", 1],
  ['apa email Zoe?', 1],
  ['/records members m-007', 1],
])('"%s" finds %d', async (question, count) => {
  expect((await ana.say(question)).text).toMatch(new RegExp(`^Members: ${count} (record|data)`));
});

test('one record is shown in full, but for what the API hides', async () => {
  const { text } = await ana.say('what is the e-mail of member Zoë?');
  expect(text).toContain('E-mail: m1@example.com');
  expect(text).not.toContain('pays late');
});

test('a count leads to the list, and the list to the rest', async () => {
  const list = await ana.press(await ana.say('how many members?'), 'List them');
  expect(list.text.match(/•/g)).toHaveLength(10);
  expect((await ana.press(list, 'More')).text).toMatch(/M-011.*\n.*M-012/);
});

test('a schema that the person may not read is not offered', async () => {
  const { text } = await ana.say('what records do we have?');
  expect(text).toContain('Members: 12');
  expect(text).not.toContain('Payslips');
});

test.each([
  'which vendors did we pay last month?',
  'show top vendors',
  'show me the vendor template',
  'daftar pemasok terbesar bulan ini',
  'vendor BP',
])('"%s" is left to other tools', (question) => {
  expect(readRecordQuestion(question, office.app.records.schemaFor(OPERATOR, 'vendors'))).toBeNull();
});
