import ExcelJS from 'exceljs';
import iconv from 'iconv-lite';
import sharp from 'sharp';
import { describe, expect, test, vi } from 'vitest';
import {
  htmlTable,
  INVOICE_FIELDS,
  INVOICE_HEAD,
  INVOICE_TABLE,
  mailOf,
  openDocumentOf,
  openDocumentTable,
  pdfWith,
  sampleCii,
  sampleHtml,
  sampleOpenDocument,
  sampleUbl,
  sampleWord,
  wordBody,
  zipOf,
} from '../../support/office-files.ts';
import { priced, samplePdf, samplePhoto, sampleText } from '../../support/samples.ts';
import { openReader } from './reader.ts';

// Every refusal below has to come within this much memory.
vi.stubEnv('NODE_OPTIONS', '--max-old-space-size=256');
const reader = openReader();
const outline = async (content) =>
  (await reader.readParts(content)).map(({ file, reading, error }) => [
    file.name,
    reading ? reading.total : error.code,
  ]);
const invoice = (number: string, total: string, vendor = 'Sample Hardware') => ({
  title: 'INVOICE',
  number,
  total,
  vendor,
});

describe('an e-invoice', () => {
  const page = sampleText({ title: 'INVOICE', tax: '6.40' });
  const hybrid = (xml: string) => pdfWith(page, (pdf) => pdf.file(Buffer.from(xml), { name: 'factur-x.xml' }));

  test('gives every field from its XML, whatever the sender counts in', async () => {
    expect(await reader.read(sampleUbl(), { currency: 'USD', locale: 'en-US' })).toMatchObject({
      kind: 'invoice',
      topic: 'FIN-01',
      vendor: 'Exempel Kontor AB',
      number: 'G-4410',
      date: '2026-03-17',
      due: '2026-04-16',
      total: '5000.00',
      tax: '1000.00',
      currency: 'SEK',
      paid: false,
      doubts: [],
      taxes: [{ rate: 25, base: '4000.00', amount: '1000.00' }],
      cites: [{ kind: 'order', number: 'PO-77' }],
      items: [{ description: 'Desk & chair', quantity: 2, amount: '4000.00' }],
    });
  });

  test.each([
    [
      { root: 'CreditNote' },
      { kind: 'credit_note', total: '-5000.00', tax: '-1000.00', items: [{ amount: '-4000.00' }], doubts: [] },
    ],
    [{ typeCode: '381' }, { kind: 'credit_note', total: '-5000.00' }],
    [
      { typeCode: '384', total: '-50' },
      { kind: 'credit_note', total: '-50.00', doubts: [] },
    ],
    [
      { root: 'CreditNote', total: '-50' },
      { total: '-50.00', doubts: ['total'] },
    ],
    [{ payable: '0.00' }, { total: '5000.00', paid: true }],
    [
      { currency: 'JPY', total: '5000.00' },
      { total: '5000', currency: 'JPY' },
    ],
    [{ currency: 'ZZZ' }, { doubts: ['currency'] }],
    [{ total: 'many' }, { total: null, doubts: ['total'] }],
    [{ typeCode: '325' }, { topic: 'QT' }],
    [{ root: 'Quotation' }, { topic: 'QT' }],
    [{ root: 'Order' }, { topic: 'PO' }],
    [{ root: 'DespatchAdvice' }, { topic: 'DN' }],
    [{ root: 'Reminder' }, { topic: 'FIN-03' }],
    [{ root: 'Statement' }, { topic: 'FIN-04' }],
    [{ root: 'RemittanceAdvice' }, { topic: 'FIN-05' }],
    [{ root: 'Catalogue' }, { topic: 'GEN' }],
  ])('with %j reads as %j', async (sample, expected) => {
    expect(await reader.read(sampleUbl(sample))).toMatchObject(expected);
  });

  test('that the office issued is income from its buyer', async () => {
    const office = { name: 'Exempel Kontor', aliases: [], taxId: null };
    expect(await reader.read(sampleUbl(), { office })).toMatchObject({ kind: 'income', vendor: 'Sample Studio' });
  });

  test('is read in an old encoding, and inside a Peppol envelope', async () => {
    const xml = sampleUbl({ seller: 'Łódź Biuro' });
    const [declaration, ...body] = xml.split('\n');
    for (const content of [
      iconv.encode(xml.replace('UTF-8', 'ISO-8859-2'), 'iso-8859-2'),
      iconv.encode(xml, 'utf-16le', { addBOM: true }),
      `${declaration}<StandardBusinessDocument><StandardBusinessDocumentHeader/>${body.join('')}</StandardBusinessDocument>`,
    ])
      expect(await reader.read(content)).toMatchObject({ vendor: 'Łódź Biuro', total: '5000.00' });
  });

  test.each([1, 2])('in a PDF of version %i is read from the XML', async (version) => {
    expect(await reader.read(await hybrid(sampleCii({}, version)))).toMatchObject({
      vendor: 'Sample Hardware',
      due: '2026-04-13',
      total: '86.40',
      tax: '6.40',
      doubts: [],
    });
  });

  test.each([
    [{ total: '864.00' }, { total: '864.00', doubts: ['total'] }],
    [{ number: '9999' }, { number: '9999', doubts: ['number'] }],
    [{ seller: 'Another Firm' }, { vendor: 'Another Firm', doubts: ['vendor'] }],
  ])('whose page does not show %j is flagged', async (sample, expected) => {
    expect(await reader.read(await hybrid(sampleCii(sample)))).toMatchObject(expected);
  });

  test('whose XML is cut off is read from its page', async () => {
    expect(await reader.read(await hybrid(sampleCii({ total: '1.00' }).slice(0, -40)))).toMatchObject({
      total: '86.40',
    });
  });

  test('has a preview in the language of its sender, with no markup', async () => {
    const { text } = await reader.read(sampleUbl(), { locale: 'id-ID' });
    expect(text).toMatch(
      /^FAKTUR.*Exempel Kontor AB +Sample Studio.*Pajak 25% atas 4\.000,00 +1\.000,00\nTotal SEK +5\.000,00$/s,
    );
    const picture = await reader.picture(Buffer.from(sampleUbl()), { maxPixels: 400 });
    expect((await sharp(picture).stats()).channels[0]).toMatchObject({
      max: 255,
      min: expect.toSatisfy((ink) => ink < 200),
    });
  });

  test('and the PDF that comes with it are one document', async () => {
    const [part, ...others] = await reader.readParts(
      await zipOf({ 'a.xml': sampleCii(), 'a.pdf': await pdfWith(page, () => {}) }),
    );
    expect([part, others]).toMatchObject([
      { file: { name: 'a.pdf' }, sources: [{ name: 'a.xml' }], reading: { due: '2026-04-13' } },
      [],
    ]);
  });
});

async function workbookOf(...sheets: unknown[][][]) {
  const book = new ExcelJS.Workbook();
  for (const rows of sheets) book.addWorksheet().addRows(rows);
  return Buffer.from(await book.xlsx.writeBuffer());
}

function filledForm() {
  const [vendor, title] = INVOICE_HEAD;
  return pdfWith(`${vendor}\n${title}`, (pdf) => {
    pdf.initForm();
    for (const [row, [label, value]] of [
      ['Invoice No:', 'INV-2060'],
      ['Invoice date:', 'March 16, 2026'],
      ...INVOICE_TABLE,
    ].entries())
      pdf.text(label, 72, 204 + 24 * row).formText(`field${row}`, 300, 200 + 24 * row, 140, 16, { value });
  });
}

test.each([
  ['a web page', sampleHtml],
  [
    'a web page of nested tables, with what it hides',
    () =>
      `<!-- sample --><div style="display:none">Total $1.00</div><script>let total = 2.00</script>${htmlTable([['', sampleHtml().replaceAll('$', '&#36;')]])}`,
  ],
  ['a mail in HTML', () => mailOf({ html: sampleHtml() })],
  ['a Word file', sampleWord],
  [
    'a Word file with a tracked change',
    () => sampleWord(wordBody().replace('$432.00</w:t></w:r>', '$&<w:del><w:r><w:t>$999.00</w:t></w:r></w:del>')),
  ],
  ['an OpenDocument text', sampleOpenDocument],
  [
    'an OpenDocument workbook',
    () => openDocumentOf('spreadsheet', openDocumentTable([...INVOICE_HEAD.map((line) => [line]), ...INVOICE_TABLE])),
  ],
  [
    'an Excel workbook',
    () =>
      workbookOf([
        [INVOICE_HEAD[0]],
        ['INVOICE'],
        ['Invoice No', 'INV-2060'],
        ['Date', new Date('2026-03-16')],
        ['Item', 'Qty', 'Amount'],
        ['Desk', 1, 400],
        [null, 'Tax', 32],
        [null, 'Total', 432.00000000001],
      ]),
  ],
  ['a filled PDF form', filledForm],
])('an invoice as %s is read', async (_, make) => {
  const bytes = Buffer.from(await make());
  expect(await reader.read(bytes, { currency: 'USD' })).toMatchObject(INVOICE_FIELDS);
});

test('a list is no paper, though it has a column of invoices and a total', async () => {
  const rows = [
    ['Date', 'Invoice', 'Total'],
    ['2026-03-01', 'A-1', '12.50'],
    ['2026-03-02', 'A-2', '18.00'],
    ['Total', '', '30.50'],
  ];
  for (const list of [await workbookOf(rows), htmlTable(rows)])
    expect(await outline(list)).toEqual([['file', 'file.unsupported']]);
});

test("an invoice is found on a workbook's later sheet, and a second one raises a doubt", async () => {
  const sheet = (number: string, total: number) => [
    ['Sample Hardware'],
    ['INVOICE'],
    ['Invoice No', number],
    ['Total', `$${total}.00`],
  ];
  const one = await reader.read(await workbookOf([['Fill in the next sheet']], sheet('A-1', 40)));
  const two = await reader.read(await workbookOf(sheet('A-1', 40), sheet('A-2', 75)));
  expect([one, two].map(({ total, doubts }) => [total, doubts.includes('total')])).toEqual([
    ['40.00', false],
    ['40.00', true],
  ]);
});

test.each([
  '!Type:Bank\nD11/13/2026\nT-12.50\nPSample Cafe Ltd\n^',
  ':20:1\r:60F:C261101EUR100,00\r:61:2611131113D12,50NTRF',
  'OFXHEADER:100\n\n<OFX><STMTTRN>\n<TRNAMT>-12.50\n<NAME>Total Cafe',
  '<?xml version="1.0"?><OFX><TRNAMT>-12.50</TRNAMT></OFX>',
  '<?xml version="1.0"?><Document><BkToCstmrStmt><Amt>12.50</Amt></BkToCstmrStmt></Document>',
])("a bank's export is a statement, named after none of its payments: %j", async (file) => {
  expect(await reader.read(file)).toMatchObject({ kind: 'statement', vendor: null, total: null, doubts: [] });
});

describe('a mail', () => {
  const slip = [
    'Thanks for riding, Uma',
    priced('Fare', '£20.00'),
    priced('Fee', '£3.40'),
    priced('Total', '£23.40'),
  ].join('\n');
  const from = 'Pine Cabs Receipts <no-reply@mail.pinecabs.example>';

  test.each([
    ['CR alone', (mail: string) => mail.replaceAll('\n', '\r')],
    ['colour codes around its lines', (mail: string) => mail.replace(/.+/g, '\x1b[32m$&\x1b[0m')],
    ['encoded colour codes', (mail: string) => mail.replaceAll('=C2', '=1B[1m=C2')],
  ])('is read the same with %s', async (_, change) => {
    const mail = `From: ${from}\nContent-Type: text/plain; charset=utf-8\nContent-Transfer-Encoding: quoted-printable\n\n${slip.replaceAll('£', '=C2=A3')}`;
    expect(await reader.read(mail)).toMatchObject({ total: '23.40', currency: 'GBP' });
    expect(await reader.read(change(mail))).toEqual(await reader.read(mail));
  });

  test('is read from its plain text when its page holds no figure', async () => {
    const parts = `--b\nContent-Type: text/plain; charset=utf-8\n\n${slip}\n--b\nContent-Type: text/html\n\n<p>View online</p>\n--b--`;
    const mail = `From: Pine Cabs <hi@pine.cabs>\nContent-Type: multipart/alternative; boundary=b\n\n${parts}`;
    expect(await reader.read(mail)).toMatchObject({ total: '23.40', vendor: 'Pine Cabs' });
  });

  test('that is one sentence is a receipt by its subject, with its amount doubted', async () => {
    const mail = `From: pay@cards.example\nSubject: Your receipt from Pine Cabs Ltd\n\nThanks for your payment of $49.00. Your subscription is active.`;
    const { kind, vendor, total, doubts } = await reader.read(mail);
    expect([kind, vendor, total, doubts.includes('total')]).toEqual(['receipt', 'Pine Cabs Ltd', '49.00', true]);
  });

  test('in quoted-printable is decoded, and dated by its text', async () => {
    const body = sampleText({ symbol: '=A3' }).replace('Hardware', 'Hard=\nware');
    const mail = `From: a@shop.example\nDate: 20 Mar 2026 09:15 +0000\nContent-Type: text/plain; charset=iso-8859-1\nContent-Transfer-Encoding: quoted-printable\n\n${body}`;
    expect(await reader.read(mail)).toMatchObject({
      vendor: 'Sample Hardware',
      date: '2026-03-14',
      total: '86.40',
      currency: 'GBP',
    });
  });

  test('lends its sender and its day to a receipt that names neither', async () => {
    const reading = await reader.read(mailOf({ from, text: slip.replace(/.*\n/, '') }));
    expect(reading).toMatchObject({ vendor: 'Pine Cabs', date: '2026-03-20', total: '23.40', doubts: [] });
  });

  test('that was forwarded is read from the original on', async () => {
    const text = `Acme Accounting\n\n---- Forwarded message ----\nFrom: ${from}\nDate: Mar 19, 2026\nSubject: Your receipt\n\n${sampleText()}`;
    expect(await reader.read(mailOf({ subject: 'Fwd: Your receipt', text }))).toMatchObject({
      vendor: 'Sample Hardware',
      date: '2026-03-14',
    });
  });

  test('is only the cover of the invoices that it brings', async () => {
    const files = {
      'a.pdf': await samplePdf(invoice('A-100', '10.00')),
      'b.pdf': await samplePdf(invoice('B-200', '20.00')),
    };
    expect(await outline(mailOf({ text: 'Invoice No: A-100\nTotal due $30.00', files }))).toEqual([
      ['a.pdf', '10.00'],
      ['b.pdf', '20.00'],
    ]);
  });

  test('that is a receipt itself is kept beside its terms, and without its logo', async () => {
    const files = { 'terms.txt': 'Our terms are simple.', 'cid:logo': await samplePhoto() };
    const html = `<img src="cid:logo"><pre>${sampleText()}</pre>`;
    expect(await outline(mailOf({ html, files }))).toEqual([
      ['file', '86.40'],
      ['terms.txt', null],
    ]);
  });

  test('with a receipt pasted as a picture gives that picture', async () => {
    expect(
      await outline(mailOf({ html: '<p>Lunch <img src="cid:a">', files: { 'cid:a': await samplePhoto() } })),
    ).toEqual([['1.png', '86.40']]);
  });

  test('is not mistaken for a note that begins with "From:"', async () => {
    expect(await reader.read('From: Sample Hardware\nTo: Sample Studio\nTotal: $5.00')).toMatchObject({
      total: '5.00',
    });
  });
});

describe('a PDF', () => {
  test('of several invoices is cut where the next one begins', async () => {
    const long = [
      { ...invoice('B-200', null), items: [['Design', '700.00']] },
      { lines: [priced('Printing', '200.00'), priced('Subtotal', '900.00'), priced('Total', '$900.00')] },
    ];
    const pdf = await samplePdf([invoice('A-100', '10.00'), ...long, invoice('C-300', '30.00', 'Other Shop')]);
    expect(await outline(pdf)).toEqual([
      ['file (1).pdf', '10.00'],
      ['file (2-3).pdf', '900.00'],
      ['file (4).pdf', '30.00'],
    ]);
    expect(await reader.read(pdf)).toMatchObject({ total: '10.00', doubts: ['total'] });
  });

  test('with a page that may be another bill has its total doubted', async () => {
    const undated = { vendor: 'Pine Cabs', number: '', date: '', total: '12.00' };
    expect((await reader.read(await samplePdf([invoice('A-100', '10.00'), undated]))).doubts).toContain('total');
  });

  test.each([
    ['a second copy', [invoice('A-100', '10.00'), invoice('A-100', '10.00')]],
    ['a card slip', [invoice('A-100', '10.00'), { number: '778899', total: '10.00' }]],
    [
      'the receipts of the costs that it passes on',
      [
        {
          ...invoice('A-100', '30.00'),
          items: [
            ['Taxi', '12.00'],
            ['Work', '18.00'],
          ],
        },
        { vendor: 'Pine Cabs', total: '12.00' },
      ],
    ],
  ])('of an invoice with %s stays whole', async (_, pages) => {
    expect(await outline(await samplePdf(pages))).toHaveLength(1);
  });
});

test('a TIFF is read across its pages, up to the last that is not blank', async () => {
  const lines = sampleText({
    items: [
      ['Wood screws', '80.00'],
      ['Wood glue', '6.40'],
    ],
  }).split('\n');
  const pages = [lines.slice(0, 8), lines.slice(8), ['.']].map(async (some) =>
    sharp(await samplePhoto({ lines: some }))
      .resize(760, 520, { fit: 'contain', background: '#fff', withoutEnlargement: true })
      .toBuffer(),
  );
  const tiff = await sharp(await Promise.all(pages), { join: { animated: true } })
    .tiff({ compression: 'lzw' })
    .toBuffer();
  expect(await reader.read(tiff)).toMatchObject({ vendor: 'Sample Hardware', total: '86.40' });
  expect(await reader.pageCount(tiff)).toBe(3);
});

describe('bad input', () => {
  const zeros = (megabytes: number) => Buffer.alloc(megabytes << 20);
  const many = (count: number, content) =>
    Object.fromEntries(Array.from({ length: count }, (_, at) => [`${at}.txt`, content]));
  const nested = async (depth: number) => (depth ? zipOf({ 'in.zip': await nested(depth - 1) }) : sampleText());

  test('inside a ZIP is named, and does not stop the rest', async () => {
    const pdf = await samplePdf();
    const zip = await zipOf(
      {
        'cut.pdf': pdf.subarray(0, 900),
        '__MACOSX/._a': 'x',
        'März/good.pdf': pdf,
        'none.txt': '',
        'rot.txt': 'Total 11.11',
        'list.csv': 'Date,Total',
      },
      { compress: false },
    );
    zip.write('9', zip.indexOf('11.11'));
    expect(await outline(zip)).toEqual([
      ['cut.pdf', 'file.damaged'],
      ['März/good.pdf', '86.40'],
      ['none.txt', 'file.empty'],
      ['rot.txt', 'file.damaged'],
      ['list.csv', 'file.unsupported'],
    ]);
  });

  async function understated() {
    const zip = await zipOf({ 'a.txt': zeros(30) });
    zip.writeUInt32LE(100, zip.lastIndexOf('PK\x01\x02') + 24);
    return zip;
  }

  test.each([
    ['file.empty', 'a ZIP of nothing', () => zipOf({})],
    ['file.damaged', 'half a ZIP', async () => (await sampleWord()).subarray(0, 300)],
    ['file.damaged', 'half an e-invoice', () => sampleUbl().slice(0, 700)],
    ['file.damaged', 'an entry that is larger than it says', understated],
    ['file.too_many_files', 'a ZIP of 201 files', () => zipOf(many(201, 'x'))],
    ['file.too_many_files', 'a mail of 201 files', () => mailOf({ files: many(201, 'x') })],
    ['file.too_large_unpacked', 'a ZIP of 105 MB', () => zipOf(many(3, zeros(35)))],
    ['file.too_large_unpacked', 'a Word file of 21 MB', () => sampleWord(' '.repeat(21 << 20))],
    ['file.too_deep', 'four ZIPs in each other', () => nested(4)],
    [
      'file.entities',
      'XML with entities',
      () => sampleUbl({ seller: '&b;' }).replace('?>', '?><!DOCTYPE a [<!ENTITY a "aa"><!ENTITY b "&a;&a;">]>'),
    ],
    ['file.too_intricate', 'XML without a bottom', () => sampleUbl({ seller: '<a>'.repeat(100_000) })],
    ['file.too_intricate', 'XML of a million elements', () => sampleUbl({ seller: '<a/>'.repeat(1_000_000) })],
    ['file.too_intricate', 'HTML without a bottom', () => '<div>'.repeat(100_000)],
    ['file.too_intricate', 'XML of one endless name', () => sampleUbl({ seller: 'a '.repeat(5_000_000) })],
    [
      'file.too_intricate',
      'a table that is mostly padding',
      () => htmlTable([['a<br>'.repeat(20_000), 'b '.repeat(24), 'c']]),
    ],
    ['file.unsupported', 'a drawing', () => '<svg xmlns="urn:sample"><text>Total 5.00</text></svg>'],
    [
      'file.unsupported',
      'a slide show',
      () => zipOf({ '[Content_Types].xml': '<Types/>', 'ppt/presentation.xml': '<p/>' }),
    ],
  ])('%s: %s', async (code, _, make) => {
    expect((await outline(await make())).map(([, outcome]) => outcome)).toEqual([code]);
  });
});
