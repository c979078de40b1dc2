import { CFB, utils, write } from '@e965/xlsx';
import fc from 'fast-check';
import iconv from 'iconv-lite';
import { describe, expect, test } from 'vitest';
import { zipOf } from '../../support/office-files.ts';
import { gridOf, rowXml, xlsxOf } from './workbooks.ts';

const styled = (style: number, value: string | number) => `<c s="${style}"><v>${value}</v></c>`;

describe('a workbook', () => {
  test('gives the visible text of shared, inline and rich strings', async () => {
    const strings = [
      '<t>Fish &amp; chips &#x1F41F;</t>',
      '<r><t xml:space="preserve">go </t></r><r><rPr><b/></rPr><t>there</t></r><rPh><t>hint</t></rPh>',
      '<t>a_x000D_\nb _x005F_x0041_</t>',
      '<t><![CDATA[</si> & <b>]]></t>',
    ];
    const cells = [...strings.map((_, index) => `<c t="s"><v>${index}</v></c>`), '1 &lt; 2'];
    expect(await gridOf(await xlsxOf(rowXml(1, cells), { strings }))).toEqual([
      ['Fish & chips 🐟', 'go there', 'a\r\nb _x0041_', '</si> & <b>', '1 < 2'],
    ]);
  });

  test('keeps every character whole and every string in its place, however long it is', async () => {
    const texts = Array.from({ length: 40_000 }, (_, n) => `東京🐟 ${n} ${'é'.repeat(n % 40)}`);
    const order = texts.map((_, n) => (n * 7919) % texts.length);
    const rows = order.map((index, n) => rowXml(n + 1, [`<c t="s"><v>${index}</v></c>`])).join('');
    const grid = await gridOf(await xlsxOf(rows, { strings: texts.map((text) => `<t>${text}</t>`) }));
    expect(grid.flat().join()).toBe(order.map((index) => texts[index]).join());
  });

  test('tells dates from numbers by their format, and keeps zeros and digits as they are shown', async () => {
    const formats = [
      'd/m/yy',
      'h:mm AM/PM',
      '[h]:mm:ss',
      '0.00 "days"',
      '00000',
      'General',
      '[$-421]dd\\ mmmm\\ yyyy;@',
    ];
    const cells = [
      styled(1, 45733.5),
      styled(2, 0.75),
      styled(3, 1.5),
      styled(4, 45.5),
      styled(5, 981),
      styled(6, 45733),
    ];
    const more = [styled(7, 59), styled(0, '12345678901234567'), styled(0, '0.30000000000000004'), styled(0, '1.5E-7')];
    expect((await gridOf(await xlsxOf(rowXml(1, [...cells, ...more]), { formats }))).flat()).toEqual([
      ...['2025-03-17 12:00:00', '18:00:00', '36:00:00', '45.50', '00981', '45733'],
      ...['1900-02-28', '12345678901234567', '0.3', '0.00000015'],
    ]);
  });

  test.each(['1', 'true'])('counts days from 1904 when its flag is %s', async (date1904) => {
    const book = await xlsxOf(rowXml(1, [styled(1, 0), styled(1, 42735)]), { formats: ['yyyy-mm-dd'], date1904 });
    expect(await gridOf(book)).toEqual([['1904-01-01', '2021-01-01']]);
  });

  test('reads the same whether its rows are usual, indented, prefixed or without references', async () => {
    const cell = fc.oneof(fc.integer(), fc.stringMatching(/^[a-zé ]{1,8}$/));
    const grids = fc.array(fc.array(cell, { minLength: 1, maxLength: 5 }), { minLength: 1, maxLength: 6 });
    const spellings = [
      (xml: string) => xml.replace(/<(c|row) /g, '\n  <$1 '),
      (xml: string) => xml.replace(/<(\/?)(c|v|is|t)\b/g, '<$1x:$2'),
      (xml: string) => xml.replace(/ r="\w+"/g, ''),
    ];
    const readsAlike = async (grid, respell) => {
      const xml = grid.map((cells, n) => rowXml(n + 1, cells)).join('');
      const expected = grid.map((cells) => cells.map(String));
      for (const rows of [xml, respell(xml)]) expect(await gridOf(await xlsxOf(rows))).toEqual(expected);
    };
    await fc.assert(fc.asyncProperty(grids, fc.constantFrom(...spellings), readsAlike), { seed: 6, numRuns: 25 });
  });

  test('in the old .xls format gives the same cells', async () => {
    const sheet = utils.aoa_to_sheet([['Zoë', 45.5, true, { t: 'n', v: 45733, z: 'dd/mm/yyyy' }]]);
    const bytes = write(utils.book_new(sheet, 'Old'), { bookType: 'biff8', type: 'buffer' });
    expect(await gridOf(bytes)).toEqual([['Zoë', '45.5', 'TRUE', '2025-03-17']]);
  });
});

describe('a text file', () => {
  const text = 'name;city\r\nZoë Müller;São Paulo\r\nJosé;Besançon\r\n';

  test.each(['utf-8', 'utf-16le', 'utf-16be', 'windows-1252', 'macintosh', 'cp850'])(
    'reads in %s',
    async (encoding) => {
      for (const addBOM of [true, false]) {
        expect(await gridOf(iconv.encode(text, encoding, { addBOM }))).toEqual([
          ['name', 'city'],
          ['Zoë Müller', 'São Paulo'],
          ['José', 'Besançon'],
        ]);
      }
    },
  );

  test("is read in the code page of the person's language, or in the one that they name", async () => {
    const czech = iconv.encode('a,b\nDvořák,Čech', 'windows-1250');
    expect((await gridOf(czech, { locale: 'cs-CZ' }))[1]).toEqual(['Dvořák', 'Čech']);
    expect((await gridOf(czech, { encoding: 'cp1250' }))[1]).toEqual(['Dvořák', 'Čech']);
    expect((await gridOf(iconv.encode('a,b\nИванов,Москва', 'windows-1251')))[1]).toEqual(['Иванов', 'Москва']);
    expect((await gridOf(iconv.encode('a,b\n北京贸易公司,上海', 'gbk')))[1]).toEqual(['北京贸易公司', '上海']);
  });

  test('keeps quotes, line breaks and zeros, and never fuses rows', async () => {
    expect(await gridOf('a,b\r"x, ""y""\nz",007\n5" nail,="0042"\r\nshort\n\'=1+1,\'tis')).toEqual([
      ['a', 'b'],
      ['x, "y"\nz', '007'],
      ['5" nail', '0042'],
      ['short'],
      ['=1+1', "'tis"],
    ]);
  });
});

describe('bad input gets its own message', () => {
  const locked = () => {
    const container = CFB.utils.cfb_new();
    CFB.utils.cfb_add(container, '/EncryptedPackage', Buffer.alloc(64));
    CFB.utils.cfb_add(container, '/EncryptionInfo', Buffer.from([4, 0, 4, 0, 64, 0, 0, 0]));
    return CFB.write(container, { type: 'buffer' });
  };
  const oneDigitChanged = async () => {
    const bytes = await xlsxOf(rowXml(1, [1234.5]), { compress: false });
    return bytes.fill('9', bytes.indexOf('1234.5'), bytes.indexOf('1234.5') + 1);
  };
  const claimingGigabytes = async () => {
    const bytes = await xlsxOf('');
    bytes.writeUInt32LE(2 ** 31, bytes.indexOf('PK\x01\x02') + 24);
    return bytes;
  };

  test.each([
    ['a locked workbook', locked, /locked with a password/],
    ['a workbook cut short', async () => (await xlsxOf(rowXml(1, [1]))).subarray(0, 300), /damaged/],
    ['a changed byte', oneDigitChanged, /damaged.*checksum/],
    ['a string that is not there', () => xlsxOf(rowXml(1, ['<c t="s"><v>7</v></c>'])), /damaged/],
    ['an unclosed quote', () => 'a,b\n1,2\n"3,4\n5,6\n', /row 3 is never closed/],
    [
      'mixed encodings',
      () => Buffer.concat([Buffer.from('a\nZoë\nJosé\n'), Buffer.from('Renée', 'latin1')]),
      /mixes UTF-8/,
    ],
    ['an empty file', () => '', /empty/],
    ['a PDF', () => '%PDF-1.7\n', /a PDF, not a sheet/],
    ['another zip', () => zipOf({ 'notes.txt': 'hello' }), /a zip archive/],
    ['too much once unpacked', claimingGigabytes, /too large once unpacked/],
    ['too many rows', () => 'a\n'.repeat(1_048_600), /more than 1,048,576 rows/],
    ['too many columns', () => xlsxOf('<row r="1"><c r="XFD1"><v>1</v></c></row>'), /more than 500 columns/],
    ['an endless row', () => xlsxOf(`<row r="1">${' '.repeat(5_000_000)}</row>`), /One row .* is larger/],
  ])('%s', async (_, make, message) => {
    await expect(gridOf(await make())).rejects.toThrow(message);
  });
});
