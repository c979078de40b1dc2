/** Properties of the parsers behind the formats. FUZZ_RUNS and FUZZ_SEED turn them into a longer search. */
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { isRefusal } from '../../../src/lib/errors.ts';
import { toAmount } from '../../../src/lib/money.ts';
import { rowsOfText } from '../../../src/reading/files/text.ts';
import { withContent } from '../../../src/reading/format.ts';
import { withoutOverlap } from '../../../src/reading/overlap.ts';
import { pageText } from '../../../src/reading/page.ts';
import {
  htmlTable,
  INVOICE_TABLE,
  mailOf,
  openDocumentOf,
  openDocumentTable,
  sampleCii,
  sampleHtml,
  sampleUbl,
  sampleWord,
  wordBody,
  zipOf,
} from '../../support/office-files.ts';

const runs = { seed: Number(process.env.FUZZ_SEED ?? 18), numRuns: Number(process.env.FUZZ_RUNS ?? 40) };
const open = (content) =>
  withContent(Buffer.from(content), { locale: null, currency: null }, async ({ files = [], ...rest }) => ({
    ...rest,
    files: await Promise.all(files.map(async ({ unpack }) => Buffer.from(await unpack()))),
  }));
const escaped = (text: string) => text.replace(/[&<>]/g, (sign) => `&#${sign.charCodeAt(0)};`);
const word = fc.stringMatching(/^[A-Za-zéß語][A-Za-z0-9éß語&<>"$,]{0,11}$/);

test.each([
  ['UBL', (sample) => sampleUbl(sample)],
  ['CII', (sample) => sampleCii(sample)],
  ['ZUGFeRD 1', (sample) => sampleCii(sample, 1)],
])('%s gives back any seller and amount exactly', (_, write) =>
  fc.assert(
    fc.asyncProperty(word, fc.integer({ min: 1, max: 1e13 }), fc.boolean(), async (vendor, minor, isCredit) => {
      const { fields } = await open(
        write({ seller: escaped(vendor), total: String(minor / 100), typeCode: isCredit ? '381' : '380' }),
      );
      expect(fields).toMatchObject({ vendor, total: toAmount(isCredit ? -minor : minor, 'USD') });
    }),
    runs,
  ),
);

const wordTable = (rows: string[][]) =>
  htmlTable(rows)
    .replace(/<td>/g, '<w:tc><w:p><w:r><w:t>')
    .replace(/<\/td>/g, '</w:t></w:r></w:p></w:tc>')
    .replace(/(<\/?)tr>/g, '$1w:tr>')
    .replace(/(<\/?)table>/g, '$1w:tbl>');

test.each([
  ['HTML', htmlTable],
  ['a mail', (rows) => mailOf({ html: htmlTable(rows) })],
  ['Word', (rows) => sampleWord(wordTable(rows))],
  ['an OpenDocument text', (rows) => openDocumentOf('text', openDocumentTable(rows))],
  ['an OpenDocument workbook', (rows) => openDocumentOf('spreadsheet', openDocumentTable(rows))],
])('any table in %s keeps its rows and cells', (_, write) =>
  fc.assert(
    fc.asyncProperty(fc.array(fc.array(word, { minLength: 1, maxLength: 6 }), { minLength: 1 }), async (rows) => {
      const { text } = await open(await write(rows.map((row) => row.map(escaped))));
      expect(
        rowsOfText(text)
          .slice(-rows.length)
          .map(({ cells }) => cells.map((cell) => cell.text)),
      ).toEqual(rows);
    }),
    runs,
  ),
);

test.each([
  ['a ZIP', zipOf],
  ['a mail', (files) => mailOf({ files })],
])('any files in %s come out byte for byte', (_, pack) =>
  fc.assert(
    fc.asyncProperty(fc.array(fc.uint8Array({ minLength: 1, maxLength: 400 }), { minLength: 1 }), async (contents) => {
      const { files } = await open(await pack(Object.fromEntries(contents.map((bytes, at) => [`${at}.bin`, bytes]))));
      expect(files).toEqual(contents.map((bytes) => Buffer.from(bytes)));
    }),
    runs,
  ),
);

test('two photos of one receipt give each line once, wherever they overlap', () => {
  const lines = fc.uniqueArray(fc.stringMatching(/^[a-z]{4,7}$/), { minLength: 8, maxLength: 30 });
  fc.assert(
    fc.property(lines, fc.nat(), fc.constantFrom(0, 2, 3, 4), (all, at, shared) => {
      const cut = 4 + (at % (all.length - 4));
      const [above, below] = [all.slice(0, cut), all.slice(cut - shared)].map((some) => rowsOfText(some.join('\n')));
      expect(pageText([...above, ...withoutOverlap(above, below)])).toBe(all.join('\n'));
    }),
    runs,
  );
});

const SCRAPS = [
  '<',
  '>',
  '</',
  '"',
  '&#x110000;',
  '&',
  '-',
  '\0',
  '9'.repeat(30),
  '\r\n\r\n',
  '--part',
  '<![CDATA[',
  '<!--',
  ' colspan="-1"',
  ' table:number-rows-repeated="999999999"',
  ' table:number-columns-repeated="1e9"',
];
const edits = fc.array(
  fc.tuple(
    fc.nat(),
    fc.nat(40),
    fc.oneof(fc.constantFrom(...SCRAPS), fc.string({ unit: 'binary-ascii', maxLength: 4 })),
  ),
  { minLength: 1, maxLength: 5 },
);
const asItIs = (bytes: Buffer) => bytes;

test.each([
  ['UBL', sampleUbl, asItIs],
  ['CII', sampleCii, asItIs],
  ['HTML', sampleHtml, asItIs],
  ['mail', () => mailOf({ html: sampleHtml(), files: { 'a.xml': sampleCii() } }), asItIs],
  ['ZIP', () => zipOf({ 'a.xml': sampleCii(), 'b.html': sampleHtml() }), asItIs],
  ['Word', wordBody, (body) => sampleWord(String(body))],
  ['OpenDocument text', () => openDocumentTable(INVOICE_TABLE), (body) => openDocumentOf('text', String(body))],
  [
    'OpenDocument workbook',
    () => openDocumentTable(INVOICE_TABLE),
    (body) => openDocumentOf('spreadsheet', String(body)),
  ],
])('damaged %s is read or refused with a reason, and never crashes', async (_, make, pack) => {
  const whole = Buffer.from(await make());
  await fc.assert(
    fc.asyncProperty(edits, async (changes) => {
      let bytes = whole;
      for (const [place, length, scrap] of changes) {
        const at = place % (bytes.length + 1);
        bytes = Buffer.concat([
          bytes.subarray(0, at),
          Buffer.from(scrap),
          bytes.subarray(at + (length % 2 ? length : scrap.length)),
        ]);
      }
      const failure = await open(await pack(bytes)).then(
        () => null,
        (error) => (isRefusal(error) ? null : error),
      );
      expect(failure).toBeNull();
    }),
    runs,
  );
});
