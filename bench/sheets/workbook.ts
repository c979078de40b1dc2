// A workbook of orders.yml laid out as Excel saves one: shared strings, styled numbers, dates as counts of days.
// It is written by hand because exceljs needs gigabytes to write a million rows with shared strings.
import { createWriteStream } from 'node:fs';
import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { ZipFile } from 'yazl';

const OOXML = 'http://schemas.openxmlformats.org';
const MAIN = `xmlns="${OOXML}/spreadsheetml/2006/main"`;
const RELATION = `${OOXML}/officeDocument/2006/relationships`;

const HEADERS = 'Order No,Customer,Email,City,Postcode,Quantity,Weight,Total,Ordered,Paid,Status,Remark'.split(',');
const CITIES = ['Bandung', 'São Paulo', 'Zürich', 'Leeds', '東京', 'Kraków', 'Surabaya'];
const STATUSES = ['open', 'sent', 'closed'];
const POSTCODES = Array.from({ length: 500 }, (_, n) => String(n * 137).padStart(5, '0'));
const COMMON = [...HEADERS, ...CITIES, ...STATUSES, ...POSTCODES];
const ROWS_PER_PIECE = 200;

const ownStrings = (n: number): string[] => [
  `ORD-${String(n).padStart(7, '0')}`,
  `Sample Customer ${(n * 7919) % 1_000_003}`,
  `buyer${n}@example.com`,
  `Deliver to gate ${n % 40} &amp; ring twice, ref ${n}`,
];

function rowXml(number: number, cells: [attributes: string, value: number][]): string {
  const xml = cells.map(
    ([attributes, value], at) => `<c r="${String.fromCharCode(65 + at)}${number}"${attributes}><v>${value}</v></c>`,
  );
  return `<row r="${number}" spans="1:12">${xml.join('')}</row>`;
}

function orderXml(n: number): string {
  const text = (index: number): [string, number] => [' t="s"', index];
  const pick = (list: string[]): [string, number] => text(COMMON.indexOf(list[0] ?? '') + (n % list.length));
  const own = COMMON.length + n * 4;
  return rowXml(n + 2, [
    text(own),
    text(own + 1),
    text(own + 2),
    pick(CITIES),
    pick(POSTCODES),
    ['', 1 + (n % 90)],
    ['', ((n * 31) % 9973) / 8],
    [' s="1"', ((n * 7717) % 1_000_000) / 100],
    [' s="2"', 45_000 + (n % 700) + (n % 1440) / 1440],
    [' t="b"', n % 2],
    pick(STATUSES),
    text(own + 3),
  ]);
}

function part(opening: string, rows: number, xmlOf: (n: number) => string, closing: string): Readable {
  function* pieces(): Generator<string> {
    yield opening;
    for (let first = 0; first < rows; first += ROWS_PER_PIECE) {
      yield Array.from({ length: Math.min(ROWS_PER_PIECE, rows - first) }, (_, n) => xmlOf(first + n)).join('');
    }
    yield closing;
  }
  return Readable.from(pieces(), { objectMode: false });
}

function relations(...targets: [kind: string, part: string][]): string {
  const list = targets.map(
    ([kind, to], at) => `<Relationship Id="rId${at + 1}" Type="${RELATION}/${kind}" Target="${to}"/>`,
  );
  return `<Relationships xmlns="${OOXML}/package/2006/relationships">${list.join('')}</Relationships>`;
}

const SMALL_PARTS = {
  '[Content_Types].xml': `<Types xmlns="${OOXML}/package/2006/content-types"><Default Extension="xml" ContentType="application/xml"/></Types>`,
  '_rels/.rels': relations(['officeDocument', 'xl/workbook.xml']),
  'xl/workbook.xml': `<workbook ${MAIN} xmlns:r="${RELATION}"><workbookPr/><sheets><sheet name="Orders" sheetId="1" r:id="rId1"/></sheets></workbook>`,
  'xl/_rels/workbook.xml.rels': relations(
    ['worksheet', 'worksheets/sheet1.xml'],
    ['styles', 'styles.xml'],
    ['sharedStrings', 'sharedStrings.xml'],
  ),
  'xl/styles.xml': `<styleSheet ${MAIN}><cellXfs><xf numFmtId="0"/><xf numFmtId="2"/><xf numFmtId="22"/></cellXfs></styleSheet>`,
};

export async function writeOrders(path: string, rows: number): Promise<void> {
  const items = (texts: string[]): string => texts.map((text) => `<si><t>${text}</t></si>`).join('');
  const header = rowXml(
    1,
    HEADERS.map((_, index) => [' t="s"', index]),
  );
  const zip = new ZipFile();
  for (const [name, xml] of Object.entries(SMALL_PARTS)) zip.addBuffer(Buffer.from(xml), name);
  // The strings come first, which spares exceljs's streaming reader a temporary copy of the sheet.
  zip.addReadStream(
    part(`<sst ${MAIN}>${items(COMMON)}`, rows, (n) => items(ownStrings(n)), '</sst>'),
    'xl/sharedStrings.xml',
  );
  zip.addReadStream(
    part(`<worksheet ${MAIN}><sheetData>${header}`, rows, orderXml, '</sheetData></worksheet>'),
    'xl/worksheets/sheet1.xml',
  );
  zip.end();
  await pipeline(zip.outputStream, createWriteStream(path));
}
