/** Each tool has its own rule, so this is where they are tried against each other. */
import { setImmediate } from 'node:timers/promises';
import { afterAll, describe, expect, test } from 'vitest';
import { planByRules } from '../../agents/builtin-planner.ts';
import { contextOutsideChat } from '../../tools/kit/toolbox.ts';
import { phrasingsIn } from '../src/language/expenses/phrasings.ts';
import { openOffice } from '../support/office.ts';

const office = await openOffice();
afterAll(office.close);
const { app } = office;

const person = await office.person({ role: 'admin' });
const viewer = await app.people.viewer(person.id);
await person.say('paid 2.5k to Acme Corp for invoice INV-98765');
const [{ callCode }] = (await person.say('paid $45.50 to Shell for gas today')).documents;

const PHRASES = {
  record_expense: [
    'paid Shell for gas',
    'gas 20',
    'paid $20 for the Acme invoice',
    'pdf editor $30',
    'excel course $99',
  ],
  correct_document: [
    'no, it was 54.50',
    'change the vendor of …-0002 to BP',
    'ubah vendor 0002 jadi BP',
    'salah, harusnya 55rb',
    'put it under Travel',
  ],
  undo: ['/undo', 'undo that', 'can I undo that?', 'batalkan', 'saya mau batalkan yang tadi'],
  void_documents: [
    'void 0002',
    'I would like to void 0002',
    'delete the Shell receipt',
    'delete all Shell receipts',
    'hapus 0002',
  ],
  restore_documents: ['restore 0002', 'would you mind restoring 0002?', 'pulihkan 0002'],
  show_document: [callCode, 'show …-0002', 'send me the original of 0002', 'lihat 0002'],
  recent_documents: ['/recent', 'what did I just file?', 'dokumen terbaru'],
  ask_documents: [
    'invoices from ACME Corp in Q4 2023',
    'how much did we spend on fuel last month?',
    'receipts over $100 in March 2026',
    'top vendors this year',
    'how many documents do I have',
    'documents about late delivery penalties',
    'did I already log the $45 gas?',
    'berapa total pengeluaran bulan ini?',
    'struk di atas 10rb',
  ],
  link_documents: ['0002 refers to 0001', '0002 replaces 0001', 'tautkan 0002 ke 0001'],
  related_documents: [`what is linked to ${callCode}?`, 'apa yang terkait dengan 0001'],
  merge_vendors: ['merge Shell into Acme Corp'],
  send_report: ['send me March as a PDF', 'kirim laporan bulan ini pdf'],
  export_documents: [
    "export last month's expenses to Excel",
    'export last month’s expenses to Excel',
    'ekspor pengeluaran bulan lalu ke Excel',
  ],
  export_records: ['export the vendors as CSV'],
  send_template: ['send me the vendor template'],
  undo_import: ['undo the last import'],
  run_workflow: ['run the enrolment workflow for Dana'],
  list_workflows: ['/workflows'],
  list_approvals: ['/approvals', 'what needs my approval?'],
  show_approval: ['was 0002 approved?'],
  describe_records: ['/records'],
  browse_options: ['show topics', 'daftar topik'],
  help: [
    '/help',
    '/start',
    'hello',
    'thanks!',
    'never mind',
    'how do I upload a receipt?',
    'I want to add an expense',
    'bantuan',
  ],
};

const COURTESIES = [
  ['please ', ''],
  ['pls ', ' thanks'],
  ['Good morning! ', ', thank you'],
  ['hi, could you ', ' please'],
  ['can you ', '?'],
  ['tolong ', ' dong'],
  ['halo kak, mohon ', ' ya'],
];

const SITUATIONS = {
  'a filing': { tool: 'record_expense', input: {} },
  'a question': { tool: 'ask_documents', input: { vendor: 'Shell' } },
};

describe.each(Object.entries(SITUATIONS))('after %s', (_, last) => {
  async function plan(text: string, { today = '2026-10-14', ...writer } = {}) {
    // Planning waits for no socket, so without a pause the server's timers would all fire at the next request.
    await setImmediate();
    const context = {
      ...contextOutsideChat(app, { ...viewer, ...writer }, ''),
      text,
      today,
      focus: [callCode],
      justShown: [callCode],
      previous: [last],
    };
    return (await planByRules(app.toolbox.offeredTo(app, viewer), context)).calls[0];
  }
  async function misrouted(phrasings, isRight) {
    const wrong = [];
    for (const { text, writer } of phrasings) {
      const call = await plan(text, writer);
      if (!isRight(call)) wrong.push(`${text} → ${call?.tool}`);
    }
    return wrong;
  }

  test.each(Object.entries(PHRASES))('%s gets its phrases', async (tool, texts) => {
    const phrasings = texts.map((text) => ({ text }));
    expect(await misrouted(phrasings, (call) => call?.tool === tool)).toEqual([]);
  });

  test('every tool takes a polite request as it takes the bare one', async () => {
    const { record_expense: _, help: __, ...requests } = PHRASES;
    const texts = [...Object.values(requests).flat(), 'log lunch at Subway $12.50', 'catat parkir 5rb', 'help'];
    for (const text of texts.filter((bare) => !/^\/|\?$/.test(bare))) {
      const { tool, input } = await plan(text);
      // With a vendor, an expense's title is the whole message.
      const { title: ___, ...fields } = input;
      for (const [before, after] of COURTESIES) {
        const polite = before + text + after;
        expect.soft(await plan(polite), polite).toMatchObject({ tool, input: fields });
      }
    }
  });

  test('no other tool takes a typed expense', async () => {
    const expenses = [...phrasingsIn('english.txt'), ...phrasingsIn('indonesian.txt')];
    expect(await misrouted(expenses, (call) => call?.tool === 'record_expense')).toEqual([]);
  });

  test('talk about money changes nothing', async () => {
    const changes = ({ tool, input }) =>
      tool === 'record_expense'
        ? 'total' in input
        : app.toolbox.all.some(({ name, writes }) => writes && name === tool);
    expect(await misrouted(phrasingsIn('no-expense.txt'), (call) => !call || !changes(call))).toEqual([]);
  });
});

test('after a question, a follow-up goes to the same tool', async () => {
  await person.say('how much did we spend on fuel last month?');
  expect((await person.say('and in October?')).text).toMatch(/Fuel.*Oct/);
});
